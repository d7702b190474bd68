//! Polynomial rings, and the maps between them.

use std::sync::Arc;

use super::siblings::Siblings;
use super::{Ground, Poly, Terms};
use crate::control::Control;
use crate::flint::Integer;

/// A polynomial ring with numbered variables, and the control that its computations obey.
#[derive(Debug, Clone)]
pub(crate) struct PolyRing {
    pub ground: Ground,
    pub variables: usize,
    pub control: Control,
    pub siblings: Option<Arc<Siblings>>,
}

impl PolyRing {
    pub fn new(ground: Ground, variables: usize) -> Self {
        Self { ground, variables, control: Control::new(), siblings: None }
    }

    /// The same variables over another ground ring.
    pub fn over(&self, ground: Ground) -> Self {
        Self {
            ground,
            variables: self.variables,
            control: self.control.clone(),
            siblings: self.siblings.clone(),
        }
    }

    /// The same ring, whose images modulo some ascending primes share what bases they can.
    #[must_use]
    pub fn sharing(&self, primes: &[Integer]) -> Self {
        Self { siblings: Siblings::new(primes).map(Arc::new), ..self.clone() }
    }

    /// The same ring under `control`, with no help from its siblings: work in it is the same on every run.
    #[must_use]
    pub fn alone(&self, control: &Control) -> Self {
        Self { siblings: None, ..self.with_control(control) }
    }

    #[must_use]
    pub fn with_control(&self, control: &Control) -> Self {
        Self { control: control.clone(), ..self.clone() }
    }

    #[must_use]
    pub fn with_variables(&self, variables: usize) -> Self {
        Self { variables, ..self.clone() }
    }

    pub fn constant(&self, value: Integer) -> Poly {
        self.image(Poly::term(value, vec![0; self.variables]))
    }

    pub fn one(&self) -> Poly {
        self.constant(Integer::ONE)
    }

    pub fn variable(&self, index: usize) -> Poly {
        let mut monomial = vec![0; self.variables];
        monomial[index] = 1;
        Poly::term(Integer::ONE, monomial)
    }

    /// The polynomial in one variable with these coefficients, from the constant term up.
    pub fn univariate(&self, variable: usize, coefficients: Vec<Integer>) -> Poly {
        let (mut terms, mut monomial) =
            (Terms::with_capacity(self.variables, 0), vec![0; self.variables]);
        for (power, coefficient) in coefficients.into_iter().enumerate().rev() {
            monomial[variable] = power as u32;
            terms.push(coefficient, &monomial);
        }
        self.image(terms.finish())
    }

    /// The image of an integer polynomial: residues lie in `0..modulus`.
    pub fn image(&self, f: Poly) -> Poly {
        let Some(modulus) = self.ground.modulus() else { return f };
        let is_residue = |c: &Integer| !c.is_negative() && c < modulus;
        if f.coefficients().iter().all(is_residue) {
            return f;
        }
        f.map_coefficients(|c| c.modulo(modulus))
    }

    pub fn images(&self, polynomials: &[Poly]) -> Vec<Poly> {
        polynomials.iter().map(|f| self.image(f.clone())).collect()
    }

    /// The preferred multiple by a unit: monic modulo a prime, primitive over Q, positive over Z.
    pub fn normalize(&self, f: Poly) -> Poly {
        if f.is_zero() || f.leading_coefficient().is_one() {
            return f;
        }
        let lead = f.leading_coefficient();
        let divisor = match &self.ground {
            Ground::Residues(modulus) => {
                return match lead.inverse_mod(&modulus.value) {
                    Some(inverse) => self.scale(&f, &inverse),
                    None => f,
                };
            }
            Ground::Rationals => f.content(),
            Ground::Integers => Integer::ONE,
        };
        let divisor = if lead.is_negative() { -divisor } else { divisor };
        f.map_coefficients(|c| c.div_exact(&divisor))
    }
}
