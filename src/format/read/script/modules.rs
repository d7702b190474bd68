//! The modules of a script: spans of vectors, images, cokernels and free modules.

use super::reader::{Script, computed_module};
use super::recipes::{Operation, Recipe, Sort};
use crate::format::Fraction;
use crate::format::read::context::IdealId;
use crate::format::read::dialect::Dialect;
use crate::format::read::expression::{self, placed};
use crate::format::read::input::Span;
use crate::format::read::problem::Parsed;
use crate::format::read::rings;
use crate::format::read::tokens::{Token, Tokens};
use crate::poly::Poly;

impl<'t> Script<'_, 't> {
    /// A call of `module`, `freemodule`, `coker`, `image` or `comodule`.
    pub fn module_call(
        &mut self,
        word: Token<'t>,
        mut arguments: Tokens<'t>,
        depth: usize,
    ) -> Parsed<IdealId> {
        let (id, sort) = match word.text {
            "module" | "comodule" => (self.submodule(&arguments, depth)?, Sort::Module),
            "freemodule" => {
                let rank = expression::integer(&mut arguments, self.context)?.to_u64().unwrap_or(0);
                arguments.expect_end()?;
                (self.free_module(word, placed(word, rings::checked_rank(rank))?)?, Sort::Module)
            }
            _ => {
                let columns = if matches!(arguments.current.text, "gens" | "generators" | "vars") {
                    self.macaulay2_ideal(arguments, depth).and_then(|id| self.as_ideal(word, id))?
                } else {
                    let matrix = Recipe::Generators(self.matrix(&arguments, depth)?);
                    self.recipes.add(matrix, word.offset)
                };
                (columns, if word.text == "image" { Sort::Image } else { Sort::Module })
            }
        };
        Ok(self.recipes.recast(id, sort))
    }

    /// Reads all the tokens as Macaulay2's `R^2`, or `R^2 / N`.
    pub fn free_or_quotient(&mut self, mut tokens: Tokens<'t>, depth: usize) -> Parsed<IdealId> {
        let start = tokens.advance();
        self.check_in_use(start.text, start)?;
        tokens.expect('^')?;
        let rank = rings::rank(&mut tokens, self.context)?;
        if !tokens.eat('/') {
            let whole = self.free_module(start, rank)?;
            return tokens.expect_end().map(|()| self.recipes.recast(whole, Sort::Image));
        }
        let mut submodule = self.submodule(&tokens.unwrapped("("), depth)?;
        if self.recipes.entries[submodule].sort == Sort::Ideal {
            let factors = vec![submodule, self.free_module(start, rank)?];
            submodule =
                self.recipes.add(Recipe::Combination(Operation::Product, factors), start.offset);
        }
        self.with_rank(start, submodule, rank)
    }

    /// Reads what spans a submodule. Macaulay2's cokernel does not, though it is kept as one.
    fn submodule(&mut self, tokens: &Tokens<'t>, depth: usize) -> Parsed<IdealId> {
        let id = self.list(tokens, depth)?;
        if self.dialect == Dialect::Macaulay2 && self.recipes.entries[id].sort == Sort::Module {
            return Err(computed_module(tokens.current));
        }
        Ok(id)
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

    pub fn unit_vectors(&mut self, start: Token<'t>, rank: usize) -> Parsed<Span> {
        let mut generators = self.zeros(start, rank * rank)?;
        let one = self.ring_and_context(start)?.0.engine.one();
        generators.iter_mut().step_by(rank + 1).for_each(|entry| *entry = one.clone().into());
        Ok(Span { rank: Some(rank), generators })
    }

    pub fn zeros(&mut self, start: Token<'t>, count: usize) -> Parsed<Vec<Fraction>> {
        let (ring, context) = self.ring_and_context(start)?;
        placed(start, context.budget.store(count as u64, 0, 0))?;
        Ok(vec![Poly::zero(ring.names.len()).into(); count])
    }
}
