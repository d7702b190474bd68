//! The useful part of an F4 run, learnt at one prime and replayed at others.
//!
//! A replay skips symbolic preprocessing and every row that reduced to zero. Its result is a guess
//! that the caller has to prove.

use super::dense::HalfWords;
use super::echelon::Echelon;
use super::matrix::{Matrix, Origin};
use super::row::Row;
use super::step::Reduced;
use crate::error::Result;
use crate::groebner::buchberger::Run;
use crate::groebner::coefficients::{Domain, Word};
use crate::groebner::problem::Problem;
use crate::groebner::terms::{Space, with_widening};
use crate::poly::Poly;

pub(crate) struct Trace {
    bits: u32,
    /// The matrices that gave new elements, each with the columns of those.
    rounds: Vec<(Matrix, Vec<Vec<u32>>)>,
    /// The matrix that reduces the tails.
    last: Option<Matrix>,
}

impl Trace {
    /// The reduced basis modulo a power of a prime, below 2^31, by F4 alone; and its trace.
    pub fn learn(problem: &Problem, word: Word) -> Result<(Vec<Poly>, Self)> {
        with_widening(problem.degree(), |bits| {
            let mut run = Run::new(word, problem, bits)?;
            let mut trace = Self { bits, rounds: Vec::new(), last: None };
            while run.waiting_pairs()? > 0 {
                let Reduced { mut matrix, needed, supports } = run.matrix_step::<HalfWords>()?;
                if !needed.is_empty() {
                    matrix.restrict(&needed);
                    trace.rounds.push((matrix, supports));
                }
            }
            let keep = |matrix: &Matrix| trace.last = Some(matrix.clone());
            Ok((run.reduced_basis_by_matrix::<HalfWords>(keep)?, trace))
        })
    }

    /// The basis modulo another prime, unless the run there takes a different course.
    /// Neither prime may divide a coefficient of `problem`.
    pub fn replay(&self, problem: &Problem, word: Word) -> Result<Option<Vec<Poly>>> {
        let space = Space::new(word, &problem.order, problem.tags, self.bits);
        let pack = |list: &[Poly]| -> Result<Vec<Vec<u64>>> {
            list.iter().filter(|f| !f.is_zero()).map(|f| Ok(space.pack(f)?.coefficients)).collect()
        };
        let (generators, control) = (pack(&problem.generators)?, &problem.ring.control);
        let mut elements = Vec::new();
        for basis in &problem.bases {
            elements.extend(pack(basis)?);
        }
        for element in &mut elements {
            word.normalize(element);
        }
        for (matrix, supports) in &self.rounds {
            let [reducers, rows] = rows(matrix, &generators, &elements);
            let mut echelon = Echelon::<_, HalfWords>::new(&word, matrix.width, reducers, control);
            echelon.extend(&rows, usize::MAX)?;
            let new = echelon.into_new_rows()?;
            match new.iter().zip(supports).map(spread).collect::<Option<Vec<_>>>() {
                Some(new) if new.len() == supports.len() => elements.extend(new),
                _ => return Ok(None),
            }
        }
        let Some(matrix) = &self.last else { return Ok(None) };
        let [reducers, rows] = rows(matrix, &generators, &elements);
        let echelon = Echelon::<_, HalfWords>::new(&word, matrix.width, reducers, control);
        let reduced = echelon.reduce(&rows, 1)?.into_iter();
        reduced.map(|row| space.unpack(&matrix.polynomial(row)).map(Some)).collect()
    }
}

/// The reducers and the other rows of a matrix.
fn rows<'a>(
    matrix: &'a Matrix,
    generators: &'a [Vec<u64>],
    elements: &'a [Vec<u64>],
) -> [Vec<Row<'a, u64>>; 2] {
    [&matrix.reducers, &matrix.rows].map(|shapes| {
        matrix.rows_of(shapes, |origin| match origin {
            Origin::Generator(index) => &generators[index],
            Origin::Element(index) => &elements[index],
        })
    })
}

/// The coefficients of a row on the learnt columns, if it has the same lead and no other column.
fn spread((row, support): (&Row<'_, u64>, &Vec<u32>)) -> Option<Vec<u64>> {
    let mut entries = row.columns.iter().zip(&*row.coefficients).peekable();
    let at = |column: &u32| entries.next_if(|entry| entry.0 == column).map_or(0, |entry| *entry.1);
    let coefficients: Vec<u64> = support.iter().map(at).collect();
    (coefficients[0] != 0 && entries.next().is_none()).then_some(coefficients)
}
