//! An element of a finite algebra: its minimal polynomial, and polynomials in it. These list the
//! lowest coefficient first.

use super::factoring;
use super::finite::Algebra;
use super::multiplication::{Multiplication, Rational};
use super::representation::Representation;
use crate::error::{Error, Result};
use crate::flint::{Integer, next_prime};
use crate::groebner::{Big, Domain, HALF_WORD, Row, Word};
use crate::poly::{DegreeSums, Ground, Poly};
use crate::rational::{Lifted, Sample, Sampling, good_primes};

pub(crate) struct Element<'a> {
    algebra: &'a Algebra<'a>,
    pub value: &'a Poly,
    matrix: Matrix,
}

enum Matrix {
    Word(Multiplication<Word>),
    Big(Multiplication<Big>),
    Rational(Rational),
}

impl<'a> Element<'a> {
    pub fn new(algebra: &'a Algebra<'a>, value: &'a Poly) -> Result<Self> {
        let _phase = tracing::debug_span!("multiplication matrices").entered();
        let ring = algebra.ring;
        let matrix = match ring.ground.modulus().and_then(Integer::to_u64) {
            Some(prime) => Matrix::Word(algebra.multiplication(ring, Word::new(prime), value)?),
            None => match algebra.multiplication(ring, Big::of(&ring.ground), value)? {
                matrix if ring.ground == Ground::Rationals => {
                    Matrix::Rational(Rational::new(matrix))
                }
                matrix => Matrix::Big(matrix),
            },
        };
        Ok(Self { algebra, value, matrix })
    }

    /// Monic, or over Q primitive. The `equations` generate the algebra's ideal.
    pub fn minimal_polynomial(&self, equations: &[Poly]) -> Result<Vec<Integer>> {
        let _phase = tracing::debug_span!("minimal polynomial").entered();
        let control = &self.algebra.ring.control;
        match &self.matrix {
            Matrix::Word(matrix) => {
                Ok(matrix.minimal_polynomial(control)?.into_iter().map(Integer::from).collect())
            }
            Matrix::Big(matrix) => matrix.minimal_polynomial(control),
            Matrix::Rational(_) => {
                let mut primes = good_primes(self.algebra.basis);
                loop {
                    let guess = self.guess_minimal_polynomial(&mut primes)?;
                    if self.is_minimal_polynomial(&guess, equations)? {
                        return Ok(guess);
                    }
                }
            }
        }
    }

