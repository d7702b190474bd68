//! The useful part of an F4 run, learnt at one prime and replayed at others.
//!
//! A replay skips symbolic preprocessing and every row that reduced to zero. Its result is a guess
//! that the caller has to prove.

use super::echelon::{Echelon, Row};
use super::symbolic::{Matrix, Origin, Shape};
use crate::error::Result;
use crate::groebner::domain::Domain;
use crate::groebner::packed::Space;
use crate::groebner::problem::Problem;
use crate::groebner::word::Word;
use crate::poly::Poly;

struct Round {
    matrix: Matrix,
    /// The columns of each row that came out.
    supports: Vec<Vec<u32>>,
}

/// The last round is the one that reduces the tails.
pub(in crate::groebner) struct Trace {
    bits: u32,
    rounds: Vec<Round>,
}

impl Trace {
    pub fn new(bits: u32) -> Self {
        Self { bits, rounds: Vec::new() }
    }

    pub(super) fn record(&mut self, mut matrix: Matrix, needed: &[usize], supports: Vec<Vec<u32>>) {
        matrix.rows = needed.iter().map(|&position| matrix.rows[position].clone()).collect();
        if needed.is_empty() {
            matrix.reducers = Vec::new();
        }
        self.rounds.push(Round { matrix, supports });
    }

    /// The basis modulo another prime, unless the run there takes a different course.
    /// Neither prime may divide a coefficient of `problem`.
    pub fn replay(&self, problem: &Problem, word: Word) -> Result<Option<Vec<Poly>>> {
        let space = Space::new(word, &problem.order, problem.tags, self.bits);
        let pack = |list: &[Poly]| -> Result<Vec<Vec<u64>>> {
            list.iter().filter(|f| !f.is_zero()).map(|f| Ok(space.pack(f)?.coefficients)).collect()
        };
        let generators = pack(&problem.generators)?;
        let mut elements = Vec::new();
        for basis in &problem.bases {
            elements.extend(pack(basis)?);
        }
        for element in &mut elements {
            word.normalize(element);
        }
        let Some((last, rounds)) = self.rounds.split_last() else { return Ok(None) };
        for Round { matrix, supports } in rounds.iter().filter(|round| !round.supports.is_empty()) {
            let reducers = rows(&matrix.reducers, &generators, &elements);
            let echelon = Echelon::new(word, matrix.width, reducers, &problem.ring.control);
            let (new, _) = echelon.extend(&rows(&matrix.rows, &generators, &elements))?;
            let spread: Option<Vec<Vec<u64>>> = new.iter().zip(supports).map(spread).collect();
            match spread {
                Some(new) if new.len() == supports.len() => elements.extend(new),
                _ => return Ok(None),
            }
        }
        let matrix = &last.matrix;
        let reducers = rows(&matrix.reducers, &generators, &elements);
        let echelon = Echelon::new(word, matrix.width, reducers, &problem.ring.control);
        let reduced = echelon.reduce(&rows(&matrix.rows, &generators, &elements), 1)?;
        reduced.into_iter().map(|row| space.unpack(&matrix.polynomial(row)).map(Some)).collect()
    }
}

fn rows<'a>(
    shapes: &'a [Shape],
    generators: &'a [Vec<u64>],
    elements: &'a [Vec<u64>],
) -> Vec<Row<'a>> {
    let coefficients = |shape: &Shape| match shape.origin {
        Origin::Generator(index) => &generators[index],
        Origin::Element(index) => &elements[index],
    };
    shapes.iter().map(|shape| shape.row(coefficients(shape))).collect()
}

/// The coefficients of a row on the learnt columns, if it has the same lead and no other column.
fn spread((row, support): (&Row<'_>, &Vec<u32>)) -> Option<Vec<u64>> {
    let mut entries = row.columns.iter().zip(&*row.coefficients).peekable();
    let at = |column: &u32| entries.next_if(|entry| entry.0 == column).map_or(0, |entry| *entry.1);
    let coefficients: Vec<u64> = support.iter().map(at).collect();
    (coefficients[0] != 0 && entries.next().is_none()).then_some(coefficients)
}
