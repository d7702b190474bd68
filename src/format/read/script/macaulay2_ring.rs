//! Macaulay2's rings: `ZZ/101[x_1..x_4, MonomialOrder => Lex]`.

use super::reader::{Declaration, local_order};
use crate::format::Coefficients;
use crate::format::MonomialOrder;
use crate::format::read::context::Context;
use crate::format::read::declared::Declared;
use crate::format::read::problem::{Parsed, Problem, quoted};
use crate::format::read::rings;
use crate::format::read::tokens::{Token, Tokens};

/// Ring options that leave the ring commutative and polynomial.
const OPTIONS: &[&str] = &["MonomialOrder", "MonomialSize", "Degrees", "Heft", "Weights"];

/// Reads what follows the coefficients.
pub(super) fn read(
    mut coefficients: Coefficients,
    tokens: &mut Tokens<'_>,
    context: &mut Context,
) -> Parsed<Declaration> {
    let Some(mut inside) = tokens.take_bracket("[") else { return Err(tokens.expected("`[`")) };
    let variables = Declared::list(&mut inside, context)?;
    let order = options(&inside)?;
    let end = tokens.current;
    if coefficients == Coefficients::Integers && tokens.eat('/') {
        coefficients = rings::modulus(tokens, context).map_err(|_| only_polynomial_rings(end))?;
    }
    if !tokens.at_end() {
        return Err(only_polynomial_rings(end));
    }
    Ok(Declaration { coefficients, variables, order })
}

pub(super) fn only_polynomial_rings(token: Token<'_>) -> Problem {
    token.problem("quotient rings and towers of rings are not supported")
}

/// Checks the options, and gives the order if it is one of ours.
fn options(tokens: &Tokens<'_>) -> Parsed<Option<MonomialOrder>> {
    let mut order = Some(MonomialOrder::Degrevlex);
    for option in tokens.split(',').into_iter().filter(|option| !option.at_end()) {
        let name = option.current;
        if option.peek().text != "=>" {
            return Err(option.expected("`,` or `]`"));
        }
        if let Some(local) =
            option.clone().find(|token| matches!(token.text, "Global" | "RevLex" | "-"))
        {
            return Err(local_order(local));
        }
        if !OPTIONS.contains(&name.text) {
            return Err(
                name.problem(format!("the ring option {} is not supported", quoted(name.text)))
            );
        }
        match option.map(|token| token.text).collect::<Vec<_>>()[..] {
            ["MonomialSize", ..] | ["MonomialOrder", _, "GRevLex"] => {}
            ["MonomialOrder", _, "Lex"] => order = order.and(Some(MonomialOrder::Lex)),
            _ => order = None,
        }
    }
    Ok(order)
}
