//! The splitting steps, cheapest first. Each may decline.

use super::branch::Branch;
use super::{general, zero_dimensional};
use crate::error::Result;
use crate::groebner::Divider;
use crate::ideal::Ideal;
use crate::poly::{Poly, monomial};

/// Basis elements are factored in the hope of a split only up to this many terms.
const MAX_ELEMENT_TERMS: usize = 60;
/// A substitution is declined if it may multiply out more terms than this.
const MAX_SUBSTITUTION_COST: f64 = 2e5;

/// What became of a branch.
pub(super) enum Outcome {
    /// Its pieces, the most general first.
    Pieces(Vec<Branch>),
    /// Primes in the remaining variables, which cover it.
    Primes(Vec<Ideal>),
}

/// Takes the cheapest step that applies.
pub(super) fn step(branch: &mut Branch) -> Result<Outcome> {
    branch.ring.control.check()?;
    while !branch.is_plainly_empty() && solve_linear_equation(branch)? {}
    if branch.is_plainly_empty() {
        return Ok(Outcome::Pieces(Vec::new()));
    }
    if branch.equations.len() == 1 {
        branch.factor_equations()?;
    }
    match &branch.equations[..] {
        [] => return Ok(Outcome::Primes(vec![Ideal::from_basis(&branch.ring, Vec::new())])),
        [factors] => {
            let principal = |f: &Poly| Ideal::from_basis(&branch.ring, vec![f.clone()]);
            return Ok(Outcome::Primes(factors.iter().map(principal).collect()));
        }
        _ => {}
    }
    if let Some(pieces) = drop_nilpotent_variable(branch).or_else(|| split_equation(branch)) {
        return Ok(Outcome::Pieces(pieces));
    }
    if !branch.is_examined {
        return examine_basis(branch);
    }
    if let Some(pieces) = solve_birationally(branch)? {
        return Ok(Outcome::Pieces(pieces));
    }
    if branch.factor_equations()? {
        return Ok(Outcome::Pieces(vec![branch.clone()]));
    }
    general::step(branch)
}

/// Solves an equation of degree one for its leading variable, which keeps degrevlex bases intact.
fn solve_linear_equation(branch: &mut Branch) -> Result<bool> {
    let linear = unsplit_equations(branch).filter(|f| f.degree() == 1).min_by_key(|f| f.len());
    let Some(relation) = linear.cloned() else { return Ok(false) };
    let variable = monomial::support(relation.leading_monomial()).next().unwrap_or(0);
    let mut rest = None;
    if let Some(basis) = branch.ideal.as_ref().and_then(Ideal::known_basis)
        && Divider::new(&branch.ring, basis).contains(&relation)?
    {
        let others = basis.iter().filter(|f| f.leading_monomial()[variable] == 0);
        rest = Some(Ideal::from_basis(&branch.ring, others.cloned().collect()));
    }
    branch.solve(&relation, variable, Vec::new())?;
    branch.ideal = rest;
    Ok(true)
}

fn unsplit_equations(branch: &Branch) -> impl Iterator<Item = &Poly> {
    branch.equations.iter().filter(|factors| factors.len() == 1).flatten()
}

/// Sets a variable to zero if a known basis holds a power of it. That beats any branching.
fn drop_nilpotent_variable(branch: &mut Branch) -> Option<Vec<Branch>> {
    let basis = branch.ideal.as_ref()?.known_basis()?;
    let monomials = basis.iter().filter(|f| f.len() == 1);
    let variable = monomials
        .map(|f| branch.ring.split_off_variables(f).0)
        .find(|variables| variables.len() == 1)?;
    Some(branch.split_off(&variable))
}

/// Branches on the factors of the simplest reducible equation, the most shared factor first.
fn split_equation(branch: &mut Branch) -> Option<Vec<Branch>> {
    let reducible = branch.equations.iter().filter(|factors| factors.len() > 1);
    let cost = |factors: &&Vec<Poly>| {
        (
            factors.iter().map(Poly::degree).max(),
            factors.len(),
            factors.iter().map(Poly::len).sum::<usize>(),
        )
    };
    let mut factors = reducible.min_by_key(cost)?.clone();
    factors.sort_by_cached_key(|f| {
        (
            f.degree(),
            std::cmp::Reverse(
                branch.equations.iter().filter(|factors| factors.contains(f)).count(),
            ),
        )
    });
    Some(branch.split_off(&factors))
}

