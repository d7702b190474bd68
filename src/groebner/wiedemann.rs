//! Minimal polynomials over a prime field, by Wiedemann's method.

use super::algebra::Multiplication;
use super::domain::Domain;
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;

/// A recurrence is tried once it has predicted this many terms.
const CONFIRMATIONS: usize = 16;

/// The vectors v, tv, t²v, ..., computed on demand.
pub(super) struct Krylov<D: Domain> {
    pub matrix: Multiplication<D>,
    vectors: Vec<Vec<D::Coefficient>>,
}

impl<D: Domain> Krylov<D> {
    /// The powers of the element itself.
    pub fn new(matrix: Multiplication<D>) -> Self {
        Self { vectors: vec![matrix.one()], matrix }
    }

    /// The value of a polynomial, lowest coefficient first, whose degree is at most the minimal one.
    pub fn evaluate(&self, polynomial: &[D::Coefficient]) -> Vec<D::Coefficient> {
        let domain = &self.matrix.domain;
        let mut value = vec![D::Coefficient::default(); self.vectors[0].len()];
        for (coefficient, vector) in polynomial.iter().zip(&self.vectors) {
            domain.add_row(&mut value, coefficient, vector);
        }
        value.iter_mut().for_each(|sum| domain.settle(sum));
        value
    }

    /// The monic minimal polynomial, lowest coefficient first.
    ///
    /// A projection of the powers satisfies a divisor of it, and a divisor that annihilates the
    /// element is the whole. So projections are added until their common recurrence does.
    pub fn minimal_polynomial(&mut self, control: &Control) -> Result<Vec<D::Coefficient>> {
        let dimension = self.vectors[0].len();
        let mut random = fastrand::Rng::with_seed(dimension as u64);
        let zero = D::Coefficient::default();
        let mut known = vec![self.matrix.domain.import(&Integer::ONE)];
        let mut confirmations = CONFIRMATIONS;
        loop {
            let residual = self.evaluate(&known);
            if residual.iter().all(|value| *value == zero) {
                self.vectors.truncate(known.len());
                return Ok(known);
            }
            // What is missing is the minimal polynomial of the residual.
            let domain = &self.matrix.domain;
            let form: Vec<D::Coefficient> =
                (0..dimension).map(|_| domain.import(&random.u32(..).into())).collect();
            let (room, is_first) = (dimension + 1 - known.len(), self.vectors.len() == 1);
            let (mut recurrence, mut vector) = (Recurrence::new(domain), residual);
            while recurrence.terms.len() < (2 * room).min(2 * recurrence.order + confirmations) {
                control.check()?;
                recurrence.push(dot(domain, &form, &vector));
                vector = self.matrix.apply(&vector);
                if is_first && self.vectors.len() <= dimension {
                    self.vectors.push(vector.clone());
                }
            }
            let product = multiply(domain, &known, &recurrence.polynomial());
            // A recurrence that was cut short need not divide; the full length rules that out.
            if self.is_divisor(&product, recurrence.terms.len() == 2 * room, control)? {
                known = product;
            } else {
                confirmations *= 4;
            }
        }
    }

    fn is_divisor(
        &mut self,
        polynomial: &[D::Coefficient],
        is_certain: bool,
        control: &Control,
    ) -> Result<bool> {
        while self.vectors.len() < polynomial.len() {
            control.check()?;
            self.vectors.push(self.matrix.apply(&self.vectors[self.vectors.len() - 1]));
        }
        Ok(is_certain
            || self.evaluate(polynomial).iter().all(|value| *value == D::Coefficient::default()))
    }
}

fn dot<'a, D: Domain>(
    domain: &D,
    a: &[D::Coefficient],
    b: impl IntoIterator<Item = &'a D::Coefficient>,
) -> D::Coefficient
where
    D::Coefficient: 'a,
{
    let mut sum = D::Coefficient::default();
    a.iter().zip(b).for_each(|(x, y)| domain.add_product(&mut sum, x, y));
    domain.settle(&mut sum);
    sum
}

fn multiply<D: Domain>(
    domain: &D,
    f: &[D::Coefficient],
    g: &[D::Coefficient],
) -> Vec<D::Coefficient> {
    let mut product = vec![D::Coefficient::default(); f.len() + g.len() - 1];
    for (shift, coefficient) in f.iter().enumerate() {
        domain.add_row(&mut product[shift..], coefficient, g);
    }
    product.iter_mut().for_each(|sum| domain.settle(sum));
    product
}

/// The shortest linear recurrence of a growing sequence, by Berlekamp and Massey.
struct Recurrence<'a, D: Domain> {
    domain: &'a D,
    terms: Vec<D::Coefficient>,
    order: usize,
    connection: Vec<D::Coefficient>,
    /// The connection before the order last grew, scaled to the discrepancy -1, and its age.
    previous: Vec<D::Coefficient>,
    age: usize,
}

impl<'a, D: Domain> Recurrence<'a, D> {
    fn new(domain: &'a D) -> Self {
        let (connection, previous) =
            (vec![domain.import(&Integer::ONE)], vec![domain.import(&(-1).into())]);
        Self { domain, terms: Vec::new(), order: 0, connection, previous, age: 0 }
    }

    fn push(&mut self, term: D::Coefficient) {
        let domain = self.domain;
        self.terms.push(term);
        self.age += 1;
        let discrepancy = dot(domain, &self.connection, self.terms.iter().rev());
        if discrepancy == D::Coefficient::default() {
            return;
        }
        let mut next = self.connection.clone();
        next.resize_with(next.len().max(self.previous.len() + self.age), Default::default);
        domain.add_row(&mut next[self.age..], &discrepancy, &self.previous);
        next.iter_mut().for_each(|sum| domain.settle(sum));
        let mut old = std::mem::replace(&mut self.connection, next);
        if 2 * self.order < self.terms.len() {
            old.insert(0, domain.import(&-domain.export(&discrepancy)));
            domain.normalize(&mut old);
            old.remove(0);
            (self.order, self.previous, self.age) = (self.terms.len() - self.order, old, 0);
        }
    }

    /// The monic characteristic polynomial, lowest coefficient first.
    fn polynomial(&self) -> Vec<D::Coefficient> {
        (0..=self.order)
            .rev()
            .map(|index| self.connection.get(index).cloned().unwrap_or_default())
            .collect()
    }
}
