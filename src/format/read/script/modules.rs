//! Vectors, matrices, and the modules that are made of them.

use super::reader::Script;
use super::recipes::{Operation, Recipe, Sort};
use crate::format::Fraction;
use crate::format::read::context::{IdealId, Value};
use crate::format::read::dialect::Dialect;
use crate::format::read::expansion::Expansion;
use crate::format::read::expression::{self, check_depth, computed, placed};
use crate::format::read::input::Span;
use crate::format::read::problem::Parsed;
use crate::format::read::rings;
use crate::format::read::tokens::{Kind, Token, Tokens};
use crate::poly::Poly;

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
        if matches!(self.value(tokens.current.text), Some(Value::Matrix(_))) {
            return self.matrix(tokens, 0);
        }
        let vectors = tokens
            .split(',')
            .iter()
            .map(|vector| self.vector(vector, 0))
            .collect::<Parsed<Vec<_>>>()?;
        let rank = vectors.iter().map(Vec::len).max().unwrap_or(1);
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
            (None, "matrix") => {
                let mut arguments = tokens.unwrapped("(");
                if matches!(self.value(arguments.current.text), Some(Value::Ring(_)))
                    && arguments.peek().is(',')
                {
                    arguments.nth(1);
                }
                let list = arguments
                    .take_bracket("{")
                    .filter(|_| arguments.at_end())
                    .ok_or_else(|| computed(start))?;
                let mut rows: Vec<Vec<Fraction>> = Vec::new();
                for row in list.split(',') {
                    rows.push(self.polynomials(&row.unwrapped("{"))?);
                    if rows[0].len() != rows[rows.len() - 1].len() {
                        return Err(row.current.problem("the rows are of unequal length"));
                    }
                }
                of_rows(start, &rows.concat(), rows[0].len())
            }
            _ => Err(computed(start)),
        }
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

    /// A call of `module`, `freemodule`, `coker`, `image` or `comodule`.
    pub fn module_call(
        &mut self,
        word: Token<'t>,
        mut arguments: Tokens<'t>,
        depth: usize,
    ) -> Parsed<IdealId> {
        let (id, sort) = match word.text {
            "module" | "comodule" => (self.list(&arguments, depth)?, Sort::Module),
            "freemodule" => {
                let rank = expression::integer(&mut arguments, self.context)?.to_u64().unwrap_or(0);
                arguments.expect_end()?;
                (self.free_module(word, placed(word, rings::checked_rank(rank))?)?, Sort::Module)
            }
            _ => {
                let matrix = Recipe::Generators(self.matrix(&arguments, depth)?);
                (
                    self.recipes.add(matrix, word.offset),
                    if word.text == "image" { Sort::Image } else { Sort::Module },
                )
            }
        };
        Ok(self.recipes.recast(id, sort))
    }

    /// Reads all the tokens as Macaulay2's `R^2`, or `R^2 / N`.
    pub fn free_or_quotient(&mut self, mut tokens: Tokens<'t>, depth: usize) -> Parsed<IdealId> {
        let start = tokens.advance();
        if !matches!(self.value(start.text), Some(Value::Ring(id)) if Some(*id) == self.recipes.current)
        {
            return Err(start.problem("this is not the ring in use"));
        }
        tokens.expect('^')?;
        let rank = rings::rank(&mut tokens, self.context)?;
        if !tokens.eat('/') {
            let whole = self.free_module(start, rank)?;
            return tokens.expect_end().map(|()| self.recipes.recast(whole, Sort::Image));
        }
        let submodule = self.list(&tokens.unwrapped("("), depth)?;
        if self.recipes.entries[submodule].sort == Sort::Ideal && rank > 1 {
            return Err(tokens.current.problem("this is an ideal, where a submodule is needed"));
        }
        self.with_rank(start, submodule, rank)
    }

    /// The submodule in a free module of at least this rank.
    pub fn with_rank(
        &mut self,
        start: Token<'t>,
        submodule: IdealId,
        rank: usize,
    ) -> Parsed<IdealId> {
        self.ring_and_context(start)?;
        let zero = self.recipes.add(
            Recipe::Generators(Span { rank: Some(rank), generators: Vec::new() }),
            start.offset,
        );
        Ok(self
            .recipes
            .add(Recipe::Combination(Operation::Sum, vec![submodule, zero]), start.offset))
    }

    fn free_module(&mut self, start: Token<'t>, rank: usize) -> Parsed<IdealId> {
        let units = self.unit_vectors(start, rank)?;
        Ok(self.recipes.add(Recipe::Generators(units), start.offset))
    }

    fn unit_vectors(&mut self, start: Token<'t>, rank: usize) -> Parsed<Span> {
        let mut generators = self.zeros(start, rank * rank)?;
        let one = self.ring_and_context(start)?.0.engine.one();
        generators.iter_mut().step_by(rank + 1).for_each(|entry| *entry = one.clone().into());
        Ok(Span { rank: Some(rank), generators })
    }

    fn zeros(&mut self, start: Token<'t>, count: usize) -> Parsed<Vec<Fraction>> {
        let (ring, context) = self.ring_and_context(start)?;
        placed(start, context.budget.store(count as u64, 0, 0))?;
        Ok(vec![Poly::zero(ring.names.len()).into(); count])
    }

    fn expansion(&mut self, start: Token<'t>) -> Parsed<Expansion<'_>> {
        let (ring, context) = self.ring_and_context(start)?;
        Ok(Expansion { ring, budget: &mut context.budget })
    }
}

/// The matrix with these entries, row by row.
fn of_rows(start: Token<'_>, entries: &[Fraction], columns: usize) -> Parsed<Span> {
    let rank =
        placed(start, rings::checked_rank(entries.len().checked_div(columns).unwrap_or(0) as u64))?;
    let column = |index: usize| entries.iter().skip(index).step_by(columns).cloned();
    Ok(Span { rank: Some(rank), generators: (0..columns).flat_map(column).collect() })
}
