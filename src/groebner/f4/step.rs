//! The matrices of a run, and what their reduction adds to it.

use rayon::prelude::*;

use super::dense::Dense;
use super::echelon::Echelon;
use super::matrix::{Matrix, Origin, Shape};
use super::row::Row;
use super::symbolic::Builder;
use crate::error::Result;
use crate::groebner::buchberger::{Pair, Run, Source};
use crate::groebner::coefficients::Domain;
use crate::groebner::terms::Packed;
use crate::poly::Poly;
use crate::tuning::{MAX_MATRIX_PAIRS, MIN_MATRIX_PAIRS};

/// A matrix that has been reduced.
pub(crate) struct Reduced {
    pub matrix: Matrix,
    /// The positions of rows that would have been enough.
    pub needed: Vec<usize>,
    /// The columns of each row that came out.
    pub supports: Vec<Vec<u32>>,
}

impl<D: Domain> Run<'_, D> {
    /// The matrix of the pairs of least sugar, and what each of its rows stands for.
    /// Generators come last.
    pub fn next_matrix(&mut self) -> Result<(Matrix, Vec<Source>)> {
        let count = self.waiting_pairs()?.min(self.batch());
        let mut pairs: Vec<Pair> =
            (0..count).filter_map(|_| self.pairs.pop(&self.basis.space.layout)).collect();
        pairs.retain(|pair| self.is_needed(pair));
        let (basis, layout) = (&self.basis, &self.basis.space.layout);
        let monomials = |index: usize| &basis.elements[index].poly.monomials;
        let (mut builder, mut sources) = (Builder::new(basis), Vec::new());
        let target_of = |pair: &Pair| self.pairs.monomial(layout, pair);
        for group in pairs.chunk_by(|a, b| target_of(a) == target_of(b)) {
            let target = target_of(&group[0]);
            let mut parents = Vec::new();
            for pair in group {
                match pair.source {
                    Source::Generator(_) => {}
                    Source::Annihilator(index) => {
                        builder.add_row(Origin::Element(index), monomials(index), target);
                        sources.push(pair.source);
                    }
                    Source::Syzygy(first, second) | Source::Gcd(first, second) => {
                        parents.extend([first, second]);
                    }
                }
            }
            parents.sort_by_key(|&index| {
                (&basis.elements[index].weight, monomials(index).len(), index)
            });
            parents.dedup();
            let monic =
                parents.first().copied().filter(|&index| basis.elements[index].weight.is_one());
            let Some(reducer) = monic.or_else(|| basis.reducer(target)) else { continue };
            builder.add_reducer(reducer, target);
            for &index in parents.iter().filter(|&&index| index != reducer) {
                builder.add_row(Origin::Element(index), monomials(index), target);
                sources.push(Source::Syzygy(reducer, index));
            }
        }
        for pair in &pairs {
            if let Source::Generator(index) = pair.source {
                let monomials = &self.generators[index].monomials;
                builder.add_row(Origin::Generator(index), monomials, target_of(pair));
                sources.push(pair.source);
            }
        }
        Ok((builder.finish(&mut self.catalogue, self.control)?, sources))
    }

    /// How many pairs the next matrix takes. If few elements are missing, few pairs may give them all.
    fn batch(&mut self) -> usize {
        let sugar =
            self.pairs.lowest(&self.basis.space.layout).first().map_or(0, |pair| pair.sugar);
        let earlier = if self.taken.0 == sugar { self.taken.1 } else { 0 };
        let batch = self
            .missing_elements()
            .saturating_mul(2)
            .max(2 * earlier)
            .clamp(MIN_MATRIX_PAIRS, MAX_MATRIX_PAIRS);
        self.taken = (sugar, earlier + batch);
        batch
    }

    /// The matrix that has some polynomials themselves as its rows.
    pub fn matrix_of(&self, origins: impl IntoIterator<Item = Origin>) -> Result<Matrix> {
        let mut builder = Builder::new(&self.basis);
        for origin in origins {
            let monomials = &self.polynomial(origin).monomials;
            builder.add_row(origin, monomials, &monomials[..self.basis.space.layout.words]);
        }
        builder.finish(&mut None, self.control)
    }

    pub fn polynomial(&self, origin: Origin) -> &Packed<D::Coefficient> {
        match origin {
            Origin::Generator(index) => &self.generators[index],
            Origin::Element(index) => &self.basis.elements[index].poly,
        }
    }

    fn rows<'a>(&'a self, matrix: &'a Matrix, shapes: &'a [Shape]) -> Vec<Row<'a, D::Coefficient>> {
        matrix.rows_of(shapes, |origin| &self.polynomial(origin).coefficients)
    }

    fn echelon<'a, K: Dense<D>>(&'a self, matrix: &'a Matrix) -> Echelon<'a, D, K> {
        let reducers = self.rows(matrix, &matrix.reducers);
        Echelon::new(&self.basis.space.domain, matrix.width, reducers, self.control)
    }

    /// Reduces the pairs of least sugar together, and adds what is left of them.
    pub fn matrix_step<K: Dense<D>>(&mut self) -> Result<Reduced> {
        let enough = self.missing_elements();
        let (matrix, sources) = self.next_matrix()?;
        let domain = &self.basis.space.domain;
        let mut rows = self.rows(&matrix, &matrix.rows);
        for (row, source) in rows.iter_mut().zip(&sources) {
            if let (Source::Annihilator(_), Some(modulus)) = (source, domain.modulus()) {
                let factor = modulus.div_exact(&domain.export(&row.coefficients[0]));
                domain.scale(row.coefficients.to_mut(), &domain.import(&factor));
            }
        }
        let mut echelon = self.echelon::<K>(&matrix);
        let needed = echelon.extend(&rows, enough)?;
        let new = echelon.into_new_rows()?;
        let supports = new.iter().map(|row| row.columns.to_vec()).collect();
        for row in new {
            self.insert(matrix.polynomial(row), 0, None)?;
        }
        Ok(Reduced { matrix, needed, supports })
    }

    /// The normal forms of the generators modulo the known basis, from one matrix.
    pub fn reduce_generators<K: Dense<D>>(&self) -> Result<Vec<Poly>> {
        let matrix = self.matrix_of((0..self.generators.len()).map(Origin::Generator))?;
        let rows = self.echelon::<K>(&matrix).reduce(&self.rows(&matrix, &matrix.rows), 0)?;
        rows.into_iter().map(|row| self.basis.space.unpack(&matrix.polynomial(row))).collect()
    }

    /// The reduced basis of a completed run, from one matrix, which is shown to `observe`.
    pub fn reduced_basis_by_matrix<K: Dense<D>>(
        mut self,
        observe: impl FnOnce(&Matrix),
    ) -> Result<Vec<Poly>> {
        self.catalogue = None;
        let mut matrix =
            self.matrix_of(self.minimal_elements().into_iter().map(Origin::Element))?;
        let rows = self.echelon::<K>(&matrix).reduce(&self.rows(&matrix, &matrix.rows), 1)?;
        observe(&matrix);
        // The unpacked result is large, so all else is freed first.
        let space = self.into_basis().space;
        (matrix.reducers, matrix.rows, matrix.columns) = Default::default();
        let unpack = |row| space.unpack(&matrix.polynomial(row));
        rows.into_par_iter().with_min_len(64).map(unpack).collect()
    }
}
