//! The splitting steps, cheapest first. Each may decline.

use super::branch::{Branch, Outcome};
use super::{basis, birational, extension, frobenius, general, hidden_factors, roots_of_unity};
use crate::error::Result;
use crate::groebner::Divider;
use crate::ideal::Ideal;
use crate::poly::{Order, Poly, monomial, occurring, positive_grading, term_count};
use crate::tuning::{EARLY_FACTORING, LATE_FACTORING, LONG_BASIS};

/// Takes the cheapest step that applies.
pub(super) fn step(branch: &mut Branch) -> Result<Outcome> {
    branch.ring.control.check()?;
    while !branch.is_known_empty() && solve_linear_equation(branch)? {}
    if branch.is_known_empty() {
        return Ok(Outcome::Pieces(Vec::new()));
    }
    if branch.equations.len() <= 1 {
        return hypersurfaces(branch).map(Outcome::Primes);
    }
    if let Some(outcome) = roots_of_unity::step(branch)? {
        return Ok(outcome);
    }
    if let Some(pieces) = drop_nilpotent_variable(branch).or_else(|| split_equation(branch)) {
        return Ok(Outcome::Pieces(pieces));
    }
    if frobenius::deflate(branch)? {
        return Ok(Outcome::Pieces(vec![branch.clone()]));
    }
    if !branch.is_examined {
        if !basis::is_cheap(&branch.ideal()?)?
            && let Some(pieces) = avoid_basis(branch)?
        {
            return Ok(Outcome::Pieces(pieces));
        }
        return basis::examine(branch);
    }
    if extension::split(branch)? {
        return Ok(Outcome::Pieces(vec![branch.clone()]));
    }
    if let Some(pieces) = birational::solve(branch)? {
        return Ok(Outcome::Pieces(pieces));
    }
    if let Some(pieces) = hidden_factors::split(branch, LATE_FACTORING)? {
        return Ok(Outcome::Pieces(pieces));
    }
    let ideal = branch.ideal()?;
    let is_long = !basis::is_cheap(&ideal)? || ideal.terms()? >= LONG_BASIS;
    if let Some(pieces) = dehomogenize(branch, is_long)? {
        return Ok(Outcome::Pieces(pieces));
    }
    general::step(branch)
}

/// The primes of a branch with at most one equation.
fn hypersurfaces(branch: &Branch) -> Result<Vec<Ideal>> {
    let prime = |basis: Vec<Poly>| Ideal::from_basis(&branch.ring, basis);
    let Some(equation) = branch.equations.first() else { return Ok(vec![prime(Vec::new())]) };
    let mut primes = Vec::new();
    for f in equation {
        primes.extend(branch.irreducible_factors(f)?.into_iter().map(|factor| prime(vec![factor])));
    }
    Ok(primes)
}

/// The steps that need no basis, for a branch whose basis is dear. With as many equations as
/// variables, substituting only raises the degrees.
fn avoid_basis(branch: &mut Branch) -> Result<Option<Vec<Branch>>> {
    if extension::split(branch)? {
        return Ok(Some(vec![branch.clone()]));
    }
    if let Some(pieces) = hidden_factors::split(branch, EARLY_FACTORING)? {
        return Ok(Some(pieces));
    }
    if branch.equations.len() >= occurring(branch.unsplit_equations()).len() {
        return Ok(None);
    }
    match dehomogenize(branch, false)? {
        None => birational::solve(branch),
        pieces => Ok(pieces),
    }
}

/// Sets a variable to 1 that has weight one in a grading of the equations. It is an inverted one,
/// or if the step `may_branch`, one whose zeros are split off.
fn dehomogenize(branch: &mut Branch, may_branch: bool) -> Result<Option<Vec<Branch>>> {
    let (variables, equations) = (branch.ring.variables, branch.equations.concat());
    let standard = equations.iter().all(Poly::is_homogeneous).then(|| vec![1; variables]);
    let Some(weights) = standard.or_else(|| positive_grading(&equations, variables)) else {
        return Ok(None);
    };
    let is_inverted = |v: usize| branch.inverted.contains(&branch.ring.variable(v));
    let suits = |&v: &usize| weights[v] == 1 && (may_branch || is_inverted(v));
    let best = occurring(&equations).into_iter().filter(suits).max_by_key(|&v| is_inverted(v));
    let Some(variable) = best else { return Ok(None) };
    let mut pieces = branch.split_off(&[branch.ring.variable(variable)]);
    branch.dehomogenize(variable, Order::degrevlex(variables).with_weights(&weights))?;
    pieces.insert(0, branch.clone());
    Ok(Some(pieces))
}

/// Solves an equation of degree one for its leading variable, which keeps degrevlex bases intact.
fn solve_linear_equation(branch: &mut Branch) -> Result<bool> {
    let linear = branch.unsplit_equations().filter(|f| f.degree() == 1).min_by_key(|f| f.len());
    let Some(relation) = linear.cloned() else { return Ok(false) };
    let variable = monomial::support(relation.leading_monomial()).next().unwrap_or(0);
    let (mut rest, mut is_unmixed) = (None, false);
    if let Some(ideal) = &branch.ideal
        && let Some(basis) = ideal.known_basis()
        && Divider::new(&branch.ring, basis).contains(&relation)?
    {
        let others = basis.iter().filter(|f| f.leading_monomial()[variable] == 0);
        rest = Some(Ideal::from_basis(&branch.ring, others.cloned().collect()));
        is_unmixed = branch.is_unmixed(ideal)?;
    }
    branch.solve(&relation, variable, Vec::new())?;
    (branch.unmixed, branch.ideal) = (rest.clone().filter(|_| is_unmixed), rest);
    Ok(true)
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
        (factors.iter().map(Poly::degree).max(), factors.len(), term_count(factors))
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
