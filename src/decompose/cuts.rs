//! Embedded components from cuts that are found at random points.
//!
//! Whatever the points suggest, each result is a primary ideal over I. Whether the results are enough shows in
//! the series of J/I, once J is intersected with them.

use rayon::prelude::*;

use super::chart::Chart;
use super::extract::primary_part;
use super::rehearsal::{Cuts, Rehearsal};
use super::support::Missing;
use super::thickening::{Thickening, grow_to};
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::Word;
use crate::ideal::Ideal;
use crate::poly::{Ground, Poly};
use crate::rational::{good_primes, lift_polynomials, short_preimage};
use crate::tuning::{IDLE_TRIALS, LONG_COMPONENT};

/// Primary ideals that are likely to be the components at the `primes` of top dimension in the support of J/I,
/// each after its prime. Primes for which nothing is suggested are left out.
pub(super) fn likely_components(
    missing: &Missing,
    primes: &[Ideal],
    seed: u64,
) -> Result<Vec<(Ideal, Ideal)>> {
    let (ideal, beyond) = (&missing.ideal, missing.beyond(&missing.ideal)?);
    let phase = tracing::info_span!("choose cuts").entered();
    let start = |prime| Rehearsal::new(ideal, &beyond, prime, seed);
    let rehearsals: Option<Vec<_>> = primes.par_iter().map(start).collect::<Result<_>>()?;
    let mut rehearsals = rehearsals.unwrap_or_default();
    rehearse(&mut rehearsals, &missing.size.degree)?;
    let cuts: Vec<_> = rehearsals.par_iter_mut().map(Rehearsal::cuts).collect::<Result<_>>()?;
    drop(phase);
    let component =
        |(cuts, prime): (Cuts, &Ideal)| Ok((prime.clone(), component(ideal, prime, &cuts)?));
    cuts.into_par_iter()
        .zip(primes)
        .filter_map(|(cuts, prime)| Some((cuts?, prime)))
        .map(component)
        .collect()
}

