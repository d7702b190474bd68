//! SymbolicData's XML records of polynomial systems.

use std::ops::Range;

use quick_xml::Reader;
use quick_xml::events::Event;

use super::context::Context;
use super::declared::Declared;
use super::dialect::Dialect;
use super::expression::Expressions;
use super::input::Input;
use super::problem::{Parsed, Problem};
use super::rings::{self, RingChoice};
use super::tokens::Tokens;
use crate::format::Base;

pub(super) fn is_xml(text: &str) -> bool {
    text.trim_start().starts_with('<') && (text.contains("</") || text.contains("<?xml"))
}

/// Where the contents of the elements that matter lie in the text.
#[derive(Default)]
struct Record {
    variables: Option<Range<usize>>,
    base_domain: Option<Range<usize>>,
    polynomials: Vec<Range<usize>>,
}

pub(super) fn read(text: &str, choice: &RingChoice, context: &mut Context) -> Parsed<Input> {
    let record = scan(text)?;
    let whole = Tokens::new(text, Dialect::Native);
    let mut tokens =
        whole.part(record.variables.ok_or_else(|| Problem::at(0, "the record has no <vars>"))?);
    let variables = Declared::list(&mut tokens, context)?;
    tokens.expect_end()?;
    let mut coefficients = Base::Integers.into();
    if let Some(range) = record.base_domain {
        tokens = whole.part(range);
        coefficients = rings::coefficients(&mut tokens, context, true)?;
        tokens.expect_end()?;
    }
    let ring = choice.apply(coefficients, variables);
    if record.polynomials.is_empty() {
        return Err(Problem::at(0, "the record has no <poly> in a <basis>"));
    }
    let mut generators = Vec::new();
    for range in record.polynomials {
        tokens = whole.part(range);
        generators.push(Expressions::new(&mut tokens, &ring, context).polynomial()?);
        tokens.expect_end()?;
    }
    Ok(Input { ring, span: generators.into() })
}

fn scan(text: &str) -> Parsed<Record> {
    let mut reader = Reader::from_str(text);
    let mut record = Record::default();
    let mut depth = 0;
    let mut has_root = false;
    let malformed = |reader: &Reader<&[u8]>, error: quick_xml::Error| {
        Problem::at(reader.error_position() as usize, format!("malformed XML: {error}"))
    };
    loop {
        let offset = reader.buffer_position() as usize;
        let element = match reader.read_event().map_err(|error| malformed(&reader, error))? {
            Event::Start(element) => element,
            Event::End(_) => {
                depth -= 1;
                continue;
            }
            Event::Eof if depth == 0 => return Ok(record),
            Event::Eof => {
                return Err(Problem::at(offset, "malformed XML: the file ends inside an element"));
            }
            _ => continue,
        };
        let name = element.local_name();
        match (depth, name.as_ref()) {
            (0, "INTPS" | "ModPS") if !has_root => has_root = true,
            (0, _) => {
                return Err(Problem::at(
                    offset,
                    "expected one SymbolicData record, <INTPS> or <ModPS>",
                ));
            }
            (1, "basis") => {}
            (_, name) => {
                let span = reader
                    .read_to_end(element.name())
                    .map_err(|error| malformed(&reader, error))?;
                let content = span.start as usize..span.end as usize;
                match (depth, name) {
                    (1, "vars") if record.variables.is_none() => record.variables = Some(content),
                    (1, "basedomain") => record.base_domain = Some(content),
                    (2, "poly") => record.polynomials.push(content),
                    (1, "parameters") if !text[content].trim().is_empty() => {
                        return Err(Problem::at(
                            offset,
                            "parameters are not supported; list them in <vars>",
                        ));
                    }
                    (1, "vars") | (2, _) => {
                        return Err(Problem::at(offset, "this element is out of place"));
                    }
                    _ => {}
                }
                continue;
            }
        }
        depth += 1;
    }
}
