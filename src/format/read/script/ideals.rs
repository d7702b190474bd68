//! The grammar of ideals: lists, sums, products, powers and intersections.

use super::reader::{Script, computed_module};
use super::recipes::{Operation, Recipe, Sort};
use super::vocabulary::Role;
use crate::format::read::brackets::never_closed;
use crate::format::read::context::{IdealId, Value};
use crate::format::read::dialect::Dialect;
use crate::format::read::expression::{self, check_depth, computed};
use crate::format::read::problem::Parsed;
use crate::format::read::tokens::{Kind, Token, Tokens};

impl<'t> Script<'_, 't> {
    /// Reads all the tokens as one expression.
    pub fn ideal(&mut self, tokens: &Tokens<'t>) -> Parsed<IdealId> {
        self.sum(tokens, 0)
    }

    /// Reads all the tokens as polynomials and ideals separated by commas.
    pub fn ideal_of_list(&mut self, tokens: &Tokens<'t>) -> Parsed<IdealId> {
        self.list(&tokens.unwrapped("("), 0)
    }

    pub fn list(&mut self, tokens: &Tokens<'t>, depth: usize) -> Parsed<IdealId> {
        if !self.has_ideal(tokens) {
            return self.written_out(tokens);
        }
        self.combine(Operation::Sum, &tokens.split(','), |script, item| script.sum(item, depth))
    }

    /// Polynomials add up as polynomials until the first ideal; after it each is a generator.
    fn sum(&mut self, tokens: &Tokens<'t>, depth: usize) -> Parsed<IdealId> {
        let mut terms = tokens.split('+');
        let Some(first_ideal) = terms.iter().position(|term| self.has_ideal(term)) else {
            return self.written_out(tokens);
        };
        for term in &terms[first_ideal..] {
            if let Some(minus) = term.clone().outermost().find(|token| token.is('-')) {
                return Err(minus.problem("nothing is subtracted from an ideal; write brackets"));
            }
        }
        if let Some(last) = first_ideal.checked_sub(1) {
            let polynomial = tokens.part(tokens.current.offset..terms[last].end());
            terms.splice(..first_ideal, [polynomial]);
        }
        if terms.len() > 1 && self.dialect == Dialect::Singular {
            terms.iter().try_for_each(|term| self.check_is_no_number(term))?;
        }
        let sum = self.combine(Operation::Sum, &terms, |script, term| {
            let factors = term.split('*');
            if !script.has_ideal(term) {
                return script.written_out(term);
            }
            script
                .combine(Operation::Product, &factors, |script, factor| script.power(factor, depth))
        })?;
        if self.recipes.entries[sum].sort != Sort::Ideal
            && let Some(scalar) =
                terms.iter().find(|term| !self.has_ideal(term) && !self.has_vector(term))
        {
            let message = "this polynomial is added to a module as to a matrix; write a vector";
            return Err(scalar.current.problem(message));
        }
        Ok(sum)
    }

    /// Singular adds a `number` to an ideal as to a matrix, unlike an `int` or a polynomial.
    fn check_is_no_number(&mut self, term: &Tokens<'t>) -> Parsed<()> {
        let value = self.polynomial(term).ok();
        let is_constant =
            value.zip(self.ring()).is_some_and(|(f, ring)| ring.ambient.is_scalar(&f));
        let integer = expression::integer(&mut term.clone(), self.context);
        if is_constant && !integer.is_ok_and(|value| value.bits() < u64::from(i32::BITS)) {
            let message =
                "Singular may add this constant to the first generator; write `ideal(...)`";
            return Err(term.current.problem(message));
        }
        Ok(())
    }

    fn power(&mut self, tokens: &Tokens<'t>, depth: usize) -> Parsed<IdealId> {
        if !self.has_ideal(tokens) {
            return self.written_out(tokens);
        }
        let mut rest = tokens.clone();
        let start = rest.current;
        check_depth(depth, start)?;
        if matches!(self.value(start.text), Some(Value::Ring(_))) && rest.peek().is('^') {
            return self.free_or_quotient(rest, depth + 1);
        }
        let mut ideal = if start.is('(') {
            let inside = rest.take_bracket("(").ok_or_else(|| never_closed(start))?;
            self.sum(&inside, depth + 1)?
        } else {
            self.operand(&mut rest, depth + 1)?
        };
        let exponent =
            expression::over_integers(&mut rest, self.context, |inner| inner.exponent())?;
        if exponent != 1 {
            let power = Recipe::Combination(Operation::Power(exponent), vec![ideal]);
            ideal = self.recipes.add(power, start.offset);
        }
        if rest.at_end() { Ok(ideal) } else { Err(computed(rest.current)) }
    }

    /// Takes the name of an ideal, or a call that gives one.
    fn operand(&mut self, tokens: &mut Tokens<'t>, depth: usize) -> Parsed<IdealId> {
        let word = tokens.advance();
        match self.context.names.get(word.text) {
            Some(Value::Ideal(ideal)) => return Ok(*ideal),
            Some(Value::Unknown { cause, .. }) => return Err(cause.clone()),
            _ => {}
        }
        let role = self.role(word.text).ok_or_else(|| computed(word))?;
        let arguments = self.arguments(tokens)?;
        match role {
            Role::Ideal if self.dialect == Dialect::Macaulay2 => {
                self.macaulay2_ideal(arguments, depth).and_then(|id| self.as_ideal(word, id))
            }
            Role::Ideal => self.list(&arguments, depth).and_then(|id| self.as_ideal(word, id)),
            Role::Module => self.module_call(word, arguments, depth),
            Role::MonomialIdeal => self.monomial_ideal(word, &arguments),
            Role::MaximalIdeal => self.maximal_ideal(word, arguments),
            Role::Intersection => {
                let operands = arguments.split(',');
                self.combine(Operation::Intersection, &operands, |script, operand| {
                    script.sum(operand, depth)
                })
            }
            // A further argument may add a generator, or cut the computation short.
            Role::Basis | Role::Tidy if !arguments.has_outermost(',') => {
                self.sum(&arguments, depth)
            }
            _ => Err(computed(word)),
        }
    }

    /// Takes a function's arguments. Macaulay2 needs no brackets, or has a list in them.
    fn arguments(&self, tokens: &mut Tokens<'t>) -> Parsed<Tokens<'t>> {
        let open = tokens.current;
        if self.dialect == Dialect::Macaulay2 && open.nesting() <= 0 {
            let arguments = tokens.clone();
            *tokens = tokens.part(tokens.end()..tokens.end());
            return Ok(arguments);
        }
        match tokens.take_bracket("({") {
            Some(inside) => Ok(inside.unwrapped("{")),
            None if open.nesting() > 0 => Err(never_closed(open)),
            None => Err(tokens.expected("`(`")),
        }
    }

    fn written_out(&mut self, tokens: &Tokens<'t>) -> Parsed<IdealId> {
        let span = if self.has_vector(tokens) {
            self.vectors(tokens)?
        } else {
            self.polynomials(tokens)?.into()
        };
        Ok(self.recipes.add(Recipe::Generators(span), tokens.current.offset))
    }

    pub fn has_ideal(&self, tokens: &Tokens<'t>) -> bool {
        let is_ideal = |token: Token<'t>| match self.context.names.get(token.text) {
            Some(Value::Ideal(_)) => true,
            Some(Value::Ring(_)) => tokens.after(token).current.is('^'),
            _ => self.role(token.text).is_some_and(Role::gives_ideal),
        };
        tokens.clone().filter(|token| token.kind == Kind::Word).any(is_ideal)
    }

    /// Refuses a module where the script wants an ideal.
    pub fn as_ideal(&self, start: Token<'t>, id: IdealId) -> Parsed<IdealId> {
        if self.recipes.entries[id].sort == Sort::Ideal { Ok(id) } else { Err(computed(start)) }
    }

    /// Reads each of at least one part, and joins them.
    fn combine(
        &mut self,
        operation: Operation,
        parts: &[Tokens<'t>],
        mut read: impl FnMut(&mut Self, &Tokens<'t>) -> Parsed<IdealId>,
    ) -> Parsed<IdealId> {
        let operands = parts.iter().map(|part| read(self, part)).collect::<Parsed<Vec<_>>>()?;
        let is_quotient = |&id: &IdealId| self.recipes.entries[id].sort == Sort::Module;
        let matrix = parts.iter().find(|part| self.starts_matrix(&part.unwrapped("(")));
        Ok(match operands[..] {
            [only] => only,
            // Singular then adds or multiplies matrices.
            _ if let Some(matrix) = matrix => return Err(computed(matrix.current)),
            _ if self.dialect == Dialect::Macaulay2 && operands.iter().any(is_quotient) => {
                return Err(computed_module(parts[0].current));
            }
            _ => {
                self.recipes.add(Recipe::Combination(operation, operands), parts[0].current.offset)
            }
        })
    }
}
