//! The minimal polynomial of an element of a finite algebra, and polynomials in that element.

use super::algebra::Algebra;
use super::domain::{Big, Domain};
use super::lift::good_primes;
use super::reconstruction::Reconstruction;
use super::wiedemann::Krylov;
use super::word::Word;
use crate::error::{Error, Result};
use crate::flint::{Integer, factor_degrees};
use crate::poly::{DegreeSums, Ground, Poly};

/// The number of primes at which factor degrees are compared before anything is lifted.
const PATTERN_PRIMES: usize = 6;

/// An element with its minimal polynomial. Univariate polynomials list the lowest coefficient first.
pub(crate) struct Powers {
    pub minimal_polynomial: Vec<Integer>,
    vectors: Vectors,
}

enum Vectors {
    Word(Krylov<Word>),
    Big(Krylov<Big>),
    /// Each power as a primitive vector, with the numerator and denominator that scale it.
    Rational(Vec<(Vec<Integer>, Integer, Integer)>),
}

impl Powers {
    pub fn new(algebra: &Algebra<'_>, element: &Poly) -> Result<Self> {
        let _phase = tracing::debug_span!("minimal polynomial").entered();
        let ring = algebra.ring;
        let Some(prime) = ring.ground.modulus() else { return Self::rational(algebra, element) };
        if let Some(word) = prime.to_u64().map(Word::new) {
            let mut krylov = Krylov::new(algebra.multiplication(ring, word, element)?);
            let minimal_polynomial =
                krylov.minimal_polynomial(&ring.control)?.into_iter().map(Integer::from).collect();
            return Ok(Self { minimal_polynomial, vectors: Vectors::Word(krylov) });
        }
        let mut krylov =
            Krylov::new(algebra.multiplication(ring, Big::Residues(prime.clone()), element)?);
        Ok(Self {
            minimal_polynomial: krylov.minimal_polynomial(&ring.control)?,
            vectors: Vectors::Big(krylov),
        })
    }

    /// Lifted from primes. No image has a higher degree than the truth, so a lift that annihilates
    /// the element is minimal.
    fn rational(algebra: &Algebra<'_>, element: &Poly) -> Result<Self> {
        let matrix = algebra.multiplication(algebra.ring, Big::Integers, element)?;
        let mut vectors = vec![(matrix.one(), Integer::ONE, Integer::ONE)];
        let mut best: Option<(usize, Reconstruction)> = None;
        for word in good_primes(algebra.basis).map(Word::new) {
            let image =
                Krylov::new(matrix.modulo(word)).minimal_polynomial(&algebra.ring.control)?;
            let (length, exponents) = (image.len(), (0..image.len() as u32).rev().collect());
            // Zero coefficients are kept, so that every image has the same terms.
            let image = vec![Poly::from_sorted(
                1,
                image.into_iter().rev().map(Integer::from).collect(),
                exponents,
            )];
            let images = match &mut best {
                Some((most, _)) if *most > length => continue,
                Some((most, images)) if *most == length => {
                    images.add(word, &image);
                    images
                }
                _ => &mut best.insert((length, Reconstruction::new(word, image))).1,
            };
            let is_due = images.primes() % (1 + images.primes() / 8).next_power_of_two() == 0;
            let Some(candidate) = is_due.then(|| images.candidate()).flatten() else { continue };
            let minimal_polynomial = candidate[0].dense_coefficients();
            while let Some((vector, numerator, denominator)) =
                vectors.last().filter(|_| vectors.len() < length)
            {
                algebra.ring.control.check()?;
                let mut next = matrix.apply(vector);
                let content =
                    next.iter().fold(Integer::ZERO, |content, c| content.gcd(c)).max(Integer::ONE);
                next.iter_mut().for_each(|c| *c = c.div_exact(&content));
                let (numerator, denominator) =
                    (numerator * &content, denominator * &matrix.denominator);
                let common = numerator.gcd(&denominator);
                vectors.push((next, numerator.div_exact(&common), denominator.div_exact(&common)));
            }
            if combine(&vectors, &minimal_polynomial).iter().all(Integer::is_zero) {
                return Ok(Self { minimal_polynomial, vectors: Vectors::Rational(vectors) });
            }
        }
        Err(Error::Internal("the supply of primes ran out".into()))
    }

    /// A divisor of the minimal polynomial at the element, up to a scale over Q.
    pub fn evaluate(&self, algebra: &Algebra<'_>, polynomial: &[Integer]) -> Poly {
        algebra.ring.normalize(algebra.element(match &self.vectors {
            Vectors::Word(krylov) => {
                let residues: Vec<u64> =
                    polynomial.iter().map(|c| krylov.matrix.domain.import(c)).collect();
                krylov.evaluate(&residues).into_iter().map(Integer::from).collect()
            }
            Vectors::Big(krylov) => krylov.evaluate(polynomial),
            Vectors::Rational(vectors) => combine(vectors, polynomial),
        }))
    }
}

fn combine(vectors: &[(Vec<Integer>, Integer, Integer)], polynomial: &[Integer]) -> Vec<Integer> {
    let used = &vectors[..polynomial.len()];
    let common = used.iter().fold(Integer::ONE, |all, (_, _, denominator)| all.lcm(denominator));
    let mut value = vec![Integer::ZERO; vectors[0].0.len()];
    for ((vector, numerator, denominator), coefficient) in used.iter().zip(polynomial) {
        Big::Integers.add_row(
            &mut value,
            &(&(coefficient * numerator) * &common.div_exact(denominator)),
            vector,
        );
    }
    value
}

/// Whether the factor degrees modulo a few primes show that `element` generates an algebra over Q
/// and that this is a field. That needs no arithmetic with large numbers.
pub(crate) fn is_plainly_field(algebra: &Algebra<'_>, element: &Poly) -> Result<bool> {
    let _phase = tracing::debug_span!("minimal polynomial").entered();
    let mut sums = DegreeSums::new(algebra.dimension());
    for word in good_primes(algebra.basis).map(Word::new).take(PATTERN_PRIMES) {
        let prime = Integer::from(word.modulus);
        let field = algebra.ring.over(Ground::prime_field(&prime));
        let image = Krylov::new(algebra.multiplication(&field, word, element)?)
            .minimal_polynomial(&field.control)?;
        let image: Vec<Integer> = image.into_iter().map(Integer::from).collect();
        let generates = image.len() == algebra.dimension() + 1;
        let Some(degrees) = generates.then(|| factor_degrees(&image, &prime)).flatten() else {
            break;
        };
        if sums.rules_out_splitting(&degrees) {
            return Ok(true);
        }
    }
    Ok(false)
}
