//! Splits a finite algebra along the generalized eigenspaces of one multiplication.
//!
//! Over Q they are found modulo primes and lifted. Subspaces that are invariant over Q, and are the
//! eigenspaces modulo one prime, have coprime characteristic polynomials and fill the algebra. So
//! they are the eigenspaces over Q, whatever the polynomials that suggested them, and give ideals.

use rayon::prelude::*;

use super::finite::Algebra;
use super::multiplication::{Multiplication, Rational};
use super::spinning::{Image, Shape};
use super::subspace::{Side, Subspace};
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Big, Row, Word};
use crate::poly::Poly;
use crate::rational::{Lifted, Sample, Sampling};

/// Modulo a lifting prime, spinning is given up after it has come to rest this many times.
const SWEEPS: usize = 2;

/// The smaller of the two spaces that describe a quotient of this dimension.
fn shape(dimension: usize, whole: usize) -> Shape {
    if 2 * dimension <= whole {
        (Side::Quotient, dimension)
    } else {
        (Side::Ideal, whole - dimension)
    }
}

/// See `Element::split_modular`.
pub(super) fn split_modular(
    algebra: &Algebra<'_>,
    matrix: &Multiplication<Word>,
    factors: &[Vec<Integer>],
    control: &Control,
) -> Result<Option<Vec<Vec<Poly>>>> {
    let _phase = tracing::debug_span!("spin eigenspaces").entered();
    let (word, whole) = (matrix.domain, algebra.dimension());
    let copy =
        Multiplication { domain: word, denominator: Integer::ONE, images: matrix.images.clone() };
    let Some(image) = Image::new(copy, factors, control) else { return Ok(None) };
    let shapes = match image.cyclic_dimensions() {
        Some(dimensions) => dimensions.iter().map(|&dimension| shape(dimension, whole)).collect(),
        None => vec![(Side::Quotient, whole); factors.len()],
    };
    let basis = |(rows, &(side, _)): (Vec<Row<'_, u64>>, &Shape)| {
        Subspace::modular(word, side, &rows, whole).basis(algebra)
    };
    image
        .spaces(&shapes, usize::MAX)?
        .into_par_iter()
        .zip(&shapes)
        .map(basis)
        .collect::<Result<_>>()
        .map(Some)
}

/// See `Element::split`.
pub(super) fn split(
    algebra: &Algebra<'_>,
    matrix: &Rational,
    factors: &[Vec<Integer>],
    primes: &mut impl Iterator<Item = Word>,
) -> Result<Option<Vec<Vec<Poly>>>> {
    let _phase = tracing::debug_span!("lift eigenspaces").entered();
    let (control, whole) = (&algebra.ring.control, algebra.dimension());
    let image = |word: Word| Image::new(matrix.modulo(word), factors, control);
    let Some(first) = primes.next().and_then(image) else { return Ok(None) };
    let Some(dimensions) = first.dimensions(SWEEPS)? else { return Ok(None) };
    let shapes = Vec::from_iter(dimensions.iter().map(|&dimension| shape(dimension, whole)));
    let spaces = first.spaces(&shapes, SWEEPS)?;
    if spaces.iter().zip(&shapes).any(|(rows, &(_, rank))| rows.len() != rank) {
        return Ok(None);
    }
    let places: Vec<(usize, usize)> =
        (0..shapes.len()).flat_map(|i| (0..shapes[i].1).map(move |row| (i, row))).collect();
    let pivots = |rows: &[Row<'_, u64>]| Vec::from_iter(rows.iter().map(|row| row.columns[0]));
    let sample = |word: Word, pending: &[usize]| {
        let Some(image) = image(word) else { return Ok(Sample::Unusable) };
        let mut wanted = vec![(Side::Quotient, 0); shapes.len()];
        pending.iter().for_each(|&index| wanted[places[index].0] = shapes[places[index].0]);
        let mut found = image.spaces(&wanted, SWEEPS)?;
        if (0..shapes.len()).any(|i| wanted[i].1 > 0 && pivots(&found[i]) != pivots(&spaces[i])) {
            return Ok(Sample::Misfit);
        }
        let take = |&index: &usize| std::mem::take(&mut found[places[index].0][places[index].1]);
        Ok(Sample::Rows(pending.iter().map(take).collect()))
    };
    let accept = |lifted: Lifted<'_>| Some(lifted.into_dense(whole));
    let sampling = Sampling::starting_from(first.matrix.domain, &spaces.concat());
    let Some(mut rows) = sampling.run(primes, control, sample, accept)? else { return Ok(None) };
    let subspaces = Vec::from_iter(
        shapes.iter().map(|&(side, rank)| Subspace::rational(side, rows.drain(..rank).collect())),
    );
    let basis = |subspace: &Subspace<Big>| -> Result<_> {
        subspace.is_invariant(&matrix.exact, control)?.then(|| subspace.basis(algebra)).transpose()
    };
    subspaces.par_iter().map(basis).collect()
}
