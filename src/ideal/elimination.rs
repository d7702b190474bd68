//! Bases in other orders, and elimination.

use super::Ideal;
use super::kernel::{Kernel, kernel_basis};
use super::method::{groebner_basis, interreduce};
use crate::algebra::Algebra;
use crate::control::Control;
use crate::error::{Error, Result};
use crate::groebner::{Problem, hilbert_series, series_in};
use crate::poly::{Ground, Order, Poly, PolyRing, positive_grading};
use crate::rational::are_members;
use crate::tuning::{DIRECT_ORDER_CHALLENGE, MAX_DENSE_DIMENSION};

impl Ideal {
    /// The reduced basis, by ascending leading monomial in `order`.
    pub fn basis_in(&self, order: &Order) -> Result<Vec<Poly>> {
        // Weights do not change an order whose blocks are single variables.
        let is_lex = order.as_blocks().iter().all(|block| block.len() == 1);
        let order = if is_lex { self.graded(order.clone()) } else { order.clone() };
        if self.known_basis().is_some() || order.is_graded() {
            return self.change_order(&order);
        }
        // The generators may be close to a basis in this order, and far from a graded one.
        let problem = Problem::new(&self.ring, order.clone(), self.generators().to_vec());
        let direct = move |control: &Control| {
            let ring = problem.ring.with_control(control);
            groebner_basis(&Problem { ring, ..problem.clone() }).map(Some)
        };
        let changed = |control: &Control| self.with_control(control).change_order(&order);
        self.ring.control.challenge(DIRECT_ORDER_CHALLENGE, changed, direct)
    }

    /// The order under weights that make the generators homogeneous, if some are found.
    pub fn graded(&self, order: Order) -> Order {
        match positive_grading(self.generators(), self.ring.variables) {
            Some(weights) => order.with_weights(&weights),
            None => order,
        }
    }

    /// The polynomials of the ideal that are free of `variables`.
    pub fn eliminate(&self, variables: &[usize]) -> Result<Self> {
        let mut variables = variables.to_vec();
        variables.sort_unstable();
        variables.dedup();
        if variables.is_empty() {
            return Ok(self.clone());
        }
        if self.ring.ground == Ground::Integers {
            return Self::through_fibres([self], &[], |[ideal]| ideal.eliminate(&variables));
        }
        if variables.len() == self.ring.variables {
            let constants = self.basis()?.iter().filter(|f| f.is_constant());
            return Ok(Self::from_basis(&self.ring, constants.cloned().collect()));
        }
        let order = self.graded(Order::eliminating(&variables, self.ring.variables));
        let basis = self.change_order(&order)?;
        Ok(if order.is_weighted() {
            Self::new(&self.ring, basis)
        } else {
            Self::from_basis(&self.ring, basis)
        })
    }

    /// The basis in the graded order with the weights of `order`.
    pub(super) fn graded_basis(&self, order: &Order) -> Result<(Order, Vec<Poly>)> {
        let _phase = tracing::info_span!("first basis").entered();
        let graded = Order::degrevlex(self.ring.variables).with_weights(order.weights());
        let basis = match graded.is_weighted() {
            true => groebner_basis(&Problem::new(
                &self.ring,
                graded.clone(),
                self.generators().to_vec(),
            ))?,
            false => self.basis()?.to_vec(),
        };
        Ok((graded, basis))
    }

    /// Leaves out what involves the order's front.
    fn change_order(&self, order: &Order) -> Result<Vec<Poly>> {
        let (ring, eliminated_blocks) = (&self.ring, usize::from(!order.front().is_empty()));
        let is_homogeneous = |f: &Poly| {
            f.terms().all(|(_, m)| order.degree(m) == order.degree(f.leading_monomial()))
        };
        // Of a homogeneous ideal, a basis in any order tells the series.
        let (source, basis) =
            match self.known_basis().filter(|basis| basis.iter().all(is_homogeneous)) {
                Some(basis) => (Order::degrevlex(ring.variables), basis.to_vec()),
                None => self.graded_basis(order)?,
            };
        if source == *order {
            return Ok(basis);
        }
        let leads =
            |order: &Order| Vec::from_iter(basis.iter().map(|f| f.leading_term_in(order).1));
        if leads(order) == leads(&source) {
            // A basis depends on the order only through its leading terms.
            let problem = Problem::new(ring, order.clone(), Vec::new()).with_basis(basis);
            return groebner_basis(&Problem { eliminated_blocks, ..problem });
        }
        let _phase = tracing::debug_span!("change of order").entered();
        let is_small_algebra = ring.ground.is_field()
            && source.is_degrevlex()
            && self.is_finite()?
            && self.degree()? <= MAX_DENSE_DIMENSION.into();
        let changed = if is_small_algebra {
            let kept = Vec::from_iter((0..ring.variables).filter(|v| !order.front().contains(v)));
            Algebra::new(ring, &basis)?.basis_in(order, &kept, self.generators())?
        } else {
            // Degree by degree: reduction in an order that ignores degrees is apt to pass through very
            // high ones. The Hilbert series tells how many elements each degree has.
            let deficit = || {
                Ok::<_, Error>(hilbert_series(ring, &[])?.minus(&series_in(
                    ring,
                    &source,
                    order.weights(),
                    &basis,
                )?))
            };
            let deficit = ring.ground.has_lengths().then(deficit).transpose()?;
            let problem =
                Problem { eliminated_blocks, ..Problem::new(ring, order.clone(), basis.clone()) };
            let problem = Problem { deficit, ..problem.homogenized()? };
            let known = Problem::new(ring, source, Vec::new()).with_basis(basis);
            kernel_basis(&problem, ring.variables, &OtherOrder { known, order })?
        };
        // A lift scales by the degrevlex leading coefficient.
        let positive = |f: Poly| {
            if f.leading_term_in(order).0.is_negative() { f.map_coefficients(|c| -c) } else { f }
        };
        Ok(changed.into_iter().map(positive).collect())
    }
}

struct OtherOrder<'a> {
    known: Problem,
    order: &'a Order,
}

impl Kernel for OtherOrder<'_> {
    fn finish(&self, ring: &PolyRing, basis: Vec<Poly>) -> Result<Vec<Poly>> {
        interreduce(ring, self.order, basis)
    }

    fn contains(&self, candidate: &[Poly]) -> Result<bool> {
        are_members(&Problem { generators: candidate.to_vec(), ..self.known.clone() })
    }
}
