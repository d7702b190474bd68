//! Variable names, and lists of them with ranges.

use std::borrow::Cow;
use std::collections::HashSet;

use super::limits::{NAME_BYTES, VARIABLES};
use super::problem::{Parsed, Problem, quoted};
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

/// The variables declared so far.
#[derive(Default)]
pub(super) struct Declared {
    pub names: Vec<String>,
    seen: HashSet<String>,
}

impl Declared {
    /// Takes names and ranges separated by commas. It stops at anything else, such as an option.
    pub fn list(tokens: &mut Tokens<'_>) -> Parsed<Vec<String>> {
        let mut declared = Self::default();
        while tokens.current.kind == Kind::Word && !tokens.peek().is('=') {
            declared.entry(tokens)?;
            if !tokens.eat(',') {
                break;
            }
        }
        Ok(declared.names)
    }

    /// Takes a name, or a range such as `x(1..4)`, `x_1..x_4` or `a..d`.
    pub fn entry(&mut self, tokens: &mut Tokens<'_>) -> Parsed<()> {
        if tokens.peek().kind == Kind::Word && !tokens.peek().starts_line {
            tokens.eat_word(&["local", "symbol"]);
        }
        let start = tokens.current;
        if start.kind != Kind::Word {
            return Err(tokens.expected("the name of a variable"));
        }
        let first = name(tokens).into_owned();
        let names = if tokens.current.kind == Kind::Dots {
            tokens.advance();
            between(&first, &name(tokens))
        } else {
            bracketed_ranges(first, tokens)?
        };
        let names = names.map_err(|message| start.problem(message))?;
        names.into_iter().try_for_each(|name| self.add(name, start.offset))
    }

    pub fn add(&mut self, name: String, offset: usize) -> Parsed<()> {
        let message = if name.len() > NAME_BYTES {
            format!("this name exceeds the limit of {NAME_BYTES} bytes")
        } else if name.starts_with('_') {
            "the name of a variable starts with a letter".into()
        } else if !self.seen.insert(name.clone()) {
            format!("the variable {} is repeated", quoted(&name))
        } else if self.names.len() == VARIABLES {
            too_many()
        } else {
            self.names.push(name);
            return Ok(());
        };
        Err(Problem::at(offset, message))
    }
}

type Names = Result<Vec<String>, String>;

fn too_many() -> String {
    format!("the ring exceeds the limit of {VARIABLES} variables")
}

/// Singular's `x(1..2)(1..3)`.
fn bracketed_ranges(stem: String, tokens: &mut Tokens<'_>) -> Parsed<Names> {
    let mut names = Ok(vec![stem]);
    while tokens.current.adjacent && tokens.eat('(') {
        let from = tokens.expect_kind(Kind::Number, "a number as the index")?;
        let mut to = from;
        if tokens.current.kind == Kind::Dots {
            tokens.advance();
            to = tokens.expect_kind(Kind::Number, "a number as the last index")?;
        }
        tokens.expect(')')?;
        names =
            names.and_then(|names| extend(names, from.text, to.text, |index| format!("({index})")));
    }
    Ok(names)
}

/// Macaulay2's `a..d`, `x1..x4` and `x_(1,1)..x_(2,3)`.
fn between(first: &str, last: &str) -> Names {
    if let (&[from], &[to]) = (first.as_bytes(), last.as_bytes())
        && from <= to
        && (from..=to).all(|letter| letter.is_ascii_alphabetic())
    {
        return Ok((from..=to).map(|letter| char::from(letter).to_string()).collect());
    }
    let mismatch = || format!("there is no range from {} to {}", quoted(first), quoted(last));
    let (firsts, lasts) = (digit_runs(first), digit_runs(last));
    if firsts.len() != lasts.len() {
        return Err(mismatch());
    }
    let mut names = vec![String::new()];
    for (from, to) in firsts.into_iter().zip(lasts) {
        let is_number = |run: &str| run.starts_with(|c: char| c.is_ascii_digit());
        if from == to && first.len() <= NAME_BYTES {
            names.iter_mut().for_each(|name| name.push_str(from));
        } else if is_number(from) && is_number(to) {
            names = extend(names, from, to, |index| index.to_string())?;
        } else {
            return Err(mismatch());
        }
    }
    Ok(names)
}

/// Each stem followed by each index from `from` to `to`, which may count down.
fn extend(stems: Vec<String>, from: &str, to: &str, spell: impl Fn(u32) -> String) -> Names {
    let (Ok(from), Ok(to)) = (from.parse::<u32>(), to.parse::<u32>()) else {
        return Err(too_many());
    };
    let steps = from.abs_diff(to);
    if (steps as usize + 1) * stems.len() > VARIABLES {
        return Err(too_many());
    }
    if stems.iter().any(|stem| stem.len() > NAME_BYTES) {
        return Ok(stems); // Refused when they are added; growing them first would be slow.
    }
    let indices =
        || (0..=steps).map(|step| spell(if from <= to { from + step } else { from - step }));
    Ok(stems.iter().flat_map(|stem| indices().map(move |index| format!("{stem}{index}"))).collect())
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
