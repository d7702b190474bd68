//! The names of variables.

use std::borrow::Cow;

use super::limits::NAME_BYTES;
use super::tokens::{Kind, Tokens};

/// Takes a word with its indices: `x`, `x_1`, `x(1)(2)`, `x_(1,2)`, `x[1]`.
///
/// The result has no spaces, and `x_(1)` and `x_{1}` are spelled `x_1`.
pub(super) fn name<'t>(tokens: &mut Tokens<'t>) -> Cow<'t, str> {
    let mut name = Cow::Borrowed(tokens.advance().text);
    while name.len() <= NAME_BYTES
        && let Some(indices) = index_group(tokens, name.ends_with('_'))
    {
        name.to_mut().push_str(&indices);
    }
    name
}

fn index_group(tokens: &mut Tokens<'_>, is_subscript: bool) -> Option<String> {
    let (open, close) = match tokens.current.kind {
        _ if !tokens.current.adjacent => return None,
        Kind::Symbol('(') => ('(', ')'),
        Kind::Symbol('[') => ('[', ']'),
        Kind::Symbol('{') if is_subscript => ('(', '}'),
        _ => return None,
    };
    let mut ahead = tokens.clone();
    let mut indices = Vec::new();
    while indices.is_empty() || ahead.current.is(',') {
        ahead.advance();
        indices.push(ahead.next().filter(|token| token.kind == Kind::Number)?.text);
    }
    ahead.eat(close).then(|| {
        *tokens = ahead;
        match indices[..] {
            [index] if is_subscript => index.into(),
            _ => format!("{open}{}{}", indices.join(","), if open == '[' { ']' } else { ')' }),
        }
    })
}

/// Cuts a name where digits begin or end.
pub(super) fn digit_runs(name: &str) -> Vec<&str> {
    let mut runs = Vec::new();
    let mut rest = name;
    while let Some(first) = rest.chars().next() {
        let length = rest.find(|c: char| c.is_ascii_digit() != first.is_ascii_digit());
        let (run, after) = rest.split_at(length.unwrap_or(rest.len()));
        runs.push(run);
        rest = after;
    }
    runs
}
