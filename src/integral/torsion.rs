//! An ideal I of Z[x] as its rational part and its torsion, without a strong basis of I.
//!
//! Let S = IQ[x] ∩ Z[x], and let h be the least integer with h·S ⊂ I. Then I = S ∩ (I + h), and the
//! primes dividing h are exactly those that have components above them.

use once_cell::race::OnceBox;
use rayon::prelude::*;

use super::constant::basis_with_constant;
use super::contraction;
use super::reduction::Reduction;
use super::regular::{Model, unless_regular};
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Big, Problem, buchberger, hilbert_series};
use crate::poly::{
    Ground, HilbertSeries, Order, Poly, PolyRing, coprime_moduli, coprime_parts,
    small_prime_factors,
};
use crate::rational::{Certified, certified_basis, rational_basis};
use crate::tuning::{SECOND_ORDER_BITS, primes_worth_a_run};

pub(crate) struct Integral {
    generators: Vec<Poly>,
    /// The reduced degrevlex basis of IQ[x].
    pub rational: Vec<Poly>,
    /// The h above.
    pub torsion: Integer,
    saturation: OnceBox<Vec<Poly>>,
    /// The ideal modulo some parts of h.
    pub reductions: Vec<Reduction>,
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
        let mut ideal = Self {
            generators,
            rational: found.basis,
            torsion: Integer::ONE,
            saturation,
            reductions: Vec::new(),
        };
        let is_complete_intersection =
            series.size().is_some_and(|size| size.codimension == ideal.generators.len());
        let examine = |ground| Suspect::new(ring, &ideal, ground, is_complete_intersection);
        let suspects: Vec<Suspect> = suspects
            .into_par_iter()
            .filter_map(|g| examine(g).transpose())
            .collect::<Result<_>>()?;
        if suspects.is_empty() {
            return Ok(ideal);
        }
        let (mut members, mut unsaturated) = (ideal.generators.clone(), Integer::ONE);
        for Suspect { reduction, model } in &suspects {
            match model {
                Some(model) => members.extend(model.generators.iter().cloned()),
                None => unsaturated *= reduction.ring.ground.modulus().unwrap_or(&Integer::ONE),
            }
        }
        let saturation =
            contraction::contraction_generators(ring, &ideal.rational, &members, &unsaturated)?;
        let (orders, reductions): (Vec<Integer>, Vec<Option<Reduction>>) = suspects
            .into_par_iter()
            .map(|suspect| ideal.torsion_at(suspect, &saturation))
            .collect::<Result<_>>()?;
        ideal.torsion = orders.into_iter().product();
        ideal.reductions = reductions.into_iter().flatten().collect();
        ideal.saturation = OnceBox::with_value(Box::new(saturation));
        Ok(ideal)
    }

    /// An ideal that is the contraction of its rational part.
    pub fn flat(rational: Vec<Poly>, generators: Vec<Poly>) -> Self {
        let saturation = OnceBox::with_value(Box::new(generators.clone()));
        Self { generators, rational, torsion: Integer::ONE, saturation, reductions: Vec::new() }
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

    /// The part of h at the primes of one modulus, which may be composite, and the ideal modulo that part if
    /// it came up.
    ///
    /// S/I is a pure subgroup of Z[x]/I, so its exponent modulo n is gcd(h, n).
    fn torsion_at(
        &self,
        suspect: Suspect,
        saturation: &[Poly],
    ) -> Result<(Integer, Option<Reduction>)> {
        let Suspect { mut reduction, model } = suspect;
        let saturation = model.as_ref().map_or(saturation, |model| &model.generators);
        let bound = model.as_ref().zip(reduction.ring.ground.prime());
        let bound = bound.map(|(model, prime)| prime.pow(model.divisions));
        // By Nakayama's lemma, what generates S/I modulo a prime generates its part at that prime.
        let is_prime = reduction.ring.ground.is_field();
        let saturation =
            &if is_prime { reduction.essential(saturation)? } else { saturation.to_vec() };
        let degree = saturation.iter().map(|f| u64::from(f.degree())).max();
        let (mut known, mut earlier) = (Integer::ONE, None);
        let order = loop {
            let (order, ground) = (reduction.additive_order(saturation)?, &reduction.ring.ground);
            let higher = match ground.prime() {
                _ if order == known || Some(&order) == bound.as_ref() => break order,
                Some(_) if ground.modulus() != Some(&order) => break order,
                // Bases grow quickly with the exponent, so it rises slowly.
                Some(prime) => Ground::prime_power(prime, 1 + order.remove_factor(prime).1 * 5 / 4),
                None => Ground::residues(&order.pow(2)),
            };
            // What shows that the order rises no more often lies in the degrees of the elements.
            let low =
                || Reduction::up_to(&reduction.ring, higher.clone(), &self.generators, degree);
            if is_prime && low()?.additive_order(saturation)? == order {
                break order;
            }
            let next = Reduction::new(&reduction.ring, higher, &self.generators)?;
            (earlier, known) = (Some(std::mem::replace(&mut reduction, next)), order);
        };
        let is_exact = |reduction: &Reduction| reduction.ring.ground.modulus() == Some(&order);
        let exact = earlier.into_iter().chain([reduction]).find(is_exact);
        Ok((order, exact))
    }
}

/// The ideal modulo an integer at which it may have torsion.
struct Suspect {
    reduction: Reduction,
    /// Generators of S at that prime, if they were found without a contraction.
    model: Option<Model>,
}

impl Suspect {
    /// `None` if there is shown to be no torsion.
    fn new(
        ring: &PolyRing,
        Integral { generators, rational, .. }: &Integral,
        ground: Ground,
        is_complete_intersection: bool,
    ) -> Result<Option<Self>> {
        let plain = |model| {
            Ok(Self { reduction: Reduction::new(ring, ground.clone(), generators)?, model })
        };
        if !is_complete_intersection {
            return plain(None).map(Some);
        }
        let model = ground.prime().map(|prime| Model::new(ring, generators, prime)).transpose()?;
        let Some(model) = model.flatten() else {
            let reduction = unless_regular(ring, &ground, generators, rational)?;
            return Ok(reduction.map(|reduction| Self { reduction, model: None }));
        };
        let is_regular = unless_regular(ring, &ground, &model.generators, rational)?.is_none();
        let suspect = plain(is_regular.then_some(model))?;
        Ok((!suspect.reduction.has_codimension(generators.len())?).then_some(suspect))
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
    let (primes, rest) = small_prime_factors(&multiple);
    let bits = run.basis.iter().map(Poly::coefficient_bits).max().unwrap_or(0);
    if rest.bits() > SECOND_ORDER_BITS || primes.len() > primes_worth_a_run(bits) {
        let order = contraction::second_order(ring.variables, &run.basis);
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
