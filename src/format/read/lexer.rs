//! Where the next token starts, and what it is.

use super::dialect::{Dialect, latex_name, leading};

pub(super) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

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
    /// An operator of several characters that only scripts have, such as `==`.
    Operator,
    /// A comment or a string that never ends.
    Unterminated,
    End,
}

/// The first offset from `start` on that is neither blank nor in a comment.
pub(super) fn skip_blanks(text: &str, start: usize, dialect: Dialect) -> usize {
    let mut rest = &text[start..];
    loop {
        rest = rest.trim_start_matches(is_blank);
        let offset = text.len() - rest.len();
        if rest.starts_with(|c: char| c.is_ascii_alphanumeric()) {
            return offset;
        }
        let is_comment = is_hash_comment(&text[..offset], rest, dialect)
            || dialect.line_comments().iter().any(|mark| rest.starts_with(mark));
        let block = |&(open, close)| rest.strip_prefix::<&str>(open)?.split_once::<&str>(close);
        if is_comment {
            rest = &rest[rest.find('\n').unwrap_or(rest.len())..];
        } else if let Some((_, after)) = dialect.block_comments().iter().find_map(block) {
            rest = after;
        } else if let Some(length) = dialect.markup(rest) {
            rest = &rest[length..];
        } else {
            return offset;
        }
    }
}

/// In scripts `#` is an operator. First on a line it starts a comment, unless it counts the
/// components of a decomposition, as it may in Macaulay2.
fn is_hash_comment(before: &str, rest: &str, dialect: Dialect) -> bool {
    const DECOMPOSITIONS: &str =
        "primaryDecomposition minimalPrimes minprimes associatedPrimes ass decompose";
    if !rest.starts_with('#') || !(before.is_empty() || before.ends_with('\n')) {
        return false;
    }
    let line = rest[1..].lines().next().unwrap_or_default().trim_start_matches([' ', '(']);
    let (word, argument) = line.split_at(leading(line, is_in_word));
    let is_prose = rest.starts_with("# ") && argument.split_whitespace().count() > 1;
    let is_count = DECOMPOSITIONS.split(' ').any(|name| name == word) && !is_prose;
    dialect != Dialect::Macaulay2 || before.is_empty() || !is_count
}

/// The kind and the length of the token at `offset`.
pub(super) fn classify(text: &str, offset: usize, dialect: Dialect) -> (Kind, usize) {
    let (before, rest) = text.split_at(offset);
    let Some(first) = rest.chars().next() else { return (Kind::End, 0) };
    let symbol = match first {
        '0'..='9' => return (Kind::Number, leading(rest, |c| c.is_ascii_digit())),
        _ if first.is_alphabetic() && dialect == Dialect::Latex => {
            let follows_backslash = before.ends_with('\\') && !before.ends_with(r"\\");
            return (Kind::Word, latex_name(rest, follows_backslash));
        }
        _ if first.is_alphabetic() || first == '_' || first == '@' => {
            return (Kind::Word, leading(rest, is_in_word));
        }
        _ if is_superscript(first) => return (Kind::Superscript, leading(rest, is_superscript)),
        '"' if dialect.is_script() => return string(rest),
        '/' if dialect == Dialect::Macaulay2 && rest.starts_with(RAW_QUOTE) => {
            return raw_string(rest);
        }
        '.' if rest.starts_with("..") => return (Kind::Dots, 2),
        _ if dialect.block_comments().iter().any(|(open, _)| rest.starts_with(open)) => {
            return (Kind::Unterminated, rest.len());
        }
        '−' | '–' | '‐' | '‑' | '－' => '-',
        '·' | '⋅' | '×' | '∗' => '*',
        '，' => ',',
        '⟨' => '<',
        '⟩' => '>',
        other => other,
    };
    if let Some(length) = dialect.operator(rest) {
        return (Kind::Operator, length);
    }
    let (symbol, length) = dialect.symbol(rest).unwrap_or((symbol, first.len_utf8()));
    (Kind::Symbol(symbol), length)
}

const RAW_QUOTE: &str = "///";

fn raw_string(rest: &str) -> (Kind, usize) {
    match rest[RAW_QUOTE.len()..].find(RAW_QUOTE) {
        Some(length) => (Kind::Quoted, length + 2 * RAW_QUOTE.len()),
        None => (Kind::Unterminated, rest.len()),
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
