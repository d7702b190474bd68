//! Singular's syntax.

use super::MonomialOrder;
use super::names::split_indices;
use super::script::Syntax;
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

fn ring(coefficients: &Coefficients, names: &[String], order: MonomialOrder) -> String {
    let coefficients = match coefficients {
        Coefficients::Integers => "integer".into(),
        Coefficients::Rationals => "0".into(),
        Coefficients::PrimeField(prime) if prime.bits() <= FIELD_BITS => prime.to_string(),
        Coefficients::PrimeField(modulus) | Coefficients::IntegersMod(modulus) => {
            format!("(integer, {modulus})")
        }
    };
    // Singular has no ring without variables.
    let variables = if names.is_empty() { "unused".into() } else { names.join(", ") };
    let order = match order {
        MonomialOrder::Degrevlex => "dp",
        MonomialOrder::Lex => "lp",
    };
    format!("{coefficients}, ({variables}), {order}")
}
