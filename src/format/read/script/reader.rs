//! What is known of a script so far.

use super::plan::Plan;
use super::questions::Inquiry;
use super::recipes::{Recipes, ScriptRing};
use super::singular_integers;
use super::vocabulary::{self, Role};
use crate::format::read::context::{Context, Value};
use crate::format::read::dialect::Dialect;
use crate::format::read::expression::Expressions;
use crate::format::read::problem::{Parsed, Problem, quoted};
use crate::format::read::rings::RingChoice;
use crate::format::read::tokens::{Token, Tokens};
use crate::format::{Coefficients, Fraction, MonomialOrder, NamedRing};

pub(super) struct Script<'a, 't> {
    pub dialect: Dialect,
    pub choice: &'a RingChoice,
    pub context: &'a mut Context,
    /// A statement since which the variables may be those of another ring.
    pub ring_change: Option<Problem>,
    pub recipes: Recipes,
    pub inquiry: Inquiry<'t>,
}

/// A ring as a script declares it.
pub(super) struct Declaration {
    pub coefficients: Coefficients,
    pub variables: Vec<String>,
    pub order: Option<MonomialOrder>,
}

impl<'a, 't> Script<'a, 't> {
    pub fn new(dialect: Dialect, choice: &'a RingChoice, context: &'a mut Context) -> Self {
        let (recipes, inquiry) = Default::default();
        Self { dialect, choice, context, ring_change: None, recipes, inquiry }
    }

    /// The ring in use.
    pub fn ring(&self) -> Option<&ScriptRing> {
        self.recipes.current.map(|id| &self.recipes.rings[id])
    }

    /// The ring in which the polynomial at `start` lies.
    pub fn ring_and_context(&mut self, start: Token<'_>) -> Parsed<(&NamedRing, &mut Context)> {
        match (&self.ring_change, self.recipes.current) {
            (Some(cause), _) => Err(cause.clone()),
            (None, Some(id)) => Ok((&self.recipes.rings[id].ambient, self.context)),
            (None, None) => Err(start.problem("no ring is declared before this")),
        }
    }

    pub fn bind(&mut self, name: &str, value: Value) {
        // Macaulay2 has one value for a name, where Singular has one in each ring.
        if self.dialect == Dialect::Macaulay2 {
            self.recipes.rings.iter_mut().for_each(|ring| _ = ring.elements.remove(name));
        }
        self.context.names.insert(name.into(), value);
    }

    /// The value of a name. To Macaulay2, `C_0` is a part of `C`.
    pub fn value(&self, word: &str) -> Option<&Value> {
        self.context.names.get(word).or_else(|| {
            let (stem, _) = word.split_once('_').filter(|_| self.dialect == Dialect::Macaulay2)?;
            self.context.names.get(stem).filter(|_| !self.is_variable(word))
        })
    }

    pub fn is_variable(&self, word: &str) -> bool {
        self.ring().is_some_and(|ring| ring.ambient.position(word).is_some())
    }

    /// The role of a word that the script has not given a meaning of its own.
    pub fn role(&self, word: &str) -> Option<Role> {
        vocabulary::role(word, self.dialect)
            .filter(|_| !self.is_variable(word) && !self.context.names.contains_key(word))
    }

    /// Reads all the tokens as one polynomial.
    pub fn polynomial(&mut self, tokens: &Tokens<'t>) -> Parsed<Fraction> {
        match <[_; 1]>::try_from(self.polynomials(tokens)?) {
            Ok([polynomial]) => Ok(polynomial),
            Err(_) => Err(tokens.current.problem("this is a list, where one polynomial is needed")),
        }
    }

    /// Reads all the tokens as polynomials separated by commas.
    pub fn polynomials(&mut self, tokens: &Tokens<'t>) -> Parsed<Vec<Fraction>> {
        let (ring, context) = self.ring_and_context(tokens.current)?;
        let mut rest = tokens.clone();
        let polynomials = Expressions::new(&mut rest, ring, context).list()?;
        rest.expect_end()?;
        if self.dialect == Dialect::Singular {
            singular_integers::review(tokens, self.context)?;
        } else if self.recipes.rings.len() > 1 {
            for token in tokens.clone() {
                token
                    .text
                    .strip_prefix('_')
                    .map_or(Ok(()), |name| self.check_in_use(name, token))?;
            }
        }
        Ok(polynomials)
    }

    pub fn finish(self, text: &str) -> Parsed<Plan<'a>> {
        let Self { recipes, inquiry, context, .. } = self;
        let end = text.trim_end().len();
        if recipes.rings.is_empty() {
            let obstacle = inquiry.obstacle().cloned();
            return Err(obstacle.unwrap_or_else(|| Problem::at(end, "the script declares no ring")));
        }
        let subject = inquiry.subject(&recipes, &mut context.notes, end)?;
        Ok(Plan { recipes, subject, budget: &mut context.budget })
    }
}

/// The refusal of a statement that might change what the script means.
pub(super) fn not_run(start: Token<'_>) -> Problem {
    start.problem(format!(
        "scripts are read, not run, and {} may compute the ideal; run the script in its own system \
         with the library that `primdecz binding singular` or `primdecz binding macaulay2` prints",
        quoted(start.text)
    ))
}

pub(super) fn computed_module(token: Token<'_>) -> Problem {
    token.problem(
        "the script computes a module; only vectors and matrices that are written out are read",
    )
}

pub(super) fn local_order(token: Token<'_>) -> Problem {
    token.problem(format!(
        "{} makes the order local or mixed; only global orders are supported",
        quoted(token.text)
    ))
}
