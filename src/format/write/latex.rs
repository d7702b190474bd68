//! LaTeX, as displayed mathematics.

use std::collections::HashSet;
use std::fmt::{self, Display, Formatter};

use super::names::split_indices;
use super::wrapping::pieces;
use super::{
    Content, Decomposition, Document, Generators, Notation, Value, joined, partial_notice,
};
use crate::format::greek::GREEK;
use crate::format::{Base, Fraction, NamedRing};

/// A row is broken before it is about this many symbols wide.
const ROW_WIDTH: usize = 64;

pub(super) fn write(document: &Document<'_>, out: &mut Formatter<'_>) -> fmt::Result {
    let names = typeset_names(&document.ring.names);
    let scalars = typeset(document.notation(), &names);
    let notation = scalars.with_rank(document.rank);
    let mut rows = vec![format!("R &= {}", ring(document.ring, scalars))];
    rows.extend(document.rank.map(|rank| format!("F &= R^{{{rank}}}")));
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
                    .map(|(i, prime)| format!("P_{{{i}}} &= {}", ideal(scalars, prime))),
            );
        }
        Content::AbsolutePrimes(primes) => {
            for (i, prime) in (1..).zip(primes) {
                let names = typeset_names(&prime.ring.names);
                let own = typeset(Notation::spaced(prime.ring, None), &names);
                let note = match prime.conjugates {
                    1 => String::new(),
                    count => format!(r" \quad \text{{(one of {count} conjugates)}}"),
                };
                rows.push(format!("P_{{{i}}} &= {}", ideal(scalars, prime.prime)));
                rows.push(format!("R_{{{i}}} &= {}", ring(prime.ring, own)));
                let root = prime.root.zip(scalars.names.last());
                rows.extend(
                    root.map(|(root, name)| format!(r"{name} &\mapsto {}", own.polynomial(root))),
                );
                rows.push(format!("C_{{{i}}} &= {}{note}", ideal(own, prime.component)));
            }
        }
        Content::Decomposition(decomposition) => rows.extend(components(decomposition, notation)),
        Content::NormalForm(f) => {
            rows.push(format!(r"\operatorname{{NF}}(f, I) &= {}", notation.element(f)))
        }
        Content::Cofactors(None) => rows.push(r"f &\notin I".into()),
        Content::Cofactors(Some(cofactors)) => {
            rows.push(r"f &= \textstyle\sum_i c_{i} g_{i}".into());
            rows.extend(
                (1..)
                    .zip(*cofactors)
                    .map(|(i, c)| format!("c_{{{i}}} &= {}", scalars.polynomial(c))),
            );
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
    let rows = rows.iter().map(|row| broken(row));
    writeln!(out, "\\begin{{align*}}\n  {}\n\\end{{align*}}", joined(rows, " \\\\\n  "))
}

/// A long row in several. The empty group gives a sign at the end the spacing of an operator.
fn broken(row: &str) -> String {
    let closed =
        |piece: &str| format!("{piece}{}", if piece.ends_with(['+', '-']) { " {}" } else { "" });
    Vec::from_iter(pieces(row, ROW_WIDTH, symbols).into_iter().map(closed))
        .join(" \\\\\n  &\\qquad ")
}

/// About how many symbols wide a formula is. A command counts as one.
fn symbols(formula: &str) -> usize {
    let mut is_command = false;
    let is_seen = |&c: &char| {
        let is_name = is_command && c.is_ascii_alphabetic();
        is_command = is_name || c == '\\';
        !is_name && !"{}^_&".contains(c)
    };
    formula.chars().filter(is_seen).count()
}

fn typeset<'a>(notation: Notation<'a>, names: &'a [String]) -> Notation<'a> {
    Notation {
        names,
        times: if names.iter().any(|name| name.starts_with(r"\mathit")) { r"\," } else { " " },
        power: ["^{", "}"],
        fraction: [r"\frac{", "}{", "}"],
        vector: ["(", ", ", ")"],
        ..notation
    }
}

/// A polynomial on its own, without a display around it.
pub(crate) fn latex_polynomial(ring: &NamedRing, f: &Fraction) -> String {
    typeset(Notation::spaced(ring, None), &typeset_names(&ring.names)).polynomial(f).to_string()
}

fn ring(ring: &NamedRing, notation: Notation<'_>) -> String {
    let (variables, letters) = notation.names.split_at(ring.variables.len());
    let (base, letters) = (base(ring.base()), letters.join(", "));
    let coefficients = match ring.minimal_polynomial().map(Fraction::from) {
        Some(minimal) => {
            format!(r"({base}[{letters}]/{})", ideal(notation.unreduced(), &[minimal]))
        }
        None if letters.is_empty() => base,
        None => format!("{base}({letters})"),
    };
    let relations =
        (!ring.relations.is_empty()).then(|| format!("/{}", ideal(notation, &ring.relations)));
    format!("{coefficients}[{}]{}", variables.join(", "), relations.unwrap_or_default())
}

fn components(decomposition: &Decomposition<'_>, notation: Notation<'_>) -> Vec<String> {
    let mut rows = vec![format!("I &= {}", ideal(notation, decomposition.generators))];
    rows.push(match (decomposition.above, decomposition.components.len()) {
        (Some(characteristic), _) => format!(r"&\text{{{}}}", partial_notice(characteristic)),
        (None, 0) => if notation.rank.is_some() { "&= F" } else { "&= R" }.into(),
        (None, count) => format!(r"&= \textstyle\bigcap_{{i=1}}^{{{count}}} Q_{{i}}"),
    });
    for (i, component) in (1..).zip(&decomposition.components) {
        let prime = ideal(notation.with_rank(None), component.prime);
        let note = if component.embedded { r" \quad \text{(embedded)}" } else { "" };
        if notation.rank.is_none() && component.primary == component.prime {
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

fn base(base: &Base) -> String {
    match base {
        Base::Integers => r"\mathbb{Z}".into(),
        Base::Rationals => r"\mathbb{Q}".into(),
        Base::PrimeField(prime) => format!(r"\mathbb{{F}}_{{{prime}}}"),
        Base::IntegersMod(modulus) => format!(r"(\mathbb{{Z}}/{modulus}\mathbb{{Z}})"),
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
