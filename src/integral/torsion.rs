//! An ideal I of Z[x] as its rational part and its torsion, without a strong basis of I.
//!
//! Let S = IQ[x] ∩ Z[x], and let h be the least integer with h·S ⊂ I. Then I = S ∩ (I + h), and the
//! primes dividing h are exactly those that have components above them.

use once_cell::race::OnceBox;
use rayon::prelude::*;

use super::constant::basis_with_constant;
use super::contraction;
use super::reduction::Reduction;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Big, Problem, buchberger, hilbert_series};
use crate::poly::{
    Ground, HilbertSeries, Order, Poly, PolyRing, coprime_moduli, coprime_parts,
    small_prime_factors,
};
use crate::rational::{Certified, certified_basis, rational_basis};
use crate::tuning::SECOND_ORDER_BITS;

pub(crate) struct Integral {
    generators: Vec<Poly>,
    /// The reduced degrevlex basis of IQ[x].
    pub rational: Vec<Poly>,
    /// The h above.
    pub torsion: Integer,
    saturation: OnceBox<Vec<Poly>>,
}

impl Integral {
    pub fn new(ring: &PolyRing, generators: Vec<Poly>) -> Result<Self> {
        let _phase = tracing::info_span!("first basis").entered();
        let rationals = ring.over(Ground::Rationals);
        let found = certified_basis(&Problem::degrevlex(&rationals, generators.clone()), None)?;
        let _phase = tracing::info_span!("find torsion").entered();
        let series = hilbert_series(&rationals, &found.basis)?;
        let suspects = suspects(&rationals, &generators, &found, &series)?;
        let saturation = OnceBox::new();
        let mut ideal =
            Self { generators, rational: found.basis, torsion: Integer::ONE, saturation };
        let codimension = series.size().map(|size| size.codimension);
        let unless_flat = |ground: Ground| -> Result<Option<Reduction>> {
            let reduction = Reduction::new(ring, ground, &ideal.generators)?;
            let is_flat = codimension == Some(ideal.generators.len())
                && reduction.has_codimension(ideal.generators.len())?;
            Ok((!is_flat).then_some(reduction))
        };
        let reductions: Vec<Reduction> = suspects
            .into_par_iter()
            .filter_map(|g| unless_flat(g).transpose())
            .collect::<Result<_>>()?;
        if !reductions.is_empty() {
            ideal.torsion = reductions
                .iter()
                .filter_map(|reduction| reduction.ring.ground.modulus().cloned())
                .product();
            let saturation = ideal.saturation(ring)?;
            let orders: Vec<Integer> = reductions
                .into_par_iter()
                .map(|reduction| ideal.torsion_at(reduction, saturation))
                .collect::<Result<_>>()?;
            ideal.torsion = orders.into_iter().product();
        }
        Ok(ideal)
    }

    /// An ideal that is the contraction of its rational part.
    pub fn flat(rational: Vec<Poly>, generators: Vec<Poly>) -> Self {
        let saturation = OnceBox::with_value(Box::new(generators.clone()));
        Self { generators, rational, torsion: Integer::ONE, saturation }
    }

    /// Generators of S.
    pub fn saturation(&self, ring: &PolyRing) -> Result<&[Poly]> {
        let compute = || {
            contraction::contraction_generators(
                ring,
                &self.rational,
                &self.generators,
                &self.torsion,
            )
        };
        Ok(self.saturation.get_or_try_init(|| compute().map(Box::new))?)
    }

    /// The strong degrevlex basis of S.
    pub fn saturation_basis(&self, ring: &PolyRing) -> Result<Vec<Poly>> {
        contraction::strong_basis(ring, &self.rational, self.saturation(ring)?)
    }

