//! Which of its ideals a script is about.

use std::collections::HashMap;

use super::recipes::Recipes;
use crate::format::read::context::{IdealId, Notes, Topic};
use crate::format::read::problem::{Parsed, Problem, quoted};
use crate::format::read::tokens::Token;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rank {
    /// A function that the readers do not know.
    Unknown,
    /// A basis or a dimension.
    Step,
    /// A decomposition, or what comes from one.
    Goal,
}

/// A call on an ideal.
pub(super) struct Question<'t> {
    pub rank: Rank,
    pub argument: Token<'t>,
    pub subject: Parsed<IdealId>,
    /// The ideals from this one on are defined after the call.
    pub next_id: IdealId,
}

/// A statement that makes an ideal, or what may be one.
pub(super) struct Definition<'t> {
    /// The name, or the first token if there is none.
    pub start: Token<'t>,
    pub ideal: Parsed<IdealId>,
}

#[derive(Default)]
pub(super) struct Inquiry<'t> {
    questions: Vec<Question<'t>>,
    named: HashMap<&'t str, Definition<'t>>,
    unnamed: Vec<Definition<'t>>,
    /// The first statement after which nothing is certain, such as a loop.
    obstacle: Option<Problem>,
    /// Whether the statement in hand is a loop or a procedure, whose names may be its own.
    pub is_inside_block: bool,
}

impl<'t> Inquiry<'t> {
    pub fn obstruct(&mut self, cause: Problem) {
        self.obstacle.get_or_insert(cause);
    }

    pub fn obstacle(&self) -> Option<&Problem> {
        self.obstacle.as_ref()
    }

    pub fn define(&mut self, definition: Definition<'t>, is_named: bool) {
        if is_named {
            self.named.insert(definition.start.text, definition);
        } else {
            self.unnamed.push(definition);
        }
    }

    pub fn forget(&mut self, name: &str) {
        self.named.remove(name);
    }

    pub fn ask(&mut self, mut question: Question<'t>) {
        if let Some(obstacle) = &self.obstacle {
            // Asking again changes nothing, whatever has happened in between.
            let is_repeated = self.questions.iter().any(|earlier| {
                earlier.shares_subject(&question)
                    && (!self.is_inside_block
                        || earlier.rank == Rank::Goal
                        || question.rank != Rank::Goal)
            });
            if !is_repeated {
                question.subject = Err(obstacle.clone());
            }
        }
        self.questions.push(question);
    }

    /// `end` is where a missing part is reported.
    pub fn subject(self, recipes: &Recipes, notes: &mut Notes, end: usize) -> Parsed<IdealId> {
        let mut definitions: Vec<_> = self.named.values().chain(&self.unnamed).collect();
        definitions.sort_by_key(|definition| definition.start.offset);
        if let Some(question) = self.closing_question(notes)? {
            let subject = question.subject.clone()?;
            let later = &definitions[definitions.partition_point(|definition| {
                definition.start.offset < question.argument.offset
            })..];
            if question.rank == Rank::Goal {
                return Ok(subject);
            }
            if !self.was_a_step(question, later, recipes) {
                // An unknown function may well be about its other arguments.
                let rivals = if question.rank == Rank::Unknown { &definitions } else { later };
                note_rival(question, rivals, notes);
                return Ok(subject);
            }
        }
        match self.obstacle.clone() {
            Some(obstacle) => Err(obstacle),
            None => final_ideal(&definitions, recipes, notes, end),
        }
    }

    /// The last goal, or without one the last call. Calls on other ideals must be done with by then.
    fn closing_question(&self, notes: &mut Notes) -> Parsed<Option<&Question<'t>>> {
        let last_goal = self.questions.iter().rfind(|question| question.rank == Rank::Goal);
        let Some(closing) = last_goal.or(self.questions.last()) else { return Ok(None) };
        let subject = closing.subject.clone()?;
        for other in self.questions.iter().filter(|other| !other.shares_subject(closing)) {
            let is_earlier = other.argument.offset < closing.argument.offset;
            if closing.rank == Rank::Goal && other.rank != Rank::Goal {
                if is_earlier {
                    continue;
                }
                if other.rank == Rank::Unknown || other.subject.is_err() {
                    let remark = "the ideal that is read is this call's, though a later call may take \
                                  another; close the script with a call on the ideal that you mean";
                    notes.add(Topic::ChosenIdeal, closing.argument.problem(remark));
                    continue;
                }
            }
            if !is_earlier || subject < other.next_id {
                let second = if is_earlier { closing } else { other };
                second.subject.clone()?;
                return Err(second
                    .argument
                    .problem("the script works on a second ideal; keep one in a file"));
            }
            let remark = "the script asks about several ideals in turn, and this last one is read; \
                          for an earlier one, end the script after its call";
            notes.add(Topic::ChosenIdeal, closing.argument.problem(remark));
        }
        Ok(Some(closing))
    }

    /// Whether the script goes on to change the ideal of a call, or to build another from it. An
    /// unknown function may do just that.
    fn was_a_step(
        &self,
        call: &Question<'_>,
        later: &[&Definition<'_>],
        recipes: &Recipes,
    ) -> bool {
        let Ok(subject) = call.subject else { return false };
        let known = later.iter().filter_map(|definition| definition.ideal.as_ref().ok().copied());
        let is_unknown = |definition: &Definition<'_>| definition.ideal.is_err();
        let is_changed = self.named.get(call.argument.text).is_some_and(|now| {
            now.start.offset > call.argument.offset && now.ideal.as_ref().ok() != Some(&subject)
        });
        let is_only_guessed = self.questions.iter().all(|other| other.rank == Rank::Unknown);
        is_changed
            || recipes.uses(known)[subject] > 0
            || (is_only_guessed && self.named.values().any(is_unknown))
    }
}

impl Question<'_> {
    fn shares_subject(&self, other: &Self) -> bool {
        matches!((&self.subject, &other.subject), (Ok(one), Ok(another)) if one == another)
    }
}

fn note_rival(question: &Question<'_>, rivals: &[&Definition<'_>], notes: &mut Notes) {
    let subject = question.subject.as_ref().ok();
    if let Some(rival) = rivals.iter().find(|rival| rival.ideal.as_ref().ok() != subject) {
        let remark = format!(
            "the ideal that is read is this call's, not {}; close the script with a decomposition \
             of the ideal that you mean",
            quoted(rival.start.text)
        );
        notes.add(Topic::ChosenIdeal, question.argument.problem(remark));
    }
}

/// Without a call, the ideal is the one that all the others serve to build.
fn final_ideal(
    definitions: &[&Definition<'_>],
    recipes: &Recipes,
    notes: &mut Notes,
    end: usize,
) -> Parsed<IdealId> {
    let ideals = definitions.iter().map(|definition| definition.ideal.clone());
    let ideals = ideals.collect::<Parsed<Vec<_>>>()?;
    let last =
        *ideals.iter().max().ok_or_else(|| Problem::at(end, "the script defines no ideal"))?;
    let uses = recipes.uses([last]);
    if ideals.iter().any(|&ideal| ideal != last && uses[ideal] == 0) {
        return Err(Problem::at(
            end,
            "the script defines several ideals, and no closing call picks one",
        ));
    }
    if let Some(position) = ideals.iter().position(|&ideal| ideal == last)
        && ideals.iter().any(|&ideal| ideal != last)
    {
        let remark =
            "no closing call picks an ideal, so this one is read, which is built from the others";
        notes.add(Topic::ChosenIdeal, definitions[position].start.problem(remark));
    }
    Ok(last)
}
