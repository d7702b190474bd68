//! Words that are no variable's name, but a product of variables or a function.

use super::limits::NAME_BYTES;
use super::problem::quoted;
use super::variables::digit_runs;
use crate::format::NamedRing;

/// The variables with their exponents in Singular's short notation, such as `x2yz3`.
pub(super) fn short_monomial(ring: &NamedRing, word: &str) -> Option<Vec<(usize, u64)>> {
    let mut powers: Vec<(usize, u64)> = Vec::new();
    for run in digit_runs(word) {
        if run.starts_with(|c: char| c.is_ascii_digit()) {
            powers.last_mut()?.1 = run.parse().unwrap_or(u64::MAX);
            continue;
        }
        for letter in run.chars() {
            powers.push((ring.position(letter.encode_utf8(&mut [0; 4]))?, 1));
        }
    }
    Some(powers)
}

/// The variables whose names spell `word`, if they do so in exactly one way.
pub(super) fn run_together(ring: &NamedRing, word: &str) -> Result<Vec<usize>, String> {
    if word.len() > NAME_BYTES {
        return Err(unknown_variable(ring, word));
    }
    // For each prefix: in how many ways it is spelled, and the last variable of one of them.
    let mut spellings = vec![(0_u8, 0); word.len() + 1];
    spellings[0].0 = 1;
    for start in 0..word.len() {
        let ways = spellings[start].0;
        for end in (start + 1..=word.len()).take_while(|_| ways > 0) {
            if let Some(variable) = word.get(start..end).and_then(|name| ring.position(name)) {
                spellings[end] = (spellings[end].0.saturating_add(ways), variable);
            }
        }
    }
    match spellings[word.len()].0 {
        0 => return Err(unknown_variable(ring, word)),
        1 => {}
        _ => {
            return Err(format!(
                "{} splits into variables in several ways; write `*`",
                quoted(word)
            ));
        }
    }
    let mut variables = Vec::new();
    let mut end = word.len();
    while end > 0 {
        variables.push(spellings[end].1);
        end -= ring.names[spellings[end].1].len();
    }
    variables.reverse();
    Ok(variables)
}

/// Whether a word names a function that people write in formulas.
pub(super) fn is_function(word: &str) -> bool {
    const FUNCTIONS: &str = "sqrt cbrt root exp log log2 log10 ln lg pow abs sign sgn floor ceil round \
        sin cos tan cot sec csc sinh cosh tanh asin acos atan arcsin arccos arctan factorial binomial \
        binom gcd lcm mod min max sum prod det diff fibonacci prime nextprime cyclic katsura maxideal";
    FUNCTIONS.split(' ').any(|function| function.eq_ignore_ascii_case(word))
}

pub(super) fn function_call(word: &str) -> String {
    let advice = "write out its value, or write `*` after a variable";
    format!("{} looks like a function, and functions are not read; {advice}", quoted(word))
}

pub(super) fn unknown_variable(ring: &NamedRing, word: &str) -> String {
    let advice = if short_monomial(ring, word).is_some() {
        "write products with `*` and powers with `^`".into()
    } else if ring.names.is_empty() {
        "only an integer can stand here".into()
    } else {
        format!("the ring has {}", quoted(&ring.names.join(", ")))
    };
    format!("unknown variable {}; {advice}", quoted(word))
}