    /// The strong basis of I, from multiples of the rational basis that lie in I.
    pub fn strong_basis(
        &self,
        ring: &PolyRing,
        order: &Order,
        eliminated_blocks: usize,
    ) -> Result<Vec<Poly>> {
        if self.torsion.is_one() && order.is_degrevlex() && eliminated_blocks == 0 {
            return self.saturation_basis(ring);
        }
        let mut generators = self.generators.clone();
        let seeds = if order.is_degrevlex() {
            self.rational.clone()
        } else {
            rational_basis(&Problem::new(
                &ring.over(Ground::Rationals),
                order.clone(),
                self.rational.clone(),
            ))?
        };
        generators.extend(seeds.iter().map(|f| ring.scale(f, &self.torsion)));
        let problem =
            Problem { eliminated_blocks, ..Problem::new(ring, order.clone(), generators) };
        if let Some(basis) = basis_with_constant(&problem)? {
            return Ok(basis);
        }
        let _phase = tracing::info_span!("strong basis over Z").entered();
        buchberger(&Big::Integers, &problem)
    }

    /// The part of h at the primes of one modulus, which may be composite.
    ///
    /// S/I is a pure subgroup of Z[x]/I, so its exponent modulo n is gcd(h, n).
    fn torsion_at(&self, mut reduction: Reduction, saturation: &[Poly]) -> Result<Integer> {
        // By Nakayama's lemma, what generates S/I modulo a prime generates its part at that prime.
        let is_prime = reduction.ring.ground.is_field();
        let saturation =
            &if is_prime { reduction.essential(saturation)? } else { saturation.to_vec() };
        let degree = saturation.iter().map(|f| u64::from(f.degree())).max();
        let mut known = Integer::ONE;
        loop {
            let (order, ground) = (reduction.additive_order(saturation)?, &reduction.ring.ground);
            let higher = match ground.prime() {
                _ if order == known => return Ok(order),
                Some(_) if ground.modulus() != Some(&order) => return Ok(order),
                // Bases grow quickly with the exponent, so it rises slowly.
                Some(prime) => Ground::prime_power(prime, 1 + order.remove_factor(prime).1 * 5 / 4),
                None => Ground::residues(&order.pow(2)),
            };
            // What shows that the order rises no more often lies in the degrees of the elements.
            let low =
                || Reduction::up_to(&reduction.ring, higher.clone(), &self.generators, degree);
            if is_prime && low()?.additive_order(saturation)? == order {
                return Ok(order);
            }
            (reduction, known) =
                (Reduction::new(&reduction.ring, higher, &self.generators)?, order);
        }
    }
}

/// Coprime moduli outside of which S = I: what a run divided by, and the leading coefficients.
///
/// Large factors are mostly accidents of one run, and a run in another order has other accidents.
fn suspects(
    ring: &PolyRing,
    generators: &[Poly],
    run: &Certified,
    series: &HilbertSeries,
) -> Result<Vec<Ground>> {
    let inverted = |run: &Certified, order: &Order| {
        let leads = run.basis.iter().map(|f| f.leading_term_in(order).0);
        leads.chain(&run.contents).fold(Integer::ONE, |all, n| all.lcm(n))
    };
    let mut multiple = inverted(run, &Order::degrevlex(ring.variables));
    if small_prime_factors(&multiple).1.bits() > SECOND_ORDER_BITS {
        let order = contraction::second_order(ring.variables);
        let other =
            certified_basis(&Problem::new(ring, order.clone(), generators.to_vec()), Some(series))?;
        multiple = multiple.gcd(&inverted(&other, &order));
    }
    // Arithmetic modulo a product costs more than that modulo its parts, and powers are not needed.
    let (primes, rest) = small_prime_factors(&multiple);
    let numbers = run.basis.iter().map(Poly::leading_coefficient).chain(&run.contents);
    let parts = coprime_parts(numbers.map(|number| number.gcd(&rest)).collect());
    Ok(primes
        .iter()
        .map(Ground::prime_field)
        .chain(parts.iter().flat_map(coprime_moduli))
        .collect())
}
