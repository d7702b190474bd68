//! Factors of polynomials in one variable. Long ones over F_p are split by baby steps and giant steps, and then
//! by traces (von zur Gathen and Shoup, 1992); FLINT is very slow on large factors of equal degree.

use super::monogenic::Monogenic;
use super::univariate::{divide, gcd};
use crate::control::Control;
use crate::error::Result;
use crate::flint::{self, Integer};
use crate::groebner::{Domain, HALF_WORD, Word};
use crate::tuning::LONG_POLYNOMIAL;

/// An irreducible polynomial, lowest coefficient first, and its multiplicity.
pub(crate) type Factor = (Vec<Integer>, u32);

/// As [`flint::factor_univariate`], for a polynomial with no leading zeros.
pub(crate) fn factors(
    f: &[Integer],
    modulus: Option<&Integer>,
    control: &Control,
) -> Result<Vec<Factor>> {
    let _phase = tracing::debug_span!("factor polynomials").entered();
    let prime = modulus.and_then(Integer::to_u64).filter(|&prime| prime < HALF_WORD);
    let Some(word) = prime.filter(|_| f.len() > LONG_POLYNOMIAL).map(Word::new) else {
        control.spend(200 * f.len().pow(2))?;
        return Ok(flint::factor_univariate(f, modulus)?);
    };
    let mut search =
        Search { word, control, rest: gcd(word, &word.residues(f), &[]), found: Vec::new() };
    search.by_degrees()?;
    Ok(search.found)
}

/// As [`flint::factor_degrees`].
pub(super) fn degrees(
    f: &[Integer],
    prime: &Integer,
    control: &Control,
) -> Result<Option<Vec<usize>>> {
    if f.len() <= LONG_POLYNOMIAL {
        return Ok(flint::factor_degrees(f, prime));
    }
    let degree = |(factor, power): Factor| (power == 1).then(|| factor.len() - 1);
    Ok(factors(f, Some(prime), control)?.into_iter().map(degree).collect())
}

struct Search<'a> {
    word: Word,
    control: &'a Control,
    /// The monic product of the factors that are yet to be found.
    rest: Vec<u64>,
    found: Vec<Factor>,
}

