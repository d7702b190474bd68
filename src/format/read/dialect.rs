//! What differs between the languages in their comments and operators.

use crate::format::greek::is_greek;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    Native,
    /// A list pasted from a paper: letters stand alone, and a space may be a product.
    Latex,
    Singular,
    Macaulay2,
    /// A script whose language is not known yet. The comments of both are skipped.
    EitherScript,
}

/// LaTeX's commands for space and size, which change no meaning.
#[rustfmt::skip]
const LATEX_LAYOUT: &[&str] = &[
    r"\left", r"\right", r"\big", r"\bigl", r"\bigr", r"\Big", r"\Bigl", r"\Bigr", r"\quad", r"\qquad",
    r"\,", r"\;", r"\:", r"\!", r"\ ", r"\\", r"\(", r"\)", r"\[", r"\]", "$", "&", "~",
];

impl Dialect {
    pub fn is_script(self) -> bool {
        !matches!(self, Self::Native | Self::Latex)
    }

    pub fn line_comments(self) -> &'static [&'static str] {
        match self {
            Self::Native | Self::Latex => &["#"],
            Self::Singular => &["//"],
            Self::Macaulay2 => &["--"],
            Self::EitherScript => &["//", "--"],
        }
    }

    pub fn block_comments(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::Native | Self::Latex => &[],
            Self::Singular => &[("/*", "*/")],
            Self::Macaulay2 => &[("-*", "*-")],
            Self::EitherScript => &[("/*", "*/"), ("-*", "*-")],
        }
    }

    /// The length of the markup at the start of `rest` that counts as a blank.
    pub fn markup(self, rest: &str) -> Option<usize> {
        if self != Self::Latex {
            return None;
        }
        let command = latex_command(rest);
        if command
            .strip_prefix('\\')
            .is_some_and(|name| is_greek(name) || name == "{" || name == "}")
        {
            return Some(1);
        }
        LATEX_LAYOUT.contains(&command).then_some(command.len())
    }

    /// The usual symbol for a longer spelling at the start of `rest`, and the spelling's length.
    pub fn symbol(self, rest: &str) -> Option<(char, usize)> {
        let symbol = match (self, rest.get(..2)?) {
            // The tensor product of two ring elements is their product.
            (Self::Macaulay2, "**") => '*',
            (_, "**") => '^',
            (Self::Native, "//") => '/',
            (Self::Macaulay2, ":=") => '=',
            (Self::Latex, _) => {
                let command = latex_command(rest);
                let symbol = match command {
                    r"\langle" => '<',
                    r"\rangle" => '>',
                    r"\cdot" | r"\times" => '*',
                    r"\frac" | r"\tfrac" | r"\dfrac" => FRACTION,
                    _ => return None,
                };
                return Some((symbol, command.len()));
            }
            _ => return None,
        };
        Some((symbol, 2))
    }

    /// The length of the operator at the start of `rest`, if it is one that no polynomial has.
    pub fn operator(self, rest: &str) -> Option<usize> {
        let operators: &[&str] = match self {
            Self::Native | Self::Latex => &[],
            Self::Singular | Self::EitherScript => &["==", "!=", "<=", ">="],
            Self::Macaulay2 => &["===", "=!=", "==", "!=", "<=", ">=", "=>", "->", "<-", "//"],
        };
        operators.iter().find(|operator| rest.starts_with(**operator)).map(|found| found.len())
    }
}

/// The symbol of LaTeX's `\frac`.
pub(super) const FRACTION: char = '⁄';

/// A backslash with its letters or its one other character; without a backslash, one character.
fn latex_command(rest: &str) -> &str {
    let length = match rest.strip_prefix('\\') {
        Some(name) => 1 + leading(name, |c| c.is_ascii_alphabetic()).max(1),
        None => 1,
    };
    &rest[..rest.ceil_char_boundary(length)]
}

/// The length of a name in LaTeX: a letter, which may be Greek, with its digits or its subscript.
pub(super) fn latex_name(rest: &str, follows_backslash: bool) -> usize {
    let mut length = if follows_backslash {
        leading(rest, |c| c.is_ascii_alphabetic())
    } else {
        rest.ceil_char_boundary(1)
    };
    if rest[length..].starts_with('_') {
        length += 1;
        length += usize::from(rest[length..].starts_with(|c: char| c.is_ascii_alphabetic()));
    }
    length + leading(&rest[length..], |c| c.is_ascii_digit() || c == '\'')
}

/// The length of the run of characters at the start of `text`.
pub(super) fn leading(text: &str, belongs: fn(char) -> bool) -> usize {
    text.find(|c| !belongs(c)).unwrap_or(text.len())
}
