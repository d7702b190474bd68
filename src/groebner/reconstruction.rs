//! From images modulo primes to polynomials over Q: Chinese remaindering and rational reconstruction.

use std::cmp::Ordering;

use super::word::Word;
use crate::flint::Integer;
use crate::poly::{Poly, monomial};

/// A fraction is believed when it is this many bits shorter than the modulus.
const MARGIN: u64 = 8;

/// The images of one monic polynomial, on the monomials of the first.
struct Images {
    support: Poly,
    residues: Vec<Vec<u32>>,
    /// Primitive, and in agreement with every image.
    lifted: Option<Vec<Integer>>,
}

/// The images of a list of monic polynomials modulo primes below 2^31.
pub(super) struct Reconstruction {
    words: Vec<Word>,
    polynomials: Vec<Images>,
}

impl Reconstruction {
    pub fn new(word: Word, image: Vec<Poly>) -> Self {
        let start = |support: Poly| {
            let residues = support.coefficients().iter().map(|c| c.rem_u64(word.modulus) as u32);
            Images { residues: vec![residues.collect()], support, lifted: None }
        };
        Self { words: vec![word], polynomials: image.into_iter().map(start).collect() }
    }

    pub fn primes(&self) -> usize {
        self.words.len()
    }

    /// Takes in one more image, unless it does not fit the monomials of the first.
    pub fn add(&mut self, word: Word, image: &[Poly]) -> bool {
        let aligned =
            self.polynomials.iter().zip(image).map(|(known, f)| align(f, &known.support, word));
        let aligned: Option<Vec<Vec<u32>>> = aligned.collect();
        let Some(aligned) = aligned.filter(|_| image.len() == self.polynomials.len()) else {
            return false;
        };
        for (known, residues) in self.polynomials.iter_mut().zip(aligned) {
            known.lifted.take_if(|lifted| {
                let lead = lifted[0].rem_u64(word.modulus);
                let mut pairs = lifted.iter().zip(&residues);
                pairs.any(|(c, &residue)| {
                    c.rem_u64(word.modulus) != word.multiply(lead, residue.into())
                })
            });
            known.residues.push(residues);
        }
        self.words.push(word);
        true
    }

    /// The primitive polynomials, once the modulus is large enough for all of them.
    pub fn candidate(&mut self) -> Option<Vec<Poly>> {
        let remainders = ChineseRemainders::new(&self.words);
        for known in self.polynomials.iter_mut().filter(|known| known.lifted.is_none()) {
            known.lifted = Some(lift(&remainders, &known.residues)?);
        }
        let polynomial = |known: &Images| {
            let mut lifted = known.lifted.iter().flatten().cloned();
            known.support.map_coefficients(|_| lifted.next().unwrap_or_default())
        };
        Some(self.polynomials.iter().map(polynomial).collect())
    }
}

/// The coefficients of `f` on the monomials of `support`, if it has the same lead and no others.
fn align(f: &Poly, support: &Poly, word: Word) -> Option<Vec<u32>> {
    let residue = |c: &Integer| c.rem_u64(word.modulus) as u32;
    if f.exponents() == support.exponents() {
        return Some(f.coefficients().iter().map(residue).collect());
    }
    let mut terms = f.terms().peekable();
    let at = |(_, wanted): (&Integer, &[u32])| {
        let found = terms.next_if(|(_, m)| monomial::degrevlex(m, wanted) == Ordering::Equal);
        found.map_or(0, |(c, _)| residue(c))
    };
    let residues: Vec<u32> = support.terms().map(at).collect();
    (residues[0] != 0 && terms.next().is_none()).then_some(residues)
}

struct ChineseRemainders {
    modulus: Integer,
    /// For each prime, the residue that is 1 there and 0 at the others.
    idempotents: Vec<Integer>,
}

impl ChineseRemainders {
    fn new(words: &[Word]) -> Self {
        let modulus: Integer = words.iter().map(|word| Integer::from(word.modulus)).product();
        let idempotent = |word: &Word| {
            let others = modulus.div_exact(&word.modulus.into());
            &others * &word.invert(others.rem_u64(word.modulus)).into()
        };
        Self { idempotents: words.iter().map(idempotent).collect(), modulus }
    }

    /// The integer of least absolute value with these residues.
    fn combine(&self, residues: impl Iterator<Item = u64>) -> Integer {
        let mut sum = Integer::ZERO;
        for (idempotent, residue) in self.idempotents.iter().zip(residues) {
            sum.add_mul(idempotent, &residue.into());
        }
        let value = sum.modulo(&self.modulus);
        if value.bits() + 1 >= self.modulus.bits() && &value + &value > self.modulus {
            return &value - &self.modulus;
        }
        value
    }
}

/// Coefficients share most of their denominator, so few need a reconstruction of their own.
fn lift(remainders: &ChineseRemainders, residues: &[Vec<u32>]) -> Option<Vec<Integer>> {
    let modulus = &remainders.modulus;
    let mut denominator = Integer::ONE;
    let mut numerators: Vec<Integer> = Vec::with_capacity(residues[0].len());
    for term in 0..residues[0].len() {
        let mut value = remainders.combine(residues.iter().map(|image| image[term].into()));
        if !denominator.is_one() {
            let scaled = (&value * &denominator).modulo(modulus);
            let negative = &scaled - modulus;
            value = if negative.bits() < scaled.bits() { negative } else { scaled };
        }
        if value.bits() + 2 * MARGIN > modulus.bits() {
            let (numerator, extra) = value.modulo(modulus).rational_reconstruction(modulus)?;
            if numerator.bits() + extra.bits() + MARGIN > modulus.bits() {
                return None;
            }
            numerators.iter_mut().for_each(|earlier| *earlier *= &extra);
            denominator *= &extra;
            value = numerator;
        }
        numerators.push(value);
    }
    Some(numerators)
}