/// Computes a basis: for the height, for dimension zero, and for elements that are linear or split.
fn examine_basis(branch: &mut Branch) -> Result<Outcome> {
    let _phase = tracing::info_span!("bases of branches").entered();
    let ideal = branch.ideal()?;
    let Some(height) = ideal.height()? else { return Ok(Outcome::Pieces(Vec::new())) };
    branch.least_height = branch.least_height.max(branch.solutions.len() + height);
    branch.is_examined = true;
    if branch.is_plainly_empty() {
        return Ok(Outcome::Pieces(Vec::new()));
    }
    let is_finite = ideal.is_finite()?;
    let basis = ideal.basis()?;
    let linear: Vec<&Poly> = basis.iter().filter(|f| f.degree() == 1).collect();
    if !is_finite && !linear.is_empty() {
        for f in linear {
            branch.equations.push(branch.factors(f)?);
        }
    } else if let Some(factors) = reducible_element(branch, basis, is_finite)? {
        let mut pieces = branch.split_off(&factors);
        pieces.retain(|piece| !piece.is_plainly_empty());
        return Ok(Outcome::Pieces(pieces));
    } else if is_finite {
        return Ok(Outcome::Primes(zero_dimensional::primes(&ideal)?));
    }
    Ok(Outcome::Pieces(vec![branch.clone()]))
}

/// The factors, less the inverted ones, of the first element of a reduced basis that has a proper
/// factor. None of them lies in the ideal.
pub(super) fn reducible_element(
    branch: &Branch,
    basis: &[Poly],
    only_variables: bool,
) -> Result<Option<Vec<Poly>>> {
    let has_variable_factor =
        |f: &&Poly| f.degree() > 1 && !branch.ring.split_off_variables(f).0.is_empty();
    let short = basis.iter().filter(|f| !only_variables && f.len() <= MAX_ELEMENT_TERMS);
    for f in
        basis.iter().filter(has_variable_factor).min_by_key(|f| f.len()).into_iter().chain(short)
    {
        let mut factors = branch.irreducible_factors(f)?;
        if factors.iter().all(|factor| factor.degree() < f.degree()) {
            factors.retain(|factor| !branch.inverted.contains(factor));
            return Ok(Some(factors));
        }
    }
    Ok(None)
}

/// For an equation g·x - h: where g does not vanish, x = h/g is substituted away.
fn solve_birationally(branch: &mut Branch) -> Result<Option<Vec<Branch>>> {
    let basis = branch.ideal.as_ref().and_then(Ideal::known_basis).unwrap_or_default();
    let degrees: Vec<(usize, Vec<u32>)> =
        unsplit_equations(branch).map(|f| (f.len(), f.degrees())).collect();
    let mut best: Option<(f64, &Poly, usize)> = None;
    for (rank, f) in unsplit_equations(branch)
        .chain(basis.iter().filter(|f| f.len() <= MAX_ELEMENT_TERMS))
        .enumerate()
    {
        for (variable, _) in f.degrees().into_iter().enumerate().filter(|&(_, degree)| degree == 1)
        {
            let others = degrees
                .iter()
                .enumerate()
                .filter(|&(index, (_, own))| index != rank && own[variable] > 0);
            let growth: f64 = others
                .map(|(_, (len, own))| *len as f64 * (f.len() as f64).powi(own[variable] as i32))
                .sum();
            let coefficient = f.filter_terms(|m| m[variable] == 1);
            let cost = (1.0 + growth)
                * f64::from(coefficient.degree()).powi(3)
                * coefficient.len() as f64
                * if rank < degrees.len() { 1.0 } else { 100.0 };
            if growth <= MAX_SUBSTITUTION_COST && best.is_none_or(|(least, ..)| cost < least) {
                best = Some((cost, f, variable));
            }
        }
    }
    let Some((_, relation, variable)) = best else { return Ok(None) };
    let relation = relation.clone();
    let parts = relation.coefficients_in(variable);
    let denominators = branch.irreducible_factors(&parts[0].1)?;
    let mut pieces = branch.split_off(&denominators);
    // Where g vanishes the equation says h = 0.
    for piece in &mut pieces {
        piece.equations.retain(|factors| factors[..] != [relation.clone()]);
        if let Some((_, rest)) = parts.get(1) {
            piece.equations.push(piece.factors(rest)?);
        }
    }
    branch.solve(&relation, variable, denominators)?;
    pieces.insert(0, branch.clone());
    Ok(Some(pieces))
}
