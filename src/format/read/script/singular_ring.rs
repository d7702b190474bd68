//! Singular's rings: `integer, (x, y), dp`.

use super::reader::{Declaration, local_order};
use crate::flint::Integer;
use crate::format::read::context::{Context, Value};
use crate::format::read::declared::Declared;
use crate::format::read::dialect::Dialect;
use crate::format::read::problem::Parsed;
use crate::format::read::tokens::{Kind, Tokens};
use crate::format::read::{expression, rings};
use crate::format::{Base, Coefficients};

const GLOBAL_ORDERS: &[&str] =
    &["dp", "Dp", "lp", "rp", "ip", "Ip", "wp", "Wp", "a", "M", "c", "C", "L"];
const LOCAL_ORDERS: &[&str] = &["ds", "Ds", "ls", "rs", "is", "ws", "Ws", "-"];
/// What `ring r;` declares.
const DEFAULT_RING: &str = "= 32003, (x, y, z), dp";

/// Reads what follows the name in `ring R = integer, (x, y), dp`, `ring R = ZZ[x, y]` or `ring R`.
pub(super) fn read(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<Declaration> {
    if tokens.at_end() {
        return read(&mut Tokens::new(DEFAULT_RING, Dialect::Singular), context);
    }
    tokens.expect('=')?;
    let coefficients = coefficients(tokens, context)?;
    let variables = if tokens.current.is('[') {
        rings::bracketed_variables(tokens, context)?
    } else {
        tokens.expect(',')?;
        let variables = variables(tokens, context)?;
        tokens.expect(',')?;
        check_order(tokens, context)?;
        variables
    };
    tokens.expect_end()?;
    Ok(Declaration { coefficients, variables, order: None })
}

fn variables(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<Vec<String>> {
    if tokens.eat('(') {
        let variables = Declared::list(tokens, context)?;
        return tokens.expect(')').map(|()| variables);
    }
    let mut declared = Declared::default();
    declared.entry(tokens, context).map(|()| declared.names)
}

/// Takes `32003`, `(integer, 12)`, `(0, s, t)` or `(8, a)`.
fn coefficients(tokens: &mut Tokens<'_>, context: &mut Context) -> Parsed<Coefficients> {
    let is_bracketed = tokens.eat('(');
    let start = tokens.current;
    let coefficients = if start.kind == Kind::Number || context.names.contains_key(start.text) {
        let size = expression::integer(tokens, context)?;
        let letters = if is_bracketed && tokens.eat(',') {
            Declared::list(tokens, context)?
        } else {
            Vec::new()
        };
        match (Base::of_characteristic(size.clone()).map(Coefficients::from), &letters[..]) {
            (field, []) => field,
            (Err(_), [name]) => Coefficients::finite_field(size, Some(name)),
            (field, _) => field.and_then(|field| field.with_parameters(letters)),
        }
    } else if !tokens.eat_word(&["integer"]) {
        Ok(rings::named_coefficients(tokens, context)?)
    } else if is_bracketed && tokens.eat(',') {
        let base = expression::integer(tokens, context)?;
        let exponent =
            if tokens.eat(',') { expression::integer(tokens, context)? } else { Integer::ONE };
        Base::integers_mod(rings::power(&base, &exponent, start.offset, context)?)
            .map(Coefficients::from)
    } else {
        Ok(Base::Integers.into())
    };
    if is_bracketed {
        tokens.expect(')')?;
    }
    coefficients.map_err(|message| start.problem(message))
}

/// Every global order gives the same ring, so the order is checked and not kept.
fn check_order(tokens: &mut Tokens<'_>, context: &Context) -> Parsed<()> {
    loop {
        let token = tokens.current;
        if LOCAL_ORDERS.contains(&token.text) {
            return Err(local_order(token));
        }
        let is_punctuation =
            matches!(token.kind, Kind::Number | Kind::Symbol('(' | ')' | ',' | ':'));
        let is_size = matches!(context.names.get(token.text), Some(Value::Integer { value, .. }) if !value.is_negative());
        if !is_punctuation && !is_size && !GLOBAL_ORDERS.contains(&token.text) {
            return Err(tokens.expected("an order such as `dp`, then `;`"));
        }
        tokens.advance();
        if tokens.at_end() {
            return Ok(());
        }
    }
}
