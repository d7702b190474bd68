//! Minimal polynomials over k(u), by elimination. This method always comes to an end.

use super::cover::{Cover, Verdict, is_separable_in};
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::Poly;

/// Factors the minimal polynomials of the variables, and then of random forms.
///
/// If that of every variable is irreducible and separable, the algebra is reduced (Seidenberg), and
/// random elements soon generate it. If one is inseparable, it is separable in some variable of u,
/// since k is perfect; exchanging the two lowers the inseparable degree.
pub(super) fn decide(cover: &Cover) -> Result<Option<Verdict>> {
    let _phase = tracing::debug_span!("eliminants").entered();
    let (ring, bound) = (cover.ring(), &cover.bound);
    let (extended, last) = (ring.with_variables(ring.variables + 1), ring.variables);
    for attempt in 0.. {
        let variable = bound.iter().rev().nth(attempt).copied();
        let element = match variable {
            Some(variable) => ring.variable(variable),
            None => cover.random_form(attempt - bound.len())?,
        };
        let relation = &minimal_polynomial(&cover.ideal, bound, &element)?;
        let (degree, factors) = (relation.degree_in(last), extended.irreducible_factors(relation)?);
        if factors.iter().all(|factor| factor.degree_in(last) < degree) {
            let (element, mut values) = (element.resized(last + 1), Vec::new());
            for factor in &factors {
                let value = extended.substitute(factor, last, &element, &extended.one())?;
                values.extend(ring.irreducible_factors(&value.resized(last))?);
            }
            return Ok(Some(Verdict::Factors(values)));
        }
        if Integer::from(degree) == cover.fibre.degree {
            break;
        }
        if let Some(variable) = variable.filter(|_| !is_separable_in(ring, relation, last)) {
            let mut independent = cover.independent.clone();
            let exchanged = independent.iter_mut().find(|u| is_separable_in(ring, relation, **u));
            *exchanged.ok_or_else(|| Error::Internal("an irreducible p-th power".into()))? =
                variable;
            independent.sort_unstable();
            return Ok(Some(Verdict::Exchange(Cover::new(&cover.ideal, independent)?)));
        }
    }
    Ok(Some(cover.prime()))
}

/// The minimal polynomial of `element` over k(u), in one more variable.
fn minimal_polynomial(ideal: &Ideal, bound: &[usize], element: &Poly) -> Result<Poly> {
    let last = ideal.ring().variables;
    let extended = ideal.ring().with_variables(last + 1);
    let graph = ideal
        .with_new_variable()?
        .extended([extended.sub(&extended.variable(last), &element.resized(last + 1))]);
    // The elimination ideal is unmixed of height one, hence principal.
    match graph.eliminate(bound)?.basis()? {
        [relation] => Ok(relation.clone()),
        _ => Err(Error::Internal("an elimination ideal is not principal".into())),
    }
}
