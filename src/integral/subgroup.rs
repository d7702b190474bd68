//! A growing subgroup of (Q/Z)^n at some primes, and the relations among its generators.

use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::rational::Fractions;

/// What a generator is to those before it: `order` times it, plus the `tail` of them, is zero.
pub(super) struct Relation {
    pub order: Integer,
    /// By the positions of the generators whose order is not 1.
    pub tail: Vec<Integer>,
}

/// An element of the group, times the exponent, and how it is combined from the generators.
#[derive(Default)]
struct Element {
    entries: Vec<Integer>,
    combination: Vec<Integer>,
}

pub(super) struct Subgroup {
    /// The primes are its divisors.
    root: Integer,
    /// A multiple of the order of each element.
    pub exponent: Integer,
    /// A Hermite form modulo the exponent: for each column, the element that starts there, if any.
    pivots: Vec<Element>,
    /// One for each generator.
    pub relations: Vec<Relation>,
    /// The number of generators whose order is not 1.
    essential: usize,
}

impl Subgroup {
    pub fn new(root: Integer) -> Self {
        Self {
            root,
            exponent: Integer::ONE,
            pivots: Vec::new(),
            relations: Vec::new(),
            essential: 0,
        }
    }

    /// Adds the part at these primes of a vector of fractions.
    pub fn add(&mut self, vector: &Fractions, control: &Control) -> Result<&Relation> {
        let mut relation = Relation { order: Integer::ONE, tail: Vec::new() };
        if let Some(entries) = self.entries(vector) {
            let mut combination = vec![Integer::ZERO; self.essential];
            combination.push(Integer::ONE);
            let mut element = Element { entries, combination };
            self.pivots
                .resize_with(self.pivots.len().max(vector.numerators.len()), Element::default);
            for column in 0..self.pivots.len() {
                relation.order *= &self.clear(&mut element, column, control)?;
            }
            element.combination.pop();
            relation.tail =
                Vec::from_iter(element.combination.iter().map(|c| c.modulo(&self.exponent)));
            self.essential += usize::from(!relation.order.is_one());
        }
        self.relations.push(relation);
        Ok(&self.relations[self.relations.len() - 1])
    }

    /// The vector times the exponent, which is raised if need be. `None` for zero.
    fn entries(&mut self, vector: &Fractions) -> Option<Vec<Integer>> {
        let Fractions { numerators, denominator } = vector;
        let (mut foreign, mut common) = (denominator.clone(), denominator.gcd(&self.root));
        if common.is_one() {
            return None;
        }
        while !common.is_one() {
            foreign = foreign.remove_factor(&common).0;
            common = foreign.gcd(&common);
        }
        let own = denominator.div_exact(&foreign);
        let rise = own.div_exact(&own.gcd(&self.exponent));
        if !rise.is_one() {
            self.exponent *= &rise;
            self.pivots.iter_mut().flat_map(|pivot| &mut pivot.entries).for_each(|c| *c *= &rise);
        }
        let factor = &foreign.inverse_mod(&own)? * &self.exponent.div_exact(&own);
        Some(Vec::from_iter(numerators.iter().map(|c| &c.modulo(&own) * &factor)))
    }

    /// Clears an entry with none before it. Returns what the element had to be multiplied by.
    fn clear(
        &mut self,
        element: &mut Element,
        column: usize,
        control: &Control,
    ) -> Result<Integer> {
        let (exponent, pivot) = (&self.exponent, &mut self.pivots[column]);
        let value = element.entries.get(column).map_or(Integer::ZERO, |c| c.modulo(exponent));
        if value.is_zero() {
            return Ok(Integer::ONE);
        }
        let words = 2 + exponent.bits() as usize / 64;
        control.spend((element.entries.len() + self.essential) * words * words)?;
        let lead = pivot.entries.get(column).unwrap_or(exponent).clone();
        let (quotient, rest) = value.div_rem(&lead);
        if rest.is_zero() {
            element.add(&-quotient, pivot, column);
            return Ok(Integer::ONE);
        }
        let (common, s, t) = lead.extended_gcd(&value);
        let combine = |own: &Integer, other: &Integer| {
            let mut sum = Element::default();
            sum.add(own, element, column);
            sum.add(other, pivot, column);
            sum.entries
                .iter_mut()
                .chain(&mut sum.combination)
                .for_each(|c| *c = c.modulo(exponent));
            sum
        };
        let multiplier = lead.div_exact(&common);
        (*pivot, *element) = (combine(&t, &s), combine(&multiplier, &-value.div_exact(&common)));
        pivot.entries[column] = common;
        Ok(multiplier)
    }
}

impl Element {
    /// Adds a multiple of another, but for the entries up to a column.
    fn add(&mut self, factor: &Integer, other: &Self, column: usize) {
        add_multiple(&mut self.entries, factor, &other.entries, column + 1);
        add_multiple(&mut self.combination, factor, &other.combination, 0);
    }
}

/// `sums += factor · row`, from a position on. Rows end where only zeros follow.
pub(super) fn add_multiple(
    sums: &mut Vec<Integer>,
    factor: &Integer,
    row: &[Integer],
    from: usize,
) {
    sums.resize(sums.len().max(row.len()), Integer::ZERO);
    sums.iter_mut().zip(row).skip(from).for_each(|(sum, entry)| sum.add_mul(factor, entry));
}
