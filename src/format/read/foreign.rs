//! Scripts of systems that are not read, so that the refusal can name the system.

use super::problem::Problem;
use crate::error::Error;

/// Pieces of code, without blanks, that betray a system. On one line, an earlier system wins.
#[rustfmt::skip]
const SIGNS: &[(&str, &[&str])] = &[
    ("CoCoA", &["::="]),
    ("Magma", &[":=PolynomialRing(", ">:=", ":=ideal<", "(ideal<", ":=Rationals(", ":=RationalField(",
        ":=Integers(", ":=IntegerRing(", ":=FiniteField("]),
    ("Maple", &["with(PolynomialIdeals", "with(Groebner", "PolynomialIdeal(", "PolynomialIdeals:-",
        "PolynomialIdeals[", "Groebner:-", "Groebner[", ":=<"]),
    ("OSCAR", &["usingOscar", "polynomial_ring(", ")=PolynomialRing(", ")=QQ[", ")=ZZ[", "Z[:", "Q[:",
        "ideal(R,["]),
    ("Sage", &[".<", "=PolynomialRing(", "fromsage", "sage:", ".ideal(", ".primary_decomposition(",
        "ofMultivariatePolynomialRing", "Q['", "Z['", "Q[\"", "Z[\""]),
];

/// Replaces the refusal of a text by a better one, if the text is in another system's language.
pub(super) fn explain(error: Error, text: &str) -> Error {
    let Error::Input(_) = error else { return error };
    let mut offset = 0;
    for line in text.split_inclusive('\n') {
        let code = ["#", "//", "--"]
            .iter()
            .fold(line, |code, mark| code.split_once(mark).map_or(code, |(before, _)| before));
        let code: String = code.split_whitespace().collect();
        let has_any = |signs: &[&str]| signs.iter().any(|sign| code.contains(sign));
        if let Some((system, _)) = SIGNS.iter().find(|(_, signs)| has_any(signs)) {
            let advice = "write the ring, such as `ZZ[x, y]`, and below it the generators";
            let message = format!("this looks like {system}, whose scripts are not read; {advice}");
            return Problem::at(offset, message).locate(text);
        }
        offset += line.len();
    }
    error
}
