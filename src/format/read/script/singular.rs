//! Singular's statements.

use std::collections::HashMap;

use super::plan::Plan;
use super::reader::{Script, not_run};
use super::recipes::{Recipe, Sort};
use super::singular_ring;
use super::statements::Type;
use crate::format::read::context::{Context, Shape, Value};
use crate::format::read::dialect::Dialect;
use crate::format::read::expression::computed;
use crate::format::read::input::Span;
use crate::format::read::problem::Parsed;
use crate::format::read::rings::{self, RingChoice};
use crate::format::read::tokens::{Kind, Token, Tokens};

pub(in crate::format::read) fn read<'a>(
    text: &str,
    choice: &'a RingChoice,
    context: &'a mut Context,
) -> Parsed<Plan<'a>> {
    let script = Script::new(Dialect::Singular, choice, context);
    let mut reader = Reader { script, types: HashMap::new() };
    let mut tokens = Tokens::new(text, Dialect::Singular);
    while !tokens.at_end() && !matches!(tokens.current.text, "quit" | "exit" | "$") {
        // A library wraps its examples in `example { ... }`.
        let is_example = tokens.peek().is('{') && tokens.eat_word(&["example"]);
        if !(is_example || tokens.eat('{') || tokens.eat('}') || tokens.eat(';')) {
            reader.statement(next_statement(&mut tokens))?;
        }
    }
    reader.script.finish(text)
}

/// A statement ends before `;`, or with a block.
fn next_statement<'t>(tokens: &mut Tokens<'t>) -> Tokens<'t> {
    let start = tokens.clone();
    while !tokens.at_end() && !tokens.current.is(';') && !tokens.take_group().current.is('{') {}
    start.up_to(tokens)
}

fn declared_type(word: &str) -> Option<Type> {
    Some(match word {
        "def" => Type::Any,
        "int" => Type::Integer { is_word: true },
        "bigint" => Type::Integer { is_word: false },
        "poly" | "number" => Type::Polynomial,
        "ideal" => Type::Ideal,
        "vector" => Type::Vector,
        "module" => Type::Module,
        "string" | "list" | "intvec" | "intmat" | "bigintmat" | "matrix" | "map" | "resolution"
        | "link" => Type::Other,
        _ => return None,
    })
}

struct Reader<'a, 't> {
    script: Script<'a, 't>,
    /// A name keeps its type when it is assigned to.
    types: HashMap<&'t str, Type>,
}

