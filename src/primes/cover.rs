//! A zero set as a generically finite cover of the space of some independent variables u.

use std::sync::Arc;

use super::tower::{Storey, tower};
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::{GenericFibre, Ideal};
use crate::poly::{Order, Poly, PolyRing, occurring};

#[derive(Clone)]
pub(super) struct Cover {
    pub ideal: Ideal,
    pub independent: Vec<usize>,
    /// The other variables that occur.
    pub bound: Vec<usize>,
    pub fibre: Arc<GenericFibre>,
    /// The order of the basis over k(u).
    pub order: Order,
}

/// What a method has proved about an ideal that is its own contraction from k(u).
pub(super) enum Verdict {
    /// This prime is the radical.
    Irreducible(Ideal),
    /// These lie outside the ideal, and their product is nilpotent.
    Factors(Vec<Poly>),
    /// This lies outside the ideal, and vanishes on a component.
    ZeroDivisor(Poly),
    /// This larger ideal has the same zeros.
    Thinner(Ideal),
    /// The inseparable degree is lower over these other variables.
    Exchange(Cover),
}

impl Cover {
    pub fn new(ideal: &Ideal, independent: Vec<usize>) -> Result<Self> {
        let used = ideal.used_variables()?.iter().copied();
        let bound = Vec::from_iter(used.filter(|variable| !independent.contains(variable)));
        let fibre = Arc::new(ideal.generic_fibre(&independent)?);
        let order = ideal.graded(Order::product(&bound, ideal.ring().variables));
        Ok(Self { ideal: ideal.clone(), independent, bound, fibre, order })
    }

    /// For a proper ideal: the cover over the base of the tower that its generators form, or else
    /// over any largest independent set.
    pub fn choose(ideal: &Ideal) -> Result<Self> {
        if ideal.height()? == Some(ideal.generators().len())
            && let Some(tower) = tower(ideal.generators())
        {
            return Self::of_tower(ideal, &tower);
        }
        let (used, independent) = (ideal.used_variables()?, ideal.independent_set()?);
        Self::new(ideal, independent.into_iter().flatten().filter(|v| used.contains(v)).collect())
    }

    fn of_tower(ideal: &Ideal, tower: &[Storey]) -> Result<Self> {
        let (ring, bound) =
            (ideal.ring(), Vec::from_iter(tower.iter().map(|storey| storey.variable)));
        let (mut degree, mut denominators) = (Integer::ONE, Vec::new());
        for storey in tower {
            degree = &degree * &storey.degree.into();
            denominators.extend(ring.irreducible_factors(&storey.leading_coefficient)?);
        }
        denominators.sort();
        denominators.dedup();
        let (basis, leading_coefficients) = (ideal.generators().to_vec(), denominators.clone());
        let fibre = Arc::new(GenericFibre { basis, denominators, leading_coefficients, degree });
        let others = (0..ring.variables).filter(|variable| !bound.contains(variable)).collect();
        let order = Order::blocks(bound.iter().map(|&variable| vec![variable]).chain([others]));
        let mut independent = occurring(ideal.generators());
        independent.retain(|variable| !bound.contains(variable));
        Ok(Self { ideal: ideal.clone(), independent, bound, fibre, order })
    }

    /// The verdict that the ideal itself is prime.
    pub fn prime(&self) -> Verdict {
        Verdict::Irreducible(self.ideal.clone())
    }

    pub fn ring(&self) -> &PolyRing {
        self.ideal.ring()
    }

    #[must_use]
    pub fn with_control(&self, control: &Control) -> Self {
        Self { ideal: self.ideal.with_control(control), ..self.clone() }
    }

    /// A linear form in the bound variables. To separate the points of a fibre, it needs more
    /// coefficients to choose from than there are points. In a small field they are polynomials in
    /// the first variable of u.
    pub fn random_form(&self, attempt: usize) -> Result<Poly> {
        let (ring, mut random) = (self.ring(), fastrand::Rng::with_seed(attempt as u64));
        let choices = &self.fibre.degree * &Integer::from(2).pow(1 + attempt as u32 / 2);
        let terms = ring.ground.modulus().and_then(|p| (1..).find(|&e| p.pow(e) >= choices));
        let mut form = Poly::zero(ring.variables);
        for &variable in &self.bound {
            let scalars =
                (0..terms.unwrap_or(1)).map(|_| random.usize(1..8 << attempt.min(20)).into());
            let coefficient = ring.univariate(self.independent[0], scalars.collect());
            form = ring.add(&form, &ring.mul(&coefficient, &ring.variable(variable))?);
        }
        Ok(form)
    }

    /// Whether a bound variable occurs only in p-th powers. Then no fibre is reduced.
    pub fn is_evidently_inseparable(&self) -> bool {
        let is_separable =
            |&v: &usize| self.fibre.basis.iter().any(|f| is_separable_in(self.ring(), f, v));
        !self.bound.iter().all(is_separable)
    }
}

/// Whether the derivative by a variable is nonzero.
pub(super) fn is_separable_in(ring: &PolyRing, f: &Poly, variable: usize) -> bool {
    let is_zero = |exponent: u32| {
        exponent == 0 || ring.ground.modulus().is_some_and(|p| p.divides(&exponent.into()))
    };
    f.terms().any(|(_, monomial)| !is_zero(monomial[variable]))
}
