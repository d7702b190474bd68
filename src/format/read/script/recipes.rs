//! How a script's ideals are made of one another. Only the one that is asked about is computed.

use crate::error::Result;
use crate::format::read::context::IdealId;
use crate::format::read::expansion::Expansion;
use crate::format::read::input::{Input, Intersect};
use crate::format::read::limits::{Budget, Refusal};
use crate::format::read::problem::Problem;
use crate::format::{Fraction, NamedRing};

pub(super) enum Recipe {
    Generators(Vec<Fraction>),
    Combination(Operation, Vec<IdealId>),
}

#[derive(Clone, Copy)]
pub(super) enum Operation {
    Sum,
    Product,
    Power(u64),
    Intersection,
}

/// Each recipe with its place in the text. Its operands come before it.
#[derive(Default)]
pub(super) struct Recipes(Vec<(Recipe, usize)>);

impl Recipes {
    /// The id that the next ideal will have.
    pub fn next_id(&self) -> IdealId {
        self.0.len()
    }

    pub fn add(&mut self, recipe: Recipe, offset: usize) -> IdealId {
        self.0.push((recipe, offset));
        self.0.len() - 1
    }

    /// For each ideal, how often it is an operand on the way to `goals`.
    pub fn uses(&self, goals: impl IntoIterator<Item = IdealId>) -> Vec<usize> {
        let mut is_goal = vec![false; self.0.len()];
        goals.into_iter().for_each(|goal| is_goal[goal] = true);
        let mut uses = vec![0; self.0.len()];
        for (id, (recipe, _)) in self.0.iter().enumerate().rev() {
            if let Recipe::Combination(_, operands) = recipe
                && (is_goal[id] || uses[id] > 0)
            {
                operands.iter().for_each(|&operand| uses[operand] += 1);
            }
        }
        uses
    }
}

/// A script that has been read, with its ideal still to be computed.
pub(in crate::format::read) struct Plan<'a> {
    pub(super) ring: NamedRing,
    pub(super) recipes: Recipes,
    pub(super) subject: IdealId,
    pub(super) budget: &'a mut Budget,
}

impl Plan<'_> {
    pub fn compute(self, text: &str, intersect: Intersect<'_>) -> Result<Input> {
        let Self { ring, recipes, subject, budget } = self;
        let uses = recipes.uses([subject]);
        let expansion = Expansion { ring: &ring, budget };
        let mut computed = Computed { expansion, uses, ideals: Vec::new() };
        for (id, (recipe, offset)) in recipes.0.into_iter().enumerate() {
            let located = |message| Problem::at(offset, message).locate(text);
            let ideal = match recipe {
                _ if id != subject && computed.uses[id] == 0 => Vec::new(),
                Recipe::Generators(generators) => generators,
                Recipe::Combination(operation, operands) => {
                    let mut ideal = computed.take(operands[0]).map_err(located)?;
                    if let Operation::Power(exponent) = operation {
                        ideal =
                            computed.expansion.ideal_power(&ideal, exponent).map_err(located)?;
                    }
                    for &operand in &operands[1..] {
                        let other = computed.take(operand).map_err(located)?;
                        match operation {
                            Operation::Sum => ideal.extend(other),
                            Operation::Intersection => ideal = intersect(&ring, ideal, other)?,
                            Operation::Product | Operation::Power(_) => {
                                let product = computed.expansion.ideal_product(&ideal, &other);
                                ideal = product.map_err(located)?;
                            }
                        }
                    }
                    ideal
                }
            };
            computed.ideals.push(ideal);
        }
        let generators = computed.ideals.swap_remove(subject);
        Ok(Input { ring, generators })
    }
}

struct Computed<'a> {
    expansion: Expansion<'a>,
    /// How often each ideal is still needed.
    uses: Vec<usize>,
    ideals: Vec<Vec<Fraction>>,
}

impl Computed<'_> {
    /// The last use moves the generators, so that `I = I, f;` costs no more than `f`.
    fn take(&mut self, id: IdealId) -> Result<Vec<Fraction>, Refusal> {
        self.uses[id] -= 1;
        if self.uses[id] == 0 {
            return Ok(std::mem::take(&mut self.ideals[id]));
        }
        self.ideals[id].iter().map(|f| self.expansion.copy(f)).collect()
    }
}
