//! Writers. Each format writes every kind of answer.

mod json;
mod latex;
mod macaulay2;
mod names;
mod notation;
mod script;
mod singular;
mod text;

pub(crate) use notation::Notation;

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

pub(crate) type Generators<'a> = &'a [Fraction];

pub(crate) enum Content<'a> {
    Ideal(Generators<'a>),
    /// A Gröbner basis in an order, or short generators in place of one.
    Basis(Generators<'a>, Option<&'a RingOrder>),
    /// A basis, and the exponent at which the saturation became stable.
    Saturation(Generators<'a>, u32),
    Primes(Vec<Generators<'a>>),
    Decomposition(Decomposition<'a>),
    NormalForm(&'a Fraction),
    /// A value with the name that it has in JSON.
    Value(&'static str, Value<'a>),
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
            Content::NormalForm(f) => vec![std::slice::from_ref(*f)],
            Content::Value(..) => Vec::new(),
        };
        lists.into_iter().flatten().map(|f| f.numerator.degree()).max().unwrap_or(0)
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

/// What marks a partial result in every format that people read.
fn partial_notice(characteristic: &Integer) -> String {
    format!("partial result: only the components of characteristic {characteristic}")
}
