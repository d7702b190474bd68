//! From bytes to text with plain line ends.

use std::borrow::Cow;
use std::io::Read;

use super::limits::FILE_BYTES;
use crate::error::{Error, Result};

/// Reads UTF-8 or UTF-16, with or without a byte-order mark.
///
/// A byte of another encoding becomes U+FFFD: harmless in a comment, and refused anywhere else.
pub(crate) fn decode(source: impl Read) -> Result<String> {
    let mut bytes = Vec::new();
    let read = source.take(FILE_BYTES as u64 + 1).read_to_end(&mut bytes);
    read.map_err(|error| Error::input(format!("cannot read the input: {error}")))?;
    if bytes.len() > FILE_BYTES {
        return Err(Error::input(format!(
            "the input exceeds the limit of {} MiB",
            FILE_BYTES >> 20
        )));
    }
    let mut text = match bytes[..] {
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => utf16(&bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => utf16(&bytes, u16::from_be_bytes)?,
        _ if bytes.contains(&0) => return Err(not_text()),
        _ => String::from_utf8(bytes)
            .unwrap_or_else(|error| Cow::into_owned(String::from_utf8_lossy(error.as_bytes()))),
    };
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    let marks = text.len() - text.trim_start_matches('\u{FEFF}').len();
    text.drain(..marks);
    Ok(text)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, odd) = bytes.as_chunks();
    if !odd.is_empty() || pairs.contains(&[0, 0]) {
        return Err(not_text());
    }
    let characters = char::decode_utf16(pairs.iter().copied().map(unit));
    Ok(characters.map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER)).collect())
}

fn not_text() -> Error {
    Error::input("the input is not text in UTF-8 or UTF-16")
}
