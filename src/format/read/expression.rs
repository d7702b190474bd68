//! The grammar of polynomials.

use super::context::{Context, Names};
use super::dialect::{Dialect, FRACTION};
use super::expansion::Expansion;
use super::limits::{DIGITS, NESTING, Refusal};
use super::partial::{Product, Sum};
use super::problem::{Parsed, Problem, quoted};
use super::tokens::{Kind, Token, Tokens};
use crate::flint::Integer;
use crate::format::{Base, Fraction, NamedRing};

pub(super) struct Expressions<'a, 't> {
    pub tokens: &'a mut Tokens<'t>,
    pub expansion: Expansion<'a>,
    pub names: &'a Names,
    /// Whether only integers may stand here.
    pub is_integral: bool,
    /// Whether a line end outside brackets ends a polynomial that could end there.
    pub ends_at_line: bool,
    depth: usize,
}

/// Runs a parser whose values are integers, and not elements of the input's ring.
pub(super) fn over_integers<'t, T>(
    tokens: &mut Tokens<'t>,
    context: &mut Context,
    parse: impl FnOnce(&mut Expressions<'_, 't>) -> T,
) -> T {
    let ring = NamedRing::new(Base::Integers, Vec::new());
    parse(&mut Expressions { is_integral: true, ..Expressions::new(tokens, &ring, context) })
}

