//! Complete intersections, whose primes need no basis of the whole ideal.
//!
//! If r generators have only minimal primes of height r, those are all their associated primes. Where
//! the ideal is smooth along one, that is its component; the others are thickened until they stop growing.

use super::conditions::is_complete_intersection_at;
use super::fibre::Fibre;
use super::levels::{Levels, Local};
use super::smooth::jacobian_proves_smooth;
use super::thickening::Thickening;
use crate::control::Control;
use crate::error::Result;
use crate::ideal::Ideal;
use crate::primes::minimal_primes;
use crate::tuning::{FIRST_BASIS_CHALLENGE, HIGH_ROOT, ROOT_BASIS_CHALLENGE};

/// The components of a fibre.
pub(super) fn local_components(fibre: &Fibre) -> Result<Vec<Local>> {
    let ideal = &fibre.ideal;
    let is_candidate = ideal.ring().ground.is_field() && may_be_complete_intersection(fibre)?;
    let found = is_candidate.then(|| before_basis(ideal, unmixed_components)).transpose()?;
    found.flatten().map_or_else(|| Levels::new(fibre).all(), Ok)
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

/// What `search` finds, if it does so before the ideal's basis is there.
fn before_basis<T: Send + 'static>(
    ideal: &Ideal,
    search: fn(&Ideal) -> Result<Option<T>>,
) -> Result<Option<T>> {
    let _phase = tracing::info_span!("first basis").entered();
    let basis = |control: &Control| ideal.with_control(control).basis().map(|_| None);
    let own = ideal.clone();
    let search = move |control: &Control| Ok(search(&own.with_control(control))?.map(Some));
    // Degrevlex counts the powers of a root as degree, which makes its bases far longer than they need be.
    let has_root = ideal.generators().iter().any(|f| f.degree() >= HIGH_ROOT && f.is_univariate());
    let challenge = if has_root { ROOT_BASIS_CHALLENGE } else { FIRST_BASIS_CHALLENGE };
    ideal.ring().control.challenge(challenge, basis, search)
}

/// The components, if the minimal primes show the ideal to be a complete intersection.
fn unmixed_components(ideal: &Ideal) -> Result<Option<Vec<Local>>> {
    let local = |prime: Ideal| {
        let primary = match jacobian_proves_smooth(ideal, &prime)? {
            true => prime.clone(),
            false => Thickening::new(ideal, None, &prime)?.grown_out()?,
        };
        Ok(Local { primary, prime, height: ideal.generators().len(), embedded: false })
    };
    unmixed_primes(ideal)?.map(|primes| primes.into_iter().map(local).collect()).transpose()
}

/// The minimal primes, if they show the ideal to be a complete intersection.
fn unmixed_primes(ideal: &Ideal) -> Result<Option<Vec<Ideal>>> {
    let primes = minimal_primes(ideal)?;
    let least_height = primes.first().map(Ideal::proper_height).transpose()?;
    Ok(least_height
        .is_none_or(|height| is_complete_intersection_at(ideal, height))
        .then_some(primes))
}
