//! Ring descriptions such as `ZZ/12[x, y]`, and the caller's choice of ring.

use super::context::{Context, Value};
use super::declared::Declared;
use super::dialect::Dialect;
use super::expression;
use super::problem::Parsed;
use super::tokens::{Kind, Tokens};
use crate::error::Result;
use crate::format::{Coefficients, NamedRing};

const INTEGERS: &[&str] = &["ZZ", "Z", "ℤ"];
const RATIONALS: &[&str] = &["QQ", "Q", "ℚ"];
const FINITE_FIELD: &[&str] = &["GF", "FF", "𝔽"];

/// Whether a ring line starts here, and not a polynomial in a variable such as `Q`.
pub(super) fn starts_here(tokens: &Tokens<'_>) -> bool {
    let mut line = tokens.clone().skip_while(|token| token.is('('));
    let names_coefficients =
        |word| [INTEGERS, RATIONALS, FINITE_FIELD].iter().any(|names| names.contains(&word));
    line.next().is_some_and(|first| names_coefficients(first.text))
        && line.take_while(|token| !token.starts_line && !token.is(',')).any(|token| token.is('['))
}

/// Takes `ZZ`, `QQ`, `GF(p)` or `ZZ/n`, which may stand in brackets.
pub(super) fn coefficients(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<Coefficients> {
    let is_bracketed = tokens.eat('(');
    let coefficients =
        if let Some(Value::Coefficients(named)) = context.names.get(tokens.current.text) {
            tokens.advance();
            named.clone()
        } else if tokens.eat_word(RATIONALS) {
            Coefficients::Rationals
        } else if tokens.eat_word(FINITE_FIELD) {
            let size = tokens.current;
            let prime = expression::integer_factor(tokens, context)?;
            Coefficients::prime_field(prime).map_err(|message| size.problem(message))?
        } else if !tokens.eat_word(INTEGERS) {
            return Err(tokens.expected("the coefficients ZZ, ZZ/n, QQ or GF(p)"));
        } else if tokens.eat('/') {
            let modulus = modulus(tokens, context)?;
            tokens.eat_word(INTEGERS);
            modulus
        } else {
            Coefficients::Integers
        };
    if is_bracketed {
        tokens.expect(')')?;
    }
    Ok(coefficients)
}

/// Takes the `n` of `ZZ/n`.
pub(super) fn modulus(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<Coefficients> {
    let start = tokens.current;
    let modulus = expression::integer_factor(tokens, context)?;
    Coefficients::integers_mod(modulus).map_err(|message| start.problem(message))
}

/// Takes `[x, y]`.
pub(super) fn bracketed_variables(
    tokens: &mut Tokens<'_>,
    context: &mut Context,
) -> Parsed<Vec<String>> {
    tokens.expect('[')?;
    let variables = Declared::list(tokens, context)?;
    if tokens.eat(']') {
        return Ok(variables);
    }
    Err(tokens.expected(if tokens.current.kind == Kind::Word {
        "`,` or `]`"
    } else {
        "a variable or `]`"
    }))
}

/// What the caller has said about the ring. It replaces what the input says.
#[derive(Debug, Default)]
pub(crate) struct RingChoice {
    pub coefficients: Option<Coefficients>,
    pub variables: Option<Vec<String>>,
}

impl RingChoice {
    /// Reads `QQ` or `QQ[x, y]`.
    pub fn parse(description: &str) -> Result<Self> {
        let parse = || {
            let mut tokens = Tokens::new(description, Dialect::Native);
            let context = &mut Context::for_text(description);
            let coefficients = coefficients(&mut tokens, context)?;
            let variables = (!tokens.at_end())
                .then(|| bracketed_variables(&mut tokens, context))
                .transpose()?;
            tokens.expect_end()?;
            Parsed::Ok(Self { coefficients: Some(coefficients), variables })
        };
        parse().map_err(|problem| problem.locate(description))
    }

    pub fn apply(&self, coefficients: Coefficients, variables: Vec<String>) -> NamedRing {
        NamedRing::new(
            self.coefficients.clone().unwrap_or(coefficients),
            self.variables.clone().unwrap_or(variables),
        )
    }
}
