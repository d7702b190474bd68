//! Macaulay2's statements.

use super::macaulay2_ring;
use super::plan::Plan;
use super::reader::{Script, not_run};
use super::statements::Type;
use crate::format::read::context::{Context, Value};
use crate::format::read::dialect::Dialect;
use crate::format::read::problem::{Parsed, Problem};
use crate::format::read::rings::RingChoice;
use crate::format::read::tokens::{Kind, Token, Tokens};

/// The name of the value of the statement before.
const LAST_VALUE: &str = "oo";

pub(in crate::format::read) fn read<'a>(
    text: &str,
    choice: &'a RingChoice,
    context: &'a mut Context,
) -> Parsed<Plan<'a>> {
    let mut script = Script::new(Dialect::Macaulay2, choice, context);
    let mut tokens = Tokens::new(text, Dialect::Macaulay2);
    while !tokens.at_end() && !matches!(tokens.current.text, "end" | "exit" | "quit") {
        if !tokens.eat(';') {
            statement(&mut script, next_statement(&mut tokens))?;
        }
    }
    script.finish(text)
}

/// A statement ends before `;`, or at a line end outside brackets that follows no operator.
fn next_statement<'t>(tokens: &mut Tokens<'t>) -> Tokens<'t> {
    let start = tokens.clone();
    let mut follows_subscript = false;
    loop {
        let first = tokens.take_group().current;
        let is_postfix = first.is('!') || (first.is('*') && follows_subscript);
        let continues = match first.kind {
            Kind::Symbol(_) => first.nesting() == 0 && !is_postfix,
            kind => kind == Kind::Operator,
        };
        if tokens.at_end() || tokens.current.is(';') || (tokens.current.starts_line && !continues) {
            return start.up_to(tokens);
        }
        follows_subscript = first.text.ends_with('_');
    }
}

fn statement<'t>(script: &mut Script<'_, 't>, mut tokens: Tokens<'t>) -> Parsed<()> {
    if let (["use", _], Some(&Value::Ring(ring))) = (
        &Vec::from_iter(tokens.clone().take(3).map(|token| token.text))[..],
        script.value(tokens.peek().text),
    ) {
        script.use_ring(Some(ring), tokens.current);
        return Ok(());
    }
    let whole = tokens.clone();
    eat_timing(script, &mut tokens);
    let name = assigned_name(&mut tokens);
    eat_timing(script, &mut tokens);
    // A ring that builds on another may play no part in the question, so it need not be read.
    let ring = match is_derived_ring(script, &tokens) {
        true => name.map(|_| script.macaulay2_ring(tokens.clone())),
        false if script.starts_ring(&tokens) => Some(Ok(script.macaulay2_ring(tokens.clone())?)),
        false => None,
    };
    let value = if let Some(Ok(value)) = ring {
        name.inspect(|name| script.define(*name, value.clone()));
        value
    } else if script.skip_if_opaque(&whole) {
        return Ok(());
    } else {
        let ring_change = ring.and_then(Result::err).or_else(|| ring_change(script, &tokens));
        let value = match name {
            Some(name) => script.assign(name, Type::Any, &tokens),
            None => script.evaluate(&tokens),
        };
        if name.is_some() && !is_read(&value) {
            script.ring_change = script.ring_change.take().or(ring_change);
        }
        value
    };
    if !script.is_variable(LAST_VALUE) {
        script.bind(LAST_VALUE, value);
    }
    Ok(())
}

fn is_read(value: &Value) -> bool {
    !matches!(value, Value::Unknown { .. } | Value::Answer | Value::Components)
}

fn eat_timing(script: &Script<'_, '_>, tokens: &mut Tokens<'_>) {
    if script.role(tokens.current.text).is_some() && !tokens.peek().is('=') {
        tokens.eat_word(&["time", "elapsedTime"]);
    }
}

/// Takes `name =` or `name :=`.
pub(super) fn assigned_name<'t>(tokens: &mut Tokens<'t>) -> Option<Token<'t>> {
    let name = tokens.current;
    (name.kind == Kind::Word && tokens.peek().is('=') && tokens.nth(1).is_some()).then_some(name)
}

/// Whether the tokens start as `R/I`, `R[t]` or `frac R` do.
fn is_derived_ring<'t>(script: &Script<'_, 't>, tokens: &Tokens<'t>) -> bool {
    let tokens = tokens.unwrapped("(");
    let is_extended = tokens.has_outermost('[');
    let mut inner = tokens.skip_while(|token| is_extended && token.is('('));
    let Some(first) = inner.next() else { return false };
    match script.value(first.text) {
        Some(Value::Ring(_)) => inner.next().is_some_and(|next| next.is('/') || next.is('[')),
        named => {
            named.is_none() && matches!(first.text, "frac" | "toField") && script.ring().is_some()
        }
    }
}

/// Naming a ring, such as `R/I` or `frac R`, makes the variables its own. If the tokens may give
/// one, this is why no polynomial can be read after them.
fn ring_change<'t>(script: &Script<'_, 't>, tokens: &Tokens<'t>) -> Option<Problem> {
    let mentions = script.mentions(tokens);
    let builds_on_ring = (mentions.ring || tokens.clone().any(|token| token.text == "ring"))
        && mentions.module.is_none()
        && !tokens.peek().is('^')
        && ['/', '[', '*'].iter().any(|&operator| tokens.unwrapped("(").has_outermost(operator));
    if builds_on_ring {
        return Some(macaulay2_ring::unread_ring(tokens.current));
    }
    let is_unknown_call =
        script.starts_unknown_call(tokens) && (mentions.ring || !mentions.uses_result());
    is_unknown_call.then(|| not_run(tokens.current))
}
