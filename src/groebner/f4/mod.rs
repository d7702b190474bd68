//! Faugère's F4 over Z/p^ν for a modulus below 2^31: all pairs of one degree make one matrix.

mod echelon;
pub(super) mod kernel;
mod symbolic;
#[cfg(test)]
mod tests;
mod trace;

use rayon::prelude::*;

use echelon::{Echelon, Row};
use symbolic::{Builder, Matrix, Origin, Shape};
pub(super) use trace::Trace;

use super::buchberger::Run;
use super::pairs::{Pair, Source};
use super::word::Word;
use crate::error::Result;
use crate::poly::Poly;

/// One matrix takes at most this many pairs, which bounds its memory.
const MAX_PAIRS: usize = 4096;

impl Run<'_, Word> {
    /// Reduces the pairs of least sugar together, and adds what is left of them.
    /// Returns pairs that would have been enough.
    pub fn matrix_step(&mut self, trace: Option<&mut Trace>) -> Result<Vec<Source>> {
        let count = self.pairs.lowest(&self.basis.space.layout).len().min(MAX_PAIRS);
        let mut pairs: Vec<Pair> =
            (0..count).filter_map(|_| self.pairs.pop(&self.basis.space.layout)).collect();
        pairs.retain(|pair| self.is_needed(pair));
        let (matrix, sources) = self.matrix_of(&pairs)?;
        let word = self.basis.space.domain;
        let mut rows = self.rows(&matrix.rows);
        for (row, source) in rows.iter_mut().zip(&sources) {
            if let Source::Annihilator(_) = source {
                let factor = word.modulus / row.coefficients[0];
                row.coefficients.to_mut().iter_mut().for_each(|c| *c = word.multiply(*c, factor));
            }
        }
        let echelon = Echelon::new(word, matrix.width, self.rows(&matrix.reducers), self.control);
        let (new, needed) = echelon.extend(&rows)?;
        let supports =
            trace.is_some().then(|| new.iter().map(|row| row.columns.to_vec()).collect());
        for row in new {
            self.insert(matrix.polynomial(row), 0, None)?;
        }
        if let Some((trace, supports)) = trace.zip(supports) {
            trace.record(matrix, &needed, supports);
        }
        Ok(needed.into_iter().map(|position| sources[position]).collect())
    }

    /// The matrix of sorted pairs, and what each of its rows stands for.
    fn matrix_of(&self, pairs: &[Pair]) -> Result<(Matrix, Vec<Source>)> {
        let (basis, layout) = (&self.basis, &self.basis.space.layout);
        let monomials = |index: usize| &basis.elements[index].poly.monomials;
        let (mut builder, mut sources) = (Builder::new(basis), Vec::new());
        let target_of = |pair: &Pair| self.pairs.monomial(layout, pair);
        for group in pairs.chunk_by(|a, b| target_of(a) == target_of(b)) {
            let target = target_of(&group[0]);
            let mut parents = Vec::new();
            for pair in group {
                let (origin, monomials) = match pair.source {
                    Source::Generator(index) => {
                        (Origin::Generator(index), &self.generators[index].monomials)
                    }
                    Source::Annihilator(index) => (Origin::Element(index), monomials(index)),
                    Source::Syzygy(first, second) | Source::Gcd(first, second) => {
                        parents.extend([first, second]);
                        continue;
                    }
                };
                builder.add_row(origin, monomials, target);
                sources.push(pair.source);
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
        Ok((builder.finish(self.control)?, sources))
    }

    fn rows<'a>(&'a self, shapes: &'a [Shape]) -> Vec<Row<'a>> {
        let coefficients = |shape: &Shape| match shape.origin {
            Origin::Generator(index) => &self.generators[index].coefficients,
            Origin::Element(index) => &self.basis.elements[index].poly.coefficients,
        };
        shapes.iter().map(|shape| shape.row(coefficients(shape))).collect()
    }

    /// The normal forms of the generators modulo the known basis, from one matrix.
    pub fn reduce_generators(&self) -> Result<Vec<Poly>> {
        let (space, mut builder) = (&self.basis.space, Builder::new(&self.basis));
        for (index, f) in self.generators.iter().enumerate() {
            builder.add_row(
                Origin::Generator(index),
                &f.monomials,
                &f.monomials[..space.layout.words],
            );
        }
        let matrix = builder.finish(self.control)?;
        let echelon =
            Echelon::new(space.domain, matrix.width, self.rows(&matrix.reducers), self.control);
        let rows = echelon.reduce(&self.rows(&matrix.rows), 0)?;
        rows.into_iter().map(|row| space.unpack(&matrix.polynomial(row))).collect()
    }

    /// The reduced basis of a completed run, from one matrix.
    pub fn reduced_basis_by_matrix(self, trace: Option<&mut Trace>) -> Result<Vec<Poly>> {
        let basis = &self.basis;
        let mut builder = Builder::new(basis);
        for index in self.minimal_elements() {
            builder.add_row(
                Origin::Element(index),
                &basis.elements[index].poly.monomials,
                basis.lead(index),
            );
        }
        let mut matrix = builder.finish(self.control)?;
        let echelon = Echelon::new(
            basis.space.domain,
            matrix.width,
            self.rows(&matrix.reducers),
            self.control,
        );
        let rows = echelon.reduce(&self.rows(&matrix.rows), 1)?;
        // The unpacked result is large, so all else is freed first.
        drop(echelon);
        let space = self.into_basis().space;
        if trace.is_none() {
            (matrix.reducers, matrix.rows) = Default::default();
        }
        let supports =
            trace.is_some().then(|| rows.iter().map(|row| row.columns.to_vec()).collect());
        let result = rows
            .into_par_iter()
            .with_min_len(64)
            .map(|row| space.unpack(&matrix.polynomial(row)))
            .collect();
        if let Some((trace, supports)) = trace.zip(supports) {
            let all: Vec<usize> = (0..matrix.rows.len()).collect();
            trace.record(matrix, &all, supports);
        }
        result
    }
}
