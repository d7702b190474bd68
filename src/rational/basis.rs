//! Bases over Q: fraction-free while coefficients stay small, and else by a traced run and a proof.

use super::division::reduces_to_zero;
use super::fraction_free::{Certified, fraction_free, interreduced, swell_limit};
use super::lift::lift;
use super::primes::lifting_primes;
use super::traced::TracedRun;
use crate::error::{Error, Result};
use crate::groebner::terms::with_widening;
use crate::groebner::{Big, Problem, Run};
use crate::poly::{HilbertSeries, Poly};
use crate::tuning::FRACTION_FREE_TERMS;

pub(crate) fn rational_basis(problem: &Problem) -> Result<Vec<Poly>> {
    Ok(compute(problem, None, false)?.basis)
}

/// The reduced basis in a graded order, whose Hilbert series is known.
pub(crate) fn basis_with_series(problem: &Problem, series: &HilbertSeries) -> Result<Vec<Poly>> {
    Ok(compute(problem, Some(series), false)?.basis)
}

/// The reduced basis. Knowing its Hilbert series, in a graded order, saves the final check.
pub(crate) fn certified_basis(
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
    let limit = if problem.generators.is_empty() { u64::MAX } else { swell_limit(problem) };
    if let Some(found) = fraction_free(problem, limit, FRACTION_FREE_TERMS)? {
        return Ok(found);
    }
    if certifies || !is_finite_by_leads(problem) {
        return traced_basis(problem, series, certifies);
    }
    // The quotient is then a finite module at the primes, so it is no larger over Q than modulo one.
    let basis = lift(problem, |_, basis| Ok(basis), |candidate| is_basis(problem, candidate))?;
    Ok(Certified { basis, contents: Vec::new() })
}

/// Whether each variable that occurs has a generator to itself, or else the problem adds generators to a
/// degrevlex basis and powers of the variables are leading monomials. A run on such a problem passes
/// through far longer coefficients than its result has.
fn is_finite_by_leads(problem: &Problem) -> bool {
    let may_bound = |f: &&Poly| !f.is_zero() && (!problem.bases.is_empty() || f.is_univariate());
    let bounds = Vec::from_iter(problem.polynomials().filter(may_bound));
    let is_bound = |variable: usize| {
        bounds.iter().any(|f| f.leading_monomial()[variable] == f.degree())
            || problem.polynomials().all(|f| f.degree_in(variable) == 0)
    };
    problem.order.is_degrevlex() && (0..problem.ring.variables).all(is_bound)
}

/// Tries one guide after another. Only finitely many are unlucky.
pub(crate) fn traced_basis(
    problem: &Problem,
    series: Option<&HilbertSeries>,
    certifies: bool,
) -> Result<Certified> {
    let _phase = tracing::debug_span!("basis over Q").entered();
    for guide in lifting_primes().filter(|word| !problem.has_coefficient_divisible_by(word.modulus))
    {
        let members = |bits| members(problem, TracedRun::new(problem, bits, guide, certifies)?);
        let Some((found, is_flat)) = with_widening(problem.degree(), members)? else { continue };
        let has_series =
            |series: &HilbertSeries| problem.series_of(&found.basis).map(|own| own == *series);
        if is_flat || series.map_or(Ok(false), has_series)? || is_basis(problem, &found.basis)? {
            return Ok(found);
        }
    }
    Err(Error::Internal("the supply of primes ran out".into()))
}

/// Elements of the ideal that are its reduced basis modulo the guide, and whether the quotient is
/// known to be flat there. If it is, a nonzero remainder over Q would give one modulo the guide.
fn members(problem: &Problem, mut run: TracedRun<'_>) -> Result<Option<(Certified, bool)>> {
    while !run.is_finished()? {
        if !run.step()? {
            return Ok(None);
        }
    }
    let generators = problem.generators.iter().filter(|f| !f.is_zero()).enumerate();
    let essential = generators.filter(|(index, _)| !run.redundant.contains(index));
    let degrees = Vec::from_iter(essential.map(|(_, f)| problem.order.degree_of(f) as u32));
    let (has_degree_fall, is_reduced) =
        (run.has_degree_fall, run.is_reduced && problem.order.is_graded());
    let (basis, contents) = run.into_parts()?;
    let is_regular = !has_degree_fall
        && problem.order.is_graded()
        && is_regular_sequence(problem, &degrees, &basis)?;
    let mut found = Certified { basis, contents };
    if !is_reduced {
        let known =
            Problem::new(&problem.ring, problem.order.clone(), Vec::new()).with_basis(found.basis);
        let reduced = interreduced(&known)?;
        found = Certified {
            basis: reduced.basis,
            contents: [found.contents, reduced.contents].concat(),
        };
    }
    // A complete intersection modulo a prime is flat there, and the unit ideal needs no proof.
    let equations = degrees.len() + problem.bases.iter().map(Vec::len).sum::<usize>();
    let size = problem.series_of(&found.basis)?.size();
    Ok(Some((found, is_regular || size.is_none_or(|size| size.codimension == equations))))
}

/// Whether forms of these degrees are a regular sequence modulo the one known basis, which they are
/// exactly if the `basis` of the sum has the series of one (Stanley, 1978).
fn is_regular_sequence(problem: &Problem, degrees: &[u32], basis: &[Poly]) -> Result<bool> {
    let [known] = &problem.bases[..] else { return Ok(false) };
    let start = problem.series_of(known)?;
    let expected = degrees.iter().fold(start, |series, &degree| series.cut_by(degree));
    Ok(problem.series_of(basis)? == expected)
}

/// Whether the candidate is a Gröbner basis, by Buchberger's criterion, of an ideal over the problem's.
fn is_basis(problem: &Problem, candidate: &[Poly]) -> Result<bool> {
    let _phase = tracing::debug_span!("check a basis over Q").entered();
    let input = Problem::new(
        &problem.ring,
        problem.order.clone(),
        problem.polynomials().cloned().collect(),
    );
    with_widening(problem.degree(), |bits| {
        let mut run = Run::new(Big::Rationals, &input, bits)?;
        for f in candidate {
            let f = run.basis.space.pack(f)?;
            run.insert(f, 0, None)?;
        }
        while run.waiting_pairs()? > 0 {
            let (matrix, sources) = run.next_matrix()?;
            if !reduces_to_zero(&mut run, &matrix, &sources)? {
                return Ok(false);
            }
        }
        Ok(true)
    })
}
