//! Texts that hold one piece of an input: a polynomial, an integer, or names.

use super::context::Context;
use super::declared::Declared;
use super::dialect::Dialect;
use super::expression::{self, Expressions};
use super::list;
use super::problem::{Parsed, Problem};
use super::rings;
use super::tokens::Tokens;
use super::vectors;
use crate::error::Result;
use crate::flint::Integer;
use crate::format::{Coefficients, Fraction, NamedRing};

pub(crate) fn polynomial(text: &str, ring: &NamedRing) -> Result<Fraction> {
    whole_polynomial(text, ring, &mut Context::for_text(text))
        .map_err(|problem| problem.locate(text))
}

pub(super) fn whole_polynomial(
    text: &str,
    ring: &NamedRing,
    context: &mut Context,
) -> Parsed<Fraction> {
    let mut tokens = list::in_own_dialect(Tokens::new(text, Dialect::Native));
    let value = Expressions::new(&mut tokens, ring, context).polynomial()?;
    tokens.expect_end().map(|()| value)
}

/// Reads the entries of a vector of this rank.
pub(crate) fn vector(text: &str, ring: &NamedRing, rank: usize) -> Result<Vec<Fraction>> {
    whole_vector(text, ring, rank, &mut Context::for_text(text))
        .map_err(|problem| problem.locate(text))
}

pub(super) fn whole_vector(
    text: &str,
    ring: &NamedRing,
    rank: usize,
    context: &mut Context,
) -> Parsed<Vec<Fraction>> {
    let mut tokens = Tokens::new(text, Dialect::Native);
    let entries = vectors::vector(&mut tokens, ring, Some(rank), context)?;
    tokens.expect_end().map(|()| entries)
}

/// Reads the like of `ZZ/12`, `QQ(t)` or `QQ[a]/(a^2 + 1)`.
pub(crate) fn coefficients(text: &str) -> Result<Coefficients> {
    whole(text, |tokens, context| rings::coefficients(tokens, context, true))
}

/// Reads an integer that is not negative. It may be an expression, such as `2^127 - 1`.
pub(crate) fn natural_number(text: &str) -> Result<Integer> {
    whole(text, |tokens, context| match expression::integer(tokens, context)? {
        value if value.is_negative() => Err(Problem::at(0, "this integer must not be negative")),
        value => Ok(value),
    })
}

/// Checks the names of a ring's variables, and expands ranges among them.
pub(crate) fn variable_names(
    entries: impl IntoIterator<Item = impl AsRef<str>>,
) -> Result<Vec<String>> {
    let mut declared = Declared::default();
    for entry in entries {
        whole(entry.as_ref(), |tokens, context| declared.entry(tokens, context))?;
    }
    Ok(declared.names)
}

/// Reads names and ranges separated by commas.
pub(crate) fn variable_list(text: &str) -> Result<Vec<String>> {
    whole(text, Declared::list)
}

/// Applies a parser that must take all of the text.
pub(super) fn whole<'t, T>(
    text: &'t str,
    parse: impl FnOnce(&mut Tokens<'t>, &mut Context) -> Parsed<T>,
) -> Result<T> {
    let mut tokens = Tokens::new(text, Dialect::Native);
    let parsed = parse(&mut tokens, &mut Context::for_text(text));
    parsed
        .and_then(|value| tokens.expect_end().map(|()| value))
        .map_err(|problem| problem.locate(text))
}