    /// Over Q: lifted from the next `primes`, and never of too high a degree.
    pub fn guess_minimal_polynomial(
        &self,
        primes: &mut impl Iterator<Item = Word>,
    ) -> Result<Vec<Integer>> {
        let _phase = tracing::debug_span!("minimal polynomial").entered();
        let (matrix, control) = (self.rational_matrix()?, &self.algebra.ring.control);
        let image = |word: Word| -> Result<Row<'static, u64>> {
            Ok(Row::of_dense(matrix.modulo(word).likely_minimal_polynomial(|_| {}, control)?))
        };
        while let Some(word) = primes.next() {
            let first = image(word)?;
            let sample = |word: Word, _: &[usize]| {
                let row = image(word)?;
                let fits = row.columns.last() == first.columns.last();
                Ok(if fits { Sample::Rows(vec![row]) } else { Sample::Misfit })
            };
            let accept = |lifted: Lifted<'_>| Some(lifted.into_dense(0).numerators);
            let sampling = Sampling::starting_from(word, std::slice::from_ref(&first));
            if let Some(lifted) = sampling.run(primes, control, sample, accept)? {
                return Ok(lifted.concat());
            }
        }
        Err(Error::Internal("the supply of primes ran out".into()))
    }

    /// Over Q: whether a guess is right, which it is if it annihilates the element.
    pub fn is_minimal_polynomial(&self, guess: &[Integer], equations: &[Poly]) -> Result<bool> {
        let _phase = tracing::debug_span!("prove a minimal polynomial").entered();
        let matrix = self.rational_matrix()?;
        if guess.len() > self.algebra.dimension()
            && Representation::is_cheap_to_prove(equations, matrix)
            && let Some(found) = Representation::new(self.algebra, self.value, matrix, equations)?
        {
            return Ok(found.eliminant == guess);
        }
        Ok(self.evaluate(guess)?.is_zero())
    }

    /// A polynomial at the element, up to a unit.
    pub fn evaluate(&self, polynomial: &[Integer]) -> Result<Poly> {
        fn value<D: Domain>(
            algebra: &Algebra<'_>,
            matrix: &Multiplication<D>,
            f: &[Integer],
        ) -> Result<Poly> {
            let (domain, ring) = (&matrix.domain, algebra.ring);
            let f = Vec::from_iter(f.iter().map(|c| domain.import(c)));
            let value = matrix.evaluate(&f, &matrix.one(), &ring.control)?;
            Ok(ring.normalize(algebra.element(value.iter().map(|c| domain.export(c)).collect())))
        }
        match &self.matrix {
            Matrix::Word(matrix) => value(self.algebra, matrix, polynomial),
            Matrix::Big(matrix) => value(self.algebra, matrix, polynomial),
            Matrix::Rational(matrix) => value(self.algebra, &matrix.exact, polynomial),
        }
    }

    /// Over Q: for each of some coprime polynomials whose product is the minimal one, the reduced basis
    /// of the ideal with its value added. `None` if they or the next `primes` turn out not to suit.
    pub fn split(
        &self,
        factors: &[Vec<Integer>],
        primes: &mut impl Iterator<Item = Word>,
    ) -> Result<Option<Vec<Vec<Poly>>>> {
        super::eigenspaces::split(self.algebra, self.rational_matrix()?, factors, primes)
    }

    /// The same over a prime field, where the minimal polynomial is known. `None` if the field is too
    /// large, or finding the eigenspaces takes more than `budget` operations.
    pub fn split_modular(
        &self,
        factors: &[Vec<Integer>],
        budget: u64,
    ) -> Result<Option<Vec<Vec<Poly>>>> {
        match &self.matrix {
            Matrix::Word(matrix) if matrix.domain.modulus < HALF_WORD => {
                let split = |control: &_| {
                    super::eigenspaces::split_modular(self.algebra, matrix, factors, control)
                };
                Ok(self.algebra.ring.control.attempt(budget, split)?.flatten())
            }
            _ => Ok(None),
        }
    }

    /// Over Q: whether the factor degrees modulo up to `attempts` primes show that the element
    /// generates the algebra, and that this is a field. Small primes are the quickest to factor at.
    pub fn factor_degrees_prove_field(&self, attempts: usize) -> Result<bool> {
        let _phase = tracing::debug_span!("compare factor degrees").entered();
        let (matrix, dimension) = (self.rational_matrix()?, self.algebra.dimension());
        let primes =
            std::iter::successors(Some(next_prime(1000)), |&prime| Some(next_prime(prime)));
        let primes = primes.filter(|&prime| matrix.exact.denominator.rem_u64(prime) != 0);
        let (mut sums, mut failures) = (DegreeSums::new(dimension), 0);
        for prime in primes.take(attempts) {
            let image = matrix
                .modulo(Word::new(prime))
                .likely_minimal_polynomial(|_| {}, &self.algebra.ring.control)?;
            let image: Vec<Integer> = image.into_iter().map(Integer::from).collect();
            let degrees = || factoring::degrees(&image, &prime.into(), &self.algebra.ring.control);
            match (image.len() > dimension).then(degrees).transpose()?.flatten() {
                Some(degrees) if sums.rules_out_splitting(&degrees) => return Ok(true),
                Some(_) => failures = 0,
                None if failures > 0 => break,
                None => failures += 1,
            }
        }
        Ok(false)
    }

    fn rational_matrix(&self) -> Result<&Rational> {
        match &self.matrix {
            Matrix::Rational(matrix) => Ok(matrix),
            _ => Err(Error::Internal("an algebra is not over Q".into())),
        }
    }
}
