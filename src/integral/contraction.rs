//! From an ideal of Q[x] to its contraction, the polynomials in it with integer coefficients.
//!
//! Runs over Z that start from the rational basis do not swell: every monomial that can be reduced
//! has a reducer from the start, and a normal form over Q fixes the other coefficients.

use super::excess::Shortfall;
use super::forms::NormalForms;
use super::hermite::hermite_basis;
use super::lattice::missing_generators;
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::terms::with_widening;
use crate::groebner::{Big, Problem, Run, buchberger, hilbert_series};
use crate::poly::{Ground, Order, Poly, PolyRing, coprime_moduli, occurring};
use crate::rational::basis_with_series;
use crate::tuning::{
    HERMITE_CHALLENGE, HERMITE_VARIABLES, SECOND_ORDER_BITS, STRONG_BASIS_CHALLENGE,
};

/// The strong basis of the contraction, from generators of it. Linear algebra wins on points in
/// many variables, and Buchberger's algorithm where polynomials are sparse or pairs are few.
pub(super) fn strong_basis(
    ring: &PolyRing,
    rational: &[Poly],
    generators: &[Poly],
) -> Result<Vec<Poly>> {
    if rational.iter().all(|f| f.leading_coefficient().is_one()) {
        return Ok(rational.to_vec());
    }
    let _phase = tracing::info_span!("strong basis over Z").entered();
    let others = generators.iter().filter(|f| rational.binary_search(f).is_err());
    let problem = Problem::degrevlex(ring, rational.iter().chain(others).cloned().collect());
    let size = hilbert_series(&ring.over(Ground::Rationals), rational)?.size();
    let variables = occurring(rational).len();
    let has_many_pairs =
        variables >= HERMITE_VARIABLES && size.is_some_and(|size| size.codimension == variables);
    let count = rational.len();
    let method = move |by_forms: bool, control: &Control| {
        let ring = problem.ring.with_control(control);
        if by_forms {
            let (rational, degree) = (&problem.generators[..count], problem.degree().into());
            return hermite_basis(&ring.over(Ground::Rationals), rational, degree);
        }
        buchberger(&Big::Integers, &Problem { ring, ..problem.clone() })
    };
    let terms = if has_many_pairs { HERMITE_CHALLENGE } else { STRONG_BASIS_CHALLENGE };
    ring.control.either(terms, has_many_pairs, method)
}

/// Generators of the contraction, which include the rational basis. The basis and the `members` are
/// taken to generate it away from the primes of `unsaturated`, which may be zero.
pub(crate) fn contraction_generators(
    ring: &PolyRing,
    rational: &[Poly],
    members: &[Poly],
    unsaturated: &Integer,
) -> Result<Vec<Poly>> {
    // Lemma 2.2: only the leading coefficients can be zero divisors.
    let denominator = |basis: &[Poly], order: &Order| {
        basis.iter().fold(Integer::ONE, |all, f| all.lcm(f.leading_term_in(order).0))
    };
    let mut suspects = denominator(rational, &Order::degrevlex(ring.variables));
    if suspects.is_one() {
        return Ok(rational.to_vec());
    }
    suspects = suspects.gcd(unsaturated);
    let _phase = tracing::info_span!("contract to Z").entered();
    let rationals = ring.over(Ground::Rationals);
    let series = hilbert_series(&rationals, rational)?;
    let mut members = members.to_vec();
    // Most primes are accidents of the order, and at those the basis in another order generates.
    if suspects.bits() > SECOND_ORDER_BITS {
        let order = second_order(ring.variables, rational);
        let other = basis_with_series(
            &Problem::new(&rationals, order.clone(), rational.to_vec()),
            &series,
        )?;
        suspects = suspects.gcd(&denominator(&other, &order));
        members.extend(other);
    }
    let mut generators: Vec<Poly> =
        rational.iter().chain(&members).map(Poly::homogenized).collect();
    let (whole, mut open) = (ring.with_variables(ring.variables + 1), Vec::new());
    for ground in coprime_moduli(&suspects) {
        open.extend(Shortfall::of(&whole.over(ground), &generators, &series)?);
    }
    let (mut left, mut forms) = (Vec::new(), NormalForms::new(&rationals, rational));
    while let Some(shortfall) = open.pop() {
        let new = missing_generators(&mut forms, &shortfall)?;
        if new.is_empty() { &mut left } else { &mut open }.extend(shortfall.with(&new)?);
        generators.extend(new);
    }
    if !left.is_empty() {
        generators.extend(saturate(&whole, &generators, &left)?);
    }
    Ok(generators.iter().map(|f| f.resized(ring.variables)).collect())
}

