//! Macaulay2 scripts.

use std::collections::{HashMap, HashSet};

use super::expression::computed;
use super::limits::Budget;
use super::problem::{Parsed, Problem, quoted};
use super::script::{Script, UNNAMED, local_order, unsupported};
use super::tokens::{Dialect, Kind, Token, Tokens};
use super::variables::Declared;
use super::{Input, RingChoice, rings};
use crate::format::{Coefficients, Fraction};

#[rustfmt::skip]
const OPERATIONS: &[&str] = &[
    "primaryDecomposition", "minimalPrimes", "minprimes", "decompose", "associatedPrimes", "ass", "radical",
    "isPrime", "isPrimary", "topComponents", "dim", "codim", "gb", "groebnerBasis",
];
const CONSTRUCTORS: &[&str] = &[UNNAMED, "monomialIdeal"];
/// Statements that cannot change an ideal.
const HARMLESS: &[&str] = &["restart", "use", "print"];
/// Ring options that leave the ring commutative and polynomial.
const OPTIONS: &[&str] = &["MonomialOrder", "MonomialSize", "Degrees", "Heft", "Weights"];

/// Whether an ideal is passed to an operation, or a line after the ring assigns to a name.
pub(super) fn is_script(text: &str) -> bool {
    if !text.contains('=') && !text.contains(UNNAMED) {
        return false;
    }
    let mut tokens = Tokens::new(text, Dialect::Macaulay2);
    let mut in_ring = HashSet::new();
    let (mut has_ring, mut is_hash_comment, mut follows_semicolon) = (false, false, false);
    while !tokens.at_end() {
        let starts_statement = tokens.current.starts_line || follows_semicolon;
        let assigned = assigned_name(&mut tokens.clone()).filter(|_| starts_statement);
        // `x = 1` in a variable is an equation, which the native reader explains better.
        let assigns = has_ring && assigned.is_some_and(|name| !in_ring.contains(name.text));
        let token = tokens.advance();
        let takes_ideal = token.is('=') || OPERATIONS.contains(&token.text);
        is_hash_comment = token.is('#') || (is_hash_comment && !token.starts_line);
        if !is_hash_comment
            && (assigns || (takes_ideal && CONSTRUCTORS.contains(&tokens.current.text)))
        {
            return true;
        }
        if !has_ring {
            in_ring.insert(token.text);
        }
        has_ring |= token.is(']');
        follows_semicolon = token.is(';');
    }
    false
}

pub(super) fn read(text: &str, choice: &RingChoice, budget: &mut Budget) -> Parsed<Input> {
    let mut reader = Reader { script: Script::new(choice, budget), fields: HashMap::new() };
    let mut tokens = Tokens::new(text, Dialect::Macaulay2);
    while !tokens.at_end() && !matches!(tokens.current.text, "end" | "exit" | "quit") {
        reader.statement(next_statement(&mut tokens))?;
    }
    reader.script.finish(text.trim_end().len())
}

/// A statement ends at `;`, or at a line end outside brackets that follows no operator.
fn next_statement<'t>(tokens: &mut Tokens<'t>) -> Tokens<'t> {
    let start = tokens.current.offset;
    let mut depth = 0;
    loop {
        let token = tokens.advance();
        depth += token.nesting();
        if depth <= 0 && token.is(';') {
            return tokens.part(start..token.offset);
        }
        let continues =
            depth > 0 || (matches!(token.kind, Kind::Symbol(_)) && token.nesting() == 0);
        if tokens.at_end() || (tokens.current.starts_line && !continues) {
            return tokens.part(start..token.offset + token.text.len());
        }
    }
}

struct Reader<'a, 't> {
    script: Script<'a, 't>,
    /// Coefficient rings with a name, as in `kk = ZZ/101`.
    fields: HashMap<&'t str, Coefficients>,
}

