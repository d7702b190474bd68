//! What the minimal polynomial of one element shows about a finite algebra.

use crate::algebra::{self, Algebra, Element, Factor};
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::{Poly, PolyRing};
use crate::rational::good_primes;
use crate::tuning::{
    FIRST_ROUND, MAX_DENSE_DIMENSION, PATTERN_PRIMES, SPUN_DIMENSION, patient_pattern_primes,
};

pub(super) enum Finding {
    Field,
    Nothing,
    /// Larger ideals with the same zeros between them.
    Pieces(Vec<(Ideal, Primality)>),
}

#[derive(Clone)]
pub(super) enum Primality {
    Unknown,
    /// Over Q: this irreducible polynomial, of full degree, is likely to vanish at this element.
    Likely(Vec<Integer>, Poly),
    Proved,
}

fn factors_of(ring: &PolyRing, polynomial: &[Integer]) -> Result<Vec<Factor>> {
    algebra::factors(polynomial, ring.ground.modulus(), &ring.control)
}

pub(super) fn over_finite_field(
    ideal: &Ideal,
    algebra: &Algebra<'_>,
    element: &Element<'_>,
) -> Result<Finding> {
    let factors = factors_of(ideal.ring(), &element.minimal_polynomial(ideal.generators())?)?;
    let dimension = algebra.dimension() as u64;
    if dimension >= SPUN_DIMENSION
        && factors.len() > 1
        && factors.iter().all(|(_, power)| *power == 1)
    {
        // Gröbner bases would take about as long as the cube of the dimension.
        let budget = FIRST_ROUND.saturating_add(dimension.saturating_pow(3));
        let polynomials = Vec::from_iter(factors.iter().map(|(f, _)| f.clone()));
        if let Some(bases) = element.split_modular(&polynomials, budget)? {
            let pieces = bases.into_iter().zip(&factors);
            let pieces =
                pieces.map(|(basis, factor)| piece(Ideal::from_basis(ideal.ring(), basis), factor));
            return pieces.collect::<Result<_>>().map(Finding::Pieces);
        }
    }
    by_sums(ideal, algebra, element, &factors)
}

/// An ideal that contains an irreducible polynomial in an element is prime if the degrees agree.
fn piece(ideal: Ideal, (factor, _): &Factor) -> Result<(Ideal, Primality)> {
    let is_prime = ideal.degree()? == (factor.len() - 1).into();
    Ok((ideal, if is_prime { Primality::Proved } else { Primality::Unknown }))
}

/// The eigenspaces prove themselves, so a minimal polynomial that splits needs no proof of its own.
pub(super) fn over_rationals(
    ideal: &Ideal,
    algebra: &Algebra<'_>,
    element: &Element<'_>,
) -> Result<Finding> {
    let (ring, dimension) = (ideal.ring(), algebra.dimension());
    if element.factor_degrees_prove_field(PATTERN_PRIMES)? {
        return Ok(Finding::Field);
    }
    let mut primes = good_primes(ideal.basis()?);
    loop {
        let guess = element.guess_minimal_polynomial(&mut primes)?;
        let factors = factors_of(ring, &guess)?;
        let is_squarefree = factors.iter().all(|(_, power)| *power == 1);
        if factors.len() > 1 && (is_squarefree || dimension <= MAX_DENSE_DIMENSION) {
            let powers: Vec<Vec<Integer>> = factors
                .iter()
                .map(|(f, power)| product(ring, [(f, *power)]))
                .collect::<Result<_>>()?;
            if let Some(bases) = element.split(&powers, &mut primes)? {
                let piece = |(basis, (factor, _)): (Vec<Poly>, &Factor)| {
                    let piece = Ideal::from_basis(ring, basis);
                    let is_likely = piece.degree()? == (factor.len() - 1).into();
                    let likely = Primality::Likely(factor.clone(), element.value.clone());
                    Ok((piece, if is_likely { likely } else { Primality::Unknown }))
                };
                return bases
                    .into_iter()
                    .zip(&factors)
                    .map(piece)
                    .collect::<Result<_>>()
                    .map(Finding::Pieces);
            }
        } else if factors.len() == 1 && is_squarefree && guess.len() <= dimension {
            return Ok(Finding::Nothing);
        } else if factors.len() == 1
            && is_squarefree
            && element.factor_degrees_prove_field(patient_pattern_primes(dimension))?
        {
            return Ok(Finding::Field);
        } else if element.is_minimal_polynomial(&guess, ideal.generators())? {
            return by_sums(ideal, algebra, element, &factors);
        }
    }
}

/// From the factors of the minimal polynomial of t: the ideal with f(t) added, for each factor f.
fn by_sums(
    ideal: &Ideal,
    algebra: &Algebra<'_>,
    element: &Element<'_>,
    factors: &[Factor],
) -> Result<Finding> {
    if let [(factor, 1)] = factors {
        return Ok(if factor.len() > algebra.dimension() {
            Finding::Field
        } else {
            Finding::Nothing
        });
    }
    let is_squarefree = factors.iter().all(|(_, power)| *power == 1);
    let whole = if is_squarefree { ideal.clone() } else { with_product(ideal, element, factors)? };
    halve(whole, element, factors).map(Finding::Pieces)
}

/// Halves the list, so that most bases are computed in algebras that are already small.
fn halve(
    ideal: Ideal,
    element: &Element<'_>,
    factors: &[Factor],
) -> Result<Vec<(Ideal, Primality)>> {
    if let [factor] = factors {
        return Ok(vec![piece(ideal, factor)?]);
    }
    let half =
        |factors: &[Factor]| halve(with_product(&ideal, element, factors)?, element, factors);
    let (left, right) = factors.split_at(factors.len() / 2);
    let (left, right) = rayon::join(|| half(left), || half(right));
    Ok([left?, right?].concat())
}

/// The ideal with the product of the distinct factors, at the element, added.
fn with_product(ideal: &Ideal, element: &Element<'_>, factors: &[Factor]) -> Result<Ideal> {
    let value = element.evaluate(&product(ideal.ring(), factors.iter().map(|(f, _)| (f, 1)))?)?;
    Ok(Ideal::from_basis(ideal.ring(), ideal.extended([value]).basis()?.to_vec()))
}

fn product<'a>(
    ring: &PolyRing,
    powers: impl IntoIterator<Item = (&'a Vec<Integer>, u32)>,
) -> Result<Vec<Integer>> {
    let line = ring.with_variables(1);
    let mut product = line.one();
    for (factor, power) in powers {
        product = line.mul(&product, &line.pow(&line.univariate(0, factor.clone()), power)?)?;
    }
    Ok(product.dense_coefficients())
}
