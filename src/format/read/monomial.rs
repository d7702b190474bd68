//! Operands with letters in them: variables, run-together products and named polynomials.

use std::borrow::Cow;

use super::context::Value;
use super::dialect::Dialect;
use super::expression::{Expressions, computed, placed};
use super::partial::Product;
use super::problem::Parsed;
use super::tokens::{Kind, Token};
use super::words;
use crate::format::NamedRing;

impl Expressions<'_, '_> {
    pub fn word(&mut self, product: &mut Product) -> Parsed<()> {
        let ring = self.expansion.ring;
        let start = self.tokens.current;
        let before = self.tokens.clone();
        let mut name = self.indexed_name();
        let mut variable = ring.position(&name);
        if variable.is_none() && name != start.text && ring.position(start.text).is_some() {
            // `x(2)` is a product where only `x` is declared.
            *self.tokens = before.clone();
            name = Cow::Borrowed(self.tokens.advance().text);
            variable = ring.position(&name);
        }
        match (self.names.get(&*name), variable) {
            (Some(Value::Integer { value, .. }), _) => {
                self.times_integer_power(product, value, start)
            }
            (Some(Value::Polynomial(_)), _) if self.is_integral => {
                Err(start.problem("this is a polynomial; only an integer can stand here"))
            }
            (Some(Value::Polynomial(value)), _) => {
                let base = placed(start, self.expansion.copy(value))?;
                self.times_power(product, base, start)
            }
            (Some(Value::Unknown { cause, .. }), _) => Err(cause.clone()),
            (Some(_), _) => Err(computed(start)),
            (None, Some(variable)) => self.times_variable(product, variable, start),
            (None, None) => match self.tokens.dialect {
                Dialect::Native
                    if words::is_function(start.text) && self.tokens.current.is('(') =>
                {
                    Err(start.problem(words::function_call(start.text)))
                }
                Dialect::Native | Dialect::Latex => {
                    let factors = placed(start, words::run_together(ring, &name))?;
                    let Some((&last, others)) = factors.split_last() else { return Ok(()) };
                    placed(
                        start,
                        others.iter().try_for_each(|&other| product.times_variable(other, 1)),
                    )?;
                    self.times_variable(product, last, start)
                }
                _ if self.tokens.current.is('(') || is_call(ring, &name) => Err(computed(start)),
                Dialect::Singular if name == start.text => {
                    *self.tokens = before;
                    self.singular_monomial(product)
                }
                _ => Err(start.problem(words::unknown_variable(ring, &name))),
            },
        }
    }

    /// To Singular `2/3x2y` is one operand, so `2xy^2` is the square of `2xy`.
    pub fn singular_monomial(&mut self, product: &mut Product) -> Parsed<()> {
        let start = self.tokens.current;
        let mut monomial = self.empty_product();
        if start.kind == Kind::Number {
            let numerator = self.number()?;
            placed(start, self.expansion.times_integer(&mut monomial, &numerator))?;
            let slash = self.tokens.current;
            if slash.is('/') && slash.adjacent && self.tokens.peek().kind == Kind::Number {
                self.tokens.advance();
                let mut divisor = self.empty_product();
                let denominator = self.number()?;
                placed(slash, self.expansion.times_integer(&mut divisor, &denominator))?;
                let divisor = placed(slash, self.value_of(divisor))?;
                placed(slash, self.expansion.divide(&mut monomial, &divisor))?;
            }
        }
        let word = self.tokens.current;
        if word.kind == Kind::Word && (word.adjacent || start.kind == Kind::Word) {
            let ring = self.expansion.ring;
            let name = self.indexed_name();
            // After a number Singular sees single letters, even if `xy` is a variable too.
            let powers = words::short_monomial(ring, &name)
                .or_else(|| ring.position(&name).map(|variable| vec![(variable, 1)]));
            for (variable, exponent) in
                powers.ok_or_else(|| word.problem(words::unknown_variable(ring, &name)))?
            {
                placed(word, monomial.times_variable(variable, exponent))?;
            }
        }
        if !self.has_exponent() {
            return placed(start, self.expansion.times_term(product, monomial));
        }
        let base = placed(start, self.value_of(monomial))?;
        self.times_power(product, base, start)
    }

    fn times_variable(
        &mut self,
        product: &mut Product,
        variable: usize,
        start: Token<'_>,
    ) -> Parsed<()> {
        let exponent = self.exponent()?;
        placed(start, product.times_variable(variable, exponent))
    }
}

/// Whether an unknown name is a call such as `cyclic(5)`, and not a variable with a wrong index.
fn is_call(ring: &NamedRing, name: &str) -> bool {
    name.find('(').is_some_and(|open| !ring.names.iter().any(|v| v.starts_with(&name[..=open])))
}
