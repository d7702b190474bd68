//! Statements that are not followed step by step, and what they may have changed.

use super::mentions::Mentions;
use super::reader::{Script, not_run};
use crate::format::read::brackets::never_closed;
use crate::format::read::context::{Shape, Value};
use crate::format::read::problem::{Problem, quoted};
use crate::format::read::tokens::{Kind, Token, Tokens};

impl<'t> Script<'_, 't> {
    /// Tells whether a statement has a loop, a procedure or an open bracket. If so, it is dealt with:
    /// no new question can follow it.
    pub fn skip_if_opaque(&mut self, tokens: &Tokens<'t>) -> bool {
        let Some(cause) = self.mentions(tokens).control.map(not_run).or_else(|| damage(tokens))
        else {
            return false;
        };
        self.inquiry.obstruct(cause);
        self.skip_block(tokens);
        true
    }

    /// Passes over statements that may run any number of times.
    pub fn skip_block(&mut self, tokens: &Tokens<'t>) {
        self.forget_assigned(tokens);
        self.inquiry.is_inside_block = true;
        self.note_calls(tokens);
        self.inquiry.is_inside_block = false;
    }

    /// Makes unknown whatever the tokens may assign to, as in `I[2] = f`, `n++` or a loop's body.
    pub fn forget_assigned(&mut self, tokens: &Tokens<'t>) {
        let mut targets = Vec::new();
        let mut rest = tokens.clone();
        while let Some(token) = rest.next() {
            let is_step = matches!(token.kind, Kind::Symbol('+' | '-'))
                && rest.current.kind == token.kind
                && rest.current.adjacent;
            if token.is('=') || token.text == "<-" || is_step {
                let source =
                    if is_step { Mentions::default() } else { self.mentions(&right_side(&rest)) };
                targets.drain(..).for_each(|target| self.forget(target, &source));
            } else if matches!(token.text, ";" | "{" | "}" | "->" | "do" | "then" | "else") {
                targets.clear();
            } else if token.kind == Kind::Word && self.role(token.text).is_none() {
                targets.push(token);
            }
        }
    }

    fn forget(&mut self, target: Token<'t>, source: &Mentions<'t>) {
        let cause = target.problem(format!(
            "the script computes its ideal by changing {}; give it its value in one plain definition",
            quoted(target.text)
        ));
        let old_shape = match self.context.names.get(target.text) {
            Some(Value::Ideal(_)) => Shape::Ideal,
            Some(Value::Unknown { shape, .. }) => *shape,
            // The target may be a variable with indices, or a part of something else.
            None if target.text.contains('_') => return self.inquiry.obstruct(cause),
            _ => Shape::Other,
        };
        let new_shape = if source.may_hold_ideal() { Shape::Container } else { Shape::Other };
        let value = match source.value(cause, old_shape.max(new_shape)) {
            // Only a part of it may have changed.
            Value::Components if old_shape == Shape::Ideal => Value::Answer,
            value => value,
        };
        self.define(target, value);
    }
}

/// What is assigned: the tokens up to the end of the statement, or up to the next assignment.
fn right_side<'t>(tokens: &Tokens<'t>) -> Tokens<'t> {
    let end = tokens.clone().find(|token| matches!(token.text, ";" | "<-") || token.is('='));
    tokens.part(tokens.current.offset..end.map_or(tokens.end(), |token| token.offset))
}

/// A string, a comment or a bracket that stays open has swallowed the statements after it.
fn damage(tokens: &Tokens<'_>) -> Option<Problem> {
    let mut open = Vec::new();
    for token in tokens.clone() {
        match token.nesting() {
            _ if token.kind == Kind::Unterminated => {
                return Some(token.problem("this comment or string is never closed"));
            }
            1 => open.push(token),
            -1 if open.pop().is_none() => {
                return Some(token.problem("this bracket was never opened"));
            }
            _ => {}
        }
    }
    open.pop().map(never_closed)
}
