//! Bases in other orders, and elimination.

use super::Ideal;
use crate::error::Result;
use crate::groebner::{Kernel, Problem, groebner_basis, interreduce, kernel_basis};
use crate::poly::{Order, Poly, PolyRing};

impl Ideal {
    /// The reduced basis, by ascending leading monomial in `order`.
    pub fn basis_in(&self, order: &Order) -> Result<Vec<Poly>> {
        self.change_order(order, 0)
    }

    /// The polynomials of the ideal that are free of `variables`.
    pub fn eliminate(&self, variables: &[usize]) -> Result<Self> {
        let mut variables = variables.to_vec();
        variables.sort_unstable();
        variables.dedup();
        if variables.len() == self.ring.variables {
            let constants = self.basis()?.iter().filter(|f| f.is_constant());
            return Ok(Self::from_basis(&self.ring, constants.cloned().collect()));
        }
        let order = Order::eliminating(&variables, self.ring.variables);
        Ok(Self::from_basis(
            &self.ring,
            self.change_order(&order, usize::from(!variables.is_empty()))?,
        ))
    }

    /// Works on the homogenized ideal, degree by degree: in an order that ignores degrees, reduction
    /// is otherwise apt to pass through very high ones.
    fn change_order(&self, order: &Order, eliminated_blocks: usize) -> Result<Vec<Poly>> {
        let (ring, basis) = (&self.ring, self.basis()?);
        if order.is_degrevlex() && eliminated_blocks == 0 {
            return Ok(basis.to_vec());
        }
        let keeps_lead = |f: &Poly| f.leading_term_in(order).1 == f.leading_monomial();
        if basis.iter().all(keeps_lead) {
            // A basis depends on the order only through its leading terms.
            let problem = Problem::new(ring, order.clone(), Vec::new()).with_basis(basis.to_vec());
            return groebner_basis(&Problem { eliminated_blocks, ..problem });
        }
        let _phase = tracing::debug_span!("change of order").entered();
        let problem =
            Problem { eliminated_blocks, ..Problem::new(ring, order.clone(), basis.to_vec()) };
        let basis = kernel_basis(
            &problem.homogenized(),
            ring.variables,
            &OtherOrder { ideal: self, order },
        )?;
        // A lift scales by the degrevlex leading coefficient.
        let is_negative = |f: &Poly| f.leading_term_in(order).0.is_negative();
        Ok(basis
            .into_iter()
            .map(|f| if is_negative(&f) { f.map_coefficients(|c| -c) } else { f })
            .collect())
    }
}

struct OtherOrder<'a> {
    ideal: &'a Ideal,
    order: &'a Order,
}

impl Kernel for OtherOrder<'_> {
    fn finish(&self, ring: &PolyRing, basis: Vec<Poly>) -> Result<Vec<Poly>> {
        interreduce(ring, self.order, basis)
    }

    fn contains(&self, candidate: &[Poly], _: &PolyRing) -> Result<bool> {
        self.ideal.divider()?.contains_all(candidate)
    }
}
