//! Checks a claimed decomposition against the definition.

use rayon::prelude::*;

use super::Component;
use super::extract::primary_part;
use super::fault::Fault;
use super::fibre::Fibre;
use super::invariants::{is_prime_fibre, sole_fibre};
use super::meet::check_meet;
use super::presentation::Presentation;
use crate::budget::Rival;
use crate::control::Control;
use crate::error::Result;
use crate::ideal::Ideal;
use crate::poly::monomial::MAX_DEGREE;
use crate::poly::{Deflation, Poly};
use crate::tuning::{NILPOTENCE_BUDGET, PRIMALITY_CHALLENGE};

/// The first failed condition, or `None` for an irredundant primary decomposition of the ideal.
pub(crate) fn verify(ideal: &Ideal, components: &[Component]) -> Result<Option<Fault>> {
    let _phase = tracing::info_span!("verify").entered();
    let input = Presentation::substituted(ideal)?;
    let check =
        |(index, component): (usize, &Component)| check_component(&input, component, index + 1);
    let checked: Vec<_> = components.par_iter().enumerate().map(check).collect::<Result<_>>()?;
    let (primes, exponents): (Vec<Fibre>, Vec<u32>) = match checked.into_iter().collect() {
        Ok(checked) => checked,
        Err(fault) => return Ok(Some(fault)),
    };
    let inside = |(index, prime)| primes_inside(components, index, prime);
    let below: Vec<Vec<usize>> =
        primes.par_iter().enumerate().map(inside).collect::<Result<_>>()?;
    for (index, inside) in below.iter().enumerate() {
        if let Some(twin) = inside.iter().find(|&&other| below[other].contains(&index)) {
            return Ok(Some(Fault::RepeatedPrime(index + 1, twin + 1)));
        }
    }
    if let Some(fault) = check_meet(&input, components, &exponents)? {
        return Ok(Some(fault));
    }
    let mislabelled = components
        .iter()
        .zip(&below)
        .position(|(component, inside)| component.embedded == inside.is_empty());
    Ok(mislabelled.map(|index| Fault::WrongLabel(index + 1, "embedded")))
}

/// An ideal whose components all have one characteristic is known by its fibre there.
fn own_fibre(ideal: &Ideal) -> Result<Option<Fibre>> {
    sole_fibre(&Presentation::substituted(ideal)?)
}

fn contains(fibre: &Fibre, ideal: &Ideal) -> Result<bool> {
    fibre.ideal.contains_ideal(&fibre.image(ideal, &fibre.ideal.ring().ground)?)
}

/// The fibre of the prime, and the exponent of the characteristic in the primary ideal.
fn check_component(
    input: &Presentation,
    component: &Component,
    number: usize,
) -> Result<Result<(Fibre, u32), Fault>> {
    let (ideal, Component { primary, prime, .. }) = (&input.source, component);
    let thick = own_fibre(primary)?;
    if !thick
        .as_ref()
        .map_or_else(|| primary.contains_ideal(ideal), |fibre| contains(fibre, ideal))?
    {
        return Ok(Err(Fault::MissesIdeal(number)));
    }
    let is_same = primary.generators() == prime.generators();
    let (thick, base) = if is_same { (None, thick) } else { (thick, own_fibre(prime)?) };
    let Some(base) = base else { return Ok(Err(Fault::NotPrime(number))) };
    let is_above = is_same || contains(&base, primary)?;
    if !is_prime_over(is_above.then_some(input), prime, &base)? {
        return Ok(Err(Fault::NotPrime(number)));
    }
    let mut exponent = 1;
    if !is_same {
        let thick = thick.filter(|fibre| fibre.characteristic == base.characteristic);
        match thick {
            Some(thick) if is_above && is_primary_to(&thick, prime)? => {
                let ground = &thick.ideal.ring().ground;
                exponent = ground
                    .modulus()
                    .map_or(1, |modulus| modulus.remove_factor(&base.characteristic).1);
            }
            _ => return Ok(Err(Fault::NotPrimary(number))),
        }
    }
    if base.characteristic != component.characteristic {
        return Ok(Err(Fault::WrongLabel(number, "characteristic")));
    }
    if base.height(base.ideal.proper_height()?) != component.height {
        return Ok(Err(Fault::WrongLabel(number, "height")));
    }
    Ok(Ok((base, exponent)))
}

