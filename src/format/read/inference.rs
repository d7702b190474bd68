//! The variables that occur, for generators that come without a ring.

use std::collections::BTreeMap;

use super::problem::{Problem, quoted};
use super::tokens::{Dialect, Kind, Tokens};
use super::variables::{self, Declared, digit_runs};
use crate::error::Result;

/// The names in `texts`, in alphabetical order with `x2` before `x10`.
pub(super) fn occurring_variables(texts: &[&str]) -> Result<Vec<String>> {
    let mut declared = Declared::default();
    let mut places = BTreeMap::new();
    for &text in texts {
        let mut tokens = Tokens::new(text, Dialect::Native);
        tokens.eat_word(&["ideal"]);
        while !tokens.at_end() {
            let start = tokens.current;
            if start.kind != Kind::Word {
                tokens.advance();
                continue;
            }
            let name = variables::name(&mut tokens);
            if !places.contains_key(&*name) {
                declared
                    .add(name.to_string(), start.offset)
                    .map_err(|problem| problem.locate(text))?;
                places.insert(name.into_owned(), (text, start.offset));
            }
        }
    }
    for (name, &(text, offset)) in &places {
        if may_be_a_monomial(name, |other| places.contains_key(other)) {
            let advice = "write `*` and `^`, or name the variables in the ring";
            let message = format!("{} may be a variable or a monomial; {advice}", quoted(name));
            return Err(Problem::at(offset, message).locate(text));
        }
    }
    let by_value = |run: &str| {
        (if run.starts_with(|c: char| c.is_ascii_digit()) { run.len() } else { 0 }, run.to_owned())
    };
    declared
        .names
        .sort_by_cached_key(|name| digit_runs(name).into_iter().map(by_value).collect::<Vec<_>>());
    Ok(declared.names)
}

/// Whether `name` reads like `xy` or `x2y` beside a variable `x`.
fn may_be_a_monomial(name: &str, occurs: impl Fn(&str) -> bool) -> bool {
    const SHORTEST_WORD: usize = 4;
    if name.len() < 2 || !name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return false;
    }
    let letters: Vec<&str> = name.matches(|c: char| c.is_ascii_alphabetic()).collect();
    let known = letters.iter().filter(|letter| occurs(letter)).count();
    match letters[..] {
        [letter] => known == 1 && !occurs(&format!("{letter}0")) && !occurs(&format!("{letter}1")),
        _ => known == letters.len() || (known > 0 && letters.len() < SHORTEST_WORD),
    }
}
