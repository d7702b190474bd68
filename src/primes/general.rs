//! The step that always applies: going to dimension zero over k(u), for an independent set u.

use std::sync::{Mutex, PoisonError};

use super::basis::{is_cheap, reducible_element};
use super::branch::{Branch, Outcome};
use super::cover::{Cover, Verdict};
use super::fibres::Comparison;
use super::tower::tower;
use super::{curves, eliminant, frobenius, interpolation, zero_dimensional};
use crate::budget::Rival;
use crate::control::Control;
use crate::error::{Error, Result};
use crate::ideal::Ideal;
use crate::poly::{Deflation, Poly};
use crate::tuning::{FIRST_ROUND, MAX_ELEMENT_TERMS};

pub(super) fn step(branch: &mut Branch) -> Result<Outcome> {
    let _phase = tracing::info_span!("general position").entered();
    let equations = Vec::from_iter(branch.unsplit_equations().cloned());
    let is_tower = tower(&equations).is_some();
    if branch.ideal()?.generators().len() > equations.len() && is_tower {
        // Further generators would hide the tower.
        branch.ideal = None;
    }
    let ideal = branch.ideal()?;
    let saturated = ideal.saturate(&branch.inverted)?;
    if branch.is_unmixed(&ideal)? {
        branch.unmixed = Some(saturated.clone());
    }
    // What lies where an inverted polynomial vanishes can make up nearly all of a basis.
    let is_spared = !is_tower && saturated.known_basis().is_some() && !is_cheap(&ideal)?;
    if is_spared || !saturated.equals(&ideal)? {
        return Ok(Outcome::Pieces(vec![restricted(branch, &saturated)?]));
    }
    let Some(height) = ideal.height()? else { return Ok(Outcome::Pieces(Vec::new())) };
    if ideal.is_finite()? {
        return Ok(Outcome::Primes(zero_dimensional::primes(&ideal)?));
    }
    let cover = Cover::choose(&ideal)?;
    if let Some(factors) = reducible_element(branch, &cover.fibre.basis, MAX_ELEMENT_TERMS)? {
        return Ok(Outcome::Pieces(branch.split_off(&factors)));
    }
    let contracted = ideal.saturate(suspects(branch, &cover)?)?;
    if !contracted.equals(&ideal)? {
        let rest =
            ideal.quotient(&Ideal::new(ideal.ring(), contracted.generators_over(&ideal)?))?;
        return Ok(Outcome::Pieces(vec![
            restricted(branch, &contracted)?,
            restricted(branch, &rest)?,
        ]));
    }
    // The ideal is unmixed, so smaller components of the pieces are not its own.
    branch.greatest_height = branch.greatest_height.min(branch.solved + height);
    split_unmixed(branch, cover)
}

/// The denominators that may be zero divisors. An unmixed ideal has no component but over all of k[u] where it
/// is finite over that, and elsewhere the dimension tells.
fn suspects<'a>(branch: &Branch, Cover { ideal, fibre, .. }: &'a Cover) -> Result<Vec<&'a Poly>> {
    let is_open = |f: &&Poly| !branch.inverted.contains(f);
    if !branch.is_unmixed(ideal)? {
        return Ok(fibre.denominators.iter().filter(is_open).collect());
    }
    let (mut suspects, degree) = (Vec::new(), ideal.basis()?.last().map_or(0, Poly::degree));
    for f in fibre.poles(ideal.ring())?.into_iter().filter(is_open) {
        // A sum of higher degree than the basis would cost more than a saturation.
        if f.degree() > degree || ideal.extended([f.clone()]).height()? == ideal.height()? {
            suspects.push(f);
        }
    }
    Ok(suspects)
}

/// The branch cut down to a larger ideal.
fn restricted(branch: &Branch, ideal: &Ideal) -> Result<Branch> {
    let mut piece = branch.clone();
    piece.restrict_to(ideal)?;
    Ok(piece)
}

