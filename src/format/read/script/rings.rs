//! The rings of a script. There is one, and those that are built on it.

use super::reader::{Declaration, Script};
use super::recipes::{Recipe, ScriptRing, Sort};
use crate::format::read::context::{IdealId, Names, RingId, Shape, Value};
use crate::format::read::dialect::Dialect;
use crate::format::read::expression::placed;
use crate::format::read::limits::RINGS;
use crate::format::read::problem::Parsed;
use crate::format::read::rings::root_of;
use crate::format::read::tokens::Token;
use crate::format::{Coefficients, Fraction, NamedRing};

impl Script<'_, '_> {
    pub fn set_ring(&mut self, start: Token<'_>, declared: Declaration) -> Parsed<RingId> {
        if self.ring().is_some() {
            return Err(start
                .problem("the script has a second ring; keep one ring and one ideal in a file"));
        }
        let own = placed(start, NamedRing::checked(declared.coefficients, declared.variables))?;
        let ambient = self.choice.apply(own.coefficients, own.variables.clone());
        let order = declared.order.filter(|_| ambient.variables == own.variables);
        self.add_ring(
            ScriptRing { ambient, order, relations: Vec::new(), elements: Names::new() },
            start,
        )
    }

    /// Goes over to the quotient by an ideal of the ring in use.
    pub fn set_quotient(&mut self, start: Token<'_>, ideal: IdealId) -> Parsed<RingId> {
        let entry = &self.recipes.entries[ideal];
        if entry.sort != Sort::Ideal || Some(entry.ring) != self.recipes.current {
            return Err(start.problem("a ring is only divided by one of its own ideals"));
        }
        let mut ring =
            ScriptRing { elements: Names::new(), ..self.recipes.rings[entry.ring].clone() };
        ring.relations.extend(self.choice.ring.is_none().then_some(ideal));
        self.add_ring(ring, start)
    }

    fn add_ring(&mut self, ring: ScriptRing, start: Token<'_>) -> Parsed<RingId> {
        if self.recipes.rings.len() == RINGS {
            return Err(start.problem(format!("the script exceeds the limit of {RINGS} rings")));
        }
        self.recipes.rings.push(ring);
        self.use_ring(Some(self.recipes.rings.len() - 1), start);
        Ok(self.recipes.rings.len() - 1)
    }

    /// Refuses the name of a ring other than the one in use.
    pub fn check_in_use(&self, name: &str, place: Token<'_>) -> Parsed<()> {
        match self.context.names.get(name) {
            Some(&Value::Ring(id)) if Some(id) != self.recipes.current => {
                Err(place.problem("this is not the ring in use"))
            }
            _ => Ok(()),
        }
    }

    /// Named polynomials stay with their ring, and in Singular so do ideals.
    pub fn use_ring(&mut self, ring: Option<RingId>, start: Token<'_>) {
        self.ring_change = None;
        if ring == self.recipes.current {
            return;
        }
        if let Some(left) = self.recipes.current {
            let cause = start
                .problem("this changes the ring, and a name from the earlier one is used later");
            for (name, value) in &mut self.context.names {
                let is_ideal = matches!(value, Value::Ideal(_));
                if value.is_element() || is_ideal && self.dialect == Dialect::Singular {
                    let shape = if is_ideal { Shape::Ideal } else { Shape::Other };
                    let unknown = Value::Unknown { cause: cause.clone(), shape };
                    self.recipes.rings[left]
                        .elements
                        .insert(name.clone(), std::mem::replace(value, unknown));
                }
            }
        }
        self.recipes.current = ring;
        let elements = ring.map(|id| std::mem::take(&mut self.recipes.rings[id].elements));
        self.context.names.extend(elements.into_iter().flatten());
    }

    /// Leaves a ring, in order to build on it: on its field of fractions, or else on the ring itself.
    pub fn as_coefficients(
        &mut self,
        id: RingId,
        is_fraction_field: bool,
        start: Token<'_>,
    ) -> Parsed<Coefficients> {
        self.check_is_own_ring(start)?;
        let ScriptRing { ambient, relations, .. } = self.recipes.rings[id].clone();
        let written_out = |&id: &IdealId| match &self.recipes.entries[id].recipe {
            Recipe::Generators(span) => Some(span.generators.clone()),
            Recipe::Combination(..) => None,
        };
        let extended =
            match relations.iter().map(written_out).collect::<Option<Vec<Vec<Fraction>>>>() {
                None => Err("write out the minimal polynomial".into()),
                Some(lists) if !lists.is_empty() => root_of(ambient.clone(), &lists.concat()),
                Some(_) if is_fraction_field => {
                    ambient.coefficients.over_fractions().with_parameters(ambient.variables)
                }
                Some(_) => {
                    Err("towers of rings are not read; declare all the variables in one ring"
                        .into())
                }
            };
        let extended = placed(start, extended)?;
        self.use_ring(None, start);
        Ok(if is_fraction_field { extended.over_fractions() } else { extended })
    }

    /// Singular's `minpoly` makes the one parameter of the ring in use a root.
    pub fn set_minimal_polynomial(&mut self, start: Token<'_>, minimal: &Fraction) -> Parsed<()> {
        if minimal.numerator.is_zero() {
            return Ok(());
        }
        self.check_is_own_ring(start)?;
        let is_unused =
            self.recipes.entries.is_empty() && !self.context.names.values().any(Value::is_element);
        let ring = self.ring_and_context(start)?.0;
        if ring.coefficients.parameters() != 1 || !ring.is_scalar(minimal) || !is_unused {
            return Err(start.problem(
                "`minpoly` directly follows a ring with one parameter, and is a polynomial in that",
            ));
        }
        let last = ring.variables.len();
        let minimal = minimal.numerator.map_monomials(1, |old, new| new[0] = old[last]);
        let field =
            Coefficients::from(ring.base().clone()).with_root(ring.names[last].clone(), &minimal);
        let ambient = NamedRing::new(placed(start, field)?, ring.variables.clone());
        self.recipes.rings.iter_mut().for_each(|ring| ring.ambient = ambient.clone());
        Ok(())
    }

    fn check_is_own_ring(&self, start: Token<'_>) -> Parsed<()> {
        self.choice.coefficients.as_ref().map_or(Ok(()), |_| {
            Err(start
                .problem("the script extends its coefficients, so its ring cannot be replaced"))
        })
    }
}
