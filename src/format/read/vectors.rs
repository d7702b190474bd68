//! Vectors such as `[x, 2*y]`, and lists of them.

use super::context::Context;
use super::expression::{Expressions, placed};
use super::input::Span;
use super::list::eat_separator;
use super::problem::Parsed;
use super::rings::checked_rank;
use super::tokens::Tokens;
use crate::format::{Fraction, NamedRing};

/// The list without a heading or a bracket around all its vectors.
fn bare<'t>(tokens: &Tokens<'t>) -> Tokens<'t> {
    let mut list = tokens.clone();
    if list.peek().nesting() > 0 {
        list.eat_word(&["module"]);
    }
    let inside = list.unwrapped("([{<");
    if inside.current.is('[') { inside } else { tokens.clone() }
}

pub(super) fn starts_here(tokens: &Tokens<'_>) -> bool {
    bare(tokens).current.is('[')
}

/// Whether the tokens can only be vectors. One alone is a list of polynomials too.
pub(super) fn are_several(tokens: &Tokens<'_>) -> bool {
    let mut list = bare(tokens);
    list.take_bracket("[").is_some() && {
        eat_separator(&mut list);
        list.current.is('[')
    }
}

/// Reads all the tokens. Without a rank, the first vector tells it.
pub(super) fn list(
    tokens: &Tokens<'_>,
    ring: &NamedRing,
    mut rank: Option<usize>,
    context: &mut Context,
) -> Parsed<Span> {
    let (mut tokens, mut generators) = (bare(tokens), Vec::new());
    loop {
        let entries = vector(&mut tokens, ring, rank, context)?;
        rank = Some(entries.len());
        generators.extend(entries);
        let is_separated = eat_separator(&mut tokens) || tokens.current.starts_line;
        if tokens.at_end() {
            return Ok(Span { rank, generators });
        }
        if !is_separated {
            return Err(tokens.expected("a comma"));
        }
    }
}

/// Takes one vector. The zero vector may be written `0`, and one of rank one without brackets.
pub(super) fn vector(
    tokens: &mut Tokens<'_>,
    ring: &NamedRing,
    rank: Option<usize>,
    context: &mut Context,
) -> Parsed<Vec<Fraction>> {
    let start = tokens.current;
    if !tokens.eat('[') {
        let mut expressions = Expressions::new(tokens, ring, context);
        expressions.ends_at_line = true;
        return match (expressions.polynomial(), rank) {
            (Ok(f), Some(rank)) if rank == 1 || f.numerator.is_zero() => Ok(vec![f; rank]),
            (Err(problem), Some(1)) => Err(problem),
            _ => Err(start.problem("expected a vector in square brackets, such as `[x, 0]`")),
        };
    }
    let entries = Expressions::new(tokens, ring, context).list()?;
    tokens.close(start, ']')?;
    let length = placed(start, checked_rank(entries.len() as u64))?;
    match rank.filter(|&rank| rank != length) {
        Some(rank) => Err(start.problem(format!(
            "vectors of unequal length: this one has {length}, and the rank is {rank}"
        ))),
        None => Ok(entries),
    }
}
