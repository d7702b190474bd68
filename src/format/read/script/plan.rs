//! Computing the one ideal or module that a script asks about.

use super::recipes::{Entry, Operation, Recipe, Recipes, ScriptRing, Sort};
use crate::error::Result;
use crate::format::NamedRing;
use crate::format::read::context::IdealId;
use crate::format::read::expansion::Expansion;
use crate::format::read::input::{Input, Intersect, Span};
use crate::format::read::limits::{Budget, Refusal};
use crate::format::read::problem::Problem;
use crate::poly::Poly;

/// A script that has been read, with its ideal still to be computed.
pub(in crate::format::read) struct Plan<'a> {
    pub(super) recipes: Recipes,
    pub(super) subject: IdealId,
    pub(super) budget: &'a mut Budget,
}

impl Plan<'_> {
    pub fn compute(self, text: &str, intersect: Intersect<'_>) -> Result<Input> {
        let Self { recipes, subject, budget } = self;
        let mut computed = Computed { uses: recipes.uses([subject]), spans: Vec::new() };
        let Recipes { entries, rings, .. } = recipes;
        let ring_of = Vec::from_iter(entries.iter().map(|entry| entry.ring));
        for (id, Entry { recipe, sort, ring, offset }) in entries.into_iter().enumerate() {
            let located = |message| Problem::at(offset, message).locate(text);
            let expansion = &mut Expansion { ring: &rings[ring].ambient, budget };
            let mut span = match recipe {
                _ if id != subject && computed.uses[id] == 0 => Span::default(),
                Recipe::Generators(span) => span,
                Recipe::Combination(_, operands)
                    if operands.iter().any(|&own| ring_of[own] != ring) =>
                {
                    return Err(located("these ideals lie in different rings".into()));
                }
                Recipe::Combination(operation, operands) => {
                    let mut span = computed.take(operands[0], expansion).map_err(located)?;
                    if let Operation::Power(exponent) = operation {
                        span = power(expansion, &span, exponent).map_err(located)?;
                    }
                    for &operand in &operands[1..] {
                        let mut other = computed.take(operand, expansion).map_err(located)?;
                        if let Operation::Product = operation {
                            span = product(expansion, &span, &other).map_err(located)?;
                            continue;
                        }
                        let rank = span.rank.max(other.rank);
                        pad(expansion, &mut span, rank)
                            .and_then(|()| pad(expansion, &mut other, rank))
                            .map_err(located)?;
                        match operation {
                            Operation::Sum => span.generators.extend(other.generators),
                            _ => span = intersect(&computed.ring(&rings[ring]), span, other)?,
                        }
                    }
                    span
                }
            };
            span.rank = span.rank.or((sort != Sort::Ideal).then_some(1));
            computed.spans.push(span);
        }
        let ring = computed.ring(&rings[ring_of[subject]]);
        Ok(Input { ring, span: computed.spans.swap_remove(subject) })
    }
}

struct Computed {
    /// How often each is still needed.
    uses: Vec<usize>,
    spans: Vec<Span>,
}

impl Computed {
    /// The last use moves the generators, so that `I = I, f;` costs no more than `f`.
    fn take(&mut self, id: IdealId, expansion: &mut Expansion<'_>) -> Result<Span, Refusal> {
        self.uses[id] -= 1;
        if self.uses[id] == 0 {
            return Ok(std::mem::take(&mut self.spans[id]));
        }
        let generators = self.spans[id].generators.iter().map(|f| expansion.copy(f));
        Ok(Span { rank: self.spans[id].rank, generators: generators.collect::<Result<_, _>>()? })
    }

    fn ring(&self, ring: &ScriptRing) -> NamedRing {
        ring.ambient
            .clone()
            .modulo(ring.relations.iter().flat_map(|&id| self.spans[id].generators.clone()))
    }
}

/// Lengthens the vectors with zeros.
fn pad(expansion: &mut Expansion<'_>, span: &mut Span, rank: Option<usize>) -> Result<(), Refusal> {
    let (old, new) = (span.rank.unwrap_or(1), rank.unwrap_or(1));
    if new > old {
        expansion.budget.store((span.generators.len() / old * new) as u64, 0, 0)?;
        let zeros = vec![Poly::zero(expansion.ring.names.len()).into(); new - old];
        span.generators =
            span.generators.chunks(old).flat_map(|entries| [entries, &zeros].concat()).collect();
    }
    span.rank = rank;
    Ok(())
}

fn power(expansion: &mut Expansion<'_>, span: &Span, exponent: u64) -> Result<Span, Refusal> {
    match span.rank {
        None => expansion.ideal_power(&span.generators, exponent).map(Span::from),
        Some(_) => Err("only an ideal has powers here".into()),
    }
}

fn product(expansion: &mut Expansion<'_>, left: &Span, right: &Span) -> Result<Span, Refusal> {
    let (scalars, module) = match (left.rank, right.rank) {
        (None, None) => {
            return expansion.ideal_product(&left.generators, &right.generators).map(Span::from);
        }
        (None, Some(_)) => (left, right),
        (Some(_), None) => (right, left),
        (Some(_), Some(_)) => return Err("a module is only multiplied by an ideal".into()),
    };
    expansion.budget.store((scalars.generators.len() * module.generators.len()) as u64, 0, 0)?;
    let pairs =
        scalars.generators.iter().flat_map(|f| module.generators.iter().map(move |g| (f, g)));
    let generators =
        pairs.map(|(f, g)| expansion.reduced_product(f, g)).collect::<Result<_, _>>()?;
    Ok(Span { rank: module.rank, generators })
}
