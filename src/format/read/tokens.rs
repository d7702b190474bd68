//! The tokens that all formats share.

use std::ops::Range;

use super::dialect::Dialect;
pub(super) use super::lexer::Kind;
use super::lexer::{classify, skip_blanks};
use super::problem::{Parsed, Problem, quoted};

#[derive(Debug, Clone, Copy)]
pub(super) struct Token<'t> {
    pub kind: Kind,
    pub text: &'t str,
    pub offset: usize,
    /// Whether nothing stands between this token and the one before.
    pub adjacent: bool,
    pub starts_line: bool,
}

impl Token<'_> {
    pub fn problem(&self, message: impl Into<String>) -> Problem {
        Problem::at(self.offset, message)
    }

    pub fn is(&self, symbol: char) -> bool {
        self.kind == Kind::Symbol(symbol)
    }

    pub fn end(&self) -> usize {
        self.offset + self.text.len()
    }

    /// The change in bracket depth.
    pub fn nesting(&self) -> isize {
        match self.kind {
            Kind::Symbol('(' | '[' | '{') => 1,
            Kind::Symbol(')' | ']' | '}') => -1,
            _ => 0,
        }
    }
}

/// A place in a text. To look ahead, advance a clone.
#[derive(Debug, Clone)]
pub(super) struct Tokens<'t> {
    text: &'t str,
    pub dialect: Dialect,
    pub current: Token<'t>,
    previous_end: usize,
}

impl<'t> Tokens<'t> {
    pub fn new(text: &'t str, dialect: Dialect) -> Self {
        let start =
            Token { kind: Kind::End, text: "", offset: 0, adjacent: false, starts_line: true };
        Self { text, dialect, current: start, previous_end: 0 }.part(0..text.len())
    }

    /// The tokens of a part of the same text.
    pub fn part(&self, range: Range<usize>) -> Self {
        let current = Token { text: "", offset: range.start, ..self.current };
        let mut part = Self { text: &self.text[..range.end], current, ..*self };
        part.advance();
        part
    }

    /// The tokens that follow `token`.
    pub fn after(&self, token: Token<'_>) -> Self {
        self.part(token.end()..self.end())
    }

    /// The same tokens, cut by the rules of another dialect.
    pub fn in_dialect(&self, dialect: Dialect) -> Self {
        Self { dialect, ..*self }.part(self.current.offset..self.end())
    }

    pub fn end(&self) -> usize {
        self.text.len()
    }

    /// The text from the current token on.
    pub fn rest(&self) -> &'t str {
        &self.text[self.current.offset..]
    }

    /// Takes the current token.
    pub fn advance(&mut self) -> Token<'t> {
        let taken = self.current;
        self.previous_end = taken.end();
        let offset = skip_blanks(self.text, self.previous_end, self.dialect);
        let (kind, length) = classify(self.text, offset, self.dialect);
        let gap = &self.text[self.previous_end..offset];
        self.current = Token {
            kind,
            text: &self.text[offset..offset + length],
            offset,
            adjacent: gap.is_empty(),
            starts_line: gap.contains('\n'),
        };
        taken
    }

    pub fn peek(&self) -> Token<'t> {
        let mut ahead = self.clone();
        ahead.advance();
        ahead.current
    }

    pub fn at_end(&self) -> bool {
        self.current.kind == Kind::End
    }

    /// Takes the current token if it is this symbol.
    pub fn eat(&mut self, symbol: char) -> bool {
        self.current.is(symbol) && self.advance().is(symbol)
    }

    /// Takes the current token if it is the `..` of a range.
    pub fn eat_dots(&mut self) -> bool {
        self.current.kind == Kind::Dots && self.next().is_some()
    }

    /// Takes the current token if it is one of these words.
    pub fn eat_word(&mut self, words: &[&str]) -> bool {
        words.contains(&self.current.text) && self.advance().kind == Kind::Word
    }

    pub fn expect(&mut self, symbol: char) -> Parsed<()> {
        if self.eat(symbol) { Ok(()) } else { Err(self.expected(&format!("`{symbol}`"))) }
    }

    pub fn expect_kind(&mut self, kind: Kind, what: &str) -> Parsed<Token<'t>> {
        if self.current.kind == kind { Ok(self.advance()) } else { Err(self.expected(what)) }
    }

    pub fn expect_end(&self) -> Parsed<()> {
        if self.at_end() { Ok(()) } else { Err(self.expected("nothing more")) }
    }

    /// The problem that the current token is not `what`.
    pub fn expected(&self, what: &str) -> Problem {
        let found = self.current;
        found.problem(match found.kind {
            Kind::End => {
                return Problem::at(self.previous_end, format!("expected {what}, found the end"));
            }
            Kind::Unterminated => "this comment or string is never closed".into(),
            Kind::Symbol('\u{FFFD}') => "this byte is not UTF-8; save the file as UTF-8".into(),
            Kind::Symbol('.') => {
                "decimal points are not read; write a fraction, such as 3/2".into()
            }
            Kind::Symbol('\\') if self.dialect == Dialect::Latex => {
                "this command of LaTeX is not read".into()
            }
            Kind::Symbol(symbol) if symbol.is_control() => {
                format!("expected {what}, found the control character U+{:04X}", u32::from(symbol))
            }
            _ => format!("expected {what}, found {}", quoted(found.text)),
        })
    }
}

/// Yields the tokens before the end.
impl<'t> Iterator for Tokens<'t> {
    type Item = Token<'t>;

    fn next(&mut self) -> Option<Token<'t>> {
        (!self.at_end()).then(|| self.advance())
    }
}
