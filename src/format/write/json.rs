//! JSON, with a line for each component or prime.
//!
//! No string needs escaping: the readers admit no quote, backslash or control character in a name.

use std::fmt::{self, Display, Formatter};

use super::{AbsolutePrime, Content, Document, Generators, MonomialOrder, Notation, Value, joined};
use crate::format::{ComponentRecord, JSON_FORMAT};

const BETWEEN_STRINGS: &str = "\", \"";

pub(super) fn write(document: &Document<'_>, out: &mut Formatter<'_>) -> fmt::Result {
    let ring = document.ring;
    let scalars = document.notation().compact();
    let notation = scalars.with_rank(document.rank);
    let of_scalars = |generators| ideal(scalars, generators);
    let ideal = |generators| ideal(notation, generators);
    write!(out, r#"{{"format": {JSON_FORMAT}, "ring": "{}", "#, ring.coefficients)?;
    write!(out, r#""variables": {}, "#, strings(&ring.variables))?;
    if !ring.relations.is_empty() {
        write!(out, r#""relations": {}, "#, of_scalars(&ring.relations))?;
    }
    if let Some(rank) = document.rank {
        write!(out, r#""rank": {rank}, "#)?;
    }
    match &document.content {
        Content::Ideal(generators) => write!(out, r#""generators": {}"#, ideal(generators)),
        Content::Basis(generators, None) => {
            write!(out, r#""short": true, "basis": {}"#, ideal(generators))
        }
        Content::Basis(basis, Some(order)) => {
            let order = match order.kind() {
                MonomialOrder::Degrevlex => "degrevlex".into(),
                MonomialOrder::Lex => "lex".into(),
                MonomialOrder::Blocks => order.named.to_string(),
            };
            write!(out, r#""order": "{order}", "basis": {}"#, ideal(basis))
        }
        Content::Saturation(basis, exponent) => {
            write!(
                out,
                r#""exponent": {exponent}, "order": "degrevlex", "basis": {}"#,
                ideal(basis)
            )
        }
        Content::Primes(primes) => {
            write!(out, r#""primes": {}"#, lines(primes.iter().map(|prime| of_scalars(prime))))
        }
        Content::AbsolutePrimes(primes) => {
            write!(
                out,
                r#""primes": {}, "#,
                lines(primes.iter().map(|prime| of_scalars(prime.prime)))
            )?;
            write!(out, r#""absolute": {}"#, lines(primes.iter().map(geometric_component)))
        }
        Content::Cofactors(None) => write!(out, r#""member": false, "cofactors": null"#),
        Content::Cofactors(Some(cofactors)) => {
            write!(out, r#""member": true, "cofactors": {}"#, of_scalars(cofactors))
        }
        Content::Decomposition(decomposition) => {
            write!(out, r#""generators": {}, "#, ideal(decomposition.generators))?;
            if let Some(characteristic) = decomposition.above {
                write!(out, r#""above": "{characteristic}", "#)?;
            }
            if decomposition.is_short {
                write!(out, r#""short": true, "#)?;
            }
            let components =
                decomposition.components.iter().map(|record| component(notation, record));
            write!(out, r#""components": {}"#, lines(components))
        }
        Content::NormalForm(f) => write!(out, r#""normal_form": "{}""#, notation.element(f)),
        Content::Value(name, Value::Truth(truth)) => write!(out, r#""{name}": {truth}"#),
        Content::Value(name, Value::Count(Some(count))) => write!(out, r#""{name}": {count}"#),
        Content::Value(name, Value::Count(None)) => write!(out, r#""{name}": null"#),
        Content::Value(name, Value::Integers(integers)) => {
            write!(out, r#""{name}": {}"#, strings(integers))
        }
    }?;
    writeln!(out, "}}")
}

fn geometric_component<'a>(prime: &'a AbsolutePrime<'a>) -> impl Display {
    let (notation, field) =
        (Notation::spaced(prime.ring, None).compact(), &prime.ring.coefficients);
    fmt::from_fn(move |out| {
        write!(out, r#"{{"ring": "{field}", "#)?;
        if let Some(root) = prime.root {
            write!(out, r#""root": "{}", "#, notation.polynomial(root))?;
        }
        let component = ideal(notation, prime.component);
        write!(out, r#""component": {component}, "conjugates": {}}}"#, prime.conjugates)
    })
}

fn component<'a>(
    notation: Notation<'a>,
    component: &'a ComponentRecord<Generators<'a>>,
) -> impl Display {
    let ComponentRecord { primary, prime, characteristic, height, embedded } = component;
    fmt::from_fn(move |out| {
        write!(
            out,
            r#"{{"primary": {}, "prime": {}, "#,
            ideal(notation, primary),
            ideal(notation.with_rank(None), prime)
        )?;
        write!(
            out,
            r#""characteristic": "{characteristic}", "height": {height}, "embedded": {embedded}}}"#
        )
    })
}

fn ideal<'a>(notation: Notation<'a>, generators: Generators<'a>) -> impl Display {
    fmt::from_fn(move |out| write!(out, r#"["{}"]"#, notation.list(generators, BETWEEN_STRINGS)))
}

fn strings(items: &[String]) -> String {
    if items.is_empty() { "[]".into() } else { format!(r#"["{}"]"#, items.join(BETWEEN_STRINGS)) }
}

fn lines(items: impl ExactSizeIterator<Item: Display> + Clone) -> impl Display {
    let first = if items.len() == 0 { "" } else { "\n  " };
    fmt::from_fn(move |out| write!(out, "[{first}{}]", joined(items.clone(), ",\n  ")))
}
