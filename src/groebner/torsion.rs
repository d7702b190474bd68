//! An ideal I of Z[x] as its rational part and its torsion, without a strong basis of I.
//!
//! Let S = IQ[x] ∩ Z[x], and let h be the least integer with h·S ⊂ I. Then I = S ∩ (I + h), and the
//! primes dividing h are exactly those that have components above them.

use once_cell::race::OnceBox;
use rayon::prelude::*;

use super::contraction;
use super::domain::Big;
use super::leading::hilbert_series;
use super::problem::Problem;
use super::rational::{Certified, certified_basis};
use super::reduction::Reduction;
use super::select::{buchberger, groebner_basis};
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{
    Ground, HilbertSeries, Order, Poly, PolyRing, coprime_moduli, small_prime_factors,
};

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
        let doubt = |ground: Ground| -> Result<Option<Reduction>> {
            let reduction = Reduction::new(ring, ground, &ideal.generators)?;
            let is_flat = codimension == Some(ideal.generators.len())
                && reduction.has_codimension(ideal.generators.len())?;
            Ok((!is_flat).then_some(reduction))
        };
        let doubts: Vec<Reduction> =
            suspects.into_par_iter().filter_map(|g| doubt(g).transpose()).collect::<Result<_>>()?;
        if !doubts.is_empty() {
            ideal.torsion =
                doubts.iter().filter_map(|doubt| doubt.ring.ground.modulus().cloned()).product();
            let saturation = ideal.saturation(ring)?;
            let orders: Vec<Integer> = doubts
                .into_par_iter()
                .map(|doubt| ideal.torsion_at(doubt, saturation))
                .collect::<Result<_>>()?;
            ideal.torsion = orders.into_iter().product();
        }
        Ok(ideal)
    }

    /// Generators of S.
    pub fn saturation(&self, ring: &PolyRing) -> Result<&[Poly]> {
        let compute =
            || contraction::generators(ring, &self.rational, &self.generators, &self.torsion);
        Ok(self.saturation.get_or_try_init(|| compute().map(Box::new))?)
    }

    /// The strong degrevlex basis of S.
    pub fn saturation_basis(&self, ring: &PolyRing) -> Result<Vec<Poly>> {
        contraction::strong_basis(ring, &self.rational, self.saturation(ring)?.to_vec())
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
            groebner_basis(&Problem::new(
                &ring.over(Ground::Rationals),
                order.clone(),
                self.rational.clone(),
            ))?
        };
        generators.extend(seeds.iter().map(|f| ring.scale(f, &self.torsion)));
        let problem =
            Problem { eliminated_blocks, ..Problem::new(ring, order.clone(), generators) };
        if seeds.first().is_some_and(Poly::is_constant) {
            return groebner_basis(&problem);
        }
        let _phase = tracing::info_span!("strong basis over Z").entered();
        buchberger(&Big::Integers, &problem)
    }

    /// The part of h at the primes of one modulus, which may be composite.
    ///
    /// S/I is a pure subgroup of Z[x]/I, so its exponent modulo n is gcd(h, n).
    fn torsion_at(&self, mut reduction: Reduction, saturation: &[Poly]) -> Result<Integer> {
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
    if small_prime_factors(&multiple).1.bits() > 62 {
        // Not a rotation or reflection, under which many systems are symmetric.
        let mut variables: Vec<usize> = (0..ring.variables).collect();
        variables[usize::from(ring.variables > 2)..].rotate_left(ring.variables.min(1));
        let order = Order::blocks([variables]);
        let other =
            certified_basis(&Problem::new(ring, order.clone(), generators.to_vec()), Some(series))?;
        multiple = multiple.gcd(&inverted(&other, &order));
    }
    Ok(coprime_moduli(&multiple))
}
