//! From an ideal of Q[x] to its contraction, the polynomials in it with integer coefficients.
//!
//! Runs over Z that start from the rational basis do not swell: every monomial that can be reduced
//! has a reducer from the start, and a normal form over Q fixes the other coefficients.

use super::forms::NormalForms;
use super::hermite::hermite_basis;
use super::lattice::missing_generators;
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::terms::with_widening;
use crate::groebner::{
    Big, Problem, Run, buchberger, hilbert_series, leading_monomials, residue_basis,
};
use crate::poly::{
    Ground, HilbertSeries, Order, Poly, PolyRing, coprime_moduli, coprime_parts, occurring,
};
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
        let ring = PolyRing { control: control.clone(), ..problem.ring.clone() };
        if by_forms {
            let (rational, degree) = (&problem.generators[..count], problem.degree().into());
            return hermite_basis(&ring.over(Ground::Rationals), rational, degree);
        }
        buchberger(&Big::Integers, &Problem { ring, ..problem.clone() })
    };
    let other = method.clone();
    let challenger = move |control: &Control| other(!has_many_pairs, control).map(Some);
    ring.control.challenge(
        if has_many_pairs { HERMITE_CHALLENGE } else { STRONG_BASIS_CHALLENGE },
        |control| method(has_many_pairs, control),
        challenger,
    )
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
    let target = Target {
        ring: ring.with_variables(ring.variables + 1),
        series: hilbert_series(&rationals, rational)?,
    };
    let mut members = members.to_vec();
    // Most primes are accidents of the order, and at those the basis in another order generates.
    if suspects.bits() > SECOND_ORDER_BITS {
        let order = second_order(ring.variables);
        let other = basis_with_series(
            &Problem::new(&rationals, order.clone(), rational.to_vec()),
            &target.series,
        )?;
        suspects = suspects.gcd(&denominator(&other, &order));
        members.extend(other);
    }
    let mut generators: Vec<Poly> =
        rational.iter().chain(&members).map(Poly::homogenized).collect();
    let (mut divisors, mut forms) = (Vec::new(), NormalForms::new(&rationals, rational));
    for ground in target.zero_divisors(&generators, coprime_moduli(&suspects))? {
        if !target.complete_by_lattices(&mut forms, &mut generators, &ground)? {
            divisors.push(ground);
        }
    }
    if !divisors.is_empty() {
        generators.extend(target.saturate(&generators, &divisors)?);
    }
    Ok(generators.iter().map(|f| f.resized(ring.variables)).collect())
}

/// Degrevlex with the variables permuted; not by a rotation or reflection, under which many systems
/// are symmetric.
pub(super) fn second_order(variables: usize) -> Order {
    let mut permuted: Vec<usize> = (0..variables).collect();
    permuted[usize::from(variables > 2)..].rotate_left(variables.min(1));
    Order::blocks([permuted])
}

/// The homogenized contraction, known by its Hilbert series over Q.
struct Target {
    ring: PolyRing,
    series: HilbertSeries,
}

impl Target {
    /// The parts of the moduli at which some elements fail to generate it. They succeed at p exactly
    /// if they have the same rank modulo p as over Q, in every degree.
    fn zero_divisors(&self, generators: &[Poly], mut moduli: Vec<Ground>) -> Result<Vec<Ground>> {
        let mut divisors = Vec::new();
        while let Some(ground) = moduli.pop() {
            let basis = residue_basis(&Problem::degrevlex(
                &self.ring.over(ground.clone()),
                generators.to_vec(),
            ))?;
            let weights = basis.iter().map(Poly::leading_coefficient).chain(ground.modulus());
            let parts = coprime_parts(weights.cloned().collect());
            if parts.iter().ne(ground.modulus()) {
                moduli.extend(parts.iter().map(Ground::residues));
            } else if HilbertSeries::of_monomials(leading_monomials(&basis), &self.ring.control)?
                != self.series
            {
                divisors.push(ground);
            }
        }
        Ok(divisors)
    }

    /// Adds what is missing at one modulus, degree by degree. `false` if that stops short.
    fn complete_by_lattices(
        &self,
        forms: &mut NormalForms<'_>,
        generators: &mut Vec<Poly>,
        ground: &Ground,
    ) -> Result<bool> {
        let (field, mut basis, mut new) =
            (self.ring.over(ground.clone()), Vec::new(), generators.clone());
        while !new.is_empty() {
            basis = residue_basis(&Problem::degrevlex(&field, new).with_basis(basis))?;
            if basis.iter().any(|f| !f.leading_coefficient().is_one()) {
                break;
            }
            let series = HilbertSeries::of_monomials(leading_monomials(&basis), &field.control)?;
            let excess = series.minus(&self.series);
            let Some(lack) = excess.lowest_term() else { return Ok(true) };
            new = missing_generators(forms, (&field, &basis), lack)?;
            generators.extend(new.iter().cloned());
        }
        Ok(false)
    }

    /// The missing generators: elements without tags in the module with `n·t - 1` for each divisor n.
    ///
    /// They come early, and the module goes on long after. So a tag is retired as soon as the ranks
    /// are right.
    fn saturate(&self, generators: &[Poly], divisors: &[Ground]) -> Result<Vec<Poly>> {
        let (first_tag, tags) = (self.ring.variables, divisors.len());
        let (tagged, order) = Problem::tagged_ring(&self.ring, tags);
        let mut module: Vec<Poly> =
            generators.iter().map(|f| f.resized(tagged.variables)).collect();
        for (tag, divisor) in (first_tag..).zip(divisors.iter().filter_map(Ground::modulus)) {
            module.push(tagged.sub(&tagged.scale(&tagged.variable(tag), divisor), &tagged.one()));
        }
        let problem =
            Problem { tags, eliminated_blocks: tags, ..Problem::new(&tagged, order, module) };
        with_widening(problem.degree(), |bits| {
            let mut run = Run::new(Big::Integers, &problem, bits)?;
            let (mut is_open, mut tested, mut degree) = (vec![true; tags], Vec::new(), 0);
            let found = |run: &Run<'_, Big>| -> Result<Vec<Poly>> {
                let unpack = |index: usize| {
                    Ok(run.basis.space.unpack(&run.basis.elements[index].poly)?.resized(first_tag))
                };
                run.minimal_elements().into_iter().map(unpack).collect()
            };
            while let Some(pair) = run.next_pair() {
                if std::mem::replace(&mut degree, pair.sugar) != pair.sugar
                    && run.minimal_elements() != tested
                {
                    tested = run.minimal_elements();
                    let known = [generators, &found(&run)?].concat();
                    for (is_open, divisor) in
                        is_open.iter_mut().zip(divisors).filter(|(is_open, _)| **is_open)
                    {
                        *is_open = !self.zero_divisors(&known, vec![divisor.clone()])?.is_empty();
                    }
                    if !is_open.contains(&true) {
                        break;
                    }
                }
                let layout = &run.basis.space.layout;
                if layout.tag(run.pairs.monomial(layout, &pair)).is_none_or(|tag| is_open[tag]) {
                    run.process(&pair)?;
                }
            }
            found(&run)
        })
    }
}
