//! msolve's input: a line of variables, a line with the characteristic, then generators.

use super::expression::Expressions;
use super::limits::Budget;
use super::problem::Parsed;
use super::tokens::{Kind, Tokens};
use super::variables::{self, Declared};
use super::{Input, RingChoice, expression};
use crate::format::Coefficients;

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
    budget: &mut Budget,
) -> Parsed<Input> {
    let variables = Declared::list(&mut tokens)?;
    let start = tokens.current;
    let characteristic = expression::integer_factor(&mut tokens, budget)?;
    let coefficients = Coefficients::of_characteristic(characteristic)
        .map_err(|message| start.problem(message))?;
    let ring = choice.apply(coefficients, variables);
    let generators = Expressions::new(&mut tokens, &ring, budget).list()?;
    tokens.eat(';');
    tokens.expect_end()?;
    Ok(Input { ring, generators })
}
