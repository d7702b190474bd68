//! Substituting away a variable in which an equation has degree one.

use super::branch::Branch;
use super::tower::tower;
use crate::error::Result;
use crate::ideal::Ideal;
use crate::poly::Poly;
use crate::tuning::{KEPT_BASIS, MAX_ELEMENT_TERMS, MAX_SUBSTITUTION_COST};

/// For an equation g·x - h: where g does not vanish, x = h/g is substituted away. Declines if that
/// may multiply out too many terms.
pub(super) fn solve(branch: &mut Branch) -> Result<Option<Vec<Branch>>> {
    if is_better_left(branch)? {
        return Ok(None);
    }
    let Some((relation, variable)) = best_relation(branch) else { return Ok(None) };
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

/// Whether a long basis is at hand, and substitutions would end short of a hypersurface. The equations that they
/// leave have high degrees, and vanish on much where the denominators do.
fn is_better_left(branch: &Branch) -> Result<bool> {
    let Some(ideal) = branch.ideal.as_ref().filter(|ideal| ideal.known_basis().is_some()) else {
        return Ok(false);
    };
    let degrees = || branch.unsplit_equations().map(Poly::degrees).collect();
    Ok(ideal.terms()? >= KEPT_BASIS && ideal.height()? > Some(substitutions(degrees()) + 1))
}

/// How many variables can be solved for in turn, going by the degrees of the equations in each.
fn substitutions(mut degrees: Vec<Vec<u32>>) -> usize {
    let equations = degrees.len();
    loop {
        let linear = degrees.iter().enumerate().flat_map(|(index, own)| {
            (0..own.len()).filter(|&v| own[v] == 1).map(move |variable| (index, variable))
        });
        let spread =
            |&(_, v): &(usize, usize)| degrees.iter().map(|own| u64::from(own[v])).sum::<u64>();
        let Some((index, variable)) = linear.min_by_key(spread) else {
            return equations - degrees.len();
        };
        let relation = degrees.swap_remove(index);
        for own in &mut degrees {
            let power = own[variable];
            own.iter_mut()
                .zip(&relation)
                .for_each(|(a, b)| *a = a.saturating_add(b.saturating_mul(power)));
            own[variable] = 0;
        }
    }
}

/// Prefers little growth, a simple coefficient, and an equation to an element of the basis.
fn best_relation(branch: &Branch) -> Option<(Poly, usize)> {
    // A tower is simpler than what an element of its basis would make of it.
    let is_tower = || tower(&branch.equations.concat()).is_some();
    let basis = branch
        .ideal
        .as_ref()
        .and_then(Ideal::known_basis)
        .filter(|_| !is_tower())
        .unwrap_or_default();
    let degrees: Vec<(usize, Vec<u32>)> =
        branch.unsplit_equations().map(|f| (f.len(), f.degrees())).collect();
    let mut best: Option<(f64, &Poly, usize)> = None;
    for (rank, f) in branch
        .unsplit_equations()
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
    best.map(|(_, relation, variable)| (relation.clone(), variable))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_substitution_can_spoil_the_next() {
        assert_eq!(substitutions(vec![vec![1, 2, 0], vec![2, 2, 1]]), 2);
        assert_eq!(substitutions(vec![vec![1, 1, 2], vec![1, 1, 2]]), 1);
        assert_eq!(substitutions(vec![vec![2, 2, 2]]), 0);
    }
}
