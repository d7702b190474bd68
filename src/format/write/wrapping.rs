//! Breaking long lines.

/// The line in pieces, each of which is at most `width` wide if it can be. Breaks come after a sign or a
/// comma, so that a wrapped ideal reads as the same one, and never inside braces.
pub(super) fn pieces(line: &str, width: usize, measure: fn(&str) -> usize) -> Vec<&str> {
    let (mut ends, mut depth) = (Vec::new(), 0);
    for (position, character) in line.char_indices() {
        depth += i32::from(character == '{') - i32::from(character == '}');
        let before = &line[..position];
        if character == ' '
            && depth == 0
            && [" +", " -", ",", ",\\"].iter().any(|end| before.ends_with(end))
        {
            ends.push(position + 1);
        }
    }
    let (mut pieces, mut start, mut last, mut filled) = (Vec::new(), 0, 0, 0);
    for end in ends.into_iter().chain([line.len()]) {
        let added = measure(&line[last..end]);
        if filled + added > width && last > start {
            pieces.push(line[start..last].trim_end().trim_end_matches('\\'));
            (start, filled) = (last, 0);
        }
        (last, filled) = (end, filled + added);
    }
    pieces.push(&line[start..]);
    pieces
}

/// A text result for a terminal of this width. Continued lines are indented.
pub fn wrapped(text: &str, width: usize) -> String {
    const HANGING: usize = 4;
    let mut result = String::with_capacity(text.len());
    for line in text.lines() {
        let content = line.trim_start();
        let margin = line.len() - content.len();
        let is_short = line.chars().count() <= width;
        let room = if is_short { usize::MAX } else { width.saturating_sub(margin + HANGING) };
        let separator = format!("\n{}", " ".repeat(margin + HANGING));
        result += &line[..margin];
        result += &pieces(content, room, |piece| piece.chars().count()).join(&separator);
        result.push('\n');
    }
    result
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_break_after_signs_and_commas() {
        assert_eq!(
            wrapped("  (x^2 + y^2 - 1, x*y)\nz\n", 19),
            "  (x^2 + y^2 -\n      1, x*y)\nz\n"
        );
        assert_eq!(
            pieces(r"\frac{t + 1}{t} + x,\ y", 1, str::len),
            [r"\frac{t + 1}{t} +", "x,", "y"]
        );
    }
}
