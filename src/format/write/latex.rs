//! LaTeX, as displayed mathematics.

use std::collections::HashSet;
use std::fmt::{self, Display, Formatter};

use super::names::split_indices;
use super::{
    Content, Decomposition, Document, Generators, Notation, Value, joined, partial_notice,
};
use crate::format::Coefficients;
use crate::format::greek::GREEK;

pub(super) fn write(document: &Document<'_>, out: &mut Formatter<'_>) -> fmt::Result {
    let names = typeset_names(&document.ring.variables);
    let notation = Notation {
        times: if names.iter().any(|name| name.starts_with(r"\mathit")) { r"\," } else { " " },
        power: ["^{", "}"],
        fraction: [r"\frac{", "}{", "}"],
        ..Notation::spaced(&names, document.order())
    };
    let ring = format!("{}[{}]", coefficients(&document.ring.coefficients), names.join(", "));
    let mut rows = Vec::new();
    match &document.content {
        Content::Ideal(generators) | Content::Basis(generators, _) => {
            rows.push(format!("I &= {}", ideal(notation, generators)));
        }
        Content::Saturation(basis, exponent) => {
            rows.push(format!(
                r"I : J^{{\infty}} = I : J^{{{exponent}}} &= {}",
                ideal(notation, basis)
            ));
        }
        Content::Primes(primes) => {
            rows.extend(
                (1..)
                    .zip(primes)
                    .map(|(i, prime)| format!("P_{{{i}}} &= {}", ideal(notation, prime))),
            );
        }
        Content::Decomposition(decomposition) => rows = components(decomposition, notation),
        Content::NormalForm(f) => {
            rows.push(format!(r"\operatorname{{NF}}(f, I) &= {}", notation.polynomial(f)))
        }
        Content::Value(name, value) => {
            let value = match value {
                Value::Truth(truth) => format!(r"\text{{{truth}}}"),
                Value::Count(Some(count)) => count.to_string(),
                Value::Count(None) => r"\text{undefined}".into(),
                Value::Integers(integers) => format!(r"\{{{}\}}", integers.join(", ")),
            };
            rows.push(format!(r"\text{{{}}} &= {value}", name.replace('_', " ")));
        }
    }
    rows.insert(0, format!("R &= {ring}"));
    writeln!(out, "\\begin{{align*}}\n  {}\n\\end{{align*}}", joined(&rows, " \\\\\n  "))
}

fn components(decomposition: &Decomposition<'_>, notation: Notation<'_>) -> Vec<String> {
    let mut rows = vec![format!("I &= {}", ideal(notation, decomposition.generators))];
    rows.push(match (decomposition.above, decomposition.components.len()) {
        (Some(characteristic), _) => format!(r"&\text{{{}}}", partial_notice(characteristic)),
        (None, 0) => "&= R".into(),
        (None, count) => format!(r"&= \textstyle\bigcap_{{i=1}}^{{{count}}} Q_{{i}}"),
    });
    for (i, component) in (1..).zip(&decomposition.components) {
        let prime = ideal(notation, component.prime);
        let note = if component.embedded { r" \quad \text{(embedded)}" } else { "" };
        if component.primary == component.prime {
            rows.push(format!("Q_{{{i}}} = P_{{{i}}} &= {prime}{note}"));
        } else {
            rows.push(format!("Q_{{{i}}} &= {}{note}", ideal(notation, component.primary)));
            rows.push(format!("P_{{{i}}} &= {prime}"));
        }
    }
    rows
}

fn ideal<'a>(notation: Notation<'a>, generators: Generators<'a>) -> impl Display {
    fmt::from_fn(move |out| write!(out, r"\langle {} \rangle", notation.list(generators, r",\ ")))
}

fn coefficients(coefficients: &Coefficients) -> String {
    match coefficients {
        Coefficients::Integers => r"\mathbb{Z}".into(),
        Coefficients::Rationals => r"\mathbb{Q}".into(),
        Coefficients::PrimeField(prime) => format!(r"\mathbb{{F}}_{{{prime}}}"),
        Coefficients::IntegersMod(modulus) => format!(r"(\mathbb{{Z}}/{modulus}\mathbb{{Z}})"),
    }
}

/// Indices become subscripts, unless two names would then look the same.
fn typeset_names(names: &[String]) -> Vec<String> {
    let typeset: Vec<String> = names.iter().map(|name| with_subscript(name)).collect();
    if typeset.iter().collect::<HashSet<_>>().len() == names.len() {
        return typeset;
    }
    names.iter().map(|name| verbatim(name)).collect()
}

fn with_subscript(name: &str) -> String {
    let (stem, mut indices) = split_indices(name);
    let letters = stem.trim_end_matches(|c: char| c.is_ascii_digit());
    if letters != stem {
        indices.insert(0, &stem[letters.len()..]);
    }
    let base = match GREEK.iter().find(|&&(word, letter)| letters == word || letters == letter) {
        Some((word, _)) => format!(r"\{word}"),
        None if letters.len() == 1 => letters.into(),
        None => verbatim(letters),
    };
    if indices.is_empty() { base } else { format!("{base}_{{{}}}", indices.join(",")) }
}

fn verbatim(name: &str) -> String {
    format!(r"\mathit{{{}}}", name.replace('_', r"\_"))
}
