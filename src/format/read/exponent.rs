//! Exponents: `^2`, `**2`, `²`, `^(1+1)` and `^{2}`.

use super::expansion::check_degree;
use super::expression::{Expressions, placed};
use super::problem::Parsed;
use super::tokens::{Kind, SUPERSCRIPTS};
use crate::format::{Coefficients, NamedRing};

const NEGATIVE_EXPONENT: &str = "a negative exponent gives no polynomial";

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
            _ => return Err(self.tokens.expected("a whole number as the exponent")),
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

    /// Exponents are integers whatever the coefficients are.
    fn bracketed_exponent(&mut self, close: char) -> Parsed<Option<u64>> {
        let start = self.tokens.current;
        let integers = NamedRing::new(Coefficients::Integers, Vec::new());
        let mut inner = Expressions::new(self.tokens, &integers, self.expansion.budget);
        inner.depth = self.depth;
        let value = inner.bracketed(close)?.as_constant().unwrap_or_default();
        if value.is_negative() { Err(start.problem(NEGATIVE_EXPONENT)) } else { Ok(value.to_u64()) }
    }
}
