//! Singular's syntax.

use super::names::split_indices;
use super::script::{EXTENDED_FIELD_BITS, Script, Syntax};
use super::{Document, MonomialOrder};
use crate::format::{Base, Fraction};

pub(super) const SYNTAX: Syntax = Syntax {
    comment: "//",
    error: "ERROR",
    spell,
    mark: '_',
    ring,
    is_typed: true,
    promotes_constants: false,
    list: ["list(", ")"],
    vector: ["[", ", ", "]"],
    module: ["module(", ")"],
    element: "",
    constants: ["0", "1", "-1"],
};

const KEYWORDS: &str = include_str!("singular_keywords.txt");
/// Singular has prime fields up to this many bits.
const FIELD_BITS: u64 = 31;
/// Every ring takes this degree. For more, the order must ask for wider exponents.
const DEFAULT_DEGREE: u32 = 32767;
/// With so few variables, exponents are as wide as they can be.
const FULL_WORD_VARIABLES: usize = 2;

fn spell(name: &str) -> Option<String> {
    if is_identifier(name) {
        return Some(name.into());
    }
    let (stem, indices) = split_indices(name);
    (!indices.is_empty() && is_identifier(stem)).then(|| format!("{stem}({})", indices.join(")(")))
}

fn is_identifier(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '@')
        && name.chars().all(|c| c.is_ascii_alphanumeric() || "_'@".contains(c))
        && !KEYWORDS.split_whitespace().any(|keyword| keyword == name)
}

/// Where Singular cannot adjoin a root to the coefficients, it is a variable.
fn ring(script: &Script<'_>, name: &str) -> String {
    let (ring, notation) = (script.document.ring, script.notation());
    let (base, adjoins) = match ring.base() {
        Base::Integers => ("integer".into(), false),
        Base::Rationals => ("0".into(), true),
        Base::PrimeField(prime) if prime.bits() <= FIELD_BITS => {
            (prime.to_string(), prime.bits() <= EXTENDED_FIELD_BITS)
        }
        Base::PrimeField(modulus) | Base::IntegersMod(modulus) => {
            (format!("(integer, {modulus})"), false)
        }
    };
    let (variables, letters) =
        script.names.split_at(if adjoins { ring.variables.len() } else { ring.names.len() });
    let coefficients =
        if letters.is_empty() { base } else { format!("({base}, {})", letters.join(", ")) };
    let mut relations = ring.relations.clone();
    let mut minimal = ring.minimal_polynomial().map(Fraction::from);
    relations.extend(minimal.take_if(|_| !adjoins));
    let ambient = if relations.is_empty() { name.into() } else { script.identifier("Ambient") };
    let mut text = format!(
        "ring {ambient} = {coefficients}, {};",
        variables_and_order(script.document, variables)
    );
    if let Some(minimal) = &minimal {
        text += &format!("\nminpoly = {};", notation.unreduced().polynomial(minimal));
    }
    if !relations.is_empty() {
        let notation = if adjoins { notation } else { notation.unreduced() };
        text += &format!("\nqring {name} = std(ideal({}));", notation.list(&relations, ", "));
    }
    text
}

fn variables_and_order(document: &Document<'_>, names: &[String]) -> String {
    // Singular has no ring without variables.
    let variables = if names.is_empty() { "unused".into() } else { names.join(", ") };
    let mut order = match document.order() {
        None => "dp".into(),
        Some(order) if order.kind() == MonomialOrder::Lex => "lp".into(),
        Some(order) => order.named.spelt(["dp(#)", "lp(#)", "wp(#)"]),
    };
    let (own, degree) = (document.ring.variables.len(), document.degree());
    if own > 0 && names.len() > own {
        order += &format!(
            "{}, dp",
            if order.contains('(') { String::new() } else { format!("({own})") }
        );
    }
    if document.rank.is_some() {
        order += ", c";
    }
    if degree > DEFAULT_DEGREE && names.len() > FULL_WORD_VARIABLES {
        // Singular multiplies only up to half of the bound that it is given.
        order += &format!(", L({})", degree.saturating_mul(2).min(i32::MAX.unsigned_abs()));
    }
    if order.contains(['(', ',']) {
        format!("({variables}), ({order})")
    } else {
        format!("({variables}), {order}")
    }
}
