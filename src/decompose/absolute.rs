//! One geometric component of a prime over Q or F_p.
//!
//! The geometric components are conjugate, and each is defined over the algebraic closure L of the field in
//! the function field. A smooth point lies on just one, so its residue field contains L.

use fastrand::Rng;

use super::smooth::jacobian_proves_smooth;
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::groebner::{Divider, series_in};
use crate::ideal::Ideal;
use crate::poly::{Ground, Order, Poly, PolyRing};
use crate::primes::{largest_components, minimal_primes};
use crate::rational::good_primes;
use crate::tuning::{FINITE_SECTIONS, PATTERN_PRIMES};

/// A prime in one more variable, the last, which generates L.
pub(crate) struct Geometric {
    pub component: Ideal,
    /// Of that variable, and in it alone. Its degree is the number of components.
    pub minimal: Poly,
}

/// `None` if there are only as many components as are `known` from a subfield of L.
pub(crate) fn geometric_component(prime: &Ideal, known: u32) -> Result<Option<Geometric>> {
    let _phase = tracing::info_span!("absolute primes").entered();
    let (ring, known) = (prime.ring(), Integer::from(known));
    let is_rational = ring.ground == Ground::Rationals;
    let is_point = prime.proper_height()? == ring.variables;
    if is_rational && !is_point && reduction_shows(prime, &known)? {
        return Ok(None);
    }
    let (point, multiple) = match is_point {
        true => (prime.clone(), prime.degree()?),
        false => smooth_point(prime, &known, if is_rational { 2 } else { FINITE_SECTIONS })?,
    };
    if multiple == known {
        return Ok(None);
    }
    let elements = (0..).map(|attempt| Ok((random_polynomial(ring, attempt), Integer::ONE)));
    let variables = (0..ring.variables).rev().map(|v| Ok((ring.variable(v), Integer::ONE)));
    let (element, minimal) = generator(&point, variables.chain(elements), &point.degree()?)?;
    let graph = graph(&point, &element)?;
    if is_point {
        return Ok(Some(Geometric { component: graph, minimal }));
    }
    let extended =
        prime.with_new_variable()?.extended([in_last_variable(&minimal, ring.variables + 1)]);
    for component in largest_components(&extended)? {
        if graph.contains_ideal(&component)? {
            return descended(&component, &minimal, &prime.degree()?, &known);
        }
    }
    Err(Error::Internal("a point lies on no component".into()))
}

/// Whether the prime stays one modulo some p, with only the `known` components. As its basis has unit leading
/// coefficients there, the closures are a flat family, and a reduced fibre has no fewer components.
fn reduction_shows(prime: &Ideal, known: &Integer) -> Result<bool> {
    let basis = prime.basis()?;
    for word in good_primes(basis).take(PATTERN_PRIMES) {
        let field = word.field(prime.ring());
        let image = Ideal::from_basis(
            &field,
            basis.iter().map(|f| field.normalize(field.image(f.clone()))).collect(),
        );
        if let [sole] = &largest_components(&image)?[..]
            && sole.equals(&image)?
        {
            return Ok(smooth_point(&image, known, FINITE_SECTIONS)?.1 == *known);
        }
    }
    Ok(false)
}

/// The smooth point of least degree on some sections, and the gcd of the degrees of all. A reduced point of a
/// section by as many equations as the dimension is smooth.
fn smooth_point(prime: &Ideal, known: &Integer, sections: u64) -> Result<(Ideal, Integer)> {
    let (ring, independent) = (prime.ring(), prime.independent_set()?.unwrap_or_default());
    let (mut best, mut multiple) = (None::<Ideal>, Integer::ZERO);
    for attempt in 0.. {
        if let Some(point) = best.take_if(|_| attempt >= sections || multiple == *known) {
            return Ok((point, multiple));
        }
        let mut random = Rng::with_seed(attempt);
        // Fibres are cheapest. A small field may have no good one, nor an inseparable projection.
        let equation = |&u: &usize| match attempt.checked_sub(sections.min(FINITE_SECTIONS / 2)) {
            None => ring.sub(&ring.variable(u), &ring.constant(scalar(ring, &mut random, attempt))),
            Some(later) => random_polynomial(ring, later + (random.u64(..1 << 20) << 32)),
        };
        let section = prime.extended(Vec::from_iter(independent.iter().map(equation)));
        for point in minimal_primes(&section)? {
            if point.proper_height()? == ring.variables && jacobian_proves_smooth(&section, &point)?
            {
                multiple = multiple.gcd(&point.degree()?);
                if best
                    .as_ref()
                    .map_or(Ok(true), |best| Ok::<_, Error>(point.degree()? < best.degree()?))?
                {
                    best = Some(point);
                }
            }
        }
    }
    Err(Error::Internal("a prime has no smooth point".into()))
}

