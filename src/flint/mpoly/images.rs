//! A cheap proof of irreducibility, from the factor degrees of univariate images.
//!
//! Give values in a prime field to all variables but x, keeping the degree in x. The x-degree of
//! any factor is then a sum of degrees of factors of the image. If only 0 and the whole degree
//! are such sums in every image, at most one irreducible factor involves x.

use fastrand::Rng;

use super::terms::Terms;
use crate::flint::{FlintError, Integer, factor_degrees, factor_univariate};

/// The prime to reduce by when the coefficients are integers.
const PRIME_FOR_INTEGERS: u64 = 32003;

/// Sets of degrees are the bits of a word.
const MAX_DEGREE: u32 = 63;

const VARIABLES_TRIED: usize = 4;
const POINTS_TRIED: usize = 12;

/// At 0 and ±1 a sparse polynomial tends to have cyclotomic factors.
const INTEGER_POINTS: [i32; 2] = [2, -3];

/// A variable in which the primitive part is certainly irreducible, if one is quickly found.
///
/// The polynomial must involve every variable.
pub(super) fn irreducible_variable(terms: &Terms, modulus: Option<&Integer>) -> Option<usize> {
    let degrees = terms.degrees();
    if let Some(linear) = degrees.iter().position(|&degree| degree == 1) {
        return Some(linear);
    }
    let p = modulus.map_or(Some(PRIME_FOR_INTEGERS), Integer::to_u64)?;
    if terms.variables == 1 || p > u32::MAX.into() {
        return None;
    }
    // If p divides every exponent, no image is squarefree.
    let separable = |&x: &usize| terms.powers_of(x).any(|power| u64::from(power) % p != 0);
    let mut candidates: Vec<usize> = (0..terms.variables).collect();
    candidates.sort_by_key(|&x| degrees[x]);
    let mut images = Images::new(terms, p);
    (candidates.into_iter().filter(|&x| degrees[x] <= MAX_DEGREE).filter(separable))
        .take(VARIABLES_TRIED)
        .find(|&x| images.exclude_proper_factors(x, degrees[x] as usize))
}

/// Whether a bivariate polynomial over Z keeps its degree and is irreducible at an integer point.
///
/// By Hilbert's theorem this also serves where the images modulo every prime split.
pub(super) fn has_irreducible_integer_image(terms: &Terms) -> Result<bool, FlintError> {
    let degrees = terms.degrees();
    let (x, y) = if degrees[0] <= degrees[1] { (0, 1) } else { (1, 0) };
    for point in INTEGER_POINTS.map(Integer::from) {
        let mut image = vec![Integer::ZERO; degrees[x] as usize + 1];
        for (coefficient, monomial) in terms.coefficients.iter().zip(terms.monomials()) {
            image[monomial[x] as usize].add_mul(coefficient, &point.pow(monomial[y]));
        }
        if factor_univariate(&image, None)?.iter().any(|(factor, _)| factor.len() == image.len()) {
            return Ok(true);
        }
    }
    Ok(false)
}

struct Images<'a> {
    terms: &'a Terms,
    residues: Vec<u64>,
    p: u64,
    rng: Rng,
}

impl<'a> Images<'a> {
    fn new(terms: &'a Terms, p: u64) -> Self {
        let residues = terms.coefficients.iter().map(|c| c.rem_u64(p)).collect();
        Self { terms, residues, p, rng: Rng::with_seed(0) }
    }

    fn exclude_proper_factors(&mut self, x: usize, degree: usize) -> bool {
        let mut possible = (1u64 << degree) - 2;
        (0..POINTS_TRIED).any(|_| {
            let image = self.random_image(x, degree);
            if !image[degree].is_zero()
                && let Some(degrees) = factor_degrees(&image, &self.p.into())
            {
                possible &= degrees.iter().fold(1, |sums, degree| sums | sums << degree);
            }
            possible == 0
        })
    }

    fn random_image(&mut self, x: usize, degree: usize) -> Vec<Integer> {
        // Zeros are made rare, since in a tiny field they would kill nearly every term.
        let (p, rng) = (self.p, &mut self.rng);
        let mut point: Vec<u64> = (0..self.terms.variables)
            .map(|_| if rng.u64(0..2 * p) == 0 { 0 } else { rng.u64(1..p) })
            .collect();
        point[x] = 1;
        let mut image = vec![0; degree + 1];
        for (&residue, monomial) in self.residues.iter().zip(self.terms.monomials()) {
            let powers = point.iter().zip(monomial);
            let value = powers.fold(residue, |value, (&a, &e)| times_power(value, a, e, p));
            image[monomial[x] as usize] += value;
        }
        image.into_iter().map(|sum: u64| (sum % p).into()).collect()
    }
}

/// `value * base^exponent` modulo a prime of at most 32 bits.
fn times_power(mut value: u64, mut base: u64, mut exponent: u32, p: u64) -> u64 {
    while exponent != 0 && base != 1 {
        if exponent % 2 == 1 {
            value = value * base % p;
        }
        exponent /= 2;
        if exponent != 0 {
            base = base * base % p;
        }
    }
    value
}
