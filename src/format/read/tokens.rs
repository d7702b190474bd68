//! The tokens that all formats share.

use std::ops::Range;

use super::problem::{Parsed, Problem, quoted};

pub(super) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    Native,
    Singular,
    Macaulay2,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Number,
    Word,
    Superscript,
    /// A string, with its quotes.
    Quoted,
    /// The `..` of a range.
    Dots,
    /// Any other character. Typographic operators and `**` appear as their ASCII forms.
    Symbol(char),
    /// A comment or a string that never ends.
    Unterminated,
    End,
}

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

    /// Takes the current token.
    pub fn advance(&mut self) -> Token<'t> {
        let taken = self.current;
        self.previous_end = taken.offset + taken.text.len();
        let offset = self.skip_blanks(self.previous_end);
        let (kind, length) = self.classify(&self.text[offset..]);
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

    /// Takes the bracket that closes `open`.
    pub fn close(&mut self, open: Token<'_>, symbol: char) -> Parsed<()> {
        if self.at_end() || self.current.is(';') || self.current.is(',') {
            return Err(open.problem("this bracket is never closed"));
        }
        self.expect(symbol)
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
            Kind::Symbol(symbol) if symbol.is_control() => {
                format!("expected {what}, found the control character U+{:04X}", u32::from(symbol))
            }
            _ => format!("expected {what}, found {}", quoted(found.text)),
        })
    }

    fn skip_blanks(&self, start: usize) -> usize {
        let (line_comment, block_comment) = self.comment_marks();
        let mut rest = &self.text[start..];
        loop {
            rest = rest.trim_start_matches(is_blank);
            let offset = self.text.len() - rest.len();
            // In scripts `#` is an operator, but never the first on a line.
            let is_hash_comment =
                rest.starts_with('#') && (offset == 0 || self.text[..offset].ends_with('\n'));
            if is_hash_comment || rest.starts_with(line_comment) {
                rest = &rest[rest.find('\n').unwrap_or(rest.len())..];
            } else if let Some((open, close)) = block_comment
                && let Some((_, after)) =
                    rest.strip_prefix(open).and_then(|inside| inside.split_once(close))
            {
                rest = after;
            } else {
                return offset;
            }
        }
    }

    fn comment_marks(&self) -> (&'static str, Option<(&'static str, &'static str)>) {
        match self.dialect {
            Dialect::Native => ("#", None),
            Dialect::Singular => ("//", Some(("/*", "*/"))),
            Dialect::Macaulay2 => ("--", Some(("-*", "*-"))),
        }
    }

    fn classify(&self, rest: &str) -> (Kind, usize) {
        let Some(first) = rest.chars().next() else { return (Kind::End, 0) };
        let run = |belongs: fn(char) -> bool| rest.find(|c| !belongs(c)).unwrap_or(rest.len());
        let symbol = match first {
            '0'..='9' => return (Kind::Number, run(|c| c.is_ascii_digit())),
            _ if first.is_alphabetic() || first == '_' || first == '@' => {
                return (Kind::Word, run(is_in_word));
            }
            _ if is_superscript(first) => return (Kind::Superscript, run(is_superscript)),
            '"' if self.dialect != Dialect::Native => return string(rest),
            '.' if rest.starts_with("..") => return (Kind::Dots, 2),
            '*' if rest.starts_with("**") => return (Kind::Symbol('^'), 2),
            _ if self.comment_marks().1.is_some_and(|(open, _)| rest.starts_with(open)) => {
                return (Kind::Unterminated, rest.len());
            }
            '−' | '–' | '‐' | '‑' | '－' => '-',
            '·' | '⋅' | '×' | '∗' => '*',
            '，' => ',',
            '⟨' => '<',
            '⟩' => '>',
            other => other,
        };
        (Kind::Symbol(symbol), first.len_utf8())
    }
}

/// Yields the tokens before the end.
impl<'t> Iterator for Tokens<'t> {
    type Item = Token<'t>;

    fn next(&mut self) -> Option<Token<'t>> {
        (!self.at_end()).then(|| self.advance())
    }
}

fn string(rest: &str) -> (Kind, usize) {
    let mut escaped = false;
    for (index, byte) in rest.bytes().enumerate().skip(1) {
        if byte == b'"' && !escaped {
            return (Kind::Quoted, index + 1);
        }
        escaped = byte == b'\\' && !escaped;
    }
    (Kind::Unterminated, rest.len())
}

/// White space, zero-width characters and the end-of-file mark of DOS.
fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}' | '\u{FEFF}' | '\u{1A}')
}

fn is_superscript(character: char) -> bool {
    !character.is_ascii() && SUPERSCRIPTS.contains(character)
}

fn is_in_word(character: char) -> bool {
    (character.is_alphanumeric() && !is_superscript(character))
        || matches!(character, '_' | '\'' | '@')
}
