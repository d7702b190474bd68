//! Carrying variable names into other languages.

use std::collections::HashSet;

/// The stem and the indices of `x_1`, `x(1)(2)`, `x_(1,2)` or `x[1]`. A plain name has no indices.
pub(super) fn split_indices(name: &str) -> (&str, Vec<&str>) {
    let (stem, rest) = name.split_at(name.find(['_', '(', '[']).unwrap_or(name.len()));
    let indices: Vec<&str> =
        rest.split(['_', '(', ')', '[', ']', ',']).filter(|piece| !piece.is_empty()).collect();
    let is_index =
        |piece: &&str| piece.parse::<i32>().is_ok_and(|index| index.to_string() == *piece);
    if !indices.is_empty() && indices.iter().all(is_index) {
        (stem, indices)
    } else {
        (name, Vec::new())
    }
}

/// Distinct names in a language, for which `spell` gives its spelling of a name if it has one.
///
/// A name without a spelling loses its punctuation, or else becomes `v1`, `v2` and so on.
pub(super) fn translate(names: &[String], spell: fn(&str) -> Option<String>) -> Vec<String> {
    let plain: HashSet<&str> = names.iter().map(String::as_str).collect();
    let mut taken = HashSet::new();
    let spellings: Vec<Option<String>> = names
        .iter()
        .map(|name| {
            let stem = split_indices(name).0;
            // With `x` a variable, `x_1` and `x(1)` would be operations on it.
            let spelling = spell(name).filter(|_| stem == name || !plain.contains(stem))?;
            taken.insert(spelling.clone()).then_some(spelling)
        })
        .collect();
    let stems: HashSet<&str> = names.iter().map(|name| split_indices(name).0).collect();
    let mut numbered = (1..).map(|number| format!("v{number}"));
    let mut replacement = |name: &str| {
        let stripped = name.chars().filter(char::is_ascii_alphanumeric).collect();
        let is_free = |candidate: &String| {
            spell(candidate).is_some()
                && !stems.contains(&**candidate)
                && taken.insert(candidate.clone())
        };
        std::iter::once(stripped).chain(&mut numbered).find(is_free).unwrap_or_default()
    };
    names
        .iter()
        .zip(spellings)
        .map(|(name, spelling)| spelling.unwrap_or_else(|| replacement(name)))
        .collect()
}
