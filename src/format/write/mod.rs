//! Writers. Each format writes every kind of answer.

mod diagram;
mod json;
mod latex;
mod macaulay2;
mod names;
mod notation;
mod script;
mod singular;
mod summary;
mod text;
mod wrapping;

pub(crate) use diagram::{Diagram, Node};
pub(crate) use latex::latex_polynomial;
pub(crate) use notation::Notation;
pub(crate) use summary::{Summary, SummaryRow};
pub use wrapping::wrapped;

use std::fmt;

use super::{ComponentRecord, Fraction, MonomialOrder, NamedRing, RingOrder};
use crate::flint::Integer;

/// A form in which results are written.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// For reading. An ideal or a basis in this form is also valid input.
    #[default]
    Text,
    /// For programs, and for storing a decomposition.
    Json,
    /// A Singular script that defines the ring and the result.
    Singular,
    /// A Macaulay2 script that defines the ring and the result.
    Macaulay2,
    /// A fragment of LaTeX that needs `amsmath` and `amssymb`.
    Latex,
}

impl Format {
    /// Why it cannot express the ring, if it cannot. A script then only stops with this message.
    pub(crate) fn obstacle(self, ring: &NamedRing) -> Option<String> {
        script::obstacle(ring).filter(|_| matches!(self, Self::Singular | Self::Macaulay2))
    }
}

/// Polynomials, or the entries of vectors end to end.
pub(crate) type Generators<'a> = &'a [Fraction];

pub(crate) enum Content<'a> {
    Ideal(Generators<'a>),
    /// A Gröbner basis in an order, or short generators in place of one.
    Basis(Generators<'a>, Option<&'a RingOrder>),
    /// A basis, and the exponent at which the saturation became stable.
    Saturation(Generators<'a>, u32),
    Primes(Vec<Generators<'a>>),
    Decomposition(Decomposition<'a>),
    /// For each prime: one geometric component, in a ring of its own.
    AbsolutePrimes(Vec<AbsolutePrime<'a>>),
    /// A polynomial, or the entries of a vector.
    NormalForm(Generators<'a>),
    /// The factors of the generators in a member; `None` for what is no member.
    Cofactors(Option<Generators<'a>>),
    /// A value with the name that it has in JSON.
    Value(&'static str, Value<'a>),
}

pub(crate) struct AbsolutePrime<'a> {
    pub prime: Generators<'a>,
    pub ring: &'a NamedRing,
    pub component: Generators<'a>,
    pub conjugates: usize,
    /// If the field of the prime has a root and that of the component is larger: the root in there.
    pub root: Option<&'a Fraction>,
}

pub(crate) struct Decomposition<'a> {
    pub generators: Generators<'a>,
    /// The one characteristic that a partial result covers.
    pub above: Option<&'a Integer>,
    /// Whether the components have short generators in place of bases.
    pub is_short: bool,
    pub components: Vec<ComponentRecord<Generators<'a>>>,
}

#[derive(Clone, Copy)]
pub(crate) enum Value<'a> {
    Truth(bool),
    /// `None` where the unit ideal has no such number.
    Count(Option<usize>),
    Integers(&'a [String]),
}

/// An answer, ready to be displayed.
pub(crate) struct Document<'a> {
    pub ring: &'a NamedRing,
    /// If it is about a submodule, that of the free module. Primes and cofactors are never vectors.
    pub rank: Option<usize>,
    pub content: Content<'a>,
    pub format: Format,
}

impl Document<'_> {
    /// The largest degree of a polynomial in it.
    fn degree(&self) -> u32 {
        let lists = match &self.content {
            Content::Ideal(list) | Content::Basis(list, _) | Content::Saturation(list, _) => {
                vec![*list]
            }
            Content::Primes(primes) => primes.clone(),
            Content::Decomposition(Decomposition { generators, components, .. }) => {
                let ideals = components.iter().flat_map(|part| [part.primary, part.prime]);
                ideals.chain([*generators]).collect()
            }
            Content::AbsolutePrimes(primes) => primes.iter().map(|prime| prime.prime).collect(),
            Content::NormalForm(list) => vec![*list],
            Content::Cofactors(list) => Vec::from_iter(*list),
            Content::Value(..) => Vec::new(),
        };
        lists.into_iter().flatten().map(|f| f.numerator.degree()).max().unwrap_or(0)
    }

    /// How its polynomials are spelt, but for the format's own ways.
    fn notation(&self) -> Notation<'_> {
        Notation::spaced(self.ring, self.order())
    }

    /// `None` for degrevlex.
    fn order(&self) -> Option<&RingOrder> {
        match self.content {
            Content::Basis(_, order) => {
                order.filter(|order| order.kind() != MonomialOrder::Degrevlex)
            }
            _ => None,
        }
    }
}

impl fmt::Display for Document<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let _phase = tracing::info_span!("write output").entered();
        match self.format {
            Format::Text => text::write(self, out),
            Format::Json => json::write(self, out),
            Format::Singular => script::write(self, &singular::SYNTAX, out),
            Format::Macaulay2 => script::write(self, &macaulay2::SYNTAX, out),
            Format::Latex => latex::write(self, out),
        }
    }
}

/// The items with `separator` between them.
fn joined<I>(items: I, separator: &str) -> impl fmt::Display
where
    I: IntoIterator<Item: fmt::Display> + Clone,
{
    fmt::from_fn(move |out| {
        items.clone().into_iter().enumerate().try_for_each(|(index, item)| {
            write!(out, "{}{item}", if index == 0 { "" } else { separator })
        })
    })
}

/// `^2` for a rank, and else nothing.
pub(crate) fn rank_suffix(rank: Option<usize>) -> String {
    rank.map(|rank| format!("^{rank}")).unwrap_or_default()
}

/// What marks a partial result in every format that people read.
fn partial_notice(characteristic: &Integer) -> String {
    format!("partial result: only the components of characteristic {characteristic}")
}
