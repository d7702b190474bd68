//! Scripts for other systems. They define the ring `R` and the answer, and print nothing.

use std::fmt::{self, Display, Formatter};

use super::names::{split_indices, translate};
use super::{Content, Document, Notation, Value, joined, partial_notice};

/// What differs between the systems.
pub(super) struct Syntax {
    pub comment: &'static str,
    /// The system's spelling of a variable's name, if it has one.
    pub spell: fn(&str) -> Option<String>,
    /// What may be appended to an identifier to make another.
    pub mark: char,
    /// What follows `=` in the definition of a document's ring, given the names of its variables.
    pub ring: fn(&Document<'_>, &[String]) -> String,
    /// Whether definitions name their type.
    pub is_typed: bool,
    /// Whether a constant needs `_R` to lie in the ring `R`.
    pub promotes_constants: bool,
    pub list: [&'static str; 2],
    /// False, true, and the count that the unit ideal lacks.
    pub constants: [&'static str; 3],
}

pub(super) fn write(
    document: &Document<'_>,
    syntax: &Syntax,
    out: &mut Formatter<'_>,
) -> fmt::Result {
    let Syntax { comment, list: [open, close], .. } = syntax;
    let names = translate(&document.ring.variables, syntax.spell);
    for (old, new) in document.ring.variables.iter().zip(&names) {
        if split_indices(old) != split_indices(new) {
            writeln!(out, "{comment} {new} stands for {old}")?;
        }
    }
    if let Content::Decomposition(decomposition) = &document.content
        && let Some(characteristic) = decomposition.above
    {
        writeln!(out, "{comment} {}", partial_notice(characteristic))?;
    }
    let identifier = |name: &str| {
        let mut name = name.to_owned();
        while names.iter().any(|variable| split_indices(variable).0 == name) {
            name.push(syntax.mark);
        }
        name
    };
    let mut define = |kind: &str, name: &str, value: &dyn Display| {
        let kind = if syntax.is_typed { kind } else { "" };
        writeln!(out, "{kind}{} = {value};", identifier(name))
    };
    let suffix =
        if syntax.promotes_constants { format!("_{}", identifier("R")) } else { String::new() };
    let notation =
        Notation { constant_suffix: &suffix, ..Notation::compact(&names, document.order()) };
    let ideal = |generators| {
        fmt::from_fn(move |out| write!(out, "ideal({})", notation.list(generators, ", ")))
    };

    define("ring ", "R", &(syntax.ring)(document, &names))?;
    match &document.content {
        Content::Ideal(generators) | Content::Basis(generators, _) => {
            define("ideal ", "I", &ideal(generators))
        }
        Content::Saturation(basis, exponent) => {
            define("ideal ", "I", &ideal(basis))?;
            define("int ", "k", exponent)
        }
        Content::Primes(primes) => {
            let primes = joined(primes.iter().map(|prime| ideal(prime)), ",\n  ");
            define("list ", "L", &format_args!("{open}\n  {primes}{close}"))
        }
        Content::Decomposition(decomposition) => {
            define("ideal ", "I", &ideal(decomposition.generators))?;
            let pairs = decomposition.components.iter().map(|component| {
                let (primary, prime) = (ideal(component.primary), ideal(component.prime));
                fmt::from_fn(move |out| write!(out, "{open}{primary}, {prime}{close}"))
            });
            define("list ", "L", &format_args!("{open}\n  {}{close}", joined(pairs, ",\n  ")))
        }
        Content::NormalForm(f) => define("poly ", "f", &notation.polynomial(f)),
        Content::Value(_, Value::Truth(truth)) => {
            define("int ", "answer", &syntax.constants[usize::from(*truth)])
        }
        Content::Value(_, Value::Count(Some(count))) => define("int ", "answer", count),
        Content::Value(_, Value::Count(None)) => define("int ", "answer", &syntax.constants[2]),
        Content::Value(_, Value::Integers(integers)) => {
            define("list ", "L", &format_args!("{open}{}{close}", integers.join(", ")))
        }
    }
}
