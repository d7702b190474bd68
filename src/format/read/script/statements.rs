//! Definitions and other statements, as far as the two languages agree on them.

use super::questions::Definition;
use super::reader::{Script, not_run};
use super::recipes::Sort;
use super::singular_integers;
use super::vocabulary::Role;
use crate::format::read::context::{Shape, Value};
use crate::format::read::dialect::Dialect;
use crate::format::read::expression::{self, computed};
use crate::format::read::problem::{Parsed, Problem};
use crate::format::read::tokens::{Kind, Token, Tokens};

/// What a name is declared to hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Type {
    Any,
    Integer { is_word: bool },
    Polynomial,
    Ideal,
    Vector,
    Module,
    Other,
}

impl<'t> Script<'_, 't> {
    /// Reads `name = tokens`, and gives the value.
    pub fn assign(&mut self, name: Token<'t>, declared: Type, tokens: &Tokens<'t>) -> Value {
        let value = match self.read_value(declared, tokens) {
            Ok(value) => {
                self.note_basis(tokens);
                value
            }
            Err(cause) => {
                if self.value(name.text).is_none() {
                    // If a `;` is missing, the next statement's call is in here, and needs this cause.
                    self.bind(
                        name.text,
                        Value::Unknown { cause: cause.clone(), shape: Shape::Other },
                    );
                }
                self.unread_value(declared, tokens, cause)
            }
        };
        self.define(name, value.clone());
        value
    }

    /// Reads a statement that gives no name a value, and gives its own.
    pub fn evaluate(&mut self, tokens: &Tokens<'t>) -> Value {
        let start = tokens.current;
        let role = self.role(start.text);
        if matches!(start.kind, Kind::Symbol('+' | '-' | '*' | '/' | '^' | ',')) {
            let message = "the statement before has ended, so this does not continue it";
            self.inquiry.obstruct(start.problem(message));
        }
        let mentions = self.mentions(tokens);
        if self.starts_unknown_call(tokens) && !mentions.may_hold_ideal() && !mentions.uses_result()
        {
            // It is called for its effect alone.
            self.inquiry.obstruct(not_run(start));
        }
        let read = if mentions.ideal { self.ideal(tokens) } else { Err(computed(start)) };
        let value = match read {
            Ok(ideal) => {
                self.note_basis(tokens);
                Value::Ideal(ideal)
            }
            Err(cause) => self.unread_value(Type::Any, tokens, cause),
        };
        let ideal = match &value {
            Value::Ideal(ideal) if tokens.peek().kind != Kind::End => Ok(*ideal),
            Value::Unknown { cause, .. }
                if role.is_some_and(|role| role.gives_ideal() || role == Role::Operation)
                    || (mentions.ideal && tokens.has_outermost(':')) =>
            {
                Err(cause.clone())
            }
            _ => return value,
        };
        self.inquiry.define(Definition { start, ideal }, false);
        value
    }

    pub fn define(&mut self, name: Token<'t>, value: Value) {
        match &value {
            Value::Ideal(ideal) => {
                self.inquiry.define(Definition { start: name, ideal: Ok(*ideal) }, true)
            }
            Value::Unknown { cause, shape: Shape::Ideal } => {
                self.inquiry.define(Definition { start: name, ideal: Err(cause.clone()) }, true);
            }
            _ => self.inquiry.forget(name.text),
        }
        self.bind(name.text, value);
    }

    fn read_value(&mut self, declared: Type, tokens: &Tokens<'t>) -> Parsed<Value> {
        let start = tokens.current;
        match declared {
            Type::Ideal => {
                self.ideal_of_list(tokens).and_then(|id| self.as_ideal(start, id)).map(Value::Ideal)
            }
            Type::Integer { is_word } => {
                let mut rest = tokens.clone();
                let value = expression::integer(&mut rest, self.context)?;
                rest.expect_end()?;
                if self.dialect == Dialect::Singular {
                    singular_integers::review(tokens, self.context)?;
                }
                Ok(Value::Integer { value, is_word })
            }
            Type::Polynomial => self.polynomial(tokens).map(Value::Polynomial),
            Type::Any => self.read_untyped(tokens),
            Type::Vector => self.vector(tokens, 0).map(Value::Vector),
            Type::Module => {
                let id = self.ideal_of_list(tokens)?;
                Ok(Value::Ideal(self.recipes.recast(id, Sort::Module)))
            }
            Type::Other => Err(computed(start)),
        }
    }

    pub fn read_untyped(&mut self, tokens: &Tokens<'t>) -> Parsed<Value> {
        let is_one_name = tokens.peek().kind == Kind::End;
        match self.context.names.get(tokens.current.text).filter(|_| is_one_name) {
            // A polynomial is copied by reading it, so that the copy is charged.
            Some(Value::Polynomial(_)) => self.read_value(Type::Polynomial, tokens),
            Some(value) => Ok(value.clone()),
            None if self.has_ideal(tokens) => self.ideal(tokens).map(Value::Ideal),
            None if self.has_vector(tokens) => self.read_value(Type::Vector, tokens),
            None if matches!(tokens.current.text, "matrix" | "transpose")
                && self.dialect == Dialect::Macaulay2 =>
            {
                self.matrix(tokens, 0).map(Value::Matrix)
            }
            None => {
                let integer = Type::Integer { is_word: self.dialect == Dialect::Singular };
                self.read_value(integer, tokens)
                    .or_else(|_| self.read_value(Type::Polynomial, tokens))
            }
        }
    }

    /// `std(I)` is both an ideal and a question about it.
    fn note_basis(&mut self, tokens: &Tokens<'t>) {
        let mut rest = tokens.after(tokens.current);
        if self.role(tokens.current.text) == Some(Role::Basis)
            && rest.take_bracket("(").is_some()
            && rest.at_end()
        {
            self.note_calls(tokens);
        }
    }

    /// The value of code that could not be read because of `cause`.
    fn unread_value(&mut self, declared: Type, tokens: &Tokens<'t>, cause: Problem) -> Value {
        self.forget_assigned(tokens);
        let start = tokens.current;
        let role = self.role(start.text);
        let is_by_product = matches!(role, Some(Role::Harmless | Role::Measure))
            || start.is('#')
            || tokens.clone().outermost().any(|token| token.text.starts_with("=="));
        let is_call = self.may_be_function(start) && self.is_applied(&tokens.after(start));
        let mentions = self.note_calls(tokens);
        let shape = match declared {
            _ if is_by_product => Shape::Other,
            Type::Ideal | Type::Module => Shape::Ideal,
            Type::Any if start.is('{') && mentions.may_hold_ideal() => Shape::Container,
            Type::Any if is_call || mentions.may_hold_ideal() => Shape::Ideal,
            Type::Other if mentions.may_hold_ideal() => Shape::Container,
            _ => Shape::Other,
        };
        mentions.value(cause, shape)
    }

    pub fn starts_unknown_call(&self, tokens: &Tokens<'t>) -> bool {
        let start = tokens.current;
        self.role(start.text).is_none()
            && self.may_be_function(start)
            && self.is_applied(&tokens.after(start))
    }
}
