//! Polynomials over Z from the relations among normal forms at each prime.

use std::sync::Arc;

use super::forms::{Form, NormalForms};
use super::subgroup::{Subgroup, add_multiple};
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::Poly;

/// A generator of all the groups.
pub(super) struct Lead {
    pub form: Arc<Form>,
    /// The product of its orders in them: the least leading coefficient that its monomial has.
    pub order: Integer,
}

impl Lead {
    /// Its normal form times a multiple of the denominator.
    fn times(&self, factor: &Integer) -> Vec<Integer> {
        let scale = factor.div_exact(&self.form.value.denominator);
        self.form.value.numerators.iter().map(|numerator| numerator * &scale).collect()
    }
}

/// A lead that may stand in tails, as its order is not 1.
struct Weak {
    index: usize,
    /// Its normal form, times the common denominator.
    numerators: Vec<Integer>,
    /// The groups in which its order is not 1: each with the lead's position there, and its idempotent.
    places: Vec<(usize, usize, Integer)>,
}

pub(super) struct Gluing<'a> {
    forms: &'a NormalForms<'a>,
    leads: &'a [Lead],
    groups: &'a [Subgroup],
    weak: Vec<Weak>,
    denominator: Integer,
}

impl<'a> Gluing<'a> {
    pub fn new(forms: &'a NormalForms<'a>, leads: &'a [Lead], groups: &'a [Subgroup]) -> Self {
        let denominator: Integer = groups.iter().map(|group| &group.exponent).product();
        let mut counts = vec![0; groups.len()];
        let weak = |(index, lead): (usize, &Lead)| {
            let mut places = Vec::new();
            for (group, count) in counts.iter_mut().enumerate() {
                let order = &groups[group].relations[index].order;
                if !order.is_one() {
                    let rest = lead.order.div_exact(order);
                    let idempotent = &rest * &rest.inverse_mod(order).unwrap_or_default();
                    places.push((group, std::mem::replace(count, *count + 1), idempotent));
                }
            }
            Weak { index, numerators: lead.times(&denominator), places }
        };
        let weak =
            leads.iter().enumerate().filter(|(_, lead)| !lead.order.is_one()).map(weak).collect();
        Self { forms, leads, groups, weak, denominator }
    }

    /// The reduced element at a lead. From the top down, each coefficient is the least that fits all groups.
    pub fn element(&self, index: usize) -> Result<Poly> {
        let (lead, ring) = (&self.leads[index], self.forms.ring);
        let words = 4 + self.denominator.bits() as usize / 64;
        ring.control.spend(4 * self.weak.len() * self.forms.standard.len() * words)?;
        let start = |group: &Subgroup| {
            let relation = &group.relations[index];
            let factor = lead.order.div_exact(&relation.order).modulo(&group.exponent);
            Vec::from_iter(relation.tail.iter().map(|c| c * &factor))
        };
        let mut tails = Vec::from_iter(self.groups.iter().map(start));
        let (mut coefficients, mut exponents) =
            (vec![lead.order.clone()], lead.form.monomial.clone());
        let mut form = lead.times(&(&lead.order * &self.denominator));
        for weak in self.weak.iter().rev().filter(|weak| weak.index < index) {
            let (mut coefficient, mut own) = (Integer::ZERO, vec![Integer::ZERO; tails.len()]);
            for (group, position, idempotent) in &weak.places {
                let reduced = |entry: &Integer| entry.modulo(&self.groups[*group].exponent);
                own[*group] = tails[*group].get(*position).map_or(Integer::ZERO, reduced);
                coefficient.add_mul(&own[*group], idempotent);
            }
            coefficient = coefficient.modulo(&self.leads[weak.index].order);
            for ((group, tail), own) in self.groups.iter().zip(&mut tails).zip(own) {
                let relation = &group.relations[weak.index];
                if coefficient != own && !relation.tail.is_empty() {
                    let times = (&coefficient - &own).div_exact(&relation.order);
                    add_multiple(tail, &times.modulo(&group.exponent), &relation.tail, 0);
                }
            }
            if !coefficient.is_zero() {
                add_multiple(&mut form, &coefficient, &weak.numerators, 0);
                coefficients.push(coefficient);
                exponents.extend(&self.leads[weak.index].form.monomial);
            }
        }
        form.iter_mut().for_each(|numerator| *numerator = numerator.div_exact(&self.denominator));
        let combination = Poly::from_sorted(ring.variables, coefficients, exponents);
        Ok(ring.sub(&combination, &self.forms.polynomial(&form)))
    }
}
