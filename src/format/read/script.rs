//! What Singular and Macaulay2 scripts have in common: finding the one ideal that a script is about.
//!
//! Nothing is run. A script defines a ring, polynomials and ideals, and may close with calls of
//! known operations on one ideal. After such a call, statements that only use its result are skipped.

use std::collections::HashMap;

use super::expression::{Definitions, Expressions, computed};
use super::limits::Budget;
use super::problem::{Parsed, Problem, quoted};
use super::tokens::{Dialect, Kind, Token, Tokens};
use super::{Input, RingChoice};
use crate::format::{Coefficients, Fraction, NamedRing};

/// The name under which an ideal is kept that the script does not name.
pub(super) const UNNAMED: &str = "ideal";

pub(super) struct Script<'a, 't> {
    choice: &'a RingChoice,
    pub budget: &'a mut Budget,
    ring: Option<NamedRing>,
    definitions: Definitions<'t>,
    ideals: HashMap<&'t str, Vec<Fraction>>,
    /// The ideal that the closing call names.
    subject: Option<&'t str>,
}

impl<'a, 't> Script<'a, 't> {
    pub fn new(choice: &'a RingChoice, budget: &'a mut Budget) -> Self {
        Self {
            choice,
            budget,
            ring: None,
            definitions: HashMap::new(),
            ideals: HashMap::new(),
            subject: None,
        }
    }

    pub fn is_closed(&self) -> bool {
        self.subject.is_some()
    }

    pub fn is_ideal(&self, name: &str) -> bool {
        self.ideals.contains_key(name)
    }

    pub fn set_ring(
        &mut self,
        start: Token<'_>,
        coefficients: Coefficients,
        variables: Vec<String>,
    ) -> Parsed<()> {
        match self.ring.replace(self.choice.apply(coefficients, variables)) {
            None => Ok(()),
            Some(_) => Err(start
                .problem("the script has a second ring; keep one ring and one ideal in a file")),
        }
    }

    pub fn expressions<'s>(
        &'s mut self,
        tokens: &'s mut Tokens<'t>,
    ) -> Parsed<Expressions<'s, 't>> {
        let ring = self
            .ring
            .as_ref()
            .ok_or_else(|| tokens.current.problem("no ring is declared before this"))?;
        let mut expressions = Expressions::new(tokens, ring, self.budget);
        expressions.definitions = Some(&self.definitions);
        Ok(expressions)
    }

    /// Names a polynomial, or with `None` a value that cannot be part of the ideal.
    pub fn define(&mut self, name: Token<'t>, value: Option<Fraction>) -> Parsed<()> {
        self.check_unassigned(name)?;
        self.definitions.insert(name.text, value);
        Ok(())
    }

    pub fn define_ideal(&mut self, name: Token<'t>, generators: Vec<Fraction>) -> Parsed<()> {
        self.define(name, None)?;
        self.ideals.insert(name.text, generators);
        Ok(())
    }

    pub fn check_unassigned(&self, name: Token<'_>) -> Parsed<()> {
        if self.is_ideal(name.text) {
            let advice = "write all its generators in one definition";
            return Err(name.problem(format!(
                "the script computes its ideal by changing {}; {advice}",
                quoted(name.text)
            )));
        }
        Ok(())
    }

    /// Notes the ideal of each call of one of `operations` in a statement, and tells whether there is one.
    ///
    /// `literal` takes an ideal that is written out inside the call.
    pub fn note_calls(
        &mut self,
        mut tokens: Tokens<'t>,
        operations: &[&str],
        literal: fn(&mut Self, &mut Tokens<'t>) -> Parsed<Vec<Fraction>>,
    ) -> Parsed<bool> {
        let mut found = false;
        while let Some(token) = tokens.next() {
            let is_applied = tokens.current.is('(')
                || (tokens.dialect == Dialect::Macaulay2 && tokens.current.kind == Kind::Word);
            let is_variable =
                self.ring.as_ref().is_some_and(|ring| ring.position(token.text).is_some());
            if !operations.contains(&token.text) || !is_applied || is_variable {
                continue;
            }
            tokens.eat('(');
            let argument = tokens.current;
            if argument.text == UNNAMED {
                let generators = literal(self, &mut tokens)?;
                self.define_ideal(argument, generators)?;
            } else if self.is_ideal(argument.text) {
                tokens.advance();
            } else {
                return Err(computed(argument));
            }
            if !(tokens.at_end() || tokens.current.is(')') || tokens.current.is(',')) {
                return Err(computed(tokens.current));
            }
            if *self.subject.get_or_insert(argument.text) != argument.text {
                return Err(
                    argument.problem("the script works on a second ideal; keep one in a file")
                );
            }
            found = true;
        }
        Ok(found)
    }

    /// `end` is where a missing part is reported.
    pub fn finish(mut self, end: usize) -> Parsed<Input> {
        let ring = self.ring.ok_or_else(|| Problem::at(end, "the script declares no ring"))?;
        if let Some(subject) = self.subject {
            self.ideals.retain(|&name, _| name == subject);
        }
        let mut ideals = self.ideals.into_values();
        match (ideals.next(), ideals.next()) {
            (Some(generators), None) => Ok(Input { ring, generators }),
            (None, _) => Err(Problem::at(end, "the script defines no ideal")),
            _ => Err(Problem::at(
                end,
                "the script defines several ideals, and no closing call picks one",
            )),
        }
    }
}

/// The refusal of a statement that might change what the script means.
pub(super) fn unsupported(start: Token<'_>) -> Problem {
    start.problem(format!(
        "scripts are read, not run, and {} may compute the ideal; write out the ring and the generators",
        quoted(start.text)
    ))
}

pub(super) fn local_order(token: Token<'_>) -> Problem {
    token.problem(format!(
        "{} makes the order local or mixed; only global orders are supported",
        quoted(token.text)
    ))
}
