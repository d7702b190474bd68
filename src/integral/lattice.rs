//! The generators that a contraction lacks at one prime and in one degree, by linear algebra.
//!
//! Let S be the contraction, and K an ideal in it. The monomials that are standard for K modulo p span
//! the quotient by K at p. So what K lacks is an integer relation among their normal forms over Q.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::excess::Shortfall;
use super::forms::{Form, NormalForms};
use super::subgroup::{Subgroup, add_multiple};
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::Divider;
use crate::poly::{Poly, PolyRing, monomial};
use crate::rational::Fractions;
use crate::tuning::MAX_LATTICE_MONOMIALS;

/// As many forms in the homogenized contraction as are lacking in the least degree that lacks any; none if
/// that takes too many monomials.
pub(super) fn missing_generators(
    forms: &mut NormalForms<'_>,
    Shortfall { ring: field, basis: modular, excess, .. }: &Shortfall<'_>,
) -> Result<Vec<Poly>> {
    let (Some(prime), Some((degree, count))) = (field.ground.modulus(), excess.lowest_term())
    else {
        return Ok(Vec::new());
    };
    let monomials =
        unreduced_monomials(field, modular, forms.rational, degree)?.unwrap_or_default();
    let (mut group, mut exact, mut approximate) =
        (Subgroup::new(prime.clone()), Vec::<Arc<Form>>::new(), Vec::new());
    let (mut divider, mut missing) = (Divider::new(field, modular), Vec::new());
    let mut span = Span::default();
    for mut monomial in monomials {
        if forms.standard.len() > MAX_LATTICE_MONOMIALS {
            return Ok(Vec::new());
        }
        // Nothing is missing in lower degrees.
        let is_top = monomial.pop() == Some(0);
        let Some(form) = forms.of(&monomial)? else { continue };
        let near = approximation(&form, prime);
        let relation = group.add(&near.value, &field.control)?;
        let (factors, used) = (relation.tail.iter().chain([&relation.order]), relation.tail.len());
        if is_top {
            let rough =
                element(forms, factors.clone().zip(approximate[..used].iter().chain([&near])))?;
            if span.grows_by(field, divider.remainder(&rough.homogenized())?) {
                let terms = factors.zip(exact[..used].iter().chain([&form]).map(Arc::as_ref));
                missing.push(element(forms, terms)?.homogenized());
            }
        }
        if Integer::from(missing.len()) == *count {
            break;
        }
        if !relation.order.is_one() {
            exact.push(form);
            approximate.push(near);
        }
    }
    Ok(missing)
}

/// Polynomials over a field, by their distinct leading monomials.
#[derive(Default)]
struct Span(FxHashMap<Vec<u32>, Poly>);

impl Span {
    fn grows_by(&mut self, field: &PolyRing, mut f: Poly) -> bool {
        while !f.is_zero() {
            let Some(pivot) = self.0.get(f.leading_monomial()) else {
                self.0.insert(f.leading_monomial().to_vec(), f);
                return true;
            };
            let scaled = field.scale(&f, pivot.leading_coefficient());
            f = field.sub(&scaled, &field.scale(pivot, f.leading_coefficient()));
        }
        false
    }
}

/// A form with short numbers that differs from this one by a multiple of the prime.
fn approximation(form: &Form, prime: &Integer) -> Form {
    let Fractions { numerators, denominator } = &form.value;
    let (unit, exponent) = denominator.remove_factor(prime);
    let modulus = prime.pow(exponent + 1);
    let inverse = unit.inverse_mod(&modulus).unwrap_or_default();
    let numerators = numerators.iter().map(|c| (&c.modulo(&modulus) * &inverse).modulo(&modulus));
    let value = Fractions { numerators: numerators.collect(), denominator: prime.pow(exponent) };
    Form { monomial: form.monomial.clone(), value }
}

/// A combination of monomials less its normal form, made primitive.
fn element<'a>(
    forms: &NormalForms<'_>,
    terms: impl Iterator<Item = (&'a Integer, &'a Form)>,
) -> Result<Poly> {
    let (ring, terms) = (forms.ring, Vec::from_iter(terms.filter(|(c, _)| !c.is_zero())));
    let common = terms.iter().fold(Integer::ONE, |all, (_, form)| all.lcm(&form.value.denominator));
    let words = 4 + common.bits() as usize / 64;
    ring.control.spend(terms.len() * forms.standard.len() * words * words)?;
    let (mut value, mut coefficients, mut exponents) = (Vec::new(), Vec::new(), Vec::new());
    for (coefficient, form) in terms {
        let factor = coefficient * &common.div_exact(&form.value.denominator);
        add_multiple(&mut value, &factor, &form.value.numerators, 0);
        coefficients.push(coefficient * &common);
        exponents.extend(&form.monomial);
    }
    let combination = Poly::from_unsorted(ring.variables, coefficients, exponents);
    Ok(ring.normalize(ring.sub(&combination, &forms.polynomial(&value))))
}

/// The monomials of a degree that are standard for the `modular` basis but not for the `rational` one,
/// ascending; `None` if there are too many.
fn unreduced_monomials(
    ring: &PolyRing,
    modular: &[Poly],
    rational: &[Poly],
    degree: u64,
) -> Result<Option<Vec<Vec<u32>>>> {
    let mut monomials = Vec::<Vec<u32>>::new();
    for degree in 1..=degree {
        let leads = rational.iter().filter(|f| u64::from(f.degree()) == degree);
        let mut next = Vec::from_iter(leads.map(|f| [f.leading_monomial(), &[0]].concat()));
        for monomial in &monomials {
            for variable in 0..ring.variables {
                let mut multiple = monomial.clone();
                multiple[variable] += 1;
                next.push(multiple);
            }
        }
        next.sort_by(|a, b| monomial::degrevlex(a, b));
        next.dedup();
        ring.control.spend(next.len() * (100 + modular.len()))?;
        next.retain(|m| !modular.iter().any(|f| monomial::divides(f.leading_monomial(), m)));
        if next.len() > MAX_LATTICE_MONOMIALS {
            return Ok(None);
        }
        monomials = next;
    }
    Ok(Some(monomials))
}
