//! A formal arc through a smooth closed point, by Newton's iteration.
//!
//! For a separable polynomial m, the ring F_p[t]/m^n is that of power series over F_p[t]/m, cut off
//! at the n-th power. So one variable does for both the residue field and the arc.

use rustc_hash::FxHashMap;

use super::univariate::{inverse_modulo, product, product_modulo};
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Domain, Echelon, HalfWords, Row, Word};
use crate::poly::{Poly, monomial};

/// A polynomial in t, lowest coefficient first.
type Series = Vec<u64>;

/// The prime must be below 2^31.
pub(crate) struct FormalArc {
    word: Word,
    control: Control,
    modulus: Series,
    coordinates: Vec<Series>,
    /// The values of monomials at the coordinates.
    values: FxHashMap<Vec<u32>, Series>,
}

impl FormalArc {
    /// The point with these coordinates modulo m, as an arc of precision one.
    pub fn new(word: Word, modulus: Series, coordinates: Vec<Series>, control: &Control) -> Self {
        Self { word, control: control.clone(), modulus, coordinates, values: FxHashMap::default() }
    }

    /// The dimension over F_p of the ring in which the coordinates lie.
    pub fn length(&self) -> usize {
        self.modulus.len() - 1
    }

    /// From precision one: moves the `free` variables at random, and the `bound` ones so that the
    /// equations keep holding. False if the Jacobian matrix by those lacks full rank at the point.
    pub fn lift(
        &mut self,
        equations: &[Poly],
        free: &[usize],
        bound: &[usize],
        precision: usize,
    ) -> Result<bool> {
        let (word, point, mut random) =
            (self.word, self.modulus.clone(), fastrand::Rng::with_seed(0));
        let halves = std::iter::successors(Some(precision), |&n| (n > 1).then(|| n.div_ceil(2)));
        for stage in Vec::from_iter(halves).windows(2).rev() {
            let gain =
                (stage[1]..stage[0]).fold(vec![1], |power, _| product(&word, &power, &point));
            for &variable in free {
                let step = Vec::from_iter((1..gain.len()).map(|_| random.u64(..word.modulus)));
                add_multiple(
                    word,
                    &mut self.coordinates[variable],
                    1,
                    &product(&word, &step, &self.modulus),
                );
            }
            self.modulus = product(&word, &self.modulus, &gain);
            let mut system = Vec::new();
            for f in equations {
                let columns = bound.iter().copied().map(Some).chain([None]);
                system.push(columns.map(|by| self.evaluate(f, by)).collect::<Result<_>>()?);
            }
            let Some(steps) = self.solve(system, bound.len())? else { return Ok(false) };
            for (&variable, step) in bound.iter().zip(steps) {
                add_multiple(word, &mut self.coordinates[variable], word.negate(1), &step);
            }
            self.values.clear();
        }
        Ok(true)
    }

    /// The monic linear relation among ascending monomials that has the least leading monomial.
    pub fn first_relation(&mut self, monomials: &[Vec<u32>]) -> Result<Option<Poly>> {
        // After the value, each row has a column for each monomial, the largest first.
        let (length, width) = (self.length(), self.length() + monomials.len());
        let mut rows = Vec::new();
        for (index, monomial) in monomials.iter().enumerate() {
            let mut row = Row::of_dense(self.value(monomial)?.iter().copied());
            row.push(width - 1 - index, 1);
            rows.push(row);
        }
        let mut echelon =
            Echelon::<_, HalfWords>::new(&self.word, width, Vec::new(), &self.control);
        echelon.extend(&rows, rows.len())?;
        let last = echelon.into_new_rows()?.pop().filter(|row| row.columns[0] as usize >= length);
        Ok(last.map(|row| {
            let coefficients = row.entries().map(|(_, &c)| Integer::from(c)).collect();
            let exponents = row.entries().flat_map(|(column, _)| &monomials[width - 1 - column]);
            Poly::from_sorted(monomials[0].len(), coefficients, exponents.copied().collect())
        }))
    }

    fn multiply(&self, a: &[u64], b: &[u64]) -> Result<Series> {
        self.control.spend(200 + (a.len() + 20) * b.len())?;
        Ok(product_modulo(self.word, a, b, &self.modulus))
    }

    /// The value of a monomial, from that of its largest known divisor.
    fn value(&mut self, monomial: &[u32]) -> Result<&Series> {
        let (mut divisor, mut factors) = (monomial.to_vec(), Vec::new());
        while !self.values.contains_key(&divisor) {
            let Some(variable) = monomial::support(&divisor).last() else {
                self.values.insert(divisor.clone(), vec![1]);
                break;
            };
            divisor[variable] -= 1;
            factors.push(variable);
        }
        for variable in factors.into_iter().rev() {
            let value = self.multiply(&self.values[&divisor], &self.coordinates[variable])?;
            divisor[variable] += 1;
            self.values.insert(divisor.clone(), value);
        }
        Ok(&self.values[monomial])
    }

    /// The value of an integer polynomial, or of its derivative `by` a variable.
    fn evaluate(&mut self, f: &Poly, by: Option<usize>) -> Result<Series> {
        let (word, mut sum) = (self.word, Series::new());
        self.control.spend(f.len() * (100 + 2 * self.length()))?;
        for (coefficient, monomial) in f.terms().filter(|(_, m)| by.is_none_or(|v| m[v] > 0)) {
            let (mut factor, mut monomial) = (word.import(coefficient), monomial.to_vec());
            if let Some(variable) = by {
                factor = word.multiply(factor, word.reduce(monomial[variable].into()));
                monomial[variable] -= 1;
            }
            add_multiple(word, &mut sum, factor, self.value(&monomial)?);
        }
        Ok(sum)
    }

    /// Solves a consistent linear system, whose last column is the right side, if pivots are units.
    fn solve(&self, mut rows: Vec<Vec<Series>>, unknowns: usize) -> Result<Option<Vec<Series>>> {
        for column in 0..unknowns {
            self.control.spend(10 * self.length().pow(2))?;
            let invert =
                |i: usize| Some((i, inverse_modulo(self.word, &rows[i][column], &self.modulus)?));
            let Some((index, inverse)) = (column..rows.len()).find_map(invert) else {
                return Ok(None);
            };
            let scale = |entry: &Series| self.multiply(entry, &inverse);
            let pivot: Vec<Series> = rows.remove(index).iter().map(scale).collect::<Result<_>>()?;
            for row in &mut rows {
                let factor = std::mem::take(&mut row[column]);
                for (entry, above) in row.iter_mut().zip(&pivot).skip(column + 1) {
                    add_multiple(
                        self.word,
                        entry,
                        self.word.negate(1),
                        &self.multiply(&factor, above)?,
                    );
                }
            }
            rows.insert(column, pivot);
        }
        Ok(Some(rows.into_iter().take(unknowns).filter_map(|mut row| row.pop()).collect()))
    }
}

fn add_multiple(word: Word, sum: &mut Series, factor: u64, series: &[u64]) {
    sum.resize(sum.len().max(series.len()), 0);
    word.add_row(sum, &factor, series);
    sum.iter_mut().for_each(|entry| word.settle(entry));
}