impl<'t> Reader<'_, 't> {
    fn statement(&mut self, mut tokens: Tokens<'t>) -> Parsed<()> {
        let start = tokens.current;
        if tokens.at_end()
            || matches!(start.text, "needsPackage" | "loadPackage" | "gbTrace" | "printWidth")
        {
            return Ok(());
        }
        let name = assigned_name(&mut tokens);
        let first = tokens.clone().find(|token| !token.is('(')).unwrap_or(start).text;
        if matches!(first, "ZZ" | "QQ" | "GF" | "RR" | "CC") || self.fields.contains_key(first) {
            return self.ring(name, tokens);
        }
        if CONSTRUCTORS.contains(&tokens.current.text) {
            let unnamed = Token { text: UNNAMED, ..start };
            let generators = literal(&mut self.script, &mut tokens)?;
            if !tokens.at_end() {
                return Err(computed(tokens.current));
            }
            return self.script.define_ideal(name.unwrap_or(unnamed), generators);
        }
        let is_control_flow =
            matches!(start.text, "for" | "while" | "if" | "load" | "needs" | "value");
        if is_control_flow && !self.script.is_closed() {
            return Err(unsupported(start));
        }
        self.script.note_calls(tokens.clone(), OPERATIONS, literal)?;
        match name {
            Some(name) if self.script.is_closed() || tokens.current.is('{') => {
                self.script.define(name, None)
            }
            Some(name) => {
                self.script.check_unassigned(name)?;
                let value = self.script.expressions(&mut tokens)?.polynomial()?;
                tokens.expect_end()?;
                self.script.define(name, Some(value))
            }
            None if self.script.is_closed() || HARMLESS.contains(&start.text) => Ok(()),
            None if start.kind == Kind::Word && tokens.peek().kind == Kind::End => Ok(()),
            None => Err(unsupported(start)),
        }
    }

    fn ring(&mut self, name: Option<Token<'t>>, mut tokens: Tokens<'t>) -> Parsed<()> {
        let start = tokens.current;
        let mut coefficients = match self.fields.get(start.text) {
            Some(field) => {
                tokens.advance();
                field.clone()
            }
            None => rings::coefficients(&mut tokens, self.script.budget)?,
        };
        if let Some(name) = name.filter(|_| tokens.at_end()) {
            self.fields.insert(name.text, coefficients);
            return Ok(());
        }
        tokens.expect('[')?;
        let variables = Declared::list(&mut tokens)?;
        check_options(&mut tokens)?;
        if coefficients == Coefficients::Integers && tokens.eat('/') {
            coefficients = rings::modulus(&mut tokens, self.script.budget)
                .map_err(|_| only_polynomial_rings(start))?;
        }
        if !tokens.at_end() {
            return Err(only_polynomial_rings(tokens.current));
        }
        name.map_or(Ok(()), |name| self.script.define(name, None))?;
        self.script.set_ring(start, coefficients, variables)
    }
}

fn only_polynomial_rings(token: Token<'_>) -> Problem {
    token.problem("quotient rings and towers of rings are not supported")
}

/// Takes `name =` or `name :=`.
fn assigned_name<'t>(tokens: &mut Tokens<'t>) -> Option<Token<'t>> {
    let mut ahead = tokens.clone();
    let name = ahead.advance();
    ahead.eat(':');
    (name.kind == Kind::Word && ahead.eat('=') && !ahead.current.is('=')).then(|| {
        *tokens = ahead;
        name
    })
}

/// Takes the options of a ring and its closing bracket.
fn check_options(tokens: &mut Tokens<'_>) -> Parsed<()> {
    if !tokens.current.is(']') && !tokens.peek().is('=') {
        return Err(tokens.expected("`,` or `]`"));
    }
    let mut depth = 0;
    while !tokens.eat(']') {
        let token = tokens.next().ok_or_else(|| tokens.expected("`]`"))?;
        depth += token.nesting();
        if matches!(token.text, "Global" | "RevLex" | "-") {
            return Err(local_order(token));
        }
        if depth == 0 && tokens.current.is('=') && !OPTIONS.contains(&token.text) {
            return Err(
                token.problem(format!("the ring option {} is not supported", quoted(token.text)))
            );
        }
    }
    Ok(())
}

/// Takes `ideal(f, g)`, `ideal{f, g}`, `ideal f` or `ideal "x2,xy"`.
fn literal<'t>(script: &mut Script<'_, 't>, tokens: &mut Tokens<'t>) -> Parsed<Vec<Fraction>> {
    tokens.advance();
    let mut closings = Vec::new();
    for (opening, closing) in [('(', ')'), ('{', '}')] {
        if tokens.current.is(opening) {
            closings.push((tokens.advance(), closing));
        }
    }
    let generators = if tokens.current.kind == Kind::Quoted {
        let string = tokens.advance();
        let mut inside = tokens.part(string.offset + 1..string.offset + string.text.len() - 1);
        if let Some(power) = inside.clone().find(|token| token.is('^')) {
            return Err(power.problem("in a string, write powers as `x2`"));
        }
        inside.dialect = Dialect::Singular;
        let generators = script.expressions(&mut inside)?.list()?;
        inside.expect_end()?;
        generators
    } else if closings.is_empty() {
        // Application binds tighter than `+` and `*`, so only a single operand is the argument.
        let operand = tokens.advance();
        let mut inside = tokens.part(operand.offset..operand.offset + operand.text.len());
        vec![script.expressions(&mut inside)?.polynomial().map_err(|_| computed(operand))?]
    } else {
        script.expressions(tokens)?.list()?
    };
    closings.into_iter().rev().try_for_each(|(open, closing)| tokens.close(open, closing))?;
    Ok(generators)
}
