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
use crate::poly::{Poly, monomial};
use crate::rational::{Lifted, Sample, Sampling};

/// Modulo a lifting prime, spinning is given up after it has come to rest this many times.
const SWEEPS: usize = 2;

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
    let (mut shapes, short): (Vec<Shape>, Vec<Shape>) = match image.cyclic_dimensions() {
        Some(dimensions) => {
            let shapes = |&own: &usize| (Shape::of(own, whole), short_shape(algebra, own));
            dimensions.iter().map(shapes).unzip()
        }
        None => (vec![Shape::unknown(whole); factors.len()], vec![Shape::NOTHING; factors.len()]),
    };
    let mut found = Vec::from_iter(image.spaces(&short, 1)?.into_iter().zip(short));
    for ((rows, short), shape) in found.iter().zip(&mut shapes) {
        let needed = rows.last().map(|last| columns_for_basis(algebra, last.columns[0] as usize));
        if rows.len() == short.rank && needed.is_some_and(|needed| needed <= short.width) {
            *shape = Shape::NOTHING;
        }
    }
    for ((rows, shape), own) in
        image.spaces(&shapes, usize::MAX)?.into_iter().zip(shapes).zip(&mut found)
    {
        if shape.width > 0 {
            *own = (rows, shape);
        }
    }
    let basis = |(rows, shape): (Vec<Row<'_, u64>>, Shape)| {
        Subspace::modular(word, shape.side, &rows, shape.width).basis(algebra)
    };
    found.into_par_iter().map(basis).collect::<Result<_>>().map(Some)
}

/// The columns that are likely to give the basis of a quotient of this dimension, if that saves work.
/// Its standard monomials are mostly the lowest.
fn short_shape(algebra: &Algebra<'_>, dimension: usize) -> Shape {
    let whole = algebra.dimension();
    let width = columns_for_basis(algebra, (dimension + dimension / 8).min(whole - 1));
    match 2 * dimension <= whole && 4 * width <= 3 * whole {
        true => Shape { side: Side::Quotient, rank: dimension, width },
        false => Shape::NOTHING,
    }
}

/// A reduced basis goes no more than one degree beyond its last standard monomial.
fn columns_for_basis(algebra: &Algebra<'_>, last: usize) -> usize {
    let highest = monomial::degree(&algebra.monomials[last]) + 1;
    algebra.monomials.partition_point(|other| monomial::degree(other) <= highest)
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
    let shapes = Vec::from_iter(dimensions.iter().map(|&dimension| Shape::of(dimension, whole)));
    let spaces = first.spaces(&shapes, SWEEPS)?;
    if spaces.iter().zip(&shapes).any(|(rows, shape)| rows.len() != shape.rank) {
        return Ok(None);
    }
    let places: Vec<(usize, usize)> =
        (0..shapes.len()).flat_map(|i| (0..shapes[i].rank).map(move |row| (i, row))).collect();
    let pivots = |rows: &[Row<'_, u64>]| Vec::from_iter(rows.iter().map(|row| row.columns[0]));
    let sample = |word: Word, pending: &[usize]| {
        let Some(image) = image(word) else { return Ok(Sample::Unusable) };
        let mut wanted = vec![Shape::NOTHING; shapes.len()];
        pending.iter().for_each(|&index| wanted[places[index].0] = shapes[places[index].0]);
        let mut found = image.spaces(&wanted, SWEEPS)?;
        if (0..shapes.len()).any(|i| wanted[i].rank > 0 && pivots(&found[i]) != pivots(&spaces[i]))
        {
            return Ok(Sample::Misfit);
        }
        let take = |&index: &usize| std::mem::take(&mut found[places[index].0][places[index].1]);
        Ok(Sample::Rows(pending.iter().map(take).collect()))
    };
    let accept = |lifted: Lifted<'_>| Some(lifted.into_dense(whole));
    let sampling = Sampling::starting_from(first.matrix.domain, &spaces.concat());
    let Some(mut rows) = sampling.run(primes, control, sample, accept)? else { return Ok(None) };
    let subspaces =
        Vec::from_iter(shapes.iter().map(|&Shape { side, rank, .. }| {
            Subspace::rational(side, rows.drain(..rank).collect())
        }));
    let basis = |subspace: &Subspace<Big>| -> Result<_> {
        subspace.is_invariant(&matrix.exact, control)?.then(|| subspace.basis(algebra)).transpose()
    };
    subspaces.par_iter().map(basis).collect()
}

#[cfg(test)]
mod tests {
    use crate::algebra::{Algebra, Element};
    use crate::flint::Integer;
    use crate::ideal::Ideal;
    use crate::poly::{Ground, Poly, PolyRing};

    /// 120 points with distinct y, split into three sets. Those in general position have their standard monomials
    /// first, so a few columns give their basis. Those on a line need later ones.
    #[test]
    fn a_split_gives_the_bases_of_the_sums_whichever_columns_they_need() {
        let ring = PolyRing::new(Ground::prime_field(&32003.into()), 2);
        let mut random = fastrand::Rng::with_seed(1);
        let root =
            |variable, value: u32| ring.sub(&ring.variable(variable), &ring.constant(value.into()));
        let point = |y: u32| {
            let x = if y < 14 { 0 } else { random.u32(1..32003) };
            Ideal::new(&ring, vec![root(0, x), root(1, y)])
        };
        let points = Vec::from_iter((0..120).map(point));
        let (ideal, y) = (Ideal::intersection_of(&ring, &points).unwrap(), ring.variable(1));
        let sets = [0..14, 14..44, 44..120];
        let factors = sets.clone().map(|set| {
            let line = ring.with_variables(1);
            let root = |y: usize| line.sub(&line.variable(0), &line.constant(Integer::from(y)));
            line.product(&Vec::<Poly>::from_iter(set.map(root))).unwrap().dense_coefficients()
        });
        let algebra = Algebra::new(&ring, ideal.basis().unwrap()).unwrap();
        let bases = Element::new(&algebra, &y).unwrap().split_modular(&factors, u64::MAX);
        for (basis, set) in bases.unwrap().unwrap().iter().zip(sets) {
            assert_eq!(
                basis,
                Ideal::intersection_of(&ring, &points[set]).unwrap().basis().unwrap()
            );
        }
    }
}
