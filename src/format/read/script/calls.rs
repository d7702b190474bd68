//! Finding the questions in a statement, and what its value is made of.

use super::mentions::Mentions;
use super::questions::{Question, Rank};
use super::reader::Script;
use super::recipes::Sort;
use super::vocabulary::Role;
use crate::format::read::context::Value;
use crate::format::read::dialect::Dialect;
use crate::format::read::expression::computed;
use crate::format::read::tokens::{Kind, Token, Tokens};

/// A function that may ask a question, as it stands in a statement.
struct Call<'t> {
    rank: Rank,
    role: Option<Role>,
    word: Token<'t>,
    /// `None` if the function is passed on, as in `C / radical`.
    argument: Option<Tokens<'t>>,
}

impl<'t> Script<'_, 't> {
    /// Notes the calls on ideals. In what it returns, they count as their results.
    pub fn note_calls(&mut self, tokens: &Tokens<'t>) -> Mentions<'t> {
        let statement = self.mentions(tokens);
        let mut value = Mentions { module: statement.module, ..Mentions::default() };
        let mut rest = tokens.clone();
        // Only the first `//` is looked back from: what a later one gets is a call's result.
        let mut first_pipe = tokens.clone().find(|token| token.text == "//");
        let mut follows_pipe = false;
        while let Some(word) = rest.next() {
            let is_piped = std::mem::replace(&mut follows_pipe, word.text == "//");
            let is_applied = self.is_applied(&rest);
            let rank = self.rank(word, &statement);
            let Some(rank) = rank.filter(|&rank| rank != Rank::Unknown || is_applied || is_piped)
            else {
                self.note_mention(word, &rest, &mut value);
                continue;
            };
            let argument = if is_applied {
                Some(self.take_argument(&mut rest, rank))
            } else {
                let pipe =
                    first_pipe.take_if(|pipe| tokens.after(*pipe).current.offset == word.offset);
                value.ideal &= pipe.is_none();
                pipe.map(|pipe| piped_operand(tokens, pipe))
            };
            let call = Call { rank, role: self.role(word.text), word, argument };
            let gives_list = matches!(call.role, Some(Role::Decomposition | Role::Primes));
            if self.is_question(&call, &statement) {
                self.ask(call);
                value.components |= gives_list;
                value.answer |= rank == Rank::Goal && !gives_list;
                value.unknown_ideal |= rank == Rank::Unknown;
            } else {
                value.components |= statement.components;
                value.answer |= statement.answer;
                value.unknown_ideal |= statement.may_hold_ideal();
            }
        }
        value
    }

    /// The rank that a call of this word would have. Beside a goal, nothing else is a question.
    fn rank(&self, word: Token<'t>, statement: &Mentions<'t>) -> Option<Rank> {
        if word.kind != Kind::Word {
            return None;
        }
        match self.role(word.text) {
            Some(role) if role.is_goal() => Some(Rank::Goal),
            _ if statement.goal => None,
            Some(Role::Measure | Role::Basis) => Some(Rank::Step),
            None if statement.may_hold_ideal() && self.may_be_function(word) => Some(Rank::Unknown),
            _ => None,
        }
    }

    pub fn may_be_function(&self, word: Token<'t>) -> bool {
        word.kind == Kind::Word
            && !self.is_variable(word.text)
            && !word.text.ends_with('_')
            && matches!(self.value(word.text), None | Some(Value::Unknown { .. }))
    }

    /// Whether the word before these tokens is applied to them.
    pub fn is_applied(&self, tokens: &Tokens<'t>) -> bool {
        let next = tokens.current;
        let is_keyword =
            matches!(next.text, "and" | "or" | "then" | "else" | "do" | "list" | "in" | "when");
        next.is('(')
            || (self.dialect == Dialect::Macaulay2
                && !is_keyword
                && matches!(
                    next.kind,
                    Kind::Word | Kind::Number | Kind::Quoted | Kind::Symbol('{')
                ))
    }

    /// Takes the arguments of a call, and gives the one that it asks about.
    fn take_argument(&self, tokens: &mut Tokens<'t>, rank: Rank) -> Tokens<'t> {
        let start = tokens.clone();
        tokens.take_group();
        // Macaulay2 applies from the right, and after powers and indices: `f g I^2` is `f(g(I^2))`.
        while self.dialect == Dialect::Macaulay2
            && (tokens.eat('^') || tokens.eat('#') || self.is_applied(tokens))
        {
            tokens.take_group();
        }
        let mut arguments = start.up_to(tokens).unwrapped("(").split(',');
        let holds_ideal = |argument: &Tokens<'t>| self.mentions(argument).may_hold_ideal();
        let position = arguments.iter().position(holds_ideal).filter(|_| rank == Rank::Unknown);
        arguments.swap_remove(position.unwrap_or(0))
    }

    /// A call asks nothing if it only uses an earlier result, or takes no ideal.
    fn is_question(&mut self, call: &Call<'t>, statement: &Mentions<'t>) -> bool {
        let Some(argument) = &call.argument else {
            return !statement.components
                && (call.rank == Rank::Goal || statement.may_hold_ideal());
        };
        let mentions = self.mentions(argument);
        match call.role {
            _ if call.rank != Rank::Goal => mentions.may_hold_ideal() && !statement.uses_result(),
            Some(Role::Decomposition) => true,
            _ if mentions.may_hold_ideal() || mentions.answer || mentions.goal => true,
            // Macaulay2 asks this of numbers and polynomials too.
            _ if call.word.text == "isPrime"
                && !mentions.components
                && self.is_element(argument) =>
            {
                false
            }
            _ => !statement.components,
        }
    }

    fn is_element(&mut self, tokens: &Tokens<'t>) -> bool {
        matches!(self.read_untyped(tokens), Ok(Value::Integer { .. } | Value::Polynomial(_)))
    }

    fn ask(&mut self, Call { rank, word, argument, .. }: Call<'t>) {
        let (argument, subject) = match argument {
            None => (word, Err(computed(word))),
            Some(mut tokens) => {
                let is_ring = matches!(self.value(tokens.current.text), Some(Value::Ring(_)));
                // A measure of `R/I` is one of `I`.
                if rank != Rank::Goal && is_ring && tokens.peek().is('/') {
                    tokens.nth(1);
                }
                let subject = self.ideal(&tokens).and_then(|id| match self.recipes.entries[id].sort {
                    Sort::Image if rank == Rank::Goal => Err(tokens.current.problem(
                        "this asks about a submodule in its own right; only a quotient such as `coker A` is read",
                    )),
                    _ => Ok(id),
                });
                (tokens.current, subject.map_err(|cause| self.mentions(&tokens).cause(cause)))
            }
        };
        let next_id = self.recipes.next_id();
        self.inquiry.ask(Question { rank, argument, subject, next_id });
    }
}

/// What `pipe` passes on, as `J` in `print(I + J // radical)`.
fn piped_operand<'t>(statement: &Tokens<'t>, pipe: Token<'t>) -> Tokens<'t> {
    // For each open bracket, where its last term began.
    let mut starts = vec![statement.current.offset];
    for token in statement.part(statement.current.offset..pipe.offset) {
        match token.kind {
            Kind::Symbol('(' | '[' | '{') => starts.push(token.end()),
            Kind::Symbol(')' | ']' | '}') => _ = starts.pop(),
            Kind::Symbol(',' | ';' | '=' | '+') => {
                starts.pop();
                starts.push(token.end());
            }
            _ => {}
        }
    }
    statement.part(starts.pop().unwrap_or(pipe.offset)..pipe.offset)
}
