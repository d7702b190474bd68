//! The generators that a contraction lacks at one prime and in one degree, by linear algebra.
//!
//! Let S be the contraction, and K an ideal in it. The monomials that are standard for K modulo p span
//! the quotient by K at p. So what K lacks is an integer relation among their normal forms over Q.

use rustc_hash::FxHashMap;

use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Big, Divider, Domain};
use crate::poly::{Poly, PolyRing, monomial};
use crate::tuning::MAX_LATTICE_MONOMIALS;

/// Forms in the homogenized contraction of `rational` that the ideal of the `modular` basis lacks in
/// this degree; none if that takes too many monomials. `field` is the ring of that basis.
pub(super) fn missing_generators(
    rationals: &PolyRing,
    rational: &[Poly],
    (field, modular): (&PolyRing, &[Poly]),
    degree: u64,
) -> Result<Vec<Poly>> {
    let (Some(prime), Some(monomials)) =
        (field.ground.modulus(), standard_monomials(field, modular, degree)?)
    else {
        return Ok(Vec::new());
    };
    let (mut divider, mut relations) = (Divider::new(rationals, rational), Vec::new());
    for mut exponents in monomials {
        exponents.pop();
        if rational.iter().any(|f| monomial::divides(f.leading_monomial(), &exponents)) {
            let (form, denominator) =
                divider.fraction(&Poly::term(Integer::ONE, exponents.clone()))?;
            relations.push(rationals.sub(&Poly::term(denominator, exponents), &form));
        }
    }
    let (mut divider, mut missing) = (Divider::new(field, modular), Vec::new());
    let mut pivots = FxHashMap::<Vec<u32>, Poly>::default();
    for f in saturated(rationals, &relations, prime)? {
        let f = f.homogenized();
        let mut rest = divider.remainder(&f)?;
        while let Some(pivot) =
            (!rest.is_zero()).then(|| pivots.get(rest.leading_monomial())).flatten()
        {
            rest = field.sub(
                &field.scale(&rest, pivot.leading_coefficient()),
                &field.scale(pivot, rest.leading_coefficient()),
            );
        }
        if !rest.is_zero() {
            pivots.insert(rest.leading_monomial().to_vec(), rest);
            missing.push(f);
        }
    }
    Ok(missing)
}

/// `None` if there are too many.
fn standard_monomials(
    ring: &PolyRing,
    basis: &[Poly],
    degree: u64,
) -> Result<Option<Vec<Vec<u32>>>> {
    let mut monomials = vec![vec![0; ring.variables]];
    for _ in 0..degree {
        ring.control.spend(monomials.len() * ring.variables * basis.len())?;
        let mut next = Vec::new();
        for monomial in &monomials {
            for variable in monomial::support(monomial).last().unwrap_or(0)..ring.variables {
                let mut multiple = monomial.clone();
                multiple[variable] += 1;
                if !basis.iter().any(|f| monomial::divides(f.leading_monomial(), &multiple)) {
                    next.push(multiple);
                }
            }
        }
        if next.len() > MAX_LATTICE_MONOMIALS {
            return Ok(None);
        }
        monomials = next;
    }
    Ok(Some(monomials))
}

/// Primitive combinations of `relations` that span, at the prime, all integer ones. Each relation has a
/// leading monomial that no other has, so only the powers of the prime in those terms can divide out.
///
/// The rows are eliminated modulo those powers, each time by an entry that divides all others. Its row is
/// then divisible by it.
fn saturated(rationals: &PolyRing, relations: &[Poly], prime: &Integer) -> Result<Vec<Poly>> {
    let exponents =
        Vec::from_iter(relations.iter().map(|f| f.leading_coefficient().remove_factor(prime).1));
    let top = exponents.iter().copied().max().unwrap_or(0);
    let (modulus, mut columns) = (prime.pow(top), FxHashMap::default());
    let (residues, scales) = (
        Big::Residues(modulus.clone()),
        Vec::from_iter(exponents.iter().map(|own| prime.pow(top - own))),
    );
    for (_, monomial) in relations.iter().flat_map(|f| f.terms().skip(1)) {
        let next = columns.len();
        columns.entry(monomial).or_insert(next);
    }
    // After its tail, each row says how it was combined.
    let (width, mut rows) = (columns.len(), Vec::new());
    for (index, f) in relations.iter().enumerate() {
        let mut row = vec![Integer::ZERO; width + relations.len()];
        f.terms()
            .skip(1)
            .for_each(|(c, m)| row[columns[m]] = (c * &scales[index]).modulo(&modulus));
        row[width + index] = Integer::ONE;
        rows.push(row);
    }
    let (mut combinations, mut power) = (Vec::new(), Integer::ONE);
    while !rows.is_empty() && power < modulus {
        rationals
            .control
            .spend(rows.len() * (width + relations.len()) * residues.cost(&modulus, &modulus))?;
        let higher = &power * prime;
        let unit = |row: &Vec<Integer>| {
            let column = row[..width].iter().position(|entry| !higher.divides(entry))?;
            Some((column, row[column].div_rem(&power).0.inverse_mod(&modulus)?))
        };
        let Some((index, (column, inverse))) =
            rows.iter().enumerate().find_map(|(index, row)| Some((index, unit(row)?)))
        else {
            power = higher;
            continue;
        };
        let mut pivot = rows.remove(index);
        pivot.iter_mut().for_each(|entry| residues.settle(entry));
        for row in rows.iter_mut().filter(|row| !row[column].is_zero()) {
            let factor = (-(&row[column].div_rem(&power).0 * &inverse)).modulo(&modulus);
            residues.add_row(row, &factor, &pivot);
        }
        combinations.push(pivot.split_off(width));
    }
    combinations.extend(rows.into_iter().map(|mut row| row.split_off(width)));
    let combine = |factors: &Vec<Integer>| {
        rationals.control.spend(50 * relations.len() * width)?;
        let (mut coefficients, mut exponents) =
            (vec![Integer::ZERO; width], vec![0; width * rationals.variables]);
        for (monomial, &column) in &columns {
            exponents[column * rationals.variables..][..rationals.variables]
                .copy_from_slice(monomial);
        }
        for ((factor, scale), f) in
            factors.iter().zip(&scales).zip(relations).filter(|((factor, _), _)| !factor.is_zero())
        {
            let factor = &factor.modulo(&modulus.clone().max(prime.clone())) * scale;
            f.terms().skip(1).for_each(|(c, m)| coefficients[columns[m]].add_mul(&factor, c));
            coefficients.push(&factor * f.leading_coefficient());
            exponents.extend_from_slice(f.leading_monomial());
        }
        Ok(rationals.normalize(Poly::from_unsorted(rationals.variables, coefficients, exponents)))
    };
    combinations.iter().map(combine).collect()
}
