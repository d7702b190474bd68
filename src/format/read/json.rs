//! The JSON that this program writes: an ideal, a basis or a decomposition.

use serde::Deserialize;

use super::context::Context;
use super::input::{Input, Span};
use super::pieces::{coefficients, natural_number, variable_names, whole_polynomial, whole_vector};
use super::problem::Problem;
use super::rings::{RingChoice, checked_rank};
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::format::{ComponentRecord, JSON_FORMAT, NamedRing};

#[derive(Deserialize)]
struct Version {
    format: u64,
}

#[derive(Deserialize)]
struct Document {
    ring: String,
    variables: Vec<String>,
    #[serde(default)]
    relations: Vec<String>,
    rank: Option<u64>,
    #[serde(alias = "basis")]
    generators: Vec<String>,
    above: Option<String>,
    #[serde(default)]
    short: bool,
    components: Option<Vec<Component>>,
}

#[derive(Deserialize)]
struct Component {
    primary: Vec<String>,
    prime: Vec<String>,
    characteristic: String,
    height: u32,
    embedded: bool,
}

/// A decomposition as it was stored. Nothing in it has been checked beyond its syntax.
pub(crate) struct StoredDecomposition {
    pub input: Input,
    /// The one characteristic that a partial result covers.
    pub above: Option<Integer>,
    /// Whether the components have short generators in place of bases.
    pub is_short: bool,
    pub components: Vec<ComponentRecord<Span>>,
}

pub(super) fn is_json(text: &str) -> bool {
    text.trim_start().strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
}

pub(super) fn read_ideal(text: &str, choice: &RingChoice) -> Result<Input> {
    document(text)?.input(choice, &mut Context::for_text(text))
}

pub(crate) fn stored_decomposition(text: &str) -> Result<StoredDecomposition> {
    if !is_json(text) {
        return Err(Problem::at(0, "expected a decomposition in JSON").locate(text));
    }
    let document = document(text)?;
    let context = &mut Context::for_text(text);
    let input = document.input(&RingChoice::default(), context)?;
    let stored =
        document.components.ok_or_else(|| Error::input("the JSON has no \"components\""))?;
    let mut components = Vec::with_capacity(stored.len());
    for (number, component) in (1..).zip(stored) {
        let mut ideal = |texts, rank, part| {
            span(texts, &input.ring, rank, context, &format!("{part} of component {number}"))
        };
        components.push(ComponentRecord {
            primary: ideal(&component.primary, input.span.rank, "the primary ideal")?,
            prime: ideal(&component.prime, None, "the prime")?,
            characteristic: natural_number(&component.characteristic)?,
            height: component.height as usize,
            embedded: component.embedded,
        });
    }
    let above = document.above.as_deref().map(natural_number).transpose()?;
    Ok(StoredDecomposition { input, above, is_short: document.short, components })
}

impl Document {
    fn input(&self, choice: &RingChoice, context: &mut Context) -> Result<Input> {
        let coefficients = coefficients(&self.ring).map_err(|error| {
            Error::input(format!("\"ring\" must name only the coefficients: {error}"))
        })?;
        let own = NamedRing::checked(coefficients, variable_names(&self.variables)?)
            .map_err(Error::input)?;
        let mut ring = choice.apply(own.coefficients, own.variables);
        if choice.ring.is_none() {
            let relations = span(&self.relations, &ring, None, context, "the relations")?;
            ring = ring.modulo(relations.generators);
        }
        let rank = self.rank.map(checked_rank).transpose().map_err(Error::input)?;
        let span = span(&self.generators, &ring, choice.rank.or(rank), context, "the generators")?;
        Ok(Input { ring, span })
    }
}

fn document(text: &str) -> Result<Document> {
    let located = |error: serde_json::Error| {
        let lines_before: usize =
            text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let description = error.to_string();
        let cause = description.rsplit_once(" at line ").map_or(&*description, |(cause, _)| cause);
        Problem::at(
            lines_before + error.column().saturating_sub(1),
            format!("in the JSON: {cause}"),
        )
        .locate(text)
    };
    let Version { format } = serde_json::from_str(text).map_err(located)?;
    if format != JSON_FORMAT {
        return Err(Error::input(format!(
            "the JSON has format {format}; this release reads format {JSON_FORMAT}"
        )));
    }
    serde_json::from_str(text).map_err(located)
}

fn span(
    texts: &[String],
    ring: &NamedRing,
    rank: Option<usize>,
    context: &mut Context,
    part: &str,
) -> Result<Span> {
    let mut generators = Vec::new();
    for text in texts {
        let entries = match rank {
            Some(rank) => whole_vector(text, ring, rank, context),
            None => whole_polynomial(text, ring, context).map(|f| vec![f]),
        };
        generators.extend(entries.map_err(|problem| problem.within(part).locate(text))?);
    }
    Ok(Span { rank, generators })
}
