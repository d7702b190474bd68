//! Cutting tokens into parts, with respect for brackets.

use super::problem::{Parsed, Problem};
use super::tokens::{Token, Tokens};

impl<'t> Tokens<'t> {
    /// The tokens from here to where `later` stands.
    pub fn up_to(&self, later: &Self) -> Self {
        self.part(self.current.offset..later.current.offset)
    }

    /// Takes one token, or a bracket with all that it holds.
    pub fn take_group(&mut self) -> Self {
        let start = self.clone();
        let mut depth = self.advance().nesting();
        while depth > 0 && !self.at_end() {
            depth += self.advance().nesting();
        }
        start.up_to(self)
    }

    /// Takes a bracket that opens with one of `openings`, if it closes, and gives what it holds.
    pub fn take_bracket(&mut self, openings: &str) -> Option<Self> {
        let pairs = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>')];
        let (_, closing) = pairs
            .into_iter()
            .find(|&(opening, _)| self.current.is(opening) && openings.contains(opening))?;
        let mut ahead = self.clone();
        let open = ahead.advance();
        let close = ahead.clone().outermost().find(|token| token.is(closing))?;
        let inside = self.part(open.end()..close.offset);
        *self = self.after(close);
        Some(inside)
    }

    /// What one bracket around all the tokens holds; without such a bracket, the same tokens.
    pub fn unwrapped(&self, openings: &str) -> Self {
        let mut ahead = self.clone();
        ahead.take_bracket(openings).filter(|_| ahead.at_end()).unwrap_or_else(|| self.clone())
    }

    /// The tokens that no bracket holds. Opening brackets are among them.
    pub fn outermost(self) -> impl Iterator<Item = Token<'t>> {
        let mut depth = 0;
        self.filter(move |token| {
            let is_outermost = depth == 0;
            depth += token.nesting();
            is_outermost
        })
    }

    pub fn has_outermost(&self, symbol: char) -> bool {
        self.clone().outermost().any(|token| token.is(symbol))
    }

    /// The parts between the outermost occurrences of a symbol. There is at least one.
    pub fn split(&self, separator: char) -> Vec<Self> {
        let mut start = self.current.offset;
        let mut parts = Vec::new();
        for token in self.clone().outermost().filter(|token| token.is(separator)) {
            parts.push(self.part(start..token.offset));
            start = token.end();
        }
        parts.push(self.part(start..self.end()));
        parts
    }

    /// Takes the bracket that closes `open`.
    pub fn close(&mut self, open: Token<'_>, symbol: char) -> Parsed<()> {
        if !(self.at_end() || self.current.is(';') || self.current.is(',')) {
            return self.expect(symbol);
        }
        if self.clone().outermost().any(|token| token.is(symbol)) {
            return Err(self.current.problem("this makes a list of what must be one polynomial"));
        }
        Err(never_closed(open))
    }
}

pub(super) fn never_closed(open: Token<'_>) -> Problem {
    open.problem("this bracket is never closed")
}
