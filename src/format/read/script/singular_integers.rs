//! Where Singular's `int` differs from the integers: `7 / 2` is 3, and `2^32` does not fit.
//!
//! The readers compute exactly. This goes over polynomials that have been read, with Singular's
//! types, to tell the user where Singular would see something else.

use crate::format::read::context::{Context, Names, Notes, Topic, Value};
use crate::format::read::problem::Parsed;
use crate::format::read::tokens::{Kind, Token, Tokens};

#[derive(Clone, Copy)]
enum Typed {
    Int(i32),
    /// A `bigint`, or an `int` that has overflowed.
    Big,
    /// An element of the ring, whose arithmetic is exact.
    Element,
}

/// The tokens must have been read as polynomials, which also bounds their nesting.
pub(super) fn review(tokens: &Tokens<'_>, context: &mut Context) -> Parsed<()> {
    let Context { names, notes, .. } = context;
    let mut review = Review { tokens: tokens.clone(), names, notes, named: 0 };
    while !review.tokens.at_end() {
        review.sum()?;
        review.tokens.advance();
    }
    Ok(())
}

struct Review<'a, 't> {
    tokens: Tokens<'t>,
    names: &'a Names,
    notes: &'a mut Notes,
    /// How many named integers have occurred.
    named: usize,
}

impl Review<'_, '_> {
    fn sum(&mut self) -> Parsed<Typed> {
        let mut sum = self.product()?;
        while let sign @ Token { kind: Kind::Symbol('+' | '-'), .. } = self.tokens.current {
            let term = self.product()?;
            sum = self.apply(sign, sum, term, i32::checked_add);
        }
        Ok(sum)
    }

    fn product(&mut self) -> Parsed<Typed> {
        let named_before = self.named;
        let mut product = self.power()?;
        while let operator @ Token { kind: Kind::Symbol('*' | '/' | '(') | Kind::Word, .. } =
            self.tokens.current
        {
            let is_division = self.tokens.eat('/');
            self.tokens.eat('*');
            let factor = self.power()?;
            product = match (product, factor) {
                _ if !is_division => self.apply(operator, product, factor, i32::checked_mul),
                (Typed::Element, _) | (_, Typed::Element) => Typed::Element,
                (Typed::Int(a), Typed::Int(b)) if a.checked_rem(b) == Some(0) => Typed::Int(a / b),
                _ if self.named > named_before => {
                    let message = "Singular rounds this quotient of integers; write out the value that you mean";
                    return Err(operator.problem(message));
                }
                _ => {
                    let remark = "this quotient of integers is read as an exact fraction, where Singular \
                                  rounds; write the rounded value if you mean that, or else the \
                                  fraction without spaces, as in `7/2`";
                    self.notes.add(Topic::IntegerDivision, operator.problem(remark));
                    Typed::Element
                }
            };
        }
        Ok(product)
    }

    fn power(&mut self) -> Parsed<Typed> {
        let mut is_negative = false;
        while self.tokens.current.is('+') || self.tokens.current.is('-') {
            is_negative ^= self.tokens.advance().is('-');
        }
        let mut power = self.operand()?;
        let caret = self.tokens.current;
        if self.tokens.eat('^') {
            let exponent = self.operand()?;
            power = self.apply(caret, power, exponent, |base, exponent| {
                base.checked_pow(exponent.try_into().ok()?)
            });
        }
        Ok(match power {
            Typed::Int(value) if is_negative => value.checked_neg().map_or(Typed::Big, Typed::Int),
            other => other,
        })
    }

    fn operand(&mut self) -> Parsed<Typed> {
        let token = self.tokens.advance();
        let next = self.tokens.current;
        Ok(match token.kind {
            Kind::Symbol('(' | '{') => {
                let inside = self.sum()?;
                self.tokens.advance();
                inside
            }
            // `7/2` and `2x` are single tokens to Singular, and elements of the ring.
            Kind::Number
                if next.adjacent
                    && next.is('/')
                    && self.tokens.peek().adjacent
                    && self.tokens.peek().kind == Kind::Number =>
            {
                self.tokens.nth(1);
                Typed::Element
            }
            Kind::Number if next.adjacent && next.kind == Kind::Word => {
                self.tokens.advance();
                Typed::Element
            }
            Kind::Number => token.text.parse().map_or(Typed::Big, Typed::Int),
            _ => match self.names.get(token.text) {
                Some(Value::Integer { value, is_word }) => {
                    self.named += 1;
                    value
                        .to_string()
                        .parse()
                        .ok()
                        .filter(|_| *is_word)
                        .map_or(Typed::Big, Typed::Int)
                }
                _ => Typed::Element,
            },
        })
    }

    fn apply(
        &mut self,
        operator: Token<'_>,
        left: Typed,
        right: Typed,
        operation: fn(i32, i32) -> Option<i32>,
    ) -> Typed {
        match (left, right) {
            (Typed::Element, _) | (_, Typed::Element) => Typed::Element,
            (Typed::Int(a), Typed::Int(b)) => operation(a, b).map(Typed::Int).unwrap_or_else(|| {
                let remark = "this integer is computed exactly, where Singular's `int` may wrap around at \
                              2^31; write out the digits of the value that you mean, and both agree";
                self.notes.add(Topic::IntegerOverflow, operator.problem(remark));
                Typed::Big
            }),
            _ => Typed::Big,
        }
    }
}
