//! Exponents: `^2`, `**2`, `²`, `^(1+1)` and `^{2}`.

use super::context::Value;
use super::dialect::Dialect;
use super::expression::{Expressions, placed};
use super::lexer::SUPERSCRIPTS;
use super::partial::check_degree;
use super::problem::Parsed;
use super::tokens::{Kind, Token};
use crate::flint::Integer;

const NEGATIVE_EXPONENT: &str = "a negative exponent gives no polynomial";
const WHOLE_NUMBER: &str = "a whole number as the exponent";

impl Expressions<'_, '_> {
    pub fn has_exponent(&self) -> bool {
        let next = self.tokens.current;
        (next.is('^') || next.kind == Kind::Superscript || next.is('⁻')) && !self.is_at_line_end()
    }

    /// Takes the exponent that follows; 1 if there is none.
    pub fn exponent(&mut self) -> Parsed<u64> {
        if !self.has_exponent() {
            return Ok(1);
        }
        self.tokens.eat('^');
        let start = self.tokens.current;
        let exponent = match start.kind {
            Kind::Number if self.tokens.dialect == Dialect::Latex && start.text.len() > 1 => {
                return Err(start.problem("LaTeX raises only the first digit; write braces"));
            }
            Kind::Number => self.tokens.advance().text.parse().ok(),
            Kind::Superscript => {
                self.tokens.advance().text.chars().try_fold(0_u64, |value, digit| {
                    value
                        .checked_mul(10)?
                        .checked_add(SUPERSCRIPTS.chars().position(|c| c == digit)? as u64)
                })
            }
            Kind::Symbol('(') => self.bracketed_exponent(')')?,
            Kind::Symbol('{') => self.bracketed_exponent('}')?,
            Kind::Symbol('-' | '⁻') => return Err(start.problem(NEGATIVE_EXPONENT)),
            Kind::Word => self.named_exponent()?,
            _ => return Err(self.tokens.expected(WHOLE_NUMBER)),
        };
        let exponent = exponent.unwrap_or(u64::MAX);
        placed(start, check_degree(exponent))?;
        if self.has_exponent() {
            return Err(self
                .tokens
                .current
                .problem("a power of a power is ambiguous; write brackets"));
        }
        Ok(exponent)
    }

    fn bracketed_exponent(&mut self, close: char) -> Parsed<Option<u64>> {
        let start = self.tokens.current;
        natural(start, &self.in_integers(|inner| inner.bracketed(close))?)
    }

    fn named_exponent(&mut self) -> Parsed<Option<u64>> {
        match self.names.get(self.tokens.current.text) {
            Some(Value::Integer { value, .. }) => natural(self.tokens.advance(), value),
            Some(Value::Unknown { cause, .. }) => Err(cause.clone()),
            _ => Err(self.tokens.expected(WHOLE_NUMBER)),
        }
    }
}

/// `None` if the exponent is too large for a word.
fn natural(start: Token<'_>, exponent: &Integer) -> Parsed<Option<u64>> {
    if exponent.is_negative() {
        Err(start.problem(NEGATIVE_EXPONENT))
    } else {
        Ok(exponent.to_u64())
    }
}