/// Whether an ideal with this fibre is prime. Its basis may hide the variables that a `smaller` ideal defines.
fn is_prime_over(smaller: Option<&Presentation>, ideal: &Ideal, fibre: &Fibre) -> Result<bool> {
    let Some(smaller) = smaller.filter(|own| own.relations().next().is_some()) else {
        return is_prime_fibre(&fibre.ideal);
    };
    let own = fibre.ideal.clone();
    let as_given = move |control: &Control| is_prime_fibre(&own.with_control(control));
    let control = &ideal.ring().control;
    if let Some(verdict) = control.attempt(PRIMALITY_CHALLENGE.0, &as_given)? {
        return Ok(verdict);
    }
    let local = ideal.over(fibre.ideal.ring().ground.clone());
    let substituted =
        |control: &Control| is_prime_fibre(&smaller.image(&local.with_control(control))?);
    control.challenge(PRIMALITY_CHALLENGE, substituted, move |control| as_given(control).map(Some))
}

/// For a prime that contains the fibre's ideal.
fn is_primary_to(fibre: &Fibre, prime: &Ideal) -> Result<bool> {
    let reduced = fibre.reduced();
    let prime = fibre.image(prime, &reduced.ring().ground)?;
    for f in prime.basis()? {
        if !is_nilpotent_modulo(f, &reduced)? {
            return Ok(false);
        }
    }
    primary_part(&fibre.ideal, &prime)?.equals(&fibre.ideal)
}

fn is_nilpotent_modulo(f: &Poly, ideal: &Ideal) -> Result<bool> {
    let by_powers = |control: &Control| {
        let ideal = ideal.with_control(control);
        let mut divider = ideal.divider()?;
        let mut power = divider.remainder(f)?;
        while !power.is_zero() {
            control.spend(1000)?;
            power = divider.product(&power, if power.len() <= f.len() { &power } else { f })?;
        }
        Ok(Some(true))
    };
    let by_saturation =
        |control: &Control| ideal.with_control(control).saturate([f])?.is_unit().map(Some);
    let by_frobenius = |control: &Control| holds_frobenius_power(&ideal.with_control(control), f);
    let rivals: &[(u64, Rival<'_, _>)] =
        &[(4, &by_powers), (4, &by_frobenius), (1, &by_saturation)];
    Ok(ideal.ring().control.race(NILPOTENCE_BUDGET, rivals)? == Some(true))
}

/// Over F_p, f^q is no longer than f. It stays sparse modulo a basis in q-th powers, which no lower power does.
fn holds_frobenius_power(ideal: &Ideal, f: &Poly) -> Result<Option<bool>> {
    let ring = ideal.ring();
    let powers = Deflation::of(ring, ideal.basis()?).map_or(Vec::new(), |own| own.powers);
    let fits = |&q: &u32| q > 1 && u64::from(q) * u64::from(f.degree()) <= MAX_DEGREE;
    let Some(q) = powers.into_iter().max().filter(fits) else { return Ok(None) };
    Ok(ideal.contains(&ring.pow(f, q)?)?.then_some(true))
}

/// The other components whose primes lie inside that of component `index`, which has this fibre.
fn primes_inside(components: &[Component], index: usize, prime: &Fibre) -> Result<Vec<usize>> {
    let (own, mut divider, mut inside) = (&components[index], prime.ideal.divider()?, Vec::new());
    'others: for (position, other) in components.iter().enumerate() {
        let is_comparable =
            other.characteristic.is_zero() || other.characteristic == own.characteristic;
        if position == index || !is_comparable || other.height > own.height {
            continue;
        }
        for f in other.prime.generators() {
            let principal = Ideal::new(other.prime.ring(), vec![f.clone()]);
            if !divider
                .contains_all(prime.image(&principal, &prime.ideal.ring().ground)?.generators())?
            {
                continue 'others;
            }
        }
        inside.push(position);
    }
    Ok(inside)
}
