//! Changes of order in dimension zero, by Faugère, Gianni, Lazard and Mora (1993).

use rustc_hash::FxHashMap;

use super::finite::Algebra;
use super::multiplication::{Multiplication, Rational, Vector};
use super::representation::Representation;
use crate::error::{Error, Result};
use crate::flint::{Integer, dense};
use crate::groebner::{Big, Domain, Word};
use crate::poly::{Ground, Order, Poly, PolyRing, monomial};
use crate::rational::{good_primes, lift_polynomials};

impl Algebra<'_> {
    /// The reduced basis in `order` of the ideal's elements in the `kept` variables, which must be the
    /// smallest in it. The `equations` generate the ideal.
    pub fn basis_in(&self, order: &Order, kept: &[usize], equations: &[Poly]) -> Result<Vec<Poly>> {
        let _phase = tracing::debug_span!("FGLM").entered();
        let (ring, mut kept) = (self.ring, kept.to_vec());
        let used = self.variables();
        kept.retain(|variable| used.contains(variable));
        if ring.ground != Ground::Rationals {
            return match ring.ground.modulus().and_then(Integer::to_u64) {
                Some(prime) => Monomials::new(self, ring, Word::new(prime)).relations(order, &kept),
                None => Monomials::new(self, ring, Big::of(&ring.ground)).relations(order, &kept),
            };
        }
        if let Some(basis) = self.shape_basis(order, &kept, equations)? {
            return Ok(basis);
        }
        // Monomials that are independent modulo a prime are so over Q, so membership is all to prove.
        let image =
            |word: Word| Monomials::new(self, &word.field(ring), word).relations(order, &kept);
        let (mut exact, mut primes) =
            (Monomials::new(self, ring, Big::Integers), good_primes(self.basis));
        while let Some(word) = primes.next() {
            let lifted = lift_polynomials(ring, (word, &image(word)?), &mut primes, |word| {
                image(word).map(Some)
            })?;
            if let Some(basis) = lifted
                && exact.all_vanish(&basis)?
            {
                return Ok(basis);
            }
        }
        Err(Error::Internal("the supply of primes ran out".into()))
    }

    /// Over Q, if the smallest variable t is a block of its own and generates a reduced algebra: its
    /// eliminant, and every other variable as a polynomial in t.
    fn shape_basis(
        &self,
        order: &Order,
        kept: &[usize],
        equations: &[Poly],
    ) -> Result<Option<Vec<Poly>>> {
        let ring = self.ring;
        let blocks = order.as_blocks().iter().rev();
        let mut blocks =
            blocks.map(|block| Vec::from_iter(block.iter().copied().filter(|v| kept.contains(v))));
        let Some(&[last]) = blocks.find(|block| !block.is_empty()).as_deref() else {
            return Ok(None);
        };
        let t = ring.variable(last);
        let matrix = Rational::new(self.multiplication(ring, Big::Integers, &t)?);
        // The lex basis is about as many times as long as the representation as it has solutions.
        let is_cheap = equations.iter().all(|f| (f.degree() as usize).pow(2) <= self.dimension());
        let found =
            is_cheap.then(|| Representation::new(self, &t, &matrix, equations)).transpose()?;
        let Some(Representation { eliminant, denominator, numerators }) = found.flatten() else {
            return Ok(None);
        };
        let others = Vec::from_iter(kept.iter().copied().filter(|&variable| variable != last));
        let numerators =
            Vec::from_iter(others.iter().map(|&variable| numerators[variable].clone()));
        let values = match others[..] {
            [] => Some(Vec::new()),
            _ => dense::quotients_modulo(&numerators, &denominator, &eliminant),
        };
        let Some(values) = values else { return Ok(None) };
        let mut basis = vec![ring.univariate(last, eliminant)];
        for (variable, (value, scale)) in others.into_iter().zip(values) {
            basis.push(
                ring.sub(
                    &ring.scale(&ring.variable(variable), &scale),
                    &ring.univariate(last, value),
                ),
            );
        }
        basis.sort_by(|f, g| order.compare(f.leading_term_in(order).1, g.leading_term_in(order).1));
        Ok(Some(basis))
    }
}

/// The coordinates of monomials, each from those of a divisor.
struct Monomials<'a, D: Domain> {
    algebra: &'a Algebra<'a>,
    ring: &'a PolyRing,
    domain: D,
    matrices: FxHashMap<usize, Multiplication<D>>,
    known: FxHashMap<Vec<u32>, Vector<D::Coefficient>>,
}