/// The component over the field that its coefficients generate, which is L.
fn descended(
    component: &Ideal,
    minimal: &Poly,
    degree: &Integer,
    known: &Integer,
) -> Result<Option<Geometric>> {
    let (ring, last) = (component.ring(), component.ring().variables - 1);
    let order = Order::degrevlex(last).extended(0, 1);
    let basis = component.basis_in(&order)?;
    let own = series_in(ring, &order, &[vec![1; last], vec![0]].concat(), &basis[1..])?;
    let conjugates = degree.div_exact(&own.size().map_or(Integer::ONE, |size| size.degree));
    if conjugates == *known {
        return Ok(None);
    }
    let (line, mut coefficients) = (ring.with_variables(1), Vec::new());
    for f in &basis[1..] {
        for (_, monomial) in f.terms().filter(|(_, monomial)| monomial[last] > 0) {
            let coefficient =
                f.coefficient_of(monomial, last).map_monomials(1, |old, new| new[0] = old[last]);
            coefficients.push((coefficient, f.leading_term_in(&order).0.clone()));
        }
    }
    coefficients
        .sort_by_key(|(f, denominator)| (f.coefficient_bits() + denominator.bits(), f.clone()));
    coefficients.dedup();
    let modulus = [minimal.clone()];
    let (mut divider, mut random, mut mixture) =
        (Divider::new(&line, &modulus), Rng::with_seed(0), line.one());
    let mixtures = std::iter::repeat_with(|| {
        let [a, b] = [(); 2].map(|()| &coefficients[random.usize(..coefficients.len())].0);
        let factor = line.add(a, &line.constant(random.u32(..4).into()));
        mixture = line.add(&divider.product(&mixture, &factor)?, b);
        Ok((mixture.clone(), Integer::ONE))
    });
    let field = Ideal::from_basis(&line, modulus.to_vec());
    let ((value, scale), minimal) =
        generator(&field, coefficients.iter().cloned().map(Ok).chain(mixtures), &conjugates)?;
    let image =
        graph(component, &(in_last_variable(&value, last + 1), scale))?.eliminate(&[last])?;
    let renamed = |f: &Poly| {
        f.map_monomials(last + 1, |old, new| {
            new.copy_from_slice(&old[..=last]);
            new[last] = old[last + 1];
        })
    };
    Ok(Some(Geometric {
        component: Ideal::new(ring, image.generators().iter().map(renamed).collect()),
        minimal,
    }))
}

/// A polynomial over an integer.
type Quotient = (Poly, Integer);

/// The first of the `elements` that has this degree modulo a maximal ideal, and its minimal polynomial.
fn generator(
    point: &Ideal,
    elements: impl Iterator<Item = Result<Quotient>>,
    degree: &Integer,
) -> Result<(Quotient, Poly)> {
    let last = point.ring().variables;
    for element in elements {
        let element = element?;
        let image = graph(point, &element)?.eliminate(&Vec::from_iter(0..last))?;
        if let [minimal] = image.basis()?
            && Integer::from(minimal.degree()) == *degree
        {
            return Ok((element, minimal.map_monomials(1, |old, new| new[0] = old[last])));
        }
    }
    Err(Error::Internal("a field has no generator".into()))
}

/// The ideal with one more variable, which stands for the element.
fn graph(ideal: &Ideal, (value, scale): &Quotient) -> Result<Ideal> {
    let wide = ideal.with_new_variable()?;
    let ring = wide.ring();
    Ok(wide.extended([ring.sub(
        &ring.scale(&ring.variable(ring.variables - 1), scale),
        &value.resized(ring.variables),
    )]))
}

fn in_last_variable(f: &Poly, variables: usize) -> Poly {
    f.map_monomials(variables, |old, new| new[variables - 1] = old[0])
}

fn scalar(ring: &PolyRing, random: &mut Rng, attempt: u64) -> Integer {
    let bound = if ring.ground == Ground::Rationals { 2 + attempt as i64 } else { 1 << 30 };
    random.i64(-bound..=bound).into()
}

/// Of degree one at first, and with more and higher terms as the low half of the seed grows.
fn random_polynomial(ring: &PolyRing, seed: u64) -> Poly {
    let (mut random, attempt) = (Rng::with_seed(seed), seed & u64::from(u32::MAX));
    let mut f = ring.constant(scalar(ring, &mut random, attempt));
    let higher = if ring.ground == Ground::Rationals { 0 } else { attempt as usize / 4 };
    for term in 0..ring.variables + 2 * higher {
        let mut monomial = vec![0; ring.variables];
        monomial[term % ring.variables] = 1;
        if term >= ring.variables {
            (0..random.usize(1..=higher))
                .for_each(|_| monomial[random.usize(..ring.variables)] += 1);
        }
        f = ring.add(&f, &Poly::term(scalar(ring, &mut random, attempt), monomial));
    }
    f
}