/// Degrevlex with the variables permuted; not by a rotation or reflection, under which many systems
/// are symmetric. Those that lead linear elements of the `basis` come first, as they occur nowhere else.
pub(super) fn second_order(variables: usize, basis: &[Poly]) -> Order {
    let is_solved =
        |&v: &usize| basis.iter().any(|f| f.degree() == 1 && f.leading_monomial()[v] > 0);
    let (solved, mut others): (Vec<usize>, Vec<usize>) = (0..variables).partition(is_solved);
    let count = others.len();
    others[usize::from(count > 2)..].rotate_left(count.min(1));
    Order::blocks([[solved, others].concat()])
}

/// The missing generators: elements without tags in the module with `n·t - 1` for each modulus n.
///
/// They come early, and the module goes on long after. So a tag is retired as soon as the ranks
/// are right.
fn saturate(ring: &PolyRing, forms: &[Poly], shortfalls: &[Shortfall<'_>]) -> Result<Vec<Poly>> {
    let (first_tag, tags) = (ring.variables, shortfalls.len());
    let (tagged, order) = Problem::tagged_ring(ring, tags);
    let mut module: Vec<Poly> = forms.iter().map(|f| f.resized(tagged.variables)).collect();
    let moduli = shortfalls.iter().filter_map(|shortfall| shortfall.ring.ground.modulus());
    for (tag, modulus) in (first_tag..).zip(moduli) {
        module.push(tagged.sub(&tagged.scale(&tagged.variable(tag), modulus), &tagged.one()));
    }
    let problem = Problem { tags, eliminated_blocks: tags, ..Problem::new(&tagged, order, module) };
    with_widening(problem.degree(), |bits| {
        let mut run = Run::new(Big::Integers, &problem, bits)?;
        let mut open = Vec::from_iter(shortfalls.iter().map(|shortfall| vec![shortfall.clone()]));
        let (mut missing, mut seen, mut degree) = (Vec::new(), 0, 0);
        loop {
            let pair = run.next_pair();
            if pair
                .as_ref()
                .is_none_or(|pair| std::mem::replace(&mut degree, pair.sugar) != pair.sugar)
            {
                let unpack = |index: usize| {
                    Ok(run.basis.space.unpack(&run.basis.elements[index].poly)?.resized(first_tag))
                };
                let new = run.minimal_elements().into_iter().filter(|&index| index >= seen);
                let new: Vec<Poly> = new.map(unpack).collect::<Result<_>>()?;
                seen = run.basis.elements.len();
                for parts in &mut open {
                    for shortfall in std::mem::take(parts) {
                        let useful = shortfall.useful(&new)?;
                        parts.extend(shortfall.with(&useful)?);
                        missing.extend(useful);
                    }
                }
            }
            let Some(pair) = pair.filter(|_| open.iter().any(|parts| !parts.is_empty())) else {
                return Ok(missing);
            };
            let layout = &run.basis.space.layout;
            if layout.tag(run.pairs.monomial(layout, &pair)).is_none_or(|tag| !open[tag].is_empty())
            {
                run.process(&pair)?;
            }
        }
    })
}
