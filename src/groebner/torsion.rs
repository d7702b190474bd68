//! An ideal I of Z[x] as its rational part and its torsion, without a strong basis of I.
//!
//! Let S = IQ[x] ∩ Z[x], and let h be the least integer with h·S ⊂ I. Then I = S ∩ (I + h), and the
//! primes dividing h are exactly those that have components above them.

use once_cell::race::OnceBox;
use rayon::prelude::*;

use super::contraction::contract;
use super::domain::Big;
use super::leading::{hilbert_series, leading_monomials};
use super::normal_form::Divider;
use super::problem::Problem;
use super::rational::{Certified, certified_basis};
use super::select::{buchberger, groebner_basis};
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{Ground, HilbertSeries, Order, Poly, PolyRing, monomial, small_prime_factors};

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
        let doubt = |ground: Ground| -> Result<Option<(Ground, Vec<Poly>)>> {
            let basis = ideal.basis_over(ring, &ground)?;
            let is_flat = codimension == Some(ideal.generators.len())
                && ideal.keeps_codimension(ring, &basis)?;
            Ok((!is_flat).then_some((ground, basis)))
        };
        let doubts: Vec<(Ground, Vec<Poly>)> =
            suspects.into_par_iter().filter_map(|g| doubt(g).transpose()).collect::<Result<_>>()?;
        if !doubts.is_empty() {
            ideal.torsion =
                doubts.iter().filter_map(|(ground, _)| ground.modulus().cloned()).product();
            let saturation = ideal.saturation(ring)?;
            let order = |(ground, basis): (Ground, Vec<Poly>)| {
                ideal.torsion_at(ring, ground, basis, saturation)
            };
            let orders: Vec<Integer> = doubts.into_par_iter().map(order).collect::<Result<_>>()?;
            ideal.torsion = orders.into_iter().product();
        }
        Ok(ideal)
    }

    /// The strong degrevlex basis of S.
    pub fn saturation(&self, ring: &PolyRing) -> Result<&[Poly]> {
        let basis = self.saturation.get_or_try_init(|| {
            contract(ring, &self.rational, &self.generators, &self.torsion).map(Box::new)
        })?;
        Ok(basis)
    }

    /// The strong basis of I, from multiples of the rational basis that lie in I.
    pub fn strong_basis(
        &self,
        ring: &PolyRing,
        order: &Order,
        eliminated_blocks: usize,
    ) -> Result<Vec<Poly>> {
        if self.torsion.is_one() && order.is_degrevlex() && eliminated_blocks == 0 {
            return Ok(self.saturation(ring)?.to_vec());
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
        let _phase = tracing::debug_span!("strong basis over Z").entered();
        buchberger(&Big::Integers, &problem)
    }

    fn basis_over(&self, ring: &PolyRing, ground: &Ground) -> Result<Vec<Poly>> {
        groebner_basis(&Problem::degrevlex(&ring.over(ground.clone()), self.generators.clone()))
    }

    /// Whether the generators are a regular sequence modulo each prime of the modulus, as the monic
    /// elements of `basis` show. That prime is then a nonzerodivisor modulo I.
    fn keeps_codimension(&self, ring: &PolyRing, basis: &[Poly]) -> Result<bool> {
        let leads = leading_monomials(basis.iter().filter(|f| f.leading_coefficient().is_one()));
        let size = HilbertSeries::of_monomials(leads, &ring.control)?.size();
        Ok(size.is_none_or(|size| size.codimension == self.generators.len()))
    }

    /// The part of h at the primes of one modulus, which may be composite.
    ///
    /// S/I is a pure subgroup of Z[x]/I, so its exponent modulo n is gcd(h, n).
    fn torsion_at(
        &self,
        ring: &PolyRing,
        mut ground: Ground,
        mut basis: Vec<Poly>,
        saturation: &[Poly],
    ) -> Result<Integer> {
        let mut known = Integer::ONE;
        loop {
            let order = additive_order(&ring.over(ground.clone()), &basis, saturation)?;
            if order == known {
                return Ok(order);
            }
            ground = match ground.prime() {
                Some(prime) => {
                    let exponent = order.remove_factor(prime).1;
                    if ground.modulus() != Some(&order) {
                        return Ok(order);
                    }
                    Ground::prime_power(prime, 2 * exponent)
                }
                None => Ground::residues(&order.pow(2)),
            };
            (basis, known) = (self.basis_over(ring, &ground)?, order);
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
    let (primes, rest) = small_prime_factors(&multiple);
    let composite = (!rest.is_one()).then(|| Ground::residues(&rest));
    Ok(primes.iter().map(Ground::prime_field).chain(composite).collect())
}

/// The least positive integer that multiplies all of `elements` into the ideal of a strong basis.
fn additive_order(ring: &PolyRing, basis: &[Poly], elements: &[Poly]) -> Result<Integer> {
    let mut divider = Divider::new(ring, basis);
    let mut order = Integer::ONE;
    for f in elements {
        let mut rest = divider.remainder(&ring.scale(f, &order))?;
        while !rest.is_zero() {
            let divisors = basis
                .iter()
                .filter(|g| monomial::divides(g.leading_monomial(), rest.leading_monomial()));
            let weights = divisors.map(Poly::leading_coefficient).chain(ring.ground.modulus());
            let weight = weights.fold(Integer::ZERO, |common, weight| common.gcd(weight));
            let factor = weight.div_exact(&weight.gcd(rest.leading_coefficient()));
            rest = divider.remainder(&ring.scale(&rest, &factor))?;
            order *= &factor;
        }
    }
    Ok(order)
}
