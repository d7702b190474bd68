//! The variables that occur, for generators that come without a ring.

use std::collections::BTreeMap;

use super::context::{Notes, Topic};
use super::declared::Declared;
use super::dialect::Dialect;
use super::problem::{Parsed, quoted};
use super::tokens::{Kind, Token, Tokens};
use super::variables::{self, digit_runs};
use super::{list, words};
use crate::error::Result;
use crate::format::greek::is_greek;

/// Fewer letters than this are more likely a product than a word.
const SHORTEST_WORD: usize = 4;
const ADVICE: &str = "write `*` and `^`, or name the variables in the ring";

/// Where a name occurs first.
struct Occurrence<'t> {
    text: &'t str,
    token: Token<'t>,
    is_always_before_bracket: bool,
}

type Occurrences<'t> = BTreeMap<String, Occurrence<'t>>;

/// The names in `texts`, in alphabetical order with `x2` before `x10`.
pub(super) fn occurring_variables(texts: &[&str], notes: &mut Notes) -> Result<Vec<String>> {
    let mut declared = Declared::default();
    let mut found = Occurrences::new();
    for &text in texts {
        collect(text, &mut declared, &mut found).map_err(|problem| problem.locate(text))?;
    }
    for (name, Occurrence { text, token, is_always_before_bracket }) in &found {
        let shown = quoted(name);
        if is_monomial_in(name, &found) {
            let message = format!("{shown} may be a variable or a monomial; {ADVICE}");
            return Err(token.problem(message).locate(text));
        }
        if *is_always_before_bracket {
            let message = format!(
                "{shown} is read as a variable that multiplies the bracket after it, not as a \
                 function; write out a function's value"
            );
            notes.add(Topic::Call, token.problem(message));
        } else if name.contains('(') && is_word(token.text) {
            let message = format!(
                "{shown} is read as a variable with an index, not as a function; write out a \
                 function's value"
            );
            notes.add(Topic::Call, token.problem(message));
        } else if let Some(monomial) = as_monomial(name, &found) {
            let message =
                format!("{shown} is read as one variable; for the monomial, write `{monomial}`");
            notes.add(Topic::RunTogether, token.problem(message));
        }
    }
    let by_value = |run: &str| (if is_number(run) { run.len() } else { 0 }, run.to_owned());
    declared
        .names
        .sort_by_cached_key(|name| digit_runs(name).into_iter().map(by_value).collect::<Vec<_>>());
    Ok(declared.names)
}

fn collect<'t>(text: &'t str, declared: &mut Declared, found: &mut Occurrences<'t>) -> Parsed<()> {
    let mut tokens = list::in_own_dialect(Tokens::new(text, Dialect::Native));
    list::eat_heading(&mut tokens);
    let mut follows_operand = false;
    while !tokens.at_end() {
        let token = tokens.current;
        if token.kind != Kind::Word {
            tokens.advance();
            follows_operand = token.kind == Kind::Number || token.nesting() < 0;
            continue;
        }
        if token.text.starts_with('_') && token.adjacent && follows_operand {
            return Err(
                token.problem("this may be a subscript or a variable; write `*` before a variable")
            );
        }
        follows_operand = true;
        let name = variables::name(&mut tokens);
        let is_before_bracket = tokens.current.is('(') && tokens.current.adjacent;
        let has_arguments = is_before_bracket || name != token.text;
        if (has_arguments && words::is_function(token.text))
            || (is_before_bracket && is_word(token.text))
        {
            return Err(token.problem(words::function_call(token.text)));
        }
        if let Some(earlier) = found.get_mut(&*name) {
            earlier.is_always_before_bracket &= is_before_bracket;
        } else {
            declared.add(name.to_string(), token.offset)?;
            let is_always_before_bracket = is_before_bracket;
            found.insert(name.into_owned(), Occurrence { text, token, is_always_before_bracket });
        }
    }
    Ok(())
}

/// Whether `name` reads like `xy` or `x2y` beside a variable `x`.
fn is_monomial_in(name: &str, found: &Occurrences<'_>) -> bool {
    if name.len() < 2 || !name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return false;
    }
    let occurs = |other: &str| found.contains_key(other);
    let letters: Vec<&str> = name.matches(|c: char| c.is_ascii_alphabetic()).collect();
    let known = letters.iter().filter(|letter| occurs(letter)).count();
    match letters[..] {
        [letter] => known == 1 && !occurs(&format!("{letter}0")) && !occurs(&format!("{letter}1")),
        _ => known == letters.len() || (known > 0 && letters.len() < SHORTEST_WORD),
    }
}

/// The monomial that a name such as `xy`, `x2` or `x_1x_2` probably stands for.
fn as_monomial(name: &str, found: &Occurrences<'_>) -> Option<String> {
    let is_plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if !is_plain || !name.starts_with(char::is_alphabetic) {
        return None;
    }
    let runs = digit_runs(name);
    let is_likely = match runs[..] {
        [letters] | [letters, _] if letters.contains('_') || is_greek(letters) => false,
        [letter, _] if letter.len() == 1 => !is_numbered(letter, found),
        [letters] => {
            letters.len() > 1 && (letters.len() < SHORTEST_WORD || are_neighbours(letters))
        }
        [letters, _] => letters.len() < SHORTEST_WORD && !is_numbered(letters, found),
        _ => !name.contains('_') || runs.iter().all(|run| !run.starts_with('_')),
    };
    let has_indices = name.contains('_') || runs.iter().any(|run| matches!(*run, "0" | "1"));
    let mut monomial = String::new();
    let mut previous = '_';
    for character in name.chars() {
        if character.is_alphabetic() && previous != '_' {
            monomial.push('*');
        } else if character.is_ascii_digit() && previous.is_alphabetic() && !has_indices {
            monomial.push('^');
        }
        monomial.push(character);
        previous = character;
    }
    is_likely.then_some(monomial)
}

/// Whether the digits after `stem` are indices. Those count from 0 or 1, as in `x1` or `x11, x12`.
fn is_numbered(stem: &str, found: &Occurrences<'_>) -> bool {
    let family = found.range(format!("{stem}0")..format!("{stem}:"));
    let indices: Vec<&str> = family.map(|(name, _)| &name[stem.len()..]).collect();
    indices.first().is_some_and(|first| {
        first.starts_with(['0', '1']) && (first.len() == 1 || indices.len() > 1)
    })
}

/// Whether the letters lie as close together in the alphabet as those of `xyzw`.
fn are_neighbours(letters: &str) -> bool {
    let span = letters.bytes().max().zip(letters.bytes().min()).map_or(0, |(z, a)| z - a);
    usize::from(span) <= letters.len() + 1
}

/// Whether a name is too long for a variable's usual name, as a function's is.
fn is_word(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    stem.chars().filter(char::is_ascii_alphabetic).count() > 2
        && !stem.contains(|c: char| c.is_ascii_digit())
        && !is_greek(stem)
}

fn is_number(run: &str) -> bool {
    run.starts_with(|c: char| c.is_ascii_digit())
}
