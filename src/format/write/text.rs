//! The form for reading.

use std::fmt::{self, Formatter};

use super::{Content, Decomposition, Document, Notation, Value, partial_notice};

pub(super) fn write(document: &Document<'_>, out: &mut Formatter<'_>) -> fmt::Result {
    let ring = document.ring;
    let notation = Notation::spaced(&ring.variables, document.order());
    match &document.content {
        Content::Ideal(generators) | Content::Basis(generators, _) => {
            writeln!(out, "{ring}\n{}", notation.list(generators, ",\n"))
        }
        Content::Saturation(basis, exponent) => {
            writeln!(
                out,
                "# saturation exponent {exponent}\n{ring}\n{}",
                notation.list(basis, ",\n")
            )
        }
        Content::Primes(primes) => {
            primes.iter().try_for_each(|prime| writeln!(out, "({})", notation.list(prime, ", ")))
        }
        Content::Decomposition(decomposition) => {
            write!(out, "{ring}: ")?;
            components(decomposition, notation, out)
        }
        Content::NormalForm(f) => writeln!(out, "{}", notation.polynomial(f)),
        Content::Value(_, Value::Truth(truth)) => writeln!(out, "{truth}"),
        Content::Value(_, Value::Count(Some(count))) => writeln!(out, "{count}"),
        Content::Value(_, Value::Count(None)) => writeln!(out, "undefined"),
        Content::Value(_, Value::Integers(integers)) => {
            integers.iter().try_for_each(|n| writeln!(out, "{n}"))
        }
    }
}

fn components(
    decomposition: &Decomposition<'_>,
    notation: Notation<'_>,
    out: &mut Formatter<'_>,
) -> fmt::Result {
    let components = &decomposition.components;
    match (components.len(), decomposition.above) {
        (0, None) => write!(out, "the unit ideal, which has no components")?,
        (1, _) => write!(out, "1 component")?,
        (count, _) => write!(out, "{count} components")?,
    }
    match components.iter().filter(|component| component.embedded).count() {
        0 => writeln!(out)?,
        embedded => writeln!(out, ", {embedded} embedded")?,
    }
    if let Some(characteristic) = decomposition.above {
        writeln!(out, "{}", partial_notice(characteristic))?;
    }
    let width = components.len().to_string().len() + 2;
    let indent = " ".repeat(width + 2);
    let mut characteristic = None;
    for (number, component) in (1..).zip(components) {
        if characteristic.replace(&component.characteristic) != Some(&component.characteristic) {
            writeln!(out, "\ncharacteristic {}", component.characteristic)?;
        }
        let kind = if component.embedded { "embedded" } else { "isolated" };
        writeln!(out, "{number:width$}. {kind}, height {}", component.height)?;
        if component.primary != component.prime {
            writeln!(out, "{indent}primary ({})", notation.list(component.primary, ", "))?;
        }
        writeln!(out, "{indent}prime   ({})", notation.list(component.prime, ", "))?;
    }
    Ok(())
}
