//! msolve's input: a line of variables, a line with the characteristic, then generators.

use super::context::{Context, Topic};
use super::declared::Declared;
use super::expression::Expressions;
use super::input::Input;
use super::problem::Parsed;
use super::rings::RingChoice;
use super::tokens::{Kind, Tokens};
use super::{expression, variables};
use crate::format::{Base, Coefficients};

pub(super) fn starts_here(tokens: &Tokens<'_>) -> bool {
    let mut ahead = tokens.clone();
    while ahead.current.kind == Kind::Word {
        variables::name(&mut ahead);
        if !ahead.eat(',') {
            break;
        }
    }
    let characteristic = ahead.advance();
    tokens.current.kind == Kind::Word
        && characteristic.kind == Kind::Number
        && characteristic.starts_line
        && ahead.current.starts_line
}

pub(super) fn read(
    mut tokens: Tokens<'_>,
    choice: &RingChoice,
    context: &mut Context,
) -> Parsed<Input> {
    let variables = Declared::list(&mut tokens, context)?;
    let start = tokens.current;
    let characteristic = expression::integer_factor(&mut tokens, context)?;
    let coefficients =
        Base::of_characteristic(characteristic).map_err(|message| start.problem(message))?;
    let ring = choice.apply(Coefficients::from(coefficients), variables);
    let generators = Expressions::new(&mut tokens, &ring, context).list()?;
    tokens.eat(';');
    tokens.expect_end()?;
    Ok(Input { ring, span: generators.into() })
}

/// Decides about a text that starts as msolve's files do, but is also a list with one generator a
/// line: `x`, `2`, `y^2`. It is a list if the header does not fit the rest.
pub(super) fn is_meant(
    tokens: &Tokens<'_>,
    choice: &RingChoice,
    context: &mut Context,
) -> Parsed<bool> {
    let trial = &mut Context::for_text(tokens.rest());
    let Ok(own) = read(tokens.clone(), &RingChoice::default(), trial) else { return Ok(false) };
    let number = own.ring.base().modulus().cloned().unwrap_or_default();
    // Nobody lists zero or a unit among the generators.
    let could_be_generator =
        match choice.coefficients.as_ref().map(|coefficients| &coefficients.base) {
            Some(Base::Integers) => !number.is_zero(),
            Some(Base::IntegersMod(n)) => !n.divides(&number) && !n.gcd(&number).is_one(),
            _ => false,
        };
    let advice = "to make them generators, separate all generators by commas";
    if could_be_generator {
        let doubt =
            "the first two lines may be generators, or msolve's variable and characteristic";
        return Err(tokens.current.problem(format!("{doubt}; {advice}, or else remove them")));
    }
    let reading = "the first two lines are read as msolve's variable and characteristic";
    context.notes.add(Topic::Header, tokens.current.problem(format!("{reading}; {advice}")));
    Ok(true)
}