/// Goes on until the `total` is captured, the cheapest first. At special points it may never be.
fn rehearse(rehearsals: &mut [Rehearsal<'_>], total: &Integer) -> Result<()> {
    let mut idle = vec![0; rehearsals.len()];
    loop {
        let captured: Vec<Integer> =
            rehearsals.iter().map(Rehearsal::captured).collect::<Result<_>>()?;
        let (deficit, mut open) = (total - &captured.iter().sum::<Integer>(), Vec::new());
        for (index, own) in rehearsals.iter().enumerate() {
            if idle[index] < IDLE_TRIALS && own.prime.degree()? <= deficit {
                open.push((!captured[index].is_zero(), own.effort, index));
            }
        }
        let Some((.., next)) = open.into_iter().min() else { return Ok(()) };
        rehearsals[next].grow()?;
        idle[next] =
            if rehearsals[next].captured()? == captured[next] { idle[next] + 1 } else { 0 };
    }
}

/// The component at the prime of I with the cuts. A short one is reached in steps that carry little that is
/// embedded, and a long one at once.
fn component(ideal: &Ideal, prime: &Ideal, cuts: &Cuts) -> Result<Ideal> {
    let _phase = tracing::info_span!("thicken primes").entered();
    let cut = Ideal::new(ideal.ring(), [ideal.generators(), &cuts.elements].concat());
    if cuts.degree >= &prime.degree()? * &LONG_COMPONENT.into() {
        let chart = Chart::new(&cut, prime)?;
        let own = chart.image(prime)?;
        if let Some(primary) = unmixed_part(&chart.image(&cut)?, &own)?
            && holds_power_of(&primary, &own)?
        {
            return chart.preimage(&primary);
        }
    }
    let mut thickening = [Thickening::new(&cut, None, prime)?];
    grow_to(&mut thickening, &cuts.degree)?;
    thickening[0].primary()
}

/// An unmixed ideal between this one and the prime, and of the prime's height, if the usual way leads to one.
fn unmixed_part(ideal: &Ideal, prime: &Ideal) -> Result<Option<Ideal>> {
    let is_rational = ideal.ring().ground == Ground::Rationals;
    let lifted = if is_rational { lifted_part(ideal, prime)? } else { Vec::new() };
    let larger = match is_rational {
        true => Ideal::new(ideal.ring(), [&lifted, ideal.generators()].concat()),
        false => off_the_axes(ideal, prime)?,
    };
    if larger.height()? != prime.height()? || !prime.contains_ideal(&larger)? {
        return Ok(None);
    }
    // An embedded prime over Q would give one modulo each prime at which the basis stays one.
    if larger.basis()? == lifted {
        Ok(Some(larger))
    } else {
        primary_part(&larger, prime).map(Some)
    }
}

/// The saturation by the independent variables of the prime, and by its own denominators over them. Most of
/// what is embedded lies there, and removing it before the first basis makes that many times shorter.
fn off_the_axes(ideal: &Ideal, prime: &Ideal) -> Result<Ideal> {
    let independent = prime.independent_set()?.unwrap_or_default();
    let mut factors = prime.generic_fibre(&independent)?.denominators;
    let used = ideal.evident_variables()?.into_iter().filter(|v| independent.contains(v));
    factors.extend(used.map(|variable| prime.ring().variable(variable)));
    factors.sort();
    factors.dedup();
    ideal.saturate(&factors)
}

/// Over Q, a likely basis of the primary part, from its images. That spares proofs about all that is embedded.
fn lifted_part(ideal: &Ideal, prime: &Ideal) -> Result<Vec<Poly>> {
    let (ring, mut words) = (ideal.ring(), good_primes(prime.basis()?));
    let Some(first) = words.next() else { return Ok(Vec::new()) };
    let image = |word: Word| {
        let prime = prime.by_basis()?.over(word.field(ring).ground);
        let part =
            primary_part(&off_the_axes(&ideal.over(prime.ring().ground.clone()), &prime)?, &prime)?;
        Ok(Some(part.basis()?.to_vec()))
    };
    let basis = image(first)?.unwrap_or_default();
    if let Some(lifted) = basis.iter().map(|f| short_preimage(f, first)).collect() {
        return Ok(lifted);
    }
    Ok(lift_polynomials(ring, (first, &basis), &mut words, image)?.unwrap_or_default())
}

/// For an unmixed ideal in the prime. If it is primary, its length bounds the exponents.
fn holds_power_of(ideal: &Ideal, prime: &Ideal) -> Result<bool> {
    let (mut divider, bound) = (ideal.divider()?, ideal.degree()?);
    for f in prime.basis()? {
        let (mut power, mut exponent) = (divider.remainder(f)?, 1_u64);
        while !power.is_zero() {
            if Integer::from(exponent) > bound {
                return Ok(false);
            }
            (power, exponent) = (divider.product(&power, f)?, exponent + 1);
        }
    }
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::PolyRing;

    /// I = (x^9·y, x^8·y^2) = (x^8·y) ∩ (x^9, y^2) along the line x = y = 0, here bent to x = u^2. One
    /// exponent for both generators would give a component of length 74.
    #[test]
    fn each_generator_gets_its_least_exponent() {
        let (two, three) = (Ground::prime_field(&2.into()), Ground::prime_field(&3.into()));
        for ground in [two, three, Ground::prime_field(&32003.into()), Ground::Rationals] {
            let ring = PolyRing::new(ground, 3);
            let bent = ring.sub(&ring.variable(0), &ring.pow(&ring.variable(2), 2).unwrap());
            let term = |a, b| {
                ring.mul(&ring.pow(&bent, a).unwrap(), &ring.pow(&ring.variable(1), b).unwrap())
                    .unwrap()
            };
            let of = |terms: &[(u32, u32)]| {
                Ideal::new(&ring, terms.iter().map(|&(a, b)| term(a, b)).collect())
            };
            for (order, expected) in [(9, [(9, 0), (0, 2)]), (14, [(14, 0), (0, 2)])] {
                let (ideal, known) = (of(&[(order, 1), (order - 1, 2)]), of(&[(order - 1, 1)]));
                let size = ideal.series().unwrap().minus(known.series().unwrap()).size().unwrap();
                let (missing, prime) = (Missing { ideal, known, size }, of(&[(1, 0), (0, 1)]));
                let found = likely_components(&missing, &[prime], 0).unwrap();
                assert!(found[0].1.equals(&of(&expected)).unwrap());
            }
        }
    }
}
