//! This program's own format: a ring line, then generators.

use super::expression::Expressions;
use super::limits::Budget;
use super::problem::Parsed;
use super::tokens::{Kind, Token, Tokens};
use super::{Input, RingChoice, rings};
use crate::format::{Fraction, NamedRing};

/// The tokens from the ring on, if the text starts with one. It may have a name, as in `R = ZZ[x]`.
pub(super) fn ring_line<'t>(tokens: &Tokens<'t>) -> Option<Tokens<'t>> {
    let mut line = tokens.clone();
    if line.peek().is('=') {
        line.nth(1);
    }
    rings::starts_here(&line).then_some(line)
}

pub(super) fn read(
    mut tokens: Tokens<'_>,
    choice: &RingChoice,
    budget: &mut Budget,
) -> Parsed<Input> {
    let coefficients = rings::coefficients(&mut tokens, budget)?;
    let ring = choice.apply(coefficients, rings::bracketed_variables(&mut tokens)?);
    eat_separator(&mut tokens);
    let generators = generators(tokens, &ring, budget)?;
    Ok(Input { ring, generators })
}

/// Reads all remaining tokens as generators.
pub(super) fn generators(
    mut tokens: Tokens<'_>,
    ring: &NamedRing,
    budget: &mut Budget,
) -> Parsed<Vec<Fraction>> {
    if tokens.at_end() {
        return Err(tokens.expected("generators (`0` for the zero ideal)"));
    }
    if ring.position("ideal").is_none() {
        tokens.eat_word(&["ideal"]);
    }
    let enclosed = inside_brackets(&tokens);
    let layout = if enclosed.is_some() { Layout::Commas } else { layout(&tokens) };
    let mut tokens = enclosed.unwrap_or(tokens);
    let mut expressions = Expressions::new(&mut tokens, ring, budget);
    expressions.ends_at_line = layout != Layout::Commas;
    let mut generators = Vec::new();
    loop {
        generators.push(expressions.polynomial()?);
        let next = expressions.tokens.current;
        let is_separated =
            eat_separator(expressions.tokens) || (expressions.ends_at_line && next.starts_line);
        if expressions.tokens.at_end() {
            return Ok(generators);
        }
        if layout == Layout::LinesThenComma && (next.is('+') || next.is('-')) {
            let advice = "put commas between all generators, or remove the last one";
            return Err(
                next.problem(format!("this may start a generator or continue one; {advice}"))
            );
        }
        if next.is('=') {
            return Err(next.problem("a generator is no equation; write `f - (g)` for `f = g`"));
        }
        if !is_separated {
            return Err(expressions.tokens.expected("an operator or a comma"));
        }
    }
}

#[derive(PartialEq)]
enum Layout {
    Commas,
    Lines,
    /// The only separator is the last token, so it does not tell how the lines are meant.
    LinesThenComma,
}

fn layout(tokens: &Tokens<'_>) -> Layout {
    let mut ahead = tokens.clone();
    let mut depth = 0;
    while let Some(token) = ahead.next() {
        depth += token.nesting();
        if depth == 0 && is_separator(token) {
            return if ahead.at_end() { Layout::LinesThenComma } else { Layout::Commas };
        }
    }
    Layout::Lines
}

/// The tokens between one pair of brackets around the whole list, as in `(9, 3*x)`.
fn inside_brackets<'t>(tokens: &Tokens<'t>) -> Option<Tokens<'t>> {
    let mut ahead = tokens.clone();
    let open = ahead.advance();
    let closing = match open.kind {
        Kind::Symbol('(') => ')',
        Kind::Symbol('[') => ']',
        Kind::Symbol('{') => '}',
        Kind::Symbol('<') => '>',
        _ => return None,
    };
    let mut depth = 0;
    let close = ahead.find(|token| {
        let is_outermost = depth == 0;
        depth += token.nesting();
        is_outermost && token.is(closing)
    })?;
    eat_separator(&mut ahead);
    ahead.at_end().then(|| tokens.part(open.offset + open.text.len()..close.offset))
}

fn is_separator(token: Token<'_>) -> bool {
    token.is(',') || token.is(';')
}

fn eat_separator(tokens: &mut Tokens<'_>) -> bool {
    tokens.eat(',') | tokens.eat(';')
}
