//! Complete intersections, whose primes need no basis of the whole ideal.
//!
//! If r generators have only minimal primes of height r, those are all their associated primes. If the
//! ideal is also smooth along each, they are its components.

use super::conditions::is_complete_intersection_at;
use super::fibre::Fibre;
use super::levels::{Levels, Local};
use super::smooth::jacobian_proves_smooth;
use crate::control::Control;
use crate::error::Result;
use crate::ideal::Ideal;
use crate::primes::minimal_primes;
use crate::tuning::FIRST_BASIS_CHALLENGE;

/// The components of a fibre.
pub(super) fn local_components(fibre: &Fibre) -> Result<Vec<Local>> {
    let ideal = &fibre.ideal;
    let is_candidate = ideal.ring().ground.is_field() && may_be_complete_intersection(fibre)?;
    let Some(primes) =
        is_candidate.then(|| before_basis(ideal, smooth_primes)).transpose()?.flatten()
    else {
        return Levels::new(fibre).all();
    };
    let height = ideal.generators().len();
    let local = |prime: Ideal| Local { primary: prime.clone(), prime, height, embedded: false };
    Ok(primes.into_iter().map(local).collect())
}

/// The associated primes of a fibre, over its residue field.
pub(super) fn local_primes(fibre: &Fibre) -> Result<Vec<Ideal>> {
    let reduced = fibre.reduced();
    // Modulo p^ν, the generators must be a regular sequence together with p.
    if may_be_complete_intersection(fibre)?
        && reduced.generators().len() == fibre.ideal.generators().len()
    {
        if let Some(primes) = before_basis(&reduced, unmixed_primes)? {
            return Ok(primes);
        }
        if reduced.height()?.is_none_or(|height| is_complete_intersection_at(&reduced, height)) {
            return minimal_primes(&reduced);
        }
    }
    Ok(Levels::new(fibre).all()?.into_iter().map(|local| local.prime).collect())
}

fn may_be_complete_intersection(fibre: &Fibre) -> Result<bool> {
    Ok(fibre.ideal.generators().len() <= fibre.ideal.ring().variables && fibre.test.is_unit()?)
}

/// The primes that `search` finds, if it does so before the ideal's basis is there.
fn before_basis(
    ideal: &Ideal,
    search: fn(&Ideal) -> Result<Option<Vec<Ideal>>>,
) -> Result<Option<Vec<Ideal>>> {
    let _phase = tracing::info_span!("first basis").entered();
    let basis = |control: &Control| ideal.with_control(control).basis().map(|_| None);
    let own = ideal.clone();
    let search = move |control: &Control| Ok(search(&own.with_control(control))?.map(Some));
    ideal.ring().control.challenge(FIRST_BASIS_CHALLENGE, basis, search)
}

/// The minimal primes, if they show the ideal to be a reduced complete intersection.
fn smooth_primes(ideal: &Ideal) -> Result<Option<Vec<Ideal>>> {
    let Some(primes) = unmixed_primes(ideal)? else { return Ok(None) };
    for prime in &primes {
        if !jacobian_proves_smooth(ideal, prime)? {
            return Ok(None);
        }
    }
    Ok(Some(primes))
}

/// The minimal primes, if they show the ideal to be a complete intersection.
fn unmixed_primes(ideal: &Ideal) -> Result<Option<Vec<Ideal>>> {
    let primes = minimal_primes(ideal)?;
    let least_height = primes.first().map(Ideal::proper_height).transpose()?;
    Ok(least_height
        .is_none_or(|height| is_complete_intersection_at(ideal, height))
        .then_some(primes))
}
