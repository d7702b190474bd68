//! Lists of generators, as they are typed or pasted.

use super::context::{Context, Topic};
use super::dialect::Dialect;
use super::expression::{Expressions, placed};
use super::input::Span;
use super::problem::Parsed;
use super::tokens::{Token, Tokens};
use super::vectors;
use crate::format::{Fraction, NamedRing};

const BRACKETS: &str = "([{<";

/// Reads all remaining tokens as generators: vectors if there is a rank, or if they can be nothing else.
pub(super) fn span(
    tokens: Tokens<'_>,
    ring: &NamedRing,
    rank: Option<usize>,
    context: &mut Context,
) -> Parsed<Span> {
    if rank == Some(1) && !vectors::starts_here(&tokens) {
        return Ok(Span { rank, generators: polynomials(tokens, ring, context)? });
    }
    if rank.is_some() || vectors::are_several(&tokens) {
        return vectors::list(&tokens, ring, rank, context);
    }
    polynomials(tokens, ring, context).map(Span::from)
}

fn polynomials(
    tokens: Tokens<'_>,
    ring: &NamedRing,
    context: &mut Context,
) -> Parsed<Vec<Fraction>> {
    let mut tokens = in_own_dialect(tokens);
    if tokens.at_end() {
        return Err(tokens.expected("generators (`0` for the zero ideal)"));
    }
    let has_heading = ring.position(tokens.current.text).is_none() && eat_heading(&mut tokens);
    let mut rest = tokens.clone();
    let Some(inside) = rest.take_bracket(BRACKETS) else {
        return separated(layout(&tokens), tokens, ring, context);
    };
    eat_separator(&mut rest);
    if rest.at_end() {
        let inside = if has_heading { inside.unwrapped("[{") } else { inside };
        separated(Layout::Commas, inside, ring, context)
    } else if inside.has_outermost(',') {
        product_of_lists(tokens, ring, context)
    } else {
        separated(layout(&tokens), tokens, ring, context)
    }
}

/// A backslash marks LaTeX, and so does a dollar sign.
pub(super) fn in_own_dialect(tokens: Tokens<'_>) -> Tokens<'_> {
    let is_latex = tokens.rest().contains(['\\', '$'])
        && tokens.clone().any(|token| token.is('\\') || token.is('$'));
    if is_latex { tokens.in_dialect(Dialect::Latex) } else { tokens }
}

/// Takes the word before `ideal(x, y)` or `Ideal(x, y)`.
pub(super) fn eat_heading(tokens: &mut Tokens<'_>) -> bool {
    tokens.eat_word(&["ideal"]) || (tokens.peek().nesting() > 0 && tokens.eat_word(&["Ideal"]))
}

/// Reads the like of `(x, y)^2 * (x, z)`.
fn product_of_lists(
    mut tokens: Tokens<'_>,
    ring: &NamedRing,
    context: &mut Context,
) -> Parsed<Vec<Fraction>> {
    let mut product = vec![Fraction::from(ring.engine.one())];
    loop {
        let start = tokens.current;
        let inside = tokens.take_bracket(BRACKETS).ok_or_else(|| {
            start.problem(
                "a list in brackets can only be raised to a power, or multiplied by another",
            )
        })?;
        let base = separated(Layout::Commas, inside, ring, context)?;
        let mut expressions = Expressions::new(&mut tokens, ring, context);
        let exponent = expressions.exponent()?;
        let power = placed(start, expressions.expansion.ideal_power(&base, exponent))?;
        product = placed(start, expressions.expansion.ideal_product(&product, &power))?;
        if !tokens.eat('*') && (tokens.at_end() || tokens.current.is(';')) {
            tokens.eat(';');
            return tokens.expect_end().map(|()| product);
        }
        if tokens.current.starts_line {
            return Err(tokens.current.problem("this starts a second list; give one ideal"));
        }
    }
}

fn separated(
    layout: Layout,
    mut tokens: Tokens<'_>,
    ring: &NamedRing,
    context: &mut Context,
) -> Parsed<Vec<Fraction>> {
    let mut generators = Vec::new();
    loop {
        let mut expressions = Expressions::new(&mut tokens, ring, context);
        expressions.ends_at_line = layout != Layout::Commas;
        generators.push(expressions.polynomial()?);
        let next = tokens.current;
        let is_separated =
            eat_separator(&mut tokens) || (layout != Layout::Commas && next.starts_line);
        if tokens.at_end() {
            return Ok(generators);
        }
        if next.is('+') || next.is('-') {
            if layout == Layout::LinesThenComma {
                let advice = "put commas between all generators, or remove the last one";
                return Err(
                    next.problem(format!("this may start a generator or continue one; {advice}"))
                );
            }
            let remark = format!(
                "the line that starts with `{0}` is read as a new generator; to continue the one \
                 before, end its line with the `{0}`, or separate the generators by commas",
                next.text
            );
            context.notes.add(Topic::SignedLine, next.problem(remark));
        }
        if next.is('=') {
            return Err(next.problem("a generator is no equation; write `f - (g)` for `f = g`"));
        }
        if !is_separated {
            return Err(tokens.expected("an operator or a comma"));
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
    match tokens.clone().outermost().find(|token| is_separator(*token)) {
        None => Layout::Lines,
        Some(separator) if tokens.after(separator).at_end() => Layout::LinesThenComma,
        Some(_) => Layout::Commas,
    }
}

fn is_separator(token: Token<'_>) -> bool {
    token.is(',') || token.is(';')
}

pub(super) fn eat_separator(tokens: &mut Tokens<'_>) -> bool {
    tokens.eat(',') | tokens.eat(';')
}
