//! How a script's ideals and modules are made of one another.

use crate::format::read::context::{IdealId, Names, RingId};
use crate::format::read::input::Span;
use crate::format::{MonomialOrder, NamedRing};

pub(super) enum Recipe {
    Generators(Span),
    Combination(Operation, Vec<IdealId>),
}

#[derive(Clone, Copy)]
pub(super) enum Operation {
    Sum,
    Product,
    Power(u64),
    Intersection,
}

/// What a recipe stands for in its own system.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Sort {
    Ideal,
    /// Macaulay2's submodule. It decomposes that as a module in its own right, which is another question.
    Image,
    /// Singular's submodule, or Macaulay2's quotient by one.
    Module,
}

pub(super) struct Entry {
    pub recipe: Recipe,
    pub sort: Sort,
    pub ring: RingId,
    /// Its place in the text.
    pub offset: usize,
}

/// A ring of the script: a polynomial ring modulo some of the script's ideals.
#[derive(Clone)]
pub(super) struct ScriptRing {
    pub ambient: NamedRing,
    /// The order, if it is one of ours.
    pub order: Option<MonomialOrder>,
    pub relations: Vec<IdealId>,
    /// While another ring is in use, the names that belong to this one.
    pub elements: Names,
}

/// The operands of an entry, and the relations of its ring, come before it.
#[derive(Default)]
pub(super) struct Recipes {
    pub entries: Vec<Entry>,
    pub rings: Vec<ScriptRing>,
    /// The ring in use.
    pub current: Option<RingId>,
}

impl Recipes {
    /// The id that the next ideal will have.
    pub fn next_id(&self) -> IdealId {
        self.entries.len()
    }

    pub fn add(&mut self, recipe: Recipe, offset: usize) -> IdealId {
        let (sort, ring) = match &recipe {
            Recipe::Generators(span) => {
                (span.rank.map_or(Sort::Ideal, |_| Sort::Module), self.current.unwrap_or(0))
            }
            Recipe::Combination(_, operands) => {
                let sorts = operands.iter().map(|&operand| self.entries[operand].sort);
                (sorts.max().unwrap_or(Sort::Ideal), self.entries[operands[0]].ring)
            }
        };
        self.entries.push(Entry { recipe, sort, ring, offset });
        self.entries.len() - 1
    }

    /// The same generators, as something of another sort.
    pub fn recast(&mut self, id: IdealId, sort: Sort) -> IdealId {
        let recast =
            self.add(Recipe::Combination(Operation::Sum, vec![id]), self.entries[id].offset);
        self.entries[recast].sort = sort;
        recast
    }

    /// For each ideal, how often it is needed on the way to `goals`.
    pub fn uses(&self, goals: impl IntoIterator<Item = IdealId>) -> Vec<usize> {
        let mut is_goal = vec![false; self.entries.len()];
        goals.into_iter().for_each(|goal| is_goal[goal] = true);
        let mut uses = vec![0; self.entries.len()];
        for (id, Entry { recipe, ring, .. }) in self.entries.iter().enumerate().rev() {
            if is_goal[id] || uses[id] > 0 {
                self.rings[*ring].relations.iter().for_each(|&relation| uses[relation] += 1);
                if let Recipe::Combination(_, operands) = recipe {
                    operands.iter().for_each(|&operand| uses[operand] += 1);
                }
            }
        }
        uses
    }
}
