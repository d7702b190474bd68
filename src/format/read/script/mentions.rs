//! What can be told of code that is not understood, from the names in it.

use super::reader::{Script, computed_module};
use super::vocabulary::Role;
use crate::format::read::context::{Shape, Value};
use crate::format::read::problem::Problem;
use crate::format::read::tokens::{Kind, Token, Tokens};

/// The kinds of things that some tokens name.
#[derive(Default)]
pub(super) struct Mentions<'t> {
    /// An ideal, or a function that makes one of polynomials.
    pub ideal: bool,
    /// An unknown value that may be or hold an ideal.
    pub unknown_ideal: bool,
    /// A function that makes a module in a way that is not followed.
    pub module: Option<Token<'t>>,
    pub components: bool,
    pub answer: bool,
    pub variable: bool,
    pub ring: bool,
    pub goal: bool,
    pub control: Option<Token<'t>>,
}

impl Mentions<'_> {
    pub fn may_hold_ideal(&self) -> bool {
        self.ideal || self.unknown_ideal || self.module.is_some()
    }

    pub fn uses_result(&self) -> bool {
        self.components || self.answer
    }

    /// The value of code with these mentions that could not be read because of `cause`.
    pub fn value(&self, cause: Problem, shape: Shape) -> Value {
        if self.components && !self.answer && !self.variable && !self.may_hold_ideal() {
            Value::Components
        } else if self.uses_result() {
            Value::Answer
        } else {
            Value::Unknown { cause: self.cause(cause), shape }
        }
    }

    /// A module is the deeper cause of whatever else goes wrong.
    pub fn cause(&self, cause: Problem) -> Problem {
        self.module.map_or(cause, computed_module)
    }
}

impl<'t> Script<'_, 't> {
    pub fn mentions(&self, tokens: &Tokens<'t>) -> Mentions<'t> {
        let mut mentions = Mentions::default();
        let mut rest = tokens.clone();
        while let Some(token) = rest.next() {
            self.note_mention(token, &rest, &mut mentions);
        }
        mentions
    }

    /// Adds a token that `rest` follows.
    pub fn note_mention(&self, token: Token<'t>, rest: &Tokens<'t>, mentions: &mut Mentions<'t>) {
        if !matches!(token.kind, Kind::Word | Kind::Operator) {
            return;
        }
        match (self.value(token.text), self.role(token.text)) {
            (Some(Value::Ideal(_)), _) => mentions.ideal = true,
            (Some(Value::Unknown { shape, .. }), _) => {
                mentions.unknown_ideal |= *shape != Shape::Other
            }
            (Some(Value::Components), _) => mentions.components = true,
            (Some(Value::Answer), _) => mentions.answer = true,
            (Some(Value::Polynomial(_) | Value::Vector(_)), _) => mentions.variable = true,
            (Some(Value::Ring(_)), _) if rest.current.is('^') => mentions.ideal = true,
            (Some(Value::Ring(_)), _) => mentions.ring = true,
            (Some(_), _) => {}
            (None, Some(role)) if role.is_goal() => mentions.goal = true,
            (None, Some(Role::Ideal | Role::MonomialIdeal | Role::MaximalIdeal | Role::Module)) => {
                mentions.ideal = true
            }
            (None, Some(Role::ModuleOperation)) => _ = mentions.module.get_or_insert(token),
            (None, Some(Role::Control)) => _ = mentions.control.get_or_insert(token),
            (None, _) => mentions.variable |= self.is_variable(token.text),
        }
    }
}
