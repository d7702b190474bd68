//! Singular's syntax.

use super::names::split_indices;
use super::script::Syntax;
use super::{Document, MonomialOrder};
use crate::format::Coefficients;

pub(super) const SYNTAX: Syntax = Syntax {
    comment: "//",
    spell,
    mark: '_',
    ring,
    is_typed: true,
    promotes_constants: false,
    list: ["list(", ")"],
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

fn ring(document: &Document<'_>, names: &[String]) -> String {
    let coefficients = match &document.ring.coefficients {
        Coefficients::Integers => "integer".into(),
        Coefficients::Rationals => "0".into(),
        Coefficients::PrimeField(prime) if prime.bits() <= FIELD_BITS => prime.to_string(),
        Coefficients::PrimeField(modulus) | Coefficients::IntegersMod(modulus) => {
            format!("(integer, {modulus})")
        }
    };
    // Singular has no ring without variables.
    let variables = if names.is_empty() { "unused".into() } else { names.join(", ") };
    let order = match document.order() {
        None => "dp".into(),
        Some(order) if order.kind() == MonomialOrder::Lex => "lp".into(),
        Some(order) => order.named.spelt(["dp(#)", "lp(#)", "wp(#)"]),
    };
    let degree = document.degree();
    if degree <= DEFAULT_DEGREE || names.len() <= FULL_WORD_VARIABLES {
        let order = if order.contains('(') { format!("({order})") } else { order };
        return format!("{coefficients}, ({variables}), {order}");
    }
    // Singular multiplies only up to half of the bound that it is given.
    let bound = degree.saturating_mul(2).min(i32::MAX.unsigned_abs());
    format!("{coefficients}, ({variables}), ({order}, L({bound}))")
}