impl<'t> Reader<'_, 't> {
    fn statement(&mut self, tokens: Tokens<'t>) -> Parsed<()> {
        let start = tokens.current;
        let mut rest = tokens.after(start);
        let named = self.script.value(rest.current.text);
        let named_ring = if let Some(Value::Ring(id)) = named { Some(*id) } else { None };
        match start.text {
            "ring" => {
                let name = rest.expect_kind(Kind::Word, "the name of the ring")?;
                let declared = singular_ring::read(&mut rest, self.script.context)?;
                let ring = self.script.set_ring(start, declared)?;
                if !self.script.is_variable(name.text) {
                    self.script.bind(name.text, Value::Ring(ring));
                }
            }
            "qring" => {
                let name = rest.expect_kind(Kind::Word, "the name of the ring")?;
                rest.expect('=')?;
                let ideal = self.script.ideal_of_list(&rest)?;
                let ring = self.script.set_quotient(start, ideal)?;
                self.script.bind(name.text, Value::Ring(ring));
            }
            "minpoly" if rest.eat('=') => {
                let minimal = self.script.polynomial(&rest)?;
                self.script.set_minimal_polynomial(start, &minimal)?;
            }
            "attrib" if rest.clone().any(|token| token.text == "\"rank\"") => {
                self.set_rank(&rest.unwrapped("("))?
            }
            "matrix"
                if let Ok(matrix) =
                    self.script.sized_matrix(rest.current, tokens.after(rest.current)) =>
            {
                self.types.remove(rest.current.text);
                self.script.define(rest.current, Value::Matrix(matrix));
            }
            "execute" | "<" => return Err(not_run(start)),
            "setring" if named_ring.is_some() => self.script.use_ring(named_ring, start),
            "kill" => {
                for name in rest.filter(|token| token.kind == Kind::Word) {
                    self.script.context.names.remove(name.text);
                    self.script.inquiry.forget(name.text);
                }
            }
            // The parameters of a procedure are no call.
            "proc" | "static" => {
                self.script.inquiry.obstruct(not_run(start));
                let body = rest.outermost().find(|token| token.is('{'));
                if let Some(open) = body {
                    self.script.skip_block(&tokens.after(open));
                }
            }
            _ if self.script.skip_if_opaque(&tokens) => {}
            _ => match declared_type(start.text).filter(|_| rest.current.kind == Kind::Word) {
                Some(declared) => self.declaration(declared, &rest),
                None if start.kind == Kind::Word && rest.eat('=') => {
                    let declared = self.types.get(start.text).copied().unwrap_or(Type::Other);
                    self.assign(start, declared, &rest);
                }
                None => _ = self.script.evaluate(&tokens),
            },
        }
        Ok(())
    }

    /// Reads the arguments of `attrib(M, "rank", 3)`.
    fn set_rank(&mut self, tokens: &Tokens<'t>) -> Parsed<()> {
        if let [name, _, rank] = &mut tokens.split(',')[..]
            && let Some(&Value::Ideal(module)) = self.script.value(name.current.text)
        {
            let rank = rings::rank(rank, self.script.context)?;
            let module = self.script.with_rank(name.current, module, rank)?;
            self.script.define(name.current, Value::Ideal(module));
        }
        Ok(())
    }

    /// Reads what follows the type in `ideal I = x, y`, `int m, n = 2, 3` or `poly f, g`.
    fn declaration(&mut self, declared: Type, tokens: &Tokens<'t>) {
        let equals = tokens.clone().outermost().find(|token| token.is('='));
        let names = equals
            .map_or_else(|| tokens.clone(), |sign| tokens.part(tokens.current.offset..sign.offset));
        let names = names.split(',');
        let source = equals.map(|sign| tokens.after(sign));
        let values = match &source {
            Some(source) if names.len() > 1 => source.split(','),
            _ => Vec::from_iter(source.clone()),
        };
        let is_plain = |name: &Tokens<'_>| name.peek().kind == Kind::End;
        if values.len() == names.len() && names.iter().all(is_plain) {
            for (name, value) in names.iter().zip(&values) {
                self.assign(name.current, declared, value);
            }
            return;
        }
        for name in &names {
            let start = name.current;
            let cause = computed(start);
            let value = match declared {
                Type::Ideal | Type::Module
                    if source.is_none() && is_plain(name) && self.script.ring().is_some() =>
                {
                    let zero = Span {
                        rank: (declared == Type::Module).then_some(1),
                        generators: Vec::new(),
                    };
                    Value::Ideal(self.script.recipes.add(Recipe::Generators(zero), start.offset))
                }
                Type::Ideal | Type::Module => Value::Unknown { cause, shape: Shape::Ideal },
                _ => Value::Unknown { cause, shape: Shape::Other },
            };
            self.types.insert(start.text, declared);
            self.script.define(start, value);
        }
        if let Some(source) = source {
            self.script.note_calls(&source);
        }
    }

    fn assign(&mut self, name: Token<'t>, declared: Type, tokens: &Tokens<'t>) {
        let taken = match self.script.assign(name, declared, tokens) {
            _ if declared != Type::Any => declared,
            Value::Ideal(id) if self.script.recipes.entries[id].sort == Sort::Ideal => Type::Ideal,
            Value::Ideal(_) => Type::Module,
            Value::Vector(_) => Type::Vector,
            Value::Polynomial(_) => Type::Polynomial,
            Value::Integer { is_word, .. } => Type::Integer { is_word },
            _ => Type::Other,
        };
        self.types.insert(name.text, taken);
    }
}
