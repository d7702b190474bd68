//! Minimal polynomials over a prime field, by Wiedemann's method. They list the lowest coefficient
//! first.

use super::multiplication::Multiplication;
use super::univariate::product;
use crate::control::Control;
use crate::error::Result;
use crate::groebner::Domain;

/// A recurrence is tried once it has predicted this many terms.
const CONFIRMATIONS: usize = 16;

impl<D: Domain> Multiplication<D> {
    /// The monic minimal polynomial of the element.
    ///
    /// A projection of the powers satisfies a divisor of it, and a divisor that annihilates the
    /// element is the whole. So projections are added until their common recurrence does.
    pub fn minimal_polynomial(&self, control: &Control) -> Result<Vec<D::Coefficient>> {
        let (dimension, zero) = (self.dimension(), D::Coefficient::default());
        let mut random = fastrand::Rng::with_seed(dimension as u64);
        let (mut known, mut residual) = (vec![self.domain.one()], self.one());
        let mut confirmations = CONFIRMATIONS;
        loop {
            // What is missing is the minimal polynomial of the residual.
            let room = dimension + 1 - known.len();
            let value = |form: &[D::Coefficient]| self.domain.dot(form, &residual);
            let recurrence = self.recurrence(&mut random, room, confirmations, value, control)?;
            let factor = recurrence.polynomial();
            if recurrence.order == room {
                return Ok(product(&self.domain, &known, &factor));
            }
            let rest = self.evaluate(&factor, &residual, control)?;
            if rest.iter().all(|value| *value == zero) {
                return Ok(product(&self.domain, &known, &factor));
            }
            // A recurrence that was cut short need not divide; the full length rules that out.
            if recurrence.reversed.len() == 2 * room {
                (known, residual) = (product(&self.domain, &known, &factor), rest);
            } else {
                confirmations *= 4;
            }
        }
    }

    /// Most likely the minimal polynomial if the field is large, and never of higher degree.
    /// `observe` sees a linear form composed with each power of the element.
    pub fn likely_minimal_polynomial(
        &self,
        mut observe: impl FnMut(&[D::Coefficient]),
        control: &Control,
    ) -> Result<Vec<D::Coefficient>> {
        let mut random = fastrand::Rng::with_seed(0);
        let value = |form: &[D::Coefficient]| {
            observe(form);
            form[0].clone()
        };
        Ok(self
            .recurrence(&mut random, self.dimension(), CONFIRMATIONS, value, control)?
            .polynomial())
    }

    /// The recurrence, of order at most `room`, of the values of a random form at the powers.
    fn recurrence(
        &self,
        random: &mut fastrand::Rng,
        room: usize,
        confirmations: usize,
        mut value: impl FnMut(&[D::Coefficient]) -> D::Coefficient,
        control: &Control,
    ) -> Result<Recurrence<'_, D>> {
        let (mut recurrence, mut form) =
            (Recurrence::new(&self.domain), self.random_vector(random));
        let work =
            10 * self.dimension() + self.entries() * self.domain.cost(&form[0], &form[0]) / 8;
        while recurrence.reversed.len() < (2 * room).min(2 * recurrence.order + confirmations) {
            control.spend(work)?;
            recurrence.push(value(&form));
            form = self.apply_transposed(&form);
        }
        Ok(recurrence)
    }
}

/// The shortest linear recurrence of a growing sequence, by Berlekamp and Massey.
struct Recurrence<'a, D: Domain> {
    domain: &'a D,
    /// The terms, the newest first.
    reversed: Vec<D::Coefficient>,
    order: usize,
    connection: Vec<D::Coefficient>,
    /// The connection before the order last grew, scaled to the discrepancy -1, and its age.
    previous: Vec<D::Coefficient>,
    age: usize,
}

impl<'a, D: Domain> Recurrence<'a, D> {
    fn new(domain: &'a D) -> Self {
        let (connection, previous) = (vec![domain.one()], vec![domain.import(&(-1).into())]);
        Self { domain, reversed: Vec::new(), order: 0, connection, previous, age: 0 }
    }

    fn push(&mut self, term: D::Coefficient) {
        let domain = self.domain;
        self.reversed.insert(0, term);
        self.age += 1;
        let discrepancy = domain.dot(&self.connection, &self.reversed);
        if discrepancy == D::Coefficient::default() {
            return;
        }
        let mut next = self.connection.clone();
        next.resize_with(next.len().max(self.previous.len() + self.age), Default::default);
        domain.add_row(&mut next[self.age..], &discrepancy, &self.previous);
        next.iter_mut().for_each(|sum| domain.settle(sum));
        let mut old = std::mem::replace(&mut self.connection, next);
        if 2 * self.order < self.reversed.len() {
            old.insert(0, domain.import(&-domain.export(&discrepancy)));
            domain.normalize(&mut old);
            old.remove(0);
            (self.order, self.previous, self.age) = (self.reversed.len() - self.order, old, 0);
        }
    }

    /// The monic characteristic polynomial.
    fn polynomial(&self) -> Vec<D::Coefficient> {
        (0..=self.order)
            .rev()
            .map(|index| self.connection.get(index).cloned().unwrap_or_default())
            .collect()
    }
}