/// For an ideal that is its own contraction from k(u).
fn split_unmixed(branch: &mut Branch, cover: Cover) -> Result<Outcome> {
    Ok(Outcome::Pieces(match verdict(&cover)? {
        Verdict::Irreducible(prime) => {
            return Ok(Outcome::Primes(vec![prime.with_control(&branch.ring.control)]));
        }
        Verdict::Exchange(cover) => return split_unmixed(branch, cover),
        Verdict::Factors(factors) => branch.split_off(&factors),
        Verdict::Thinner(ideal) => vec![restricted(branch, &ideal)?],
        Verdict::ZeroDivisor(f) => {
            let rest = cover.ideal.saturate([&f])?;
            let mut pieces = branch.split_off(&branch.irreducible_factors(&f)?);
            pieces.push(restricted(branch, &rest)?);
            pieces
        }
    }))
}

/// The methods take turns. Which one wins decides the way, but not the primes that it leads to.
fn verdict(cover: &Cover) -> Result<Verdict> {
    if cover.fibre.degree.is_one() {
        return Ok(cover.prime());
    }
    let comparison = Mutex::new(Comparison::default());
    let comparison = || comparison.lock().unwrap_or_else(PoisonError::into_inner);
    let fibres = |control: &Control| comparison().resume(&cover.with_control(control));
    let curves = |control: &Control| match comparison().is_nonreduced() {
        true => Ok(None),
        false => curves::prove_prime(&cover.with_control(control)),
    };
    let arcs = |control: &Control| interpolation::zero_divisor(&cover.with_control(control));
    let eliminants = |control: &Control| eliminant::decide(&cover.with_control(control));
    let roots = |control: &Control| take_roots(&cover.with_control(control));
    let rivals: &[(u64, Rival<'_, Verdict>)] = match cover.is_evidently_inseparable() {
        true => &[(4, &roots), (1, &eliminants)],
        false => &[(4, &fibres), (4, &curves), (1, &arcs), (1, &eliminants), (1, &roots)],
    };
    let verdict = cover.ring().control.race(FIRST_ROUND, rivals)?;
    verdict.ok_or_else(|| Error::Internal("every method declined a cover".into()))
}

/// Declines if the ideal is radical, unless its deflation shows it to be prime.
fn take_roots(cover: &Cover) -> Result<Option<Verdict>> {
    let (ring, basis) = (cover.ring(), cover.ideal.basis()?);
    let may_be_inseparable = |own: &Deflation| cover.fibre.degree >= own.p.into();
    let Some(deflation) = Deflation::of(ring, basis).filter(may_be_inseparable) else {
        return Ok(None);
    };
    let deflated = Ideal::new(ring, basis.iter().map(|f| deflation.deflate(f)).collect());
    let roots = frobenius::roots(&deflated, &deflation)?;
    // The deflation is its own contraction too, as the quotient ring is free over its own.
    if deflation.degree() > 1
        && let Verdict::Irreducible(prime) =
            verdict(&Cover::new(&deflated, cover.independent.clone())?)?
        && prime.equals(&deflated)?
    {
        return Ok(Some(Verdict::Irreducible(roots)));
    }
    Ok((!roots.equals(&cover.ideal)?).then_some(Verdict::Thinner(roots)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::{Ground, PolyRing};

    /// Both curves have a pole at z = 0, but only the second has a component there.
    #[test]
    fn only_a_pole_with_a_component_is_suspect() {
        let ring = PolyRing::new(Ground::prime_field(&7.into()), 3);
        let binomial = |a: [u32; 3], b: [u32; 3]| {
            Poly::from_unsorted(3, vec![1.into(), 1.into()], [a, b].concat())
        };
        let parabola = binomial([0, 2, 0], [0, 0, 1]);
        for (power, expected) in [(0, vec![]), (1, vec![ring.variable(2)])] {
            let ideal = Ideal::new(
                &ring,
                vec![binomial([2, 0, power + 1], [0, 0, power]), parabola.clone()],
            );
            ideal.basis().unwrap();
            let (branch, cover) =
                (Branch::root(&ideal).unwrap(), Cover::new(&ideal, vec![2]).unwrap());
            assert_eq!(cover.fibre.poles(&ring).unwrap(), [&ring.variable(2)]);
            assert_eq!(suspects(&branch, &cover).unwrap(), Vec::from_iter(&expected));
        }
    }
}
