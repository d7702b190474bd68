//! Macaulay2's rings: `ZZ/101[x_1..x_4, MonomialOrder => Lex]`, `frac(QQ[t])[x]` or `R/I`.

use super::reader::{Declaration, Script, local_order};
use crate::format::read::context::{RingId, Value};
use crate::format::read::declared::Declared;
use crate::format::read::expression::check_depth;
use crate::format::read::problem::{Parsed, Problem, quoted};
use crate::format::read::rings;
use crate::format::read::tokens::{Token, Tokens};
use crate::format::{Base, Coefficients, Extension, MonomialOrder, unused_letter};

/// Ring options that leave the ring commutative and polynomial.
const OPTIONS: &[&str] = &["MonomialOrder", "MonomialSize", "Degrees", "Heft", "Weights"];

enum Built {
    Coefficients(Coefficients),
    Ring(RingId),
}

impl<'t> Script<'_, 't> {
    /// Whether the tokens make a ring from coefficients, or build on a ring.
    pub fn starts_ring(&self, tokens: &Tokens<'t>) -> bool {
        let Some(first) = tokens.clone().find(|token| !token.is('(')) else { return false };
        match self.value(first.text) {
            Some(value) => matches!(value, Value::Coefficients(_)),
            None => matches!(first.text, "ZZ" | "QQ" | "GF" | "RR" | "CC" | "frac" | "toField"),
        }
    }

    /// Reads all the tokens as a ring, which is then the one in use.
    pub fn macaulay2_ring(&mut self, tokens: Tokens<'t>) -> Parsed<Value> {
        Ok(match self.built(tokens, 0)? {
            Built::Coefficients(coefficients) => Value::Coefficients(coefficients),
            Built::Ring(id) => Value::Ring(id),
        })
    }

    fn built(&mut self, mut tokens: Tokens<'t>, depth: usize) -> Parsed<Built> {
        let start = tokens.current;
        let mut built = self.atom(&mut tokens, depth)?;
        while !tokens.at_end() {
            let next = tokens.current;
            built = Built::Ring(match (built, tokens.take_bracket("[")) {
                (built, Some(inside)) => {
                    let coefficients = self.coefficients(built, false, next)?;
                    self.polynomial_ring(start, coefficients, inside)?
                }
                (Built::Ring(id), None) if tokens.eat('/') => {
                    self.quotient_ring(id, next, &mut tokens)?
                }
                (Built::Ring(_), None) => return Err(unread_ring(next)),
                (Built::Coefficients(_), None) => return Err(tokens.expected("`[`")),
            });
        }
        Ok(built)
    }

    /// Takes a name, a bracket, or a function with its argument.
    fn atom(&mut self, tokens: &mut Tokens<'t>, depth: usize) -> Parsed<Built> {
        let (start, argument) = (tokens.current, tokens.after(tokens.current));
        check_depth(depth, start)?;
        if let Some(inside) = tokens.take_bracket("(") {
            return self.built(inside, depth + 1);
        }
        if let Some(&Value::Ring(id)) = self.value(start.text) {
            tokens.advance();
            return Ok(Built::Ring(id));
        }
        let inner = argument.clone().find(|token| !token.is('('));
        let takes_ring = self.starts_ring(&argument)
            || inner.is_some_and(|name| matches!(self.value(name.text), Some(Value::Ring(_))));
        if takes_ring && tokens.eat_word(&["frac", "toField", "GF"]) {
            let ring = self.atom(tokens, depth + 1)?;
            return self.coefficients(ring, true, start).map(Built::Coefficients);
        }
        rings::named_coefficients(tokens, self.context).map(Built::Coefficients)
    }

    fn coefficients(
        &mut self,
        built: Built,
        is_fraction_field: bool,
        start: Token<'t>,
    ) -> Parsed<Coefficients> {
        match built {
            Built::Coefficients(own) if is_fraction_field => Ok(own.over_fractions()),
            Built::Coefficients(own) => Ok(own),
            Built::Ring(id) => self.as_coefficients(id, is_fraction_field, start),
        }
    }

    fn polynomial_ring(
        &mut self,
        start: Token<'t>,
        mut coefficients: Coefficients,
        mut inside: Tokens<'t>,
    ) -> Parsed<RingId> {
        let variables = Declared::list(&mut inside, self.context)?;
        let order = options(&inside)?;
        // A variable hides a root of the same name, as in `GF(4)[a, b]`.
        if let Extension::Root(root) = &mut coefficients.extension
            && variables.contains(&root.name)
        {
            root.name = unused_letter(|name| {
                variables.iter().any(|own| own == name) || self.context.names.contains_key(name)
            });
        }
        for name in variables.iter().chain(coefficients.letters()) {
            self.context.names.remove(name);
        }
        self.set_ring(start, Declaration { coefficients, variables, order })
    }

    /// Takes what a ring is divided by.
    fn quotient_ring(
        &mut self,
        id: RingId,
        slash: Token<'t>,
        tokens: &mut Tokens<'t>,
    ) -> Parsed<RingId> {
        let is_fresh = self.recipes.entries.is_empty()
            && !self.context.names.values().any(|value| matches!(value, Value::Ring(_)));
        let (ring, mut ahead) = (&mut self.recipes.rings[id], tokens.clone());
        if is_fresh
            && (ring.ambient.coefficients == Base::Integers.into()
                || self.choice.coefficients.is_some())
            && let Ok(modulus) = rings::modulus(&mut ahead, self.context)
            && (ahead.at_end() || ahead.current.is('/'))
        {
            let ambient = self.choice.apply(modulus.into(), ring.ambient.variables.clone());
            (ring.ambient, *tokens) = (ambient, ahead);
            return Ok(id);
        }
        let start = tokens.clone();
        while !tokens.at_end() && !tokens.current.is('[') && !tokens.current.is('/') {
            tokens.take_group();
        }
        let divisor = start.up_to(tokens);
        if ['+', '-', '*'].iter().any(|&operator| divisor.has_outermost(operator))
            || Some(id) != self.recipes.current
        {
            return Err(unread_ring(slash));
        }
        let ideal = self.ideal_of_list(&divisor)?;
        self.set_quotient(slash, ideal)
    }
}

pub(super) fn unread_ring(token: Token<'_>) -> Problem {
    token.problem(
        "this ring is not read; only polynomial rings, their quotients and fields made of them are",
    )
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
