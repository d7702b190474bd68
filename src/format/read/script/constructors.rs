//! The functions that make an ideal of something other than a plain list.

use super::reader::Script;
use super::recipes::{Operation, Recipe};
use crate::flint::Integer;
use crate::format::Fraction;
use crate::format::MonomialOrder;
use crate::format::read::context::{IdealId, Value};
use crate::format::read::dialect::Dialect;
use crate::format::read::expression::{self, Expressions, computed};
use crate::format::read::problem::Parsed;
use crate::format::read::tokens::{Kind, Token, Tokens};
use crate::poly::Poly;

impl<'t> Script<'_, 't> {
    /// The arguments may also be `"x2,xy"`, `vars R` or `gens gb I`.
    pub fn macaulay2_ideal(&mut self, arguments: Tokens<'t>, depth: usize) -> Parsed<IdealId> {
        if let Some(generators) = self.string_generators(&arguments)? {
            return Ok(self
                .recipes
                .add(Recipe::Generators(generators.into()), arguments.current.offset));
        }
        let mut inner = arguments.clone();
        for _ in 0..2 {
            let is_function =
                !self.is_variable(inner.current.text) && self.value(inner.current.text).is_none();
            if is_function
                && inner.eat_word(&["gens", "generators", "mingens", "vars", "gb", "groebnerBasis"])
            {
                inner = inner.unwrapped("(");
            }
        }
        let is_one_name =
            inner.current.offset > arguments.current.offset && inner.peek().kind == Kind::End;
        match self.context.names.get(inner.current.text).filter(|_| is_one_name) {
            Some(Value::Ideal(ideal)) => Ok(*ideal),
            Some(Value::Ring(id)) if Some(*id) == self.recipes.current => {
                self.all_variables(inner.current)
            }
            _ => self.list(&arguments, depth),
        }
    }

    /// Reads `"x2,xy"`, if that is what the tokens are.
    fn string_generators(&mut self, tokens: &Tokens<'t>) -> Parsed<Option<Vec<Fraction>>> {
        let string = tokens.current;
        if string.kind != Kind::Quoted || tokens.peek().kind != Kind::End {
            return Ok(None);
        }
        let mut inside =
            tokens.part(string.offset + 1..string.end() - 1).in_dialect(Dialect::Singular);
        if let Some(power) = inside.clone().find(|token| token.is('^')) {
            return Err(power.problem("in a string, write powers as `x2`"));
        }
        let (ring, context) = self.ring_and_context(string)?;
        let generators = Expressions::new(&mut inside, ring, context).list()?;
        inside.expect_end().map(|()| Some(generators))
    }

    /// Macaulay2 keeps the leading monomial of each argument, without its coefficient.
    pub fn monomial_ideal(&mut self, word: Token<'t>, arguments: &Tokens<'t>) -> Parsed<IdealId> {
        let polynomials = match self.string_generators(arguments)? {
            Some(polynomials) => polynomials,
            None => self.polynomials(arguments)?,
        };
        let order =
            self.ring().filter(|ring| ring.ambient.letters() == 0).and_then(|ring| ring.order);
        if order.is_none() && polynomials.iter().any(|f| f.numerator.len() > 1) {
            let message =
                "this keeps only leading monomials, in an order that is not read; write them out";
            return Err(word.problem(message));
        }
        let count = self.ring_and_context(word)?.0.variables.len();
        let leading = polynomials.iter().filter_map(|f| {
            let mut monomials = f.numerator.terms().map(|(_, monomial)| monomial);
            let monomial =
                if order == Some(MonomialOrder::Lex) { monomials.max() } else { monomials.next() }?;
            let exponents =
                monomial.iter().enumerate().map(|(v, &e)| if v < count { e } else { 0 });
            Some(Fraction::from(Poly::term(Integer::ONE, exponents.collect())))
        });
        Ok(self.recipes.add(Recipe::Generators(Vec::from_iter(leading).into()), word.offset))
    }

    /// Singular's `maxideal(k)` is a power of the ideal of all variables.
    pub fn maximal_ideal(&mut self, word: Token<'t>, mut arguments: Tokens<'t>) -> Parsed<IdealId> {
        let exponent = expression::integer(&mut arguments, self.context)?;
        arguments.expect_end()?;
        let power = Operation::Power(exponent.to_u64().ok_or_else(|| computed(word))?);
        let variables = self.all_variables(word)?;
        Ok(self.recipes.add(Recipe::Combination(power, vec![variables]), word.offset))
    }

    fn all_variables(&mut self, start: Token<'t>) -> Parsed<IdealId> {
        let (ring, context) = self.ring_and_context(start)?;
        let count = ring.variables.len();
        expression::placed(start, context.budget.store(count as u64, count, 0))?;
        let variables: Vec<Fraction> =
            (0..count).map(|index| ring.engine.variable(index).into()).collect();
        Ok(self.recipes.add(Recipe::Generators(variables.into()), start.offset))
    }
}
