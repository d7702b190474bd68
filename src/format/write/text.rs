//! The form for reading.

use std::fmt::{self, Display, Formatter};

use super::{
    AbsolutePrime, Content, Decomposition, Document, Notation, Value, joined, partial_notice,
    rank_suffix,
};

pub(super) fn write(document: &Document<'_>, out: &mut Formatter<'_>) -> fmt::Result {
    let ring = format!("{}{}", document.ring, rank_suffix(document.rank));
    let scalars = document.notation();
    let notation = scalars.with_rank(document.rank);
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
            primes.iter().try_for_each(|prime| writeln!(out, "({})", scalars.list(prime, ", ")))
        }
        Content::AbsolutePrimes(primes) => {
            joined(primes.iter().map(|prime| absolute_prime(prime, scalars)), "\n").fmt(out)
        }
        Content::Decomposition(decomposition) => {
            write!(out, "{ring}: ")?;
            components(decomposition, notation, out)
        }
        Content::NormalForm(f) => writeln!(out, "{}", notation.element(f)),
        Content::Cofactors(None) => writeln!(out, "false"),
        Content::Cofactors(Some(cofactors)) => {
            writeln!(out, "true\n{}", scalars.list(cofactors, ",\n"))
        }
        Content::Value(_, Value::Truth(truth)) => writeln!(out, "{truth}"),
        Content::Value(_, Value::Count(Some(count))) => writeln!(out, "{count}"),
        Content::Value(_, Value::Count(None)) => writeln!(out, "undefined"),
        Content::Value(_, Value::Integers(integers)) => {
            integers.iter().try_for_each(|n| writeln!(out, "{n}"))
        }
    }
}

fn absolute_prime<'a>(prime: &'a AbsolutePrime<'a>, notation: Notation<'a>) -> impl Display {
    fmt::from_fn(move |out| {
        writeln!(out, "prime      ({})", notation.list(prime.prime, ", "))?;
        let (extended, field) = (Notation::spaced(prime.ring, None), &prime.ring.coefficients);
        writeln!(out, "conjugates {}, over {field}", prime.conjugates)?;
        if let Some((root, name)) = prime.root.zip(notation.names.last()) {
            writeln!(out, "root       {name} = {}", extended.polynomial(root))?;
        }
        writeln!(out, "component  ({})", extended.list(prime.component, ", "))
    })
}

fn components(
    decomposition: &Decomposition<'_>,
    notation: Notation<'_>,
    out: &mut Formatter<'_>,
) -> fmt::Result {
    let components = &decomposition.components;
    match (components.len(), decomposition.above) {
        (0, None) if notation.rank.is_some() => {
            write!(out, "the whole module, which has no components")?
        }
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
        if notation.rank.is_some() || component.primary != component.prime {
            writeln!(out, "{indent}primary ({})", notation.list(component.primary, ", "))?;
        }
        writeln!(
            out,
            "{indent}prime   ({})",
            notation.with_rank(None).list(component.prime, ", ")
        )?;
    }
    Ok(())
}
