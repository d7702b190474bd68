//! Telling the two languages from each other, and from the native format.

use std::collections::HashSet;

use super::macaulay2::assigned_name;
use super::vocabulary::{Role, role};
use crate::format::read::dialect::Dialect;
use crate::format::read::tokens::{Kind, Token, Tokens};

/// Whether something is declared with its type, or a library is loaded.
pub(in crate::format::read) fn is_singular(text: &str) -> bool {
    let mut tokens = Tokens::new(text, Dialect::EitherScript);
    let mut starts_statement = true;
    // `ring r;` is Macaulay2 too, but not before the brackets of its ring.
    let mut is_before_ring = true;
    while let Some(token) = tokens.next() {
        let is_type = match token.text {
            "ring" | "qring" | "ideal" => true,
            "def" | "poly" | "module" => starts_statement,
            _ => false,
        };
        // In Macaulay2 a line may end in `ring` or `ideal`, and the next start with an assignment.
        let is_declaration = is_type
            && tokens.current.kind == Kind::Word
            && (starts_statement || !tokens.current.starts_line)
            && (tokens.peek().is('=') || (is_before_ring && tokens.peek().is(';')));
        if is_declaration || (token.text == "LIB" && tokens.current.kind == Kind::Quoted) {
            return true;
        }
        starts_statement = token.is(';');
        is_before_ring &= !token.is('[');
    }
    false
}

/// Whether a line after the ring assigns to a name, or `ideal` does more than head one list.
pub(in crate::format::read) fn is_macaulay2(text: &str) -> bool {
    if !["=", "deal", "coker"].iter().any(|sign| text.contains(sign)) {
        return false;
    }
    let mut tokens = Tokens::new(text, Dialect::Macaulay2);
    let mut in_ring = HashSet::new();
    let (mut has_ring, mut is_hash_comment) = (false, false);
    // Whether the text so far is nothing but a ring as the native format has it.
    let (mut is_native, mut follows_ring) = (true, false);
    let mut previous = None;
    while !tokens.at_end() {
        let starts_statement =
            tokens.current.starts_line || previous.is_some_and(|last: Token<'_>| last.is(';'));
        let assigned = assigned_name(&mut tokens.clone()).filter(|_| starts_statement);
        let token = tokens.advance();
        let gap = &text[previous.replace(token).map_or(0, |last| last.end())..token.offset];
        // A comment of Macaulay2 has dashes; those in a native comment do not count.
        let lines = gap.lines().skip(usize::from(is_hash_comment));
        is_native &=
            !lines.filter_map(|line| line.split('#').next()).any(|code| code.contains('-'));
        is_hash_comment = token.is('#') || (is_hash_comment && !token.starts_line);
        if is_hash_comment {
            continue;
        }
        // `x = 1` in a variable is an equation, which the native reader explains better.
        let assigns = has_ring && assigned.is_some_and(|name| !in_ring.contains(name.text));
        let makes_ideal = match role(token.text, Dialect::Macaulay2) {
            _ if !has_ring || in_ring.contains(token.text) => false,
            Some(Role::Ideal) => !(is_native && follows_ring && heads_last_list(&tokens)),
            role => matches!(role, Some(Role::MonomialIdeal | Role::Module)),
        };
        if assigns || makes_ideal {
            return true;
        }
        follows_ring =
            (!has_ring && token.is(']')) || (follows_ring && (token.is(';') || token.is(',')));
        if !has_ring {
            in_ring.insert(token.text);
            is_native &= !(token.text == "=>" || (token.text == "vars" && tokens.current.is('(')));
        }
        has_ring |= token.is(']');
    }
    false
}

/// Whether only generators follow `ideal`, and no comment, call or sum of Macaulay2.
fn heads_last_list(tokens: &Tokens<'_>) -> bool {
    let mut rest = tokens.in_dialect(Dialect::Native);
    let is_string = tokens.current.kind == Kind::Quoted;
    if rest.take_bracket("({").is_none() {
        return !is_string;
    }
    while rest.eat(';') {}
    let is_comment = rest.rest().starts_with("--") || rest.rest().starts_with("-*");
    let is_call =
        role(rest.current.text, Dialect::Macaulay2).is_some() && rest.peek().kind == Kind::Word;
    let is_sum = rest.current.is('+') && !rest.current.starts_line && !rest.has_outermost(',');
    !is_comment && !is_call && !is_sum && !rest.rest().starts_with("//")
}
