//! Matrices that are written out.

use super::reader::Script;
use crate::format::Fraction;
use crate::format::read::context::Value;
use crate::format::read::expression::{self, check_depth, computed, placed};
use crate::format::read::input::Span;
use crate::format::read::problem::Parsed;
use crate::format::read::rings;
use crate::format::read::tokens::{Token, Tokens};

impl<'t> Script<'_, 't> {
    pub fn starts_matrix(&self, tokens: &Tokens<'t>) -> bool {
        matches!(self.value(tokens.current.text), Some(Value::Matrix(_)))
    }

    /// Reads all the tokens as the name of a matrix, or as Macaulay2's `matrix{{x, y}}` or its transpose.
    pub fn matrix(&mut self, tokens: &Tokens<'t>, depth: usize) -> Parsed<Span> {
        let mut tokens = tokens.unwrapped("(");
        let start = tokens.advance();
        check_depth(depth, start)?;
        match (self.value(start.text), start.text) {
            (Some(Value::Matrix(matrix)), _) if tokens.at_end() => {
                let matrix = matrix.clone();
                self.zeros(start, matrix.generators.len()).map(|_| matrix)
            }
            (Some(Value::Unknown { cause, .. }), _) => Err(cause.clone()),
            (None, "transpose") => {
                let Span { rank, generators } = self.matrix(&tokens, depth + 1)?;
                of_rows(start, &generators, rank.unwrap_or(1))
            }
            (None, "matrix") => self.rows(start, tokens.unwrapped("(")),
            _ => Err(computed(start)),
        }
    }

    /// Reads the arguments of Macaulay2's `matrix`: the rows or their `transpose`, after the ring if that is named.
    fn rows(&mut self, start: Token<'t>, mut arguments: Tokens<'t>) -> Parsed<Span> {
        let first = arguments.current;
        let names_ring =
            matches!(self.value(first.text), Some(Value::Ring(_))) && arguments.peek().is(',');
        if names_ring {
            self.check_in_use(first.text, first)?;
            arguments.nth(1);
        }
        let is_transposed = arguments.eat_word(&["transpose"]);
        let list = arguments.take_bracket("{").filter(|_| arguments.at_end());
        let list = list.ok_or_else(|| computed(start))?;
        let mut rows: Vec<Vec<Fraction>> = Vec::new();
        for mut row in list.split(',') {
            let open = row.current;
            let entries = row.take_bracket("{").filter(|_| row.at_end());
            rows.push(self.polynomials(&entries.ok_or_else(|| computed(start))?)?);
            if rows[0].len() != rows[rows.len() - 1].len() {
                return Err(open.problem("the rows are of unequal length"));
            }
        }
        let (entries, ring) = (rows.concat(), self.ring_and_context(start)?.0);
        if !names_ring
            && entries.iter().all(|f| ring.is_scalar(f))
            && !list.clone().any(|token| token.text.starts_with('_'))
        {
            return Err(start.problem(
                "Macaulay2 takes a matrix of constants over the coefficients; write `matrix(R, ...)`",
            ));
        }
        if is_transposed {
            let rank = placed(start, rings::checked_rank(rows[0].len() as u64))?;
            return Ok(Span { rank: Some(rank), generators: entries });
        }
        of_rows(start, &entries, rows[0].len())
    }

    /// Reads what follows the name in Singular's `matrix A[2][3] = a, b, c, d`. Missing entries are zero.
    pub fn sized_matrix(&mut self, start: Token<'t>, mut tokens: Tokens<'t>) -> Parsed<Span> {
        let mut size = || {
            let mut inside = tokens.take_bracket("[").ok_or_else(|| computed(start))?;
            let size = expression::integer(&mut inside, self.context)?.to_u64();
            size.and_then(|size| u16::try_from(size).ok())
                .map(usize::from)
                .ok_or_else(|| computed(start))
        };
        let (rows, columns) = (size()?, size()?);
        tokens.expect('=')?;
        let mut entries = self.polynomials(&tokens)?;
        let missing = (rows * columns).checked_sub(entries.len()).ok_or_else(|| computed(start))?;
        entries.extend(self.zeros(start, missing)?);
        of_rows(start, &entries, columns)
    }
}

/// The matrix with these entries, row by row.
fn of_rows(start: Token<'_>, entries: &[Fraction], columns: usize) -> Parsed<Span> {
    let rank =
        placed(start, rings::checked_rank(entries.len().checked_div(columns).unwrap_or(0) as u64))?;
    let column = |index: usize| entries.iter().skip(index).step_by(columns).cloned();
    Ok(Span { rank: Some(rank), generators: (0..columns).flat_map(column).collect() })
}
