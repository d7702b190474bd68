//! Faults in a text, and how they are shown.

use crate::error::{Error, InputError};

/// The characters shown on each side of the place, in a long line.
const EXCERPT_REACH: usize = 50;

/// What is wrong, and at which byte.
#[derive(Debug, Clone)]
pub(super) struct Problem {
    pub offset: usize,
    pub message: String,
}

pub(super) type Parsed<T> = Result<T, Problem>;

impl Problem {
    pub fn at(offset: usize, message: impl Into<String>) -> Self {
        Self { offset, message: message.into() }
    }

    /// Says which part of a larger input the text was.
    pub fn within(self, part: &str) -> Self {
        Self { message: format!("in {part}: {}", self.message), ..self }
    }

    /// The message as a remark on a text that was read all the same.
    pub fn as_note(&self, text: &str) -> String {
        format!("line {}: {}", self.line(text), self.message)
    }

    fn line(&self, text: &str) -> usize {
        text[..text.floor_char_boundary(self.offset)].matches('\n').count() + 1
    }

    pub fn locate(self, text: &str) -> Error {
        let (before, after) = text.split_at(text.floor_char_boundary(self.offset));
        let line = self.line(text);
        let before = before.rsplit('\n').next().unwrap_or_default();
        let after = after.split('\n').next().unwrap_or_default();
        let column = before.chars().count() + 1;

        let hidden = column.saturating_sub(EXCERPT_REACH + 1);
        let mut shown = String::from(if hidden > 0 { "..." } else { "" });
        shown.extend(before.chars().skip(hidden).map(printable));
        let indent = " ".repeat(shown.chars().count());
        let mut rest = after.chars().map(printable);
        shown.extend(rest.by_ref().take(EXCERPT_REACH));
        shown.extend(rest.next().map(|_| "..."));

        let margin = " ".repeat(line.to_string().len());
        let excerpt = format!(" {line} | {shown}\n {margin} | {indent}^");
        InputError::at(self.message, line, column, excerpt).into()
    }
}

fn printable(character: char) -> char {
    if character.is_control() { ' ' } else { character }
}

/// A piece of the input for a message: in backticks, and cut if long.
pub(super) fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(EXCERPT_REACH).map(printable).collect();
    format!("`{shown}{}`", if text.chars().nth(EXCERPT_REACH).is_some() { "..." } else { "" })
}
