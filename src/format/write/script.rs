//! Scripts for other systems. They define the ring `R` and the answer, and print nothing.

use std::fmt::{self, Display, Formatter};

use super::names::{split_indices, translate};
use super::{
    AbsolutePrime, Content, Document, Generators, Notation, Value, joined, partial_notice,
};
use crate::format::NamedRing;

/// Both systems extend a prime field only if the prime has at most this many bits.
pub(super) const EXTENDED_FIELD_BITS: u64 = 29;

/// Why no script can define the ring, if none can.
pub(super) fn obstacle(ring: &NamedRing) -> Option<String> {
    let is_large = ring.base().modulus().is_some_and(|prime| prime.bits() > EXTENDED_FIELD_BITS);
    (is_large && ring.coefficients.parameters() > 0).then(|| {
        format!("Singular and Macaulay2 have parameters over GF(p) only for p below 2^{EXTENDED_FIELD_BITS}")
    })
}

/// What differs between the systems.
pub(super) struct Syntax {
    pub comment: &'static str,
    /// The function that stops a script with a message.
    pub error: &'static str,
    /// The system's spelling of a variable's name, if it has one.
    pub spell: fn(&str) -> Option<String>,
    /// What may be appended to an identifier to make another.
    pub mark: char,
    /// The statements that define a document's ring under a name.
    pub ring: fn(&Script<'_>, &str) -> String,
    /// Whether definitions name their type.
    pub is_typed: bool,
    /// Whether a constant needs `_R` to lie in the ring `R`.
    pub promotes_constants: bool,
    pub list: [&'static str; 2],
    /// What stands before, between and after the entries of a vector.
    pub vector: [&'static str; 3],
    /// What makes a submodule of a list of vectors,
    pub module: [&'static str; 2],
    /// and an element of the free module of one.
    pub element: &'static str,
    /// False, true, and the count that the unit ideal lacks.
    pub constants: [&'static str; 3],
}

/// A document in the names of another system.
pub(super) struct Script<'a> {
    pub document: &'a Document<'a>,
    syntax: &'a Syntax,
    /// Those of the variables, then those of the letters.
    pub names: Vec<String>,
    /// What the names of the ring and the results end in.
    number: String,
}

pub(super) fn write(
    document: &Document<'_>,
    syntax: &Syntax,
    out: &mut Formatter<'_>,
) -> fmt::Result {
    match obstacle(document.ring) {
        Some(cause) => writeln!(out, r#"{}("{cause}");"#, syntax.error),
        None => Script::new(document, syntax, String::new()).write(out),
    }
}

impl<'a> Script<'a> {
    fn new(document: &'a Document<'a>, syntax: &'a Syntax, number: String) -> Self {
        Self { document, syntax, names: translate(&document.ring.names, syntax.spell), number }
    }

    /// A name that no variable has.
    pub fn identifier(&self, name: &str) -> String {
        let mut name = format!("{name}{}", self.number);
        while self.names.iter().any(|variable| split_indices(variable).0 == name) {
            name.push(self.syntax.mark);
        }
        name
    }

    pub fn notation(&self) -> Notation<'_> {
        let notation = self.document.notation().compact();
        Notation { names: &self.names, vector: self.syntax.vector, ..notation }
    }

    fn define(
        &self,
        kind: &str,
        name: &str,
        value: impl Display,
        out: &mut Formatter<'_>,
    ) -> fmt::Result {
        let kind = if self.syntax.is_typed { kind } else { "" };
        writeln!(out, "{kind}{} = {value};", self.identifier(name))
    }

    fn write(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Syntax { comment, list: [open, close], constants, .. } = self.syntax;
        let Document { ring, rank, content, .. } = self.document;
        for (old, new) in ring.names.iter().zip(&self.names) {
            if split_indices(old) != split_indices(new) {
                writeln!(out, "{comment} {new} stands for {old}")?;
            }
        }
        if let Content::Decomposition(decomposition) = content
            && let Some(characteristic) = decomposition.above
        {
            writeln!(out, "{comment} {}", partial_notice(characteristic))?;
        }
        let name = self.identifier("R");
        writeln!(out, "{}", (self.syntax.ring)(self, &name))?;
        let suffix =
            if self.syntax.promotes_constants { format!("_{name}") } else { String::new() };
        let scalars = Notation { constant_suffix: &suffix, ..self.notation() };
        let ideal = |generators| self.span(scalars, generators);
        let span = |generators| self.span(scalars.with_rank(*rank), generators);
        let subject = |generators, out: &mut Formatter<'_>| {
            self.define(
                if rank.is_some() { "module " } else { "ideal " },
                "I",
                span(generators),
                out,
            )?;
            // Singular counts only up to the last entry that is not zero.
            match rank.filter(|_| self.syntax.is_typed) {
                Some(rank) => writeln!(out, r#"attrib({}, "rank", {rank});"#, self.identifier("I")),
                None => Ok(()),
            }
        };
        let list = |items: &dyn Display, out: &mut Formatter<'_>| {
            self.define("list ", "L", format_args!("{open}\n  {items}{close}"), out)
        };
        match content {
            Content::Ideal(generators) | Content::Basis(generators, _) => subject(generators, out),
            Content::Saturation(basis, exponent) => {
                subject(basis, out)?;
                self.define("int ", "k", exponent, out)
            }
            Content::Primes(primes) => {
                list(&joined(primes.iter().map(|prime| ideal(prime)), ",\n  "), out)
            }
            Content::AbsolutePrimes(primes) => {
                list(&joined(primes.iter().map(|prime| ideal(prime.prime)), ",\n  "), out)?;
                (1..)
                    .zip(primes)
                    .try_for_each(|(number, prime)| self.geometric_component(number, prime, out))
            }
            Content::Decomposition(decomposition) => {
                subject(decomposition.generators, out)?;
                let pairs = decomposition.components.iter().map(|component| {
                    let (primary, prime) = (span(component.primary), ideal(component.prime));
                    fmt::from_fn(move |out| write!(out, "{open}{primary}, {prime}{close}"))
                });
                list(&joined(pairs, ",\n  "), out)
            }
            Content::NormalForm(f) => {
                let (kind, maker) =
                    rank.map_or(("poly ", ""), |_| ("vector ", self.syntax.element));
                self.define(
                    kind,
                    "f",
                    format_args!("{maker}{}", scalars.with_rank(*rank).element(f)),
                    out,
                )
            }
            Content::Cofactors(cofactors) => {
                self.define("int ", "answer", constants[usize::from(cofactors.is_some())], out)?;
                cofactors.map_or(Ok(()), |cofactors| list(&scalars.list(cofactors, ",\n  "), out))
            }
            Content::Value(_, Value::Truth(truth)) => {
                self.define("int ", "answer", constants[usize::from(*truth)], out)
            }
            Content::Value(_, Value::Count(Some(count))) => {
                self.define("int ", "answer", count, out)
            }
            Content::Value(_, Value::Count(None)) => {
                self.define("int ", "answer", constants[2], out)
            }
            Content::Value(_, Value::Integers(integers)) => {
                self.define("list ", "L", format_args!("{open}{}{close}", integers.join(", ")), out)
            }
        }
    }

    /// An ideal, or with a rank a submodule.
    fn span<'b>(
        &self,
        notation: Notation<'b>,
        generators: Generators<'b>,
    ) -> impl Display + use<'b> {
        let [open, close] =
            if notation.rank.is_some() { self.syntax.module } else { ["ideal(", ")"] };
        fmt::from_fn(move |out| write!(out, "{open}{}{close}", notation.list(generators, ", ")))
    }

    /// The ring `R1` with the component `I1` and its number `n1` of conjugates, and so on.
    fn geometric_component(
        &self,
        number: usize,
        prime: &AbsolutePrime<'_>,
        out: &mut Formatter<'_>,
    ) -> fmt::Result {
        let content = Content::Ideal(prime.component);
        let document =
            Document { ring: prime.ring, rank: None, content, format: self.document.format };
        let script = Script::new(&document, self.syntax, number.to_string());
        script.write(out)?;
        if let Some(root) = prime.root {
            script.define("poly ", "root", script.notation().polynomial(root), out)?;
        }
        script.define("int ", "n", prime.conjugates, out)
    }
}