impl<'a, D: Domain + Clone> Monomials<'a, D> {
    fn new(algebra: &'a Algebra<'a>, ring: &'a PolyRing, domain: D) -> Self {
        Self { algebra, ring, domain, matrices: FxHashMap::default(), known: FxHashMap::default() }
    }

    /// Late variables are taken off first, as their matrices are the cheapest.
    fn vector(&mut self, monomial: &[u32]) -> Result<&Vector<D::Coefficient>> {
        let (ring, mut divisor, mut factors) = (self.ring, monomial.to_vec(), Vec::new());
        while !self.known.contains_key(&divisor) {
            match monomial::support(&divisor).last().filter(|_| monomial::degree(&divisor) > 1) {
                Some(variable) => {
                    divisor[variable] -= 1;
                    factors.push(variable);
                }
                None => {
                    let term = Poly::term(Integer::ONE, divisor.clone());
                    self.known
                        .insert(divisor.clone(), self.algebra.vector(ring, &self.domain, &term)?);
                }
            }
        }
        for variable in factors.into_iter().rev() {
            ring.control.check()?;
            if !self.matrices.contains_key(&variable) {
                let matrix = self.algebra.multiplication(
                    ring,
                    self.domain.clone(),
                    &ring.variable(variable),
                )?;
                self.matrices.insert(variable, matrix);
            }
            let product = self.matrices[&variable].times(&self.known[&divisor]);
            divisor[variable] += 1;
            self.known.insert(divisor.clone(), product);
        }
        Ok(&self.known[monomial])
    }

    /// Over a prime field: the linear relations among the monomials, taken in ascending order.
    fn relations(mut self, order: &Order, variables: &[usize]) -> Result<Vec<Poly>> {
        let (ring, domain, size) = (self.ring, self.domain.clone(), self.algebra.dimension());
        let (zero, minus_one) = (D::Coefficient::default(), domain.import(&(-1).into()));
        let (mut basis, mut leads, mut standard) = (Vec::new(), Vec::<Vec<u32>>::new(), Vec::new());
        // Each row has -1 at its pivot, and after `size` coordinates says how it was combined.
        let mut rows: Vec<(usize, Vec<D::Coefficient>)> = Vec::new();
        let mut candidates = vec![vec![0; ring.variables]];
        while let Some(next) = candidates.pop() {
            if leads.iter().any(|lead| monomial::divides(lead, &next)) {
                continue;
            }
            let mut row = self.vector(&next)?.coordinates.clone();
            row.resize(size + rows.len(), zero.clone());
            row.push(domain.one());
            for (pivot, earlier) in &rows {
                let mut factor = row[*pivot].clone();
                domain.settle(&mut factor);
                if factor != zero {
                    domain.add_row(&mut row[*pivot..], &factor, earlier);
                }
            }
            row.iter_mut().for_each(|sum| domain.settle(sum));
            let Some(pivot) = row[..size].iter().position(|value| *value != zero) else {
                let coefficients = row[size..].iter().map(|c| domain.export(c)).collect();
                let exponents = standard.iter().chain([&next]).flatten().copied().collect();
                basis.push(Poly::from_unsorted(ring.variables, coefficients, exponents));
                leads.push(next);
                continue;
            };
            let mut row = row.split_off(pivot);
            domain.normalize(&mut row);
            domain.scale(&mut row, &minus_one);
            rows.push((pivot, row));
            for &variable in variables {
                let mut multiple = next.clone();
                multiple[variable] += 1;
                if let Err(place) =
                    candidates.binary_search_by(|other| order.compare(&multiple, other))
                {
                    candidates.insert(place, multiple);
                }
            }
            standard.push(next);
        }
        Ok(basis)
    }
}

impl Monomials<'_, Big> {
    /// Over Q: whether some polynomials are zero in the algebra.
    fn all_vanish(&mut self, polynomials: &[Poly]) -> Result<bool> {
        for f in polynomials {
            let mut common = Integer::ONE;
            for (_, monomial) in f.terms().rev() {
                common = common.lcm(&self.vector(monomial)?.denominator);
            }
            let mut sum = vec![Integer::ZERO; self.algebra.dimension()];
            for (coefficient, monomial) in f.terms() {
                self.ring.control.check()?;
                let Vector { coordinates, denominator } = &self.known[monomial];
                self.domain.add_row(
                    &mut sum,
                    &(coefficient * &common.div_exact(denominator)),
                    coordinates,
                );
            }
            if !sum.iter().all(Integer::is_zero) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