impl Search<'_> {
    /// A factor divides x^(p^i) - x^(p^j) exactly if its degree divides i - j.
    fn by_degrees(&mut self) -> Result<()> {
        let (word, steps) = (self.word, (self.rest.len() / 2).isqrt());
        let mut ring = Monogenic::new(word, &self.rest, self.control)?;
        let (mut babies, mut stride) = (Vec::new(), ring.element(&[0, 1]));
        for _ in 0..steps {
            let next = ring.frobenius(&stride)?;
            babies.push(std::mem::replace(&mut stride, next));
        }
        let (mut giant, mut substitution, mut degree) = (stride.clone(), None, 0);
        loop {
            let difference = |baby: &Vec<u64>| {
                let mut difference = giant.clone();
                ring.add(&mut difference, word.negate(1), baby);
                difference
            };
            let differences = Vec::from_iter(babies.iter().rev().map(difference));
            let all = differences.iter().try_fold(vec![1], |all, f| ring.product(&all, f))?;
            let mut part = self.gcd(&self.rest, &all)?;
            for difference in &differences {
                degree += 1;
                if part.len() > degree {
                    let equal = self.gcd(&part, difference)?;
                    if equal.len() > 1 {
                        self.split(&equal, degree, &[], &mut fastrand::Rng::with_seed(0))?;
                        part = self.gcd(&self.rest, &part)?;
                    }
                }
            }
            if self.rest.len() <= 2 * (degree + 1) {
                self.take(&self.rest.clone());
                return Ok(());
            }
            if 4 * self.rest.len() < 3 * ring.degree() {
                (ring, substitution) = (Monogenic::new(word, &self.rest, self.control)?, None);
                babies
                    .iter_mut()
                    .chain([&mut stride, &mut giant])
                    .for_each(|f| *f = ring.element(f));
            }
            let step =
                substitution.take().map_or_else(|| ring.substitution(&stride, steps / 2), Ok)?;
            giant = ring.substitute(&giant, substitution.insert(step))?;
        }
    }

    /// Takes the distinct factors of `f`, which all have this degree. Modulo each, `value` is a constant.
    fn split(
        &mut self,
        f: &[u64],
        degree: usize,
        value: &[u64],
        random: &mut fastrand::Rng,
    ) -> Result<()> {
        if f.len() <= degree + 1 {
            self.take(f);
            return Ok(());
        }
        let (word, ring) = (self.word, Monogenic::new(self.word, f, self.control)?);
        let mut value = ring.element(value);
        while value[1..].iter().all(|&c| c == 0) {
            value.fill_with(|| random.u64(..word.modulus));
            value = trace(&ring, &value, degree)?;
        }
        loop {
            value[0] = random.u64(..word.modulus);
            let mut character = ring.power(&value, word.modulus / 2)?;
            ring.add(&mut character, word.negate(1), &[1]);
            let part = self.gcd(f, &character)?;
            if (2..f.len()).contains(&part.len()) {
                self.split(&part, degree, &value, random)?;
                return self.split(&self.gcd(&self.rest, f)?, degree, &value, random);
            }
        }
    }

    /// Divides the rest by all powers of an irreducible factor, or by 1.
    fn take(&mut self, factor: &[u64]) {
        let mut multiplicity = 0;
        while factor.len() > 1
            && let (quotient, remainder) = divide(self.word, self.rest.clone(), factor)
            && remainder.is_empty()
        {
            (self.rest, multiplicity) = (quotient, multiplicity + 1);
        }
        if multiplicity > 0 {
            self.found.push((factor.iter().map(|c| self.word.export(c)).collect(), multiplicity));
        }
    }

    fn gcd(&self, f: &[u64], g: &[u64]) -> Result<Vec<u64>> {
        self.control.spend(f.len() * g.len())?;
        Ok(gcd(self.word, f, g))
    }
}

/// The sum of the first `count` conjugates of an element.
fn trace(ring: &Monogenic<'_>, element: &[u64], count: usize) -> Result<Vec<u64>> {
    // The sum has k terms and the power is x^(p^k), where k is the leading bits of the count.
    let (mut sum, mut power) = (element.to_vec(), ring.frobenius(&ring.element(&[0, 1]))?);
    for bit in (0..count.ilog2()).rev() {
        let substitution = ring.substitution(&power, 2)?;
        let later = ring.substitute(&sum, &substitution)?;
        ring.add(&mut sum, 1, &later);
        power = ring.substitute(&power, &substitution)?;
        if count >> bit & 1 == 1 {
            (sum, power) = (ring.frobenius(&sum)?, ring.frobenius(&power)?);
            ring.add(&mut sum, 1, element);
        }
    }
    Ok(sum)
}

#[cfg(test)]
mod tests {
    use super::super::univariate::product;
    use super::*;

    #[test]
    fn long_polynomials_have_the_factors_that_flint_finds() {
        let mut random = fastrand::Rng::with_seed(7);
        for prime in [2, 3, 32003, 2_147_483_647] {
            let (word, modulus) = (Word::new(prime), Integer::from(prime));
            let mut monic =
                |degree: usize| Vec::from_iter((0..degree).map(|_| random.u64(..prime)).chain([1]));
            let (repeated, mut roots_of_unity) = (monic(9), vec![0; 64]);
            (roots_of_unity[0], roots_of_unity[63]) = (prime - 1, 1);
            let parts =
                [monic(LONG_POLYNOMIAL), repeated.clone(), repeated, roots_of_unity, vec![0, 0, 1]];
            let f = parts.iter().fold(vec![1], |all, f| product(&word, &all, f));
            let f = Vec::from_iter(f.into_iter().map(Integer::from));
            let mut found = factors(&f, Some(&modulus), &Control::new()).unwrap();
            let mut expected = flint::factor_univariate(&f, Some(&modulus)).unwrap();
            found.sort();
            expected.sort();
            assert_eq!(found, expected, "modulo {prime}");
        }
    }
}
