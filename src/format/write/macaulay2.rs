//! Macaulay2's syntax.

use super::names::split_indices;
use super::script::Syntax;
use super::{Document, MonomialOrder};
use crate::format::Coefficients;
use crate::format::greek::GREEK;

pub(super) const SYNTAX: Syntax = Syntax {
    comment: "--",
    spell,
    mark: '\'',
    ring,
    is_typed: false,
    promotes_constants: true,
    list: ["{", "}"],
    constants: ["false", "true", "null"],
};

/// The keywords, and the symbols that the scripts themselves use. `local` can shadow all others.
const RESERVED: &str = "and break breakpoint catch continue do elapsedTime elapsedTiming else except for from \
    global if in list local new not of or profile return shield SPACE step symbol TEST then threadLocal \
    threadVariable throw time timing to trap try when while xor \
    ideal ZZ QQ Lex MonomialOrder true false null";

fn spell(name: &str) -> Option<String> {
    match split_indices(name) {
        (_, indices) if indices.is_empty() => is_identifier(name).then(|| name.into()),
        (stem, _) if !is_surely_free(stem) => None,
        (stem, indices) if indices.len() == 1 => Some(format!("{stem}_{}", indices[0])),
        (stem, indices) => Some(format!("{stem}_({})", indices.join(","))),
    }
}

fn is_identifier(name: &str) -> bool {
    name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphabetic() || c.is_ascii_digit() || c == '\'')
        && !RESERVED.split_whitespace().any(|word| word == name)
}

/// Whether no built-in symbol has this name.
fn is_surely_free(name: &str) -> bool {
    let letters = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '\'');
    let is_greek =
        GREEK.iter().any(|&(word, _)| word == letters && !matches!(word, "pi" | "zeta" | "chi"));
    is_identifier(name) && (letters.chars().count() == 1 || is_greek)
}

fn ring(document: &Document<'_>, names: &[String]) -> String {
    let declare = |name: &String| {
        if is_surely_free(split_indices(name).0) { name.clone() } else { format!("local {name}") }
    };
    let mut entries: Vec<String> = names.iter().map(declare).collect();
    entries.extend(document.order().map(|order| match order.kind() {
        MonomialOrder::Lex => "MonomialOrder => Lex".into(),
        _ => format!(
            "MonomialOrder => {{{}}}",
            order.named.spelt(["GRevLex => #", "Lex => #", "GRevLex => {#}"])
        ),
    }));
    let entries = entries.join(", ");
    let coefficients = &document.ring.coefficients;
    match coefficients {
        Coefficients::Integers | Coefficients::Rationals => format!("{coefficients}[{entries}]"),
        // Macaulay2 takes only a prime below 2^64 as the modulus of a coefficient ring.
        Coefficients::PrimeField(modulus) | Coefficients::IntegersMod(modulus) => {
            if modulus.to_u64().is_some() && modulus.is_prime() {
                format!("ZZ/{modulus}[{entries}]")
            } else {
                format!("ZZ[{entries}]/{modulus}")
            }
        }
    }
}
