//! Products and powers of ideals, generator by generator.

use super::expansion::Expansion;
use super::limits::Refusal;
use crate::format::Fraction;
use crate::poly::monomial;

impl Expansion<'_> {
    pub fn ideal_product(
        &mut self,
        left: &[Fraction],
        right: &[Fraction],
    ) -> Result<Vec<Fraction>, Refusal> {
        let (left, right) = (nonzero(left), nonzero(right));
        self.budget.store(left.len() as u64 * right.len() as u64, 0, OVERHEAD_BITS)?;
        let pairs = left.iter().flat_map(|f| right.iter().map(move |g| (f, g)));
        pairs.map(|(f, g)| self.reduced_product(f, g)).collect()
    }

    /// Each product of `exponent` generators is formed once, with its factors in their given order.
    pub fn ideal_power(
        &mut self,
        generators: &[Fraction],
        exponent: u64,
    ) -> Result<Vec<Fraction>, Refusal> {
        let generators = nonzero(generators);
        if let [generator] = generators[..] {
            return Ok(vec![self.power(generator, exponent)?]);
        }
        if generators.is_empty() && exponent > 0 {
            return Ok(Vec::new());
        }
        let up_to_exponent = monomial::count_up_to(exponent as f64, generators.len());
        self.budget.store(up_to_exponent as u64, 0, OVERHEAD_BITS)?;
        let mut products = vec![(Fraction::from(self.ring.engine.one()), 0)];
        for _ in 0..exponent {
            let mut longer = Vec::new();
            for (product, last) in products {
                for (index, generator) in generators.iter().enumerate().skip(last) {
                    longer.push((self.reduced_product(&product, generator)?, index));
                }
            }
            products = longer;
        }
        Ok(products.into_iter().map(|(product, _)| product).collect())
    }

    pub fn reduced_product(&mut self, f: &Fraction, g: &Fraction) -> Result<Fraction, Refusal> {
        let product = self.unreduced_product(f, g)?;
        self.in_lowest_terms(&product)
    }
}

/// What a generator takes beside its terms. Charged for all at once, it makes a refusal quick.
const OVERHEAD_BITS: u64 = 8 * size_of::<Fraction>() as u64;

fn nonzero(generators: &[Fraction]) -> Vec<&Fraction> {
    generators.iter().filter(|f| !f.numerator.is_zero()).collect()
}
