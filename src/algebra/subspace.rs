//! An ideal of a finite algebra as a subspace, and its Gröbner basis by linear algebra.

use rayon::prelude::*;

use super::finite::Algebra;
use super::multiplication::Multiplication;
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Big, Domain, Row, Word};
use crate::poly::{Poly, monomial};
use crate::rational::Fractions;

/// An ideal is given by the smaller of two spaces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    /// Its elements. The pivots of their echelon form are the new leading monomials.
    Ideal,
    /// The linear forms that vanish on it. The pivots are the monomials that stay standard.
    Quotient,
}

impl Side {
    pub fn apply<D: Domain>(
        self,
        matrix: &Multiplication<D>,
        vector: &[D::Coefficient],
    ) -> Vec<D::Coefficient> {
        match self {
            Self::Ideal => matrix.apply(vector),
            Self::Quotient => matrix.apply_transposed(vector),
        }
    }

    /// Between coordinates and the columns of an echelon form, either way.
    pub fn columns<C>(self, mut vector: Vec<C>) -> Vec<C> {
        if self == Self::Ideal {
            vector.reverse();
        }
        vector
    }
}

/// A reduced echelon form, in coordinates, with the `scale` at every pivot.
pub(super) struct Subspace<D: Domain> {
    domain: D,
    side: Side,
    rows: Vec<Vec<D::Coefficient>>,
    pivots: Vec<usize>,
    scale: Integer,
}

impl Subspace<Word> {
    /// From the rows of the reduced echelon form, by its `width` columns.
    pub fn modular(domain: Word, side: Side, rows: &[Row<'_, u64>], width: usize) -> Self {
        let place = |row: &Row<'_, u64>| {
            let (mut dense, column) = (vec![0; width], row.columns[0] as usize);
            row.entries().for_each(|(column, &entry)| dense[column] = entry);
            (side.columns(dense), if side == Side::Ideal { width - 1 - column } else { column })
        };
        let (rows, pivots) = rows.iter().map(place).unzip();
        Self { domain, side, rows, pivots, scale: Integer::ONE }
    }
}

impl Subspace<Big> {
    /// From the rows of the reduced echelon form, by its columns.
    pub fn rational(side: Side, rows: Vec<Fractions>) -> Self {
        let scale = rows.iter().fold(Integer::ONE, |all, row| all.lcm(&row.denominator));
        let place = |Fractions { mut numerators, denominator }: Fractions| {
            let column = numerators.iter().position(|c| !c.is_zero()).unwrap_or(0);
            let pivot = if side == Side::Ideal { numerators.len() - 1 - column } else { column };
            Big::Integers.scale(&mut numerators, &scale.div_exact(&denominator));
            (side.columns(numerators), pivot)
        };
        let (rows, pivots) = rows.into_iter().map(place).unzip();
        Self { domain: Big::Integers, side, rows, pivots, scale }
    }

    pub fn is_invariant(&self, matrix: &Multiplication<Big>, control: &Control) -> Result<bool> {
        let stays = |row: &Vec<Integer>| {
            control.check()?;
            Ok(self.remainder(&self.side.apply(matrix, row)).iter().all(Integer::is_zero))
        };
        self.rows.par_iter().map(stays).try_reduce(|| true, |a, b| Ok(a && b))
    }
}

impl<D: Domain> Subspace<D> {
    /// `scale` times what is left of a vector once the rows have cleared the pivots.
    fn remainder(&self, vector: &[D::Coefficient]) -> Vec<D::Coefficient> {
        let (domain, mut rest) = (&self.domain, vector.to_vec());
        rest.resize_with(self.rows.first().map_or(vector.len(), Vec::len), Default::default);
        domain.scale(&mut rest, &domain.import(&self.scale));
        for (row, &pivot) in self.rows.iter().zip(&self.pivots) {
            if vector.get(pivot).is_some_and(|c| *c != Default::default()) {
                domain.add_row(&mut rest, &domain.import(&-domain.export(&vector[pivot])), row);
            }
        }
        rest.iter_mut().for_each(|sum| domain.settle(sum));
        rest
    }

    /// `scale` times the normal form of an element modulo the ideal.
    fn normal_form(&self, vector: &[D::Coefficient]) -> Vec<Integer> {
        if self.side == Side::Ideal {
            return self.remainder(vector).iter().map(|c| self.domain.export(c)).collect();
        }
        let mut form = vec![Integer::ZERO; self.pivots.last().map_or(0, |last| last + 1)];
        let start = vector.iter().take_while(|c| **c == Default::default()).count();
        for (row, &pivot) in self.rows.iter().zip(&self.pivots) {
            form[pivot] = self.domain.export(&self.domain.dot(&row[start..], &vector[start..]));
        }
        form
    }

    /// The reduced basis of the ideal's preimage in the polynomial ring.
    pub fn basis(&self, algebra: &Algebra<'_>) -> Result<Vec<Poly>> {
        let ring = algebra.ring;
        let mut is_standard = vec![self.side == Side::Ideal; algebra.dimension()];
        self.pivots.iter().for_each(|&pivot| is_standard[pivot] = self.side == Side::Quotient);
        // A monomial leads a new element if its divisors stay standard; the degree rules most out.
        let standard = algebra.monomials.iter().zip(&is_standard).filter(|(_, stays)| **stays);
        let highest = standard.map(|(m, _)| monomial::degree(m)).max().unwrap_or(0);
        let is_minimal = |lead: &[u32]| {
            monomial::degree(lead) <= highest + 1
                && monomial::support(lead).all(|variable| {
                    let mut divisor = lead.to_vec();
                    divisor[variable] -= 1;
                    algebra.position(&divisor).is_some_and(|position| is_standard[position])
                })
        };
        // Each is a leading term, and the coordinates of a tail that completes it to a member.
        let mut members = Vec::new();
        for (lead, _) in algebra
            .monomials
            .iter()
            .zip(&is_standard)
            .filter(|(m, stays)| !**stays && is_minimal(m))
        {
            let term = Poly::term(Integer::ONE, lead.clone());
            members.push((algebra.coordinates(&term, |c| self.domain.import(&-c)), term));
        }
        for f in algebra.basis.iter().filter(|f| is_minimal(f.leading_monomial())) {
            let term = Poly::term(f.leading_coefficient().clone(), f.leading_monomial().to_vec());
            members.push((algebra.coordinates(f, |c| self.domain.import(c)), term));
        }
        let reduce =
            |(tail, lead): (Vec<D::Coefficient>, Poly)| {
                ring.control.check()?;
                Ok(ring.normalize(ring.add(
                    &ring.scale(&lead, &self.scale),
                    &algebra.element(self.normal_form(&tail)),
                )))
            };
        let mut basis: Vec<Poly> = members.into_par_iter().map(reduce).collect::<Result<_>>()?;
        basis.sort();
        Ok(basis)
    }
}