/// Takes an expression in integers, such as `2^127 - 1`.
pub(super) fn integer(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<Integer> {
    over_integers(tokens, context, |inner| inner.polynomial()).map(constant)
}

/// Takes a number or a bracketed expression in integers, with its power.
pub(super) fn integer_factor(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<Integer> {
    over_integers(tokens, context, |inner| inner.lone_factor()).map(constant)
}

fn constant(value: Fraction) -> Integer {
    value.as_constant().unwrap_or_default()
}

impl<'a, 't> Expressions<'a, 't> {
    pub fn new(tokens: &'a mut Tokens<'t>, ring: &'a NamedRing, context: &'a mut Context) -> Self {
        Self {
            tokens,
            expansion: Expansion { ring, budget: &mut context.budget },
            names: &context.names,
            is_integral: false,
            ends_at_line: false,
            depth: 0,
        }
    }

    /// Runs a parser for an exponent or an index, which is an integer whatever the ring is.
    pub fn in_integers(
        &mut self,
        parse: impl FnOnce(&mut Expressions<'_, 't>) -> Parsed<Fraction>,
    ) -> Parsed<Integer> {
        let ring = NamedRing::new(Base::Integers, Vec::new());
        let expansion = Expansion { ring: &ring, budget: self.expansion.budget };
        parse(&mut Expressions { tokens: self.tokens, expansion, is_integral: true, ..*self })
            .map(constant)
    }

    /// Takes polynomials separated by commas.
    pub fn list(&mut self) -> Parsed<Vec<Fraction>> {
        let mut polynomials = vec![self.polynomial()?];
        let is_past_list =
            |next: Token<'_>| next.kind == Kind::End || next.is(';') || next.nesting() < 0;
        while self.tokens.eat(',') && !is_past_list(self.tokens.current) {
            polynomials.push(self.polynomial()?);
        }
        Ok(polynomials)
    }

    pub fn polynomial(&mut self) -> Parsed<Fraction> {
        let start = self.tokens.current;
        let mut sum = Sum::default();
        loop {
            let term = self.tokens.current;
            let product = self.product()?;
            placed(term, self.expansion.add(&mut sum, product))?;
            let next = self.tokens.current;
            if self.is_at_line_end() || !(next.is('+') || next.is('-')) {
                return placed(start, self.expansion.total(sum));
            }
        }
    }

    pub fn is_at_line_end(&self) -> bool {
        self.ends_at_line && self.depth == 0 && self.tokens.current.starts_line
    }

    fn product(&mut self) -> Parsed<Product> {
        let mut product = self.empty_product();
        self.factor(&mut product)?;
        let mut follows_divisor = false;
        while !self.is_at_line_end() {
            let next = self.tokens.current;
            match next.kind {
                Kind::Symbol('*') => {
                    self.tokens.advance();
                    self.factor(&mut product)?;
                }
                Kind::Symbol('/') => {
                    self.tokens.advance();
                    let divisor = self.lone_factor()?;
                    placed(next, self.expansion.divide(&mut product, &divisor))?;
                }
                Kind::Word | Kind::Symbol('(' | FRACTION)
                    if next.adjacent || self.tokens.dialect == Dialect::Latex =>
                {
                    if follows_divisor && !product.is_constant() {
                        return Err(
                            next.problem("this may or may not belong to the divisor; write `*`")
                        );
                    }
                    self.factor(&mut product)?;
                }
                Kind::Word | Kind::Number | Kind::Symbol('(') => {
                    return Err(next.problem("a comma or an operator is missing before this"));
                }
                _ => break,
            }
            follows_divisor = next.is('/');
        }
        Ok(product)
    }

    pub fn empty_product(&self) -> Product {
        Product::new(self.expansion.ring.names.len())
    }

    fn lone_factor(&mut self) -> Parsed<Fraction> {
        let start = self.tokens.current;
        let mut product = self.empty_product();
        self.factor(&mut product)?;
        placed(start, self.value_of(product))
    }

    pub fn value_of(&mut self, product: Product) -> Result<Fraction, Refusal> {
        let mut sum = Sum::default();
        self.expansion.add(&mut sum, product)?;
        self.expansion.total(sum)
    }

    /// Takes signs, an operand and its exponent, and multiplies `product` by them.
    fn factor(&mut self, product: &mut Product) -> Parsed<()> {
        let mut is_negative = false;
        while self.tokens.current.is('+') || self.tokens.current.is('-') {
            is_negative ^= self.tokens.advance().is('-');
        }
        if is_negative {
            product.negate();
        }
        let start = self.tokens.current;
        match start.kind {
            Kind::Number if self.tokens.dialect == Dialect::Singular => {
                self.singular_monomial(product)
            }
            Kind::Number => {
                let value = self.number()?;
                self.skip_promotion();
                self.times_integer_power(product, &value, start)
            }
            Kind::Word => self.word(product),
            Kind::Symbol(FRACTION) => self.latex_fraction(product),
            Kind::Symbol('(') => {
                let base = self.bracketed(')')?;
                self.skip_promotion();
                self.times_power(product, base, start)
            }
            _ => Err(self.tokens.expected("a number, a variable or `(`")),
        }
    }

    /// Takes `\frac{f}{n}`.
    fn latex_fraction(&mut self, product: &mut Product) -> Parsed<()> {
        let start = self.tokens.advance();
        let mut braced = || {
            if self.tokens.current.is('{') {
                self.bracketed('}')
            } else {
                Err(self.tokens.expected("`{`"))
            }
        };
        let (numerator, denominator) = (braced()?, braced()?);
        placed(start, self.expansion.times(product, numerator))?;
        placed(start, self.expansion.divide(product, &denominator))
    }

    pub fn bracketed(&mut self, close: char) -> Parsed<Fraction> {
        let open = self.tokens.current;
        let value = self.nested()?;
        self.tokens.close(open, close)?;
        Ok(value)
    }

    /// Takes an opening bracket or a comma, and the polynomial that follows it.
    pub fn nested(&mut self) -> Parsed<Fraction> {
        let open = self.tokens.advance();
        check_depth(self.depth, open)?;
        self.depth += 1;
        let value = self.polynomial()?;
        self.depth -= 1;
        Ok(value)
    }

    pub fn number(&mut self) -> Parsed<Integer> {
        let token = self.tokens.advance();
        if token.text.len() > DIGITS {
            return Err(token.problem(format!("this integer exceeds the limit of {DIGITS} digits")));
        }
        if token.text.len() > 1 && token.text.starts_with('0') {
            return Err(
                token.problem("a number starts with 0; write it without separators between digits")
            );
        }
        token.text.parse().map_err(|_| token.problem("this is not an integer"))
    }

    /// Macaulay2 writes `3_R` or `(1/3)_R` for an element of the ring `R`.
    fn skip_promotion(&mut self) {
        let next = self.tokens.current;
        if self.tokens.dialect == Dialect::Macaulay2 && next.adjacent && next.text.starts_with('_')
        {
            self.tokens.advance();
        }
    }

    pub fn times_integer_power(
        &mut self,
        product: &mut Product,
        value: &Integer,
        start: Token<'_>,
    ) -> Parsed<()> {
        if !self.has_exponent() {
            return placed(start, self.expansion.times_integer(product, value));
        }
        let mut base = self.empty_product();
        placed(start, self.expansion.times_integer(&mut base, value))?;
        let base = placed(start, self.value_of(base))?;
        self.times_power(product, base, start)
    }

    pub fn times_power(
        &mut self,
        product: &mut Product,
        mut base: Fraction,
        start: Token<'_>,
    ) -> Parsed<()> {
        let exponent = self.exponent()?;
        if exponent != 1 {
            base = placed(start, self.expansion.power(&base, exponent))?;
        }
        placed(start, self.expansion.times(product, base))
    }
}

pub(super) fn placed<T>(token: Token<'_>, result: Result<T, Refusal>) -> Parsed<T> {
    result.map_err(|message| token.problem(message))
}

/// Refuses to go deeper than `depth` at `open`, if that is past the limit.
pub(super) fn check_depth(depth: usize, open: Token<'_>) -> Parsed<()> {
    if depth >= NESTING {
        return Err(open.problem(format!("brackets exceed the limit of {NESTING} levels")));
    }
    Ok(())
}

/// The refusal of a script that would have to be run.
pub(super) fn computed(token: Token<'_>) -> Problem {
    token.problem(format!(
        "the script computes its ideal with {}; only generators, and sums, products, powers and \
         intersections of ideals are read",
        quoted(token.text)
    ))
}
