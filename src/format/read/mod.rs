//! Readers. The format of an input is recognised by its content.

mod decode;
mod expansion;
mod exponent;
mod expression;
mod inference;
mod json;
mod limits;
mod macaulay2;
mod monomial;
mod msolve;
mod native;
mod problem;
mod rings;
mod script;
mod singular;
mod symbolic_data;
mod tokens;
mod variables;
mod words;

pub(crate) use decode::decode;
pub(crate) use json::stored_decomposition;
pub(crate) use rings::RingChoice;

use super::{Fraction, NamedRing};
use crate::error::Result;
use crate::flint::Integer;
use expression::Expressions;
use limits::Budget;
use problem::{Parsed, Problem};
use tokens::{Dialect, Tokens};
use variables::Declared;

/// An ideal as an input gives it.
pub(crate) struct Input {
    pub ring: NamedRing,
    pub generators: Vec<Fraction>,
}

/// Reads an ideal in any of the formats.
pub(crate) fn ideal(text: &str, choice: &RingChoice) -> Result<Input> {
    let _phase = tracing::info_span!("read input").entered();
    if json::is_json(text) {
        return json::read_ideal(text, choice);
    }
    let budget = &mut Budget::for_text(text.len());
    let tokens = Tokens::new(text, Dialect::Native);
    let parsed = if tokens.at_end() {
        Err(Problem::at(
            0,
            "the input is empty; expected a ring such as `ZZ[x, y]`, then generators",
        ))
    } else if let Some(ring_line) = native::ring_line(&tokens)
        && !macaulay2::is_script(text)
    {
        native::read(ring_line, choice, budget)
    } else if symbolic_data::is_xml(text) {
        symbolic_data::read(text, choice, budget)
    } else if singular::is_script(text) {
        singular::read(text, choice, budget)
    } else if macaulay2::is_script(text) {
        macaulay2::read(text, choice, budget)
    } else if msolve::starts_here(&tokens) {
        msolve::read(tokens, choice, budget)
    } else if choice.coefficients.is_some() {
        let ring = ring_for(choice, &[text])?;
        return Ok(Input { generators: generators(text, &ring)?, ring });
    } else {
        Err(tokens.expected("a ring such as `ZZ[x, y]`, over ZZ, ZZ/n, QQ or GF(p)"))
    };
    parsed.map_err(|problem| problem.locate(text))
}

/// The chosen ring; what is not chosen is Z, in the variables that occur in `texts`.
pub(crate) fn ring_for(choice: &RingChoice, texts: &[&str]) -> Result<NamedRing> {
    let variables = if choice.variables.is_some() {
        Vec::new()
    } else {
        inference::occurring_variables(texts)?
    };
    Ok(choice.apply(super::Coefficients::Integers, variables))
}

/// Reads a list of generators without a ring line.
pub(crate) fn generators(text: &str, ring: &NamedRing) -> Result<Vec<Fraction>> {
    native::generators(Tokens::new(text, Dialect::Native), ring, &mut Budget::for_text(text.len()))
        .map_err(|problem| problem.locate(text))
}

pub(crate) fn polynomial(text: &str, ring: &NamedRing) -> Result<Fraction> {
    whole_polynomial(text, ring, &mut Budget::for_text(text.len()))
        .map_err(|problem| problem.locate(text))
}

fn whole_polynomial(text: &str, ring: &NamedRing, budget: &mut Budget) -> Parsed<Fraction> {
    whole(text, |tokens| Expressions::new(tokens, ring, budget).polynomial())
}

/// Reads an integer that is not negative. It may be an expression, such as `2^127 - 1`.
pub(crate) fn natural_number(text: &str) -> Result<Integer> {
    let parsed = whole(text, |tokens| {
        match expression::integer(tokens, &mut Budget::for_text(text.len()))? {
            value if value.is_negative() => {
                Err(Problem::at(0, "this integer must not be negative"))
            }
            value => Ok(value),
        }
    });
    parsed.map_err(|problem| problem.locate(text))
}

/// Checks the names of a ring's variables, and expands ranges among them.
pub(crate) fn variable_names(
    entries: impl IntoIterator<Item = impl AsRef<str>>,
) -> Result<Vec<String>> {
    let mut declared = Declared::default();
    for entry in entries {
        let text = entry.as_ref();
        whole(text, |tokens| declared.entry(tokens)).map_err(|problem| problem.locate(text))?;
    }
    Ok(declared.names)
}

/// Reads names and ranges separated by commas.
pub(crate) fn variable_list(text: &str) -> Result<Vec<String>> {
    whole(text, Declared::list).map_err(|problem| problem.locate(text))
}

/// Applies a parser that must take all of the text.
fn whole<'t, T>(text: &'t str, parse: impl FnOnce(&mut Tokens<'t>) -> Parsed<T>) -> Parsed<T> {
    let mut tokens = Tokens::new(text, Dialect::Native);
    let value = parse(&mut tokens)?;
    tokens.expect_end()?;
    Ok(value)
}
