//! Bases over Q by fraction-free runs, steered by a run modulo a prime once coefficients grow.

use super::buchberger::Run;
use super::domain::Big;
use super::layout::with_widening;
use super::leading::{hilbert_series, leading_monomials};
use super::problem::Problem;
use super::steered::steered_basis;
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{HilbertSeries, Poly};

/// An unsteered run gives up when a leading coefficient outgrows the input by this many bits.
const SWELL: u64 = 64;

/// Primitive polynomials that lie in the input's ideal of Z[x] once `contents` are inverted.
pub(super) struct Certified {
    pub basis: Vec<Poly>,
    pub contents: Vec<Integer>,
}

pub(super) fn basis(problem: &Problem) -> Result<Vec<Poly>> {
    Ok(compute(problem, None, false)?.basis)
}

/// The reduced basis. Knowing its Hilbert series, in a graded order, saves the final check.
pub(super) fn certified_basis(
    problem: &Problem,
    series: Option<&HilbertSeries>,
) -> Result<Certified> {
    compute(problem, series, true)
}

fn compute(
    problem: &Problem,
    series: Option<&HilbertSeries>,
    certifies: bool,
) -> Result<Certified> {
    let input_bits = problem.polynomials().flat_map(Poly::coefficients).map(Integer::bits).max();
    let limit =
        if problem.generators.is_empty() { u64::MAX } else { SWELL + input_bits.unwrap_or(0) };
    if let Some(found) = exact(problem, limit)? {
        return Ok(found);
    }
    steered_and_checked(problem, series, certifies)
}

pub(super) fn steered_and_checked(
    problem: &Problem,
    series: Option<&HilbertSeries>,
    certifies: bool,
) -> Result<Certified> {
    let (mut found, is_complete) = steered(problem, certifies)?;
    let leads = found.basis.iter().map(|f| f.leading_term_in(&problem.order).1);
    let has_series = |series: &HilbertSeries| {
        HilbertSeries::of_monomials(leads, &problem.ring.control).map(|own| own == *series)
    };
    if is_complete || series.map_or(Ok(false), has_series)? {
        return Ok(found);
    }
    // All that was found lies in the ideal, so completing it is right even after an unlucky prime.
    let _phase = tracing::debug_span!("check a basis over Q").entered();
    let generators = found.basis.iter().chain(problem.polynomials()).cloned().collect();
    let whole = Problem { bases: Vec::new(), generators, ..problem.clone() };
    let completed = unlimited(&whole)?;
    found.contents.extend(completed.contents);
    Ok(Certified { basis: completed.basis, ..found })
}

/// Also tells whether the result is known to be a Gröbner basis.
fn steered(problem: &Problem, certifies: bool) -> Result<(Certified, bool)> {
    let homogeneous = problem.homogenized();
    let mut found = steered_basis(&homogeneous, certifies)?;
    let is_complete =
        problem.order.is_degrevlex() && attains_lower_bound(&homogeneous, &found.basis)?;
    let affine = std::mem::take(&mut found.basis)
        .into_iter()
        .map(|f| f.resized(problem.ring.variables))
        .collect();
    let reduced = unlimited(
        &Problem::new(&problem.ring, problem.order.clone(), Vec::new()).with_basis(affine),
    )?;
    found.contents.extend(reduced.contents);
    Ok((Certified { basis: reduced.basis, ..found }, is_complete))
}

/// Whether elements of a homogeneous ideal have the Hilbert series of a regular sequence of its
/// generators. Then the ideal has at least that codimension and so is a complete intersection, with
/// the same series. One generator over a known basis can never cut more than a regular one.
fn attains_lower_bound(problem: &Problem, elements: &[Poly]) -> Result<bool> {
    let base: &[Poly] = match &problem.bases[..] {
        [] => &[],
        [basis] if problem.generators.len() == 1 => basis,
        _ => return Ok(false),
    };
    let degrees = problem.generators.iter().map(Poly::degree);
    let bound =
        degrees.fold(hilbert_series(&problem.ring, base)?, |series, degree| series.cut_by(degree));
    Ok(HilbertSeries::of_monomials(leading_monomials(elements), &problem.ring.control)? == bound)
}

fn unlimited(problem: &Problem) -> Result<Certified> {
    exact(problem, u64::MAX)?.ok_or_else(|| crate::Error::Internal("a run gave up".into()))
}

/// Buchberger's algorithm; `None` if a leading coefficient passes `limit` bits.
fn exact(problem: &Problem, limit: u64) -> Result<Option<Certified>> {
    with_widening(problem.degree(), |bits| {
        let mut run = Run::new(Big::Rationals, problem, bits)?;
        while let Some(pair) = run.next_pair() {
            if run.process(&pair)?
                && run
                    .basis
                    .elements
                    .last()
                    .is_some_and(|new| new.poly.coefficients[0].bits() > limit)
            {
                return Ok(None);
            }
        }
        Ok(Some(Certified { basis: run.reduced_basis()?, contents: run.contents }))
    })
}
