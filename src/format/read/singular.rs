//! Singular scripts.

use super::expression::{self, computed};
use super::limits::Budget;
use super::problem::Parsed;
use super::script::{Script, local_order, unsupported};
use super::tokens::{Dialect, Kind, Tokens};
use super::variables::Declared;
use super::{Input, RingChoice, rings};
use crate::flint::Integer;
use crate::format::{Coefficients, Fraction};

#[rustfmt::skip]
const OPERATIONS: &[&str] = &[
    "primdecZ", "minAssZ", "radicalZ", "heightZ", "equidimZ", "primdecGTZ", "primdecSY", "minAssGTZ",
    "minAssChar", "radical", "equidim", "equidimMax", "std", "groebner", "slimgb", "modStd", "facstd",
];
/// Statements that cannot change an ideal.
#[rustfmt::skip]
const HARMLESS: &[&str] = &[
    "LIB", "option", "short", "printlevel", "echo", "timer", "rtimer", "system", "print", "size", "write",
];
const OTHER_TYPES: &[&str] = &["int", "bigint", "string", "list", "def", "intvec", "matrix"];
const GLOBAL_ORDERS: &[&str] =
    &["dp", "Dp", "lp", "rp", "ip", "Ip", "wp", "Wp", "a", "M", "c", "C", "L"];
const LOCAL_ORDERS: &[&str] = &["ds", "Ds", "ls", "rs", "is", "ws", "Ws", "-"];

pub(super) fn is_script(text: &str) -> bool {
    let mut tokens = Tokens::new(text, Dialect::Singular);
    while let Some(token) = tokens.next() {
        let declares = matches!(token.text, "ring" | "ideal") && tokens.current.kind == Kind::Word;
        if (declares && tokens.peek().is('='))
            || (token.text == "LIB" && tokens.current.kind == Kind::Quoted)
        {
            return true;
        }
    }
    false
}

pub(super) fn read(text: &str, choice: &RingChoice, budget: &mut Budget) -> Parsed<Input> {
    let mut script = Script::new(choice, budget);
    let mut tokens = Tokens::new(text, Dialect::Singular);
    while !tokens.at_end() && !matches!(tokens.current.text, "quit" | "exit" | "$") {
        let start = tokens.current.offset;

        let end = tokens.find(|token| token.is(';')).map_or(text.len(), |token| token.offset);
        statement(&mut script, tokens.part(start..end))?;
    }
    script.finish(text.trim_end().len())
}

fn statement<'t>(script: &mut Script<'_, 't>, mut tokens: Tokens<'t>) -> Parsed<()> {
    while script.is_closed() && tokens.eat('}') {}
    let whole = tokens.clone();
    let start = tokens.advance();
    match start.text {
        "" => Ok(()),
        "ring" => {
            let (coefficients, variables) = ring(&mut tokens, script.budget)?;
            script.set_ring(start, coefficients, variables)
        }
        "ideal" => {
            let name = tokens.expect_kind(Kind::Word, "the name of the ideal")?;
            if tokens.at_end() {
                return script.define_ideal(name, Vec::new());
            }
            tokens.expect('=')?;
            if is_one_call(&tokens) && script.note_calls(tokens.clone(), OPERATIONS, literal)? {
                return script.define(name, None);
            }
            let generators = literal(script, &mut tokens)?;
            tokens.expect_end()?;
            script.define_ideal(name, generators)
        }
        "poly" | "number" if !script.is_closed() => {
            let name = tokens.expect_kind(Kind::Word, "the name of the polynomial")?;
            tokens.expect('=')?;
            let value = script.expressions(&mut tokens)?.polynomial()?;
            tokens.expect_end()?;
            script.define(name, Some(value))
        }
        "qring" | "minpoly" => {
            Err(start.problem("quotient rings and field extensions are not supported"))
        }
        "execute" | "<" => Err(unsupported(start)),
        _ => {
            if tokens.clone().any(|token| token.is('=')) {
                script.check_unassigned(start)?;
            }
            let is_declaration =
                OTHER_TYPES.contains(&start.text) && tokens.current.kind == Kind::Word;
            let only_prints = tokens.at_end() && start.kind != Kind::Unterminated;
            let is_control_flow = matches!(start.text, "for" | "while" | "if" | "proc");
            if script.is_closed() || !is_control_flow {
                script.note_calls(whole, OPERATIONS, literal)?;
            }
            if is_declaration {
                script.define(tokens.current, None)
            } else if script.is_closed() || only_prints || HARMLESS.contains(&start.text) {
                Ok(())
            } else {
                Err(unsupported(start))
            }
        }
    }
}

