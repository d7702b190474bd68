//! Readers. The format of an input is recognised by its content.

mod brackets;
mod context;
mod declared;
mod decode;
mod dialect;
mod expansion;
mod exponent;
mod expression;
mod foreign;
mod ideal_arithmetic;
mod indices;
mod inference;
mod input;
mod json;
mod lexer;
mod limits;
mod list;
mod monomial;
mod msolve;
mod native;
mod partial;
mod pieces;
mod problem;
mod rings;
mod script;
mod symbolic_data;
mod tokens;
mod variables;
mod vectors;
mod words;

pub(crate) use decode::decode;
pub(crate) use input::{Input, Reading, Span};
pub(crate) use json::stored_decomposition;
pub(crate) use pieces::{
    coefficients, natural_number, polynomial, variable_list, variable_names, vector,
};
pub(crate) use rings::{RingChoice, checked_rank};

use super::{Base, NamedRing};
use crate::error::{Error, Result};
use context::{Context, Notes};
use dialect::Dialect;
use input::Intersect;
use problem::Problem;
use script::{macaulay2, recognise, singular};
use tokens::Tokens;

/// Reads an ideal or a submodule in any of the formats.
pub(crate) fn ideal(
    text: &str,
    choice: &RingChoice,
    intersect: Intersect<'_>,
) -> Result<Reading<Input>> {
    let _phase = tracing::info_span!("read input").entered();
    in_any_format(text, choice, intersect).map_err(|error| foreign::explain(error, text))
}

fn in_any_format(
    text: &str,
    choice: &RingChoice,
    intersect: Intersect<'_>,
) -> Result<Reading<Input>> {
    let mut context = Context::for_text(text);
    let tokens = Tokens::new(text, Dialect::Native);
    let located = |problem: Problem| problem.locate(text);
    let has_ring_line = native::starts_here(&tokens);
    let input = if json::is_json(text) {
        json::read_ideal(text, choice)?
    } else if tokens.at_end() {
        let message = "the input is empty; expected a ring such as `ZZ[x, y]`, then generators";
        return Err(located(Problem::at(0, message)));
    } else if has_ring_line && !recognise::is_macaulay2(text) {
        native::read(tokens, choice, &mut context).map_err(located)?
    } else if symbolic_data::is_xml(text) {
        symbolic_data::read(text, choice, &mut context).map_err(located)?
    } else if recognise::is_singular(text) {
        singular::read(text, choice, &mut context).map_err(located)?.compute(text, intersect)?
    } else if has_ring_line || recognise::is_macaulay2(text) {
        macaulay2::read(text, choice, &mut context).map_err(located)?.compute(text, intersect)?
    } else if msolve::starts_here(&tokens) {
        if choice.coefficients.is_some()
            && let Ok(list) = without_ring(text, choice)
            && !msolve::is_meant(&tokens, choice, &mut context).map_err(located)?
        {
            return Ok(list);
        }
        msolve::read(tokens, choice, &mut context).map_err(located)?
    } else if choice.coefficients.is_some() {
        return without_ring(text, choice);
    } else {
        return Err(located(
            tokens.expected("a ring such as `ZZ[x, y]`, over ZZ, ZZ/n, QQ or GF(q)"),
        ));
    };
    if let Some(rank) = choice.rank.filter(|&rank| input.span.rank != Some(rank)) {
        let own = input.span.rank.map_or("an ideal".into(), |own| format!("rank {own}"));
        return Err(Error::input(format!(
            "the ring asks for rank {rank}, and this input has {own}"
        )));
    }
    Ok(Reading { value: input, notes: context.notes.locate(text), is_ring_inferred: false })
}

fn without_ring(text: &str, choice: &RingChoice) -> Result<Reading<Input>> {
    let Reading { value: ring, mut notes, is_ring_inferred } = ring_for(choice, &[text])?;
    let list = generators(text, &ring, choice.rank)?;
    notes.extend(list.notes);
    Ok(Reading { value: Input { ring, span: list.value }, notes, is_ring_inferred })
}

/// The chosen ring; what is not chosen is Z, in the variables that occur in `texts`.
pub(crate) fn ring_for(choice: &RingChoice, texts: &[&str]) -> Result<Reading<NamedRing>> {
    let mut notes = Notes::default();
    let is_ring_inferred = choice.ring.is_none();
    let variables = if is_ring_inferred {
        inference::occurring_variables(texts, &mut notes).map_err(|error| {
            texts.iter().fold(error, |error, text| foreign::explain(error, text))
        })?
    } else {
        Vec::new()
    };
    let value = choice.apply(Base::Integers.into(), variables);
    Ok(Reading { value, notes: notes.without_places(), is_ring_inferred })
}

/// Whether a list of generators starts with a vector.
pub(crate) fn starts_with_vector(text: &str) -> bool {
    vectors::starts_here(&Tokens::new(text, Dialect::Native))
}

/// Reads a list of generators without a ring line.
pub(crate) fn generators(
    text: &str,
    ring: &NamedRing,
    rank: Option<usize>,
) -> Result<Reading<Span>> {
    let mut context = Context::for_text(text);
    let value = list::span(Tokens::new(text, Dialect::Native), ring, rank, &mut context)
        .map_err(|problem| foreign::explain(problem.locate(text), text))?;
    Ok(Reading { value, notes: context.notes.locate(text), is_ring_inferred: false })
}
