//! The generalized eigenspaces of a multiplication over F_p, spun from random vectors.

use super::multiplication::Multiplication;
use super::subspace::Side;
use super::univariate::{divide, inverse_modulo, product};
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Domain, Echelon, HalfWords, Row, Word};

/// What is wanted of a subspace.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub side: Side,
    /// A bound on its rank,
    pub rank: usize,
    /// and on the columns of its echelon form.
    pub width: usize,
}

impl Shape {
    pub const NOTHING: Self = Self { side: Side::Quotient, rank: 0, width: 0 };

    /// The smaller of the two spaces that describe a quotient of this dimension.
    pub fn of(dimension: usize, whole: usize) -> Self {
        match 2 * dimension <= whole {
            true => Self { side: Side::Quotient, rank: dimension, width: whole },
            false => Self { side: Side::Ideal, rank: whole - dimension, width: whole },
        }
    }

    pub fn unknown(whole: usize) -> Self {
        Self { side: Side::Quotient, rank: whole, width: whole }
    }
}

/// The multiplication and the monic factors modulo a prime.
pub(super) struct Image<'a> {
    pub matrix: Multiplication<Word>,
    factors: Vec<Vec<u64>>,
    product: Vec<u64>,
    control: &'a Control,
}

impl<'a> Image<'a> {
    pub fn new(
        matrix: Multiplication<Word>,
        factors: &[Vec<Integer>],
        control: &'a Control,
    ) -> Option<Self> {
        let word = matrix.domain;
        let monic = |f: &Vec<Integer>| {
            let mut f = word.residues(f);
            let lead = *f.last().filter(|&&lead| lead != 0)?;
            word.scale(&mut f, &word.invert(lead));
            Some(f)
        };
        let factors: Vec<Vec<u64>> = factors.iter().map(monic).collect::<Option<_>>()?;
        let product = factors.iter().fold(vec![1], |all, f| product(&word, &all, f));
        Some(Self { matrix, factors, product, control })
    }

    fn cofactor(&self, index: usize) -> Vec<u64> {
        divide(self.matrix.domain, self.product.clone(), &self.factors[index]).0
    }

    /// The dimensions of the eigenspaces, if the element generates the algebra.
    pub fn cyclic_dimensions(&self) -> Option<Vec<usize>> {
        let degrees = self.factors.iter().map(|f| f.len() - 1);
        (self.product.len() > self.matrix.dimension()).then(|| degrees.collect())
    }

    /// The dimensions of the eigenspaces, if the factors are coprime and make the minimal polynomial.
    pub fn dimensions(&self, sweeps: usize) -> Result<Option<Vec<usize>>> {
        let (word, whole) = (self.matrix.domain, self.matrix.dimension());
        let is_coprime =
            |i: usize| inverse_modulo(word, &self.cofactor(i), &self.factors[i]).is_some();
        if !(0..self.factors.len()).all(is_coprime)
            || self.matrix.minimal_polynomial(self.control)? != self.product
        {
            return Ok(None);
        }
        let unknown = vec![Shape::unknown(whole); self.factors.len()];
        let dimensions = match self.cyclic_dimensions() {
            Some(dimensions) => dimensions,
            None => self.spaces(&unknown, sweeps)?.iter().map(Vec::len).collect(),
        };
        Ok((dimensions.iter().sum::<usize>() == whole).then_some(dimensions))
    }

    /// For each factor, the reduced echelon form of its subspace on one side. A sweep spins each until
    /// it stops growing. Sweeps go on until all have their ranks, or fill the algebra between them.
    pub fn spaces(
        &self,
        shapes: &[Shape],
        mut sweeps: usize,
    ) -> Result<Vec<Vec<Row<'static, u64>>>> {
        let (matrix, word) = (&self.matrix, &self.matrix.domain);
        let new = |shape: &Shape| {
            Echelon::<_, HalfWords>::new(word, shape.width, Vec::new(), self.control)
        };
        let mut spans: Vec<_> = shapes.iter().map(new).collect();
        let (mut ranks, mut idle) = (vec![0; shapes.len()], vec![false; shapes.len()]);
        let goal = shapes.iter().map(|shape| shape.rank).sum::<usize>().min(matrix.dimension());
        let mut random = fastrand::Rng::with_seed(word.modulus);
        while sweeps > 0 && ranks.iter().sum::<usize>() < goal {
            let open = Vec::from_iter(
                (0..shapes.len()).filter(|&i| ranks[i] < shapes[i].rank && !idle[i]),
            );
            if open.is_empty() {
                idle.fill(false);
                sweeps -= 1;
                continue;
            }
            let seeds = self.seeds(&open, shapes, matrix.random_vector(&mut random))?;
            for (index, seed) in open.into_iter().zip(seeds) {
                let (Shape { side, rank, width }, degree) =
                    (shapes[index], self.factors[index].len() - 1);
                let length =
                    if side == Side::Quotient { degree } else { self.product.len() - 1 - degree };
                self.control.spend(length * (matrix.entries() / 4 + 10 * matrix.dimension()))?;
                let orbit =
                    std::iter::successors(Some(seed), |vector| Some(side.apply(matrix, vector)));
                let row = |vector| Row::of_dense(side.columns(vector).into_iter().take(width));
                let rows = Vec::from_iter(orbit.take(length).map(row));
                let gained = spans[index].extend(&rows, rank - ranks[index])?.len();
                ranks[index] += gained;
                idle[index] = gained == 0;
            }
        }
        spans.into_iter().map(Echelon::into_new_rows).collect()
    }

    /// A form that the cofactor takes into the dual of an eigenspace, or a multiple of the factor.
    fn seeds(&self, open: &[usize], shapes: &[Shape], start: Vec<u64>) -> Result<Vec<Vec<u64>>> {
        let (matrix, word) = (&self.matrix, &self.matrix.domain);
        let (mut seeds, mut cofactors) = (Vec::new(), Vec::new());
        for &index in open {
            let (seed, cofactor) = match shapes[index].side {
                Side::Quotient => (vec![0; start.len()], self.cofactor(index)),
                Side::Ideal => {
                    (matrix.evaluate(&self.factors[index], &start, self.control)?, Vec::new())
                }
            };
            seeds.push(seed);
            cofactors.push(cofactor);
        }
        let (mut form, work) =
            (start, matrix.entries() / 4 + (10 + open.len() / 2) * matrix.dimension());
        for power in 0..cofactors.iter().map(Vec::len).max().unwrap_or(0) {
            self.control.spend(work)?;
            for (seed, cofactor) in
                seeds.iter_mut().zip(&cofactors).filter(|(_, f)| power < f.len())
            {
                word.add_row(seed, &cofactor[power], &form);
            }
            form = matrix.apply_transposed(&form);
        }
        seeds.iter_mut().flatten().for_each(|sum| word.settle(sum));
        Ok(seeds)
    }
}
