//! This program's own format: a ring line, then generators.

use super::context::{Context, Topic};
use super::input::Input;
use super::list;
use super::problem::Parsed;
use super::rings::{self, RingChoice};
use super::tokens::Tokens;

/// Whether the text starts with a ring. It may have a name, as in `R = ZZ[x]`.
pub(super) fn starts_here(tokens: &Tokens<'_>) -> bool {
    let mut line = tokens.clone();
    eat_ring_name(&mut line);
    rings::starts_here(&line)
}

pub(super) fn read(
    mut tokens: Tokens<'_>,
    choice: &RingChoice,
    context: &mut Context,
) -> Parsed<Input> {
    let is_named = eat_ring_name(&mut tokens);
    let coefficients = rings::coefficients(&mut tokens, context, false)?;
    let (ring, rank) = choice.after_coefficients(coefficients, &mut tokens, context)?;
    list::eat_separator(&mut tokens);
    // Such a text is also a script of Macaulay2, in which `**` is a product.
    if tokens.current.text == "ideal"
        && let Some(stars) = tokens.clone().find(|token| token.text == "**")
    {
        let advice = "write `^` for a power, and `*` for a product";
        if is_named {
            let message = format!("`**` may be a power, or Macaulay2's product; {advice}");
            return Err(stars.problem(message));
        }
        let remark = format!("`**` is read as a power, where Macaulay2 multiplies; {advice}");
        context.notes.add(Topic::DoubleStar, stars.problem(remark));
    }
    let span = list::span(tokens, &ring, rank, context)?;
    Ok(Input { ring, span })
}

fn eat_ring_name(tokens: &mut Tokens<'_>) -> bool {
    tokens.peek().is('=') && tokens.nth(1).is_some()
}