/// Whether the tokens are `name(...)` and nothing more.
fn is_one_call(tokens: &Tokens<'_>) -> bool {
    let mut ahead = tokens.clone();
    ahead.eat_word(OPERATIONS) && is_one_bracket(ahead)
}

/// Whether the tokens are `(...)` and nothing more.
fn is_one_bracket(mut tokens: Tokens<'_>) -> bool {
    let mut depth = 0;
    tokens.current.is('(')
        && tokens.any(|token| {
            depth += token.nesting();
            depth == 0
        })
        && tokens.at_end()
}

/// Takes `f, g`, `(f, g)` or `ideal(f, g)`.
fn literal<'t>(script: &mut Script<'_, 't>, tokens: &mut Tokens<'t>) -> Parsed<Vec<Fraction>> {
    if !tokens.eat_word(&["ideal"]) && !is_one_bracket(tokens.clone()) {
        return script.expressions(tokens)?.list();
    }
    let open = tokens.current;
    tokens.expect('(')?;
    let generators = script.expressions(tokens)?.list()?;
    tokens.close(open, ')')?;
    match tokens.current.kind {
        Kind::Symbol('+' | '*' | '^') => Err(computed(tokens.current)),
        _ => Ok(generators),
    }
}

/// Takes `R = integer, (x, y), dp` or `R = ZZ[x, y]`.
fn ring(tokens: &mut Tokens<'_>, budget: &mut Budget) -> Parsed<(Coefficients, Vec<String>)> {
    tokens.expect_kind(Kind::Word, "the name of the ring")?;
    tokens.expect('=')?;
    let coefficients = coefficients(tokens, budget)?;
    if tokens.current.is('[') {
        let variables = rings::bracketed_variables(tokens)?;
        tokens.expect_end()?;
        return Ok((coefficients, variables));
    }
    tokens.expect(',')?;
    let variables = if tokens.eat('(') {
        let variables = Declared::list(tokens)?;
        tokens.expect(')')?;
        variables
    } else {
        let mut declared = Declared::default();
        declared.entry(tokens)?;
        declared.names
    };
    tokens.expect(',')?;
    check_order(tokens)?;
    Ok((coefficients, variables))
}

fn coefficients(tokens: &mut Tokens<'_>, budget: &mut Budget) -> Parsed<Coefficients> {
    let is_bracketed = tokens.eat('(');
    let start = tokens.current;
    let coefficients = if start.kind == Kind::Number {
        Coefficients::of_characteristic(expression::integer(tokens, budget)?)
    } else if !tokens.eat_word(&["integer"]) {
        Ok(rings::coefficients(tokens, budget)?)
    } else if is_bracketed && tokens.eat(',') {
        let base = expression::integer(tokens, budget)?;
        let exponent =
            if tokens.eat(',') { expression::integer(tokens, budget)? } else { Integer::ONE };
        let power = format!("({base})^({exponent})");
        let modulus = expression::integer(&mut Tokens::new(&power, Dialect::Native), budget);
        modulus.map_err(|problem| problem.message).and_then(Coefficients::integers_mod)
    } else {
        Ok(Coefficients::Integers)
    };
    if is_bracketed && tokens.current.is(',') {
        return Err(tokens.peek().problem("parameters and field extensions are not supported"));
    }
    if is_bracketed {
        tokens.expect(')')?;
    }
    coefficients.map_err(|message| start.problem(message))
}

/// Every global order gives the same ring, so the order is checked and not kept.
fn check_order(tokens: &mut Tokens<'_>) -> Parsed<()> {
    loop {
        let token = tokens.current;
        if LOCAL_ORDERS.contains(&token.text) {
            return Err(local_order(token));
        }
        let is_punctuation =
            matches!(token.kind, Kind::Number | Kind::Symbol('(' | ')' | ',' | ':'));
        if !is_punctuation && !GLOBAL_ORDERS.contains(&token.text) {
            return Err(tokens.expected("an order such as `dp`, then `;`"));
        }
        tokens.advance();
        if tokens.at_end() {
            return Ok(());
        }
    }
}
