//! The variables of a ring: lists of names, with ranges.

use std::collections::HashSet;

use super::context::Context;
use super::dialect::Dialect;
use super::expression;
use super::limits::{NAME_BYTES, VARIABLES};
use super::problem::{Parsed, Problem, quoted};
use super::tokens::{Kind, Tokens};
use super::variables::digit_runs;

/// The variables declared so far.
#[derive(Default)]
pub(super) struct Declared {
    pub names: Vec<String>,
    seen: HashSet<String>,
}

impl Declared {
    /// Takes names and ranges separated by commas. It stops at anything else, such as an option.
    pub fn list(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<Vec<String>> {
        let mut declared = Self::default();
        while tokens.current.kind == Kind::Word && !tokens.peek().text.starts_with('=') {
            declared.entry(tokens, context)?;
            if !tokens.eat(',') {
                break;
            }
        }
        Ok(declared.names)
    }

    /// Takes a name, or a range such as `x(1..4)`, `x_1..x_4`, `a..d` or `vars(0..3)`.
    pub fn entry(&mut self, tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<()> {
        let start = tokens.current;
        let names = if tokens.dialect == Dialect::Macaulay2 && tokens.eat_word(&["vars"]) {
            numbered_letters(tokens, context)?
        } else {
            let first = name(tokens, context)?;
            if tokens.eat_dots() {
                between(&first, &name(tokens, context)?)
            } else {
                bracketed_ranges(first, tokens, context)?
            }
        };
        let names = names.map_err(|message| start.problem(message))?;
        names.into_iter().try_for_each(|name| self.add(name, start.offset))
    }

    pub fn add(&mut self, name: String, offset: usize) -> Parsed<()> {
        let message = if name.len() > NAME_BYTES {
            format!("this name exceeds the limit of {NAME_BYTES} bytes")
        } else if !name
            .trim_start_matches('_')
            .starts_with(|c: char| c.is_alphanumeric() || c == '@')
        {
            "the name of a variable needs a letter".into()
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

fn name(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<String> {
    if tokens.peek().kind == Kind::Word && !tokens.peek().starts_line {
        tokens.eat_word(&["local", "symbol"]);
    }
    if tokens.current.kind != Kind::Word {
        return Err(tokens.expected("the name of a variable"));
    }
    Ok(expression::over_integers(tokens, context, |inner| inner.indexed_name().into_owned()))
}

/// Takes `1..n` or a single index.
fn index_range(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<[String; 2]> {
    let mut index =
        |tokens: &mut Tokens<'_>| match (tokens.current, expression::integer(tokens, context)?) {
            (start, index) if index.is_negative() => {
                Err(start.problem("an index must not be negative"))
            }
            (_, index) => Ok(index.to_string()),
        };
    let from = index(tokens)?;
    let to = if tokens.eat_dots() { index(tokens)? } else { from.clone() };
    Ok([from, to])
}

/// Singular's `x(1..2)(1..3)`.
fn bracketed_ranges(stem: String, tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<Names> {
    let mut names = Ok(vec![stem]);
    while tokens.current.adjacent && tokens.eat('(') {
        let [from, to] = index_range(tokens, context)?;
        tokens.expect(')')?;
        names = names.and_then(|names| extend(names, &from, &to, |index| format!("({index})")));
    }
    Ok(names)
}

/// What follows Macaulay2's `vars`, which numbers `a..z`, `A..Z`, `x0`, `x1` and so on from 0.
fn numbered_letters(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<Names> {
    let letter = |index: u32| {
        let letter = ('a'..='z').chain('A'..='Z').nth(index as usize);
        letter.map_or_else(|| format!("x{}", index - 52), String::from)
    };
    let mut names = Vec::new();
    for mut part in tokens.take_group().unwrapped("({").split(',') {
        let [from, to] = index_range(&mut part, context)?;
        part.expect_end()?;
        match extend(vec![String::new()], &from, &to, letter) {
            Ok(more) if names.len() <= VARIABLES => names.extend(more),
            _ => return Ok(Err(too_many())),
        }
    }
    Ok(Ok(names))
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
