//! Macaulay2's syntax.

use super::names::split_indices;
use super::script::{EXTENDED_FIELD_BITS, Script, Syntax};
use super::{MonomialOrder, Notation};
use crate::format::greek::GREEK;
use crate::format::{Base, Fraction};

pub(super) const SYNTAX: Syntax = Syntax {
    comment: "--",
    error: "error",
    spell,
    mark: '\'',
    ring,
    is_typed: false,
    promotes_constants: true,
    list: ["{", "}"],
    vector: ["{", ", ", "}"],
    // Transposing the matrix itself would give each submodule a free module with degrees of its own.
    module: ["image matrix transpose {", "}"],
    element: "vector ",
    constants: ["false", "true", "null"],
};

/// The keywords, and the symbols that the scripts themselves use. `local` can shadow all others.
const RESERVED: &str = "and break breakpoint catch continue do elapsedTime elapsedTiming else except for from \
    global if in list local new not of or profile return shield SPACE step symbol TEST then threadLocal \
    threadVariable throw time timing to trap try when while xor \
    ideal ZZ QQ Lex MonomialOrder true false null GF frac toField image transpose matrix vector";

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

fn ring(script: &Script<'_>, name: &str) -> String {
    let (document, ring, notation) = (script.document, script.document.ring, script.notation());
    let declare = |name: &String| {
        if is_surely_free(split_indices(name).0) { name.clone() } else { format!("local {name}") }
    };
    let mut entries: Vec<String> = script.names.iter().map(declare).collect();
    let letters = entries.split_off(ring.variables.len()).join(", ");
    entries.extend(document.order().map(|order| match order.kind() {
        MonomialOrder::Lex => "MonomialOrder => Lex".into(),
        _ => format!(
            "MonomialOrder => {{{}}}",
            order.named.spelt(["GRevLex => #", "Lex => #", "GRevLex => {#}"])
        ),
    }));
    let entries = entries.join(", ");
    let over_base = |entries: &str| match ring.base() {
        base @ (Base::Integers | Base::Rationals) => format!("{base}[{entries}]"),
        // Macaulay2 takes only a prime below 2^64 as the modulus of a coefficient ring.
        Base::PrimeField(modulus) | Base::IntegersMod(modulus) => {
            if modulus.to_u64().is_some() && modulus.is_prime() {
                format!("ZZ/{modulus}[{entries}]")
            } else {
                format!("ZZ[{entries}]/{modulus}")
            }
        }
    };
    let definition = match ring.minimal_polynomial().map(Fraction::from) {
        None if letters.is_empty() => over_base(&entries),
        None => format!("frac({})[{entries}]", over_base(&letters)),
        Some(minimal) => {
            let field = match ring.base() {
                Base::Rationals => "toField",
                Base::PrimeField(prime) if prime.bits() <= EXTENDED_FIELD_BITS => "GF",
                _ => "",
            };
            format!(
                "{field}({}/({}))[{entries}]",
                over_base(&letters),
                notation.unreduced().polynomial(&minimal)
            )
        }
    };
    if ring.relations.is_empty() {
        return format!("{name} = {definition};");
    }
    let ambient = script.identifier("Ambient");
    let suffix = format!("_{ambient}");
    let relations = Notation { constant_suffix: &suffix, ..notation }.list(&ring.relations, ", ");
    format!("{ambient} = {definition};\n{name} = {ambient}/ideal({relations});")
}
