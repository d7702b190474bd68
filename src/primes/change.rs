//! The changes that take a variable out of a piece, and the way back for primes.

use super::frobenius;
use crate::error::Result;
use crate::ideal::Ideal;
use crate::poly::{Deflation, Order, Poly};

#[derive(Debug)]
pub(super) enum Change {
    /// A variable has been substituted away by `relation = denominator·variable - numerator`, where
    /// the denominator has these irreducible factors. The `equations` held before, and leave
    /// little for a saturation to remove.
    Solution { relation: Poly, denominators: Vec<Poly>, equations: Vec<Poly> },
    /// An inverted variable of weight one has been set to 1, in equations that are homogeneous under
    /// the weights of the order.
    Dehomogenization { variable: usize, order: Order },
    /// Variables have come to stand for powers of p of themselves.
    Deflation(Deflation),
}

impl Change {
    /// The prime before the change. `None` if it lies where a denominator vanishes.
    pub fn undo(&self, prime: &Ideal) -> Result<Option<Ideal>> {
        match self {
            Self::Solution { relation, denominators, equations } => {
                for denominator in denominators {
                    if prime.contains(denominator)? {
                        return Ok(None);
                    }
                }
                let members = equations.iter().chain([relation]).cloned();
                prime.extended(members).saturate(denominators).map(Some)
            }
            Self::Deflation(deflation) => frobenius::inflated_prime(prime, deflation).map(Some),
            Self::Dehomogenization { variable, order } => {
                let ring = prime.ring();
                let homogenize = |f: &Poly| {
                    let degree = order.degree_of(f);
                    f.map_monomials(ring.variables, |old, new| {
                        new.copy_from_slice(old);
                        new[*variable] = (degree - order.degree(old)) as u32;
                    })
                };
                // A basis in a graded order homogenizes to generators of the whole homogenization.
                let basis = prime.basis_in(order)?;
                Ok(Some(Ideal::new(ring, basis.iter().map(homogenize).collect())))
            }
        }
    }
}
