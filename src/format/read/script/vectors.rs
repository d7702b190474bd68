//! Singular's vectors: `[x, y]`, `x*gen(2)`, and sums of their multiples.

use super::reader::Script;
use crate::format::Fraction;
use crate::format::read::context::Value;
use crate::format::read::dialect::Dialect;
use crate::format::read::expansion::Expansion;
use crate::format::read::expression::{check_depth, computed, placed};
use crate::format::read::input::Span;
use crate::format::read::problem::Parsed;
use crate::format::read::rings;
use crate::format::read::tokens::{Kind, Token, Tokens};

impl<'t> Script<'_, 't> {
    /// Whether Singular's `[x, y]`, `gen(1)` or a named vector or matrix occurs.
    pub fn has_vector(&self, tokens: &Tokens<'t>) -> bool {
        let mut follows_operand = false;
        let is_vector = |token: Token<'t>| {
            let is_index = std::mem::replace(
                &mut follows_operand,
                token.kind == Kind::Word || token.nesting() < 0,
            );
            token.is('[') && !is_index
                || token.text == "gen" && !self.is_variable("gen")
                || matches!(self.value(token.text), Some(Value::Vector(_) | Value::Matrix(_)))
        };
        self.dialect == Dialect::Singular && tokens.clone().any(is_vector)
    }

    /// Reads all the tokens as vectors separated by commas, or as a matrix.
    pub fn vectors(&mut self, tokens: &Tokens<'t>) -> Parsed<Span> {
        if self.starts_matrix(tokens) {
            return self.matrix(tokens, 0);
        }
        let vectors = tokens
            .split(',')
            .iter()
            .map(|vector| self.vector(vector, 0))
            .collect::<Parsed<Vec<_>>>()?;
        // Singular counts only up to the last entry that is not zero.
        let last = |entries: &Vec<Fraction>| entries.iter().rposition(|f| !f.numerator.is_zero());
        let rank = vectors.iter().filter_map(last).max().unwrap_or(0) + 1;
        let zero = self.zeros(tokens.current, vectors.len() * rank)?.swap_remove(0);
        let padded = |entries: Vec<Fraction>| {
            entries.into_iter().chain(std::iter::repeat(zero.clone())).take(rank)
        };
        Ok(Span { rank: Some(rank), generators: vectors.into_iter().flat_map(padded).collect() })
    }

    /// Reads all the tokens as a sum of multiples of vectors. A polynomial lies in the first entry.
    pub fn vector(&mut self, tokens: &Tokens<'t>, depth: usize) -> Parsed<Vec<Fraction>> {
        check_depth(depth, tokens.current)?;
        let signs = tokens.clone().outermost().filter(|token| token.is('+') || token.is('-'));
        let mut bounds = Vec::from_iter(
            [tokens.current.offset].into_iter().chain(signs.map(|sign| sign.offset)),
        );
        bounds.dedup();
        bounds.push(tokens.end());
        let mut sum: Vec<Fraction> = Vec::new();
        for range in bounds.windows(2) {
            let term = self.vector_term(tokens.part(range[0]..range[1]), depth)?;
            sum.extend(self.zeros(tokens.current, term.len().saturating_sub(sum.len()))?);
            let mut expansion = self.expansion(tokens.current)?;
            for (total, entry) in sum.iter_mut().zip(&term) {
                *total = placed(tokens.current, expansion.sum(total, entry))?;
            }
        }
        Ok(sum)
    }

    fn vector_term(&mut self, mut tokens: Tokens<'t>, depth: usize) -> Parsed<Vec<Fraction>> {
        let (start, is_negative) = (tokens.current, !tokens.eat('+') && tokens.eat('-'));
        let factors = tokens.split('*');
        let Some(position) = factors.iter().position(|factor| self.has_vector(factor)) else {
            return self.polynomials(&tokens.part(start.offset..tokens.end()));
        };
        let (mut entries, mut scalars) =
            (self.vector_factor(factors[position].clone(), depth)?, Vec::new());
        for (_, factor) in factors.iter().enumerate().filter(|(index, _)| *index != position) {
            scalars.extend(self.polynomials(factor)?);
        }
        let mut expansion = self.expansion(start)?;
        scalars.extend(
            is_negative.then(|| expansion.ring.negative(&expansion.ring.engine.one().into())),
        );
        for entry in &mut entries {
            for scalar in &scalars {
                *entry = placed(start, expansion.reduced_product(entry, scalar))?;
            }
        }
        Ok(entries)
    }

    fn vector_factor(&mut self, mut tokens: Tokens<'t>, depth: usize) -> Parsed<Vec<Fraction>> {
        let start = tokens.current;
        let entries = if let Some(inside) = tokens.take_bracket("[") {
            self.polynomials(&inside)?
        } else if let Some(inside) = tokens.take_bracket("(") {
            self.vector(&inside, depth + 1)?
        } else if let Some(Value::Vector(entries)) = self.value(start.text) {
            tokens.advance();
            entries.clone()
        } else if tokens.eat_word(&["gen"]) {
            let rank = rings::rank(&mut tokens, self.context)?;
            self.unit_vectors(start, rank)?.generators.split_off(rank * (rank - 1))
        } else {
            return Err(computed(start));
        };
        placed(start, rings::checked_rank(entries.len() as u64))?;
        tokens.expect_end().map(|()| entries)
    }

    fn expansion(&mut self, start: Token<'t>) -> Parsed<Expansion<'_>> {
        let (ring, context) = self.ring_and_context(start)?;
        Ok(Expansion { ring, budget: &mut context.budget })
    }
}
