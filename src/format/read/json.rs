//! The JSON that this program writes: an ideal, a basis or a decomposition.

use serde::Deserialize;

use super::context::Context;
use super::input::Input;
use super::pieces::{natural_number, variable_names, whole_polynomial};
use super::problem::Problem;
use super::rings::RingChoice;
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::format::{ComponentRecord, Fraction, JSON_FORMAT, NamedRing};

#[derive(Deserialize)]
struct Version {
    format: u64,
}

#[derive(Deserialize)]
struct Document {
    ring: String,
    variables: Vec<String>,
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
    pub components: Vec<ComponentRecord<Vec<Fraction>>>,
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
        let mut ideal = |texts, part| {
            polynomials(texts, &input.ring, context, &format!("{part} of component {number}"))
        };
        components.push(ComponentRecord {
            primary: ideal(&component.primary, "the primary ideal")?,
            prime: ideal(&component.prime, "the prime")?,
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
        let RingChoice { coefficients: Some(coefficients), variables: None } =
            RingChoice::parse(&self.ring)?
        else {
            return Err(Error::input("\"ring\" must name only the coefficients"));
        };
        let ring = choice.apply(coefficients, variable_names(&self.variables)?);
        let generators = polynomials(&self.generators, &ring, context, "the generators")?;
        Ok(Input { ring, generators })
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

fn polynomials(
    texts: &[String],
    ring: &NamedRing,
    context: &mut Context,
    part: &str,
) -> Result<Vec<Fraction>> {
    let parse = |text: &String| {
        whole_polynomial(text, ring, context).map_err(|p| p.within(part).locate(text))
    };
    texts.iter().map(parse).collect()
}
