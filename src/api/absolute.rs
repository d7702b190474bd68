//! Primes over the algebraic closure.

use rayon::prelude::*;

use super::{Ideal, Polynomial, Ring};
use crate::decompose::{Form, geometric_component};
use crate::error::{Error, Result};
use crate::format::write;
use crate::format::{Coefficients, NamedRing, unused_letter};
use crate::ideal::Ideal as Engine;
use crate::poly::{Order, Poly};

/// A minimal prime, and one of the conjugate components into which it splits over the algebraic closure.
#[derive(Debug, Clone)]
pub struct AbsolutePrime {
    prime: Ideal,
    component: Ideal,
    conjugates: usize,
    root: Option<Polynomial>,
}

impl AbsolutePrime {
    /// The prime over the ideal's own field.
    pub fn prime(&self) -> &Ideal {
        &self.prime
    }

    /// An absolutely prime ideal, in a polynomial ring over the least field that defines it.
    pub fn component(&self) -> &Ideal {
        &self.component
    }

    /// The number of the components, which is the degree of that field over the ideal's own.
    pub fn conjugates(&self) -> usize {
        self.conjugates
    }

    /// If the ideal's own field has a root and the component's field is larger: that root in there.
    pub fn root(&self) -> Option<&Polynomial> {
        self.root.as_ref()
    }

    pub(super) fn record(&self) -> write::AbsolutePrime<'_> {
        write::AbsolutePrime {
            prime: &self.prime.generators,
            ring: &self.component.ring.0,
            component: &self.component.generators,
            conjugates: self.conjugates,
            root: self.root.as_ref().map(|root| &root.value),
        }
    }
}

impl Ideal {
    /// The minimal primes over the algebraic closure, for `QQ`, a number field or a finite field.
    ///
    /// ```
    /// let ideal = primdecz::Ring::rationals(["x", "y"])?.ideal(["x^2 + y^2"])?;
    /// let [lines] = &ideal.absolute_primes()?[..] else { unreachable!() };
    /// assert_eq!(lines.conjugates(), 2);
    /// assert_eq!(lines.component().ring().to_string(), "QQ[a]/(a^2 + 1)[x, y]");
    /// assert_eq!(lines.component().to_string(), "(x + a*y)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn absolute_primes(&self) -> Result<Vec<AbsolutePrime>> {
        let named = &self.ring.0;
        if !named.engine.ground.is_field() || named.coefficients.parameters() > 0 {
            let over = &named.coefficients;
            return Err(Error::input(format!(
                "absolute primes need QQ, a number field or a finite field, not {over}"
            )));
        }
        self.minimal_primes()?.into_par_iter().map(Self::split_absolutely).collect()
    }

    fn split_absolutely(self) -> Result<AbsolutePrime> {
        let (named, engine) = (&self.ring.0, self.engine()?);
        let known = named.coefficients.root().map_or(1, |root| root.minimal.degree());
        let over = |coefficients: Coefficients| {
            Ring::new(NamedRing::new(coefficients, named.variables.clone()))
                .zero_ideal()
                .with_control(&self.control)
        };
        let Some(geometric) = geometric_component(&engine, known)? else {
            let component = over(named.coefficients.clone()).result(None, engine, self.form)?;
            return Ok(AbsolutePrime { prime: self, component, conjugates: 1, root: None });
        };
        let conjugates = (geometric.minimal.degree() / known) as usize;
        let name = unused_letter(|name| named.position(name).is_some());
        let zero =
            over(Coefficients::with_known_root(named.base().clone(), name, geometric.minimal));
        let (mut component, mut root, own) = (geometric.component, None, named.variables.len());
        if named.letters() > 0 {
            // The old root is a variable too, and the last element of this basis gives its value.
            let mut basis = component.basis_in(&Order::blocks([
                vec![own],
                (0..own).collect(),
                vec![own + 1],
            ]))?;
            let without_root = |f: &Poly| {
                f.map_monomials(own + 1, |old, new| {
                    new.copy_from_slice(&old[..=own]);
                    new[own] = old[own + 1];
                })
            };
            if let Some((value, scale)) = basis.pop().map(|f| component.ring().root(&f, own)) {
                let value = zero.ring.0.fraction(without_root(&value), &without_root(&scale))?;
                root = Some(Polynomial::new(&zero.ring, value));
            }
            component = Engine::new(&zero.scalar_ring(), basis.iter().map(without_root).collect());
        }
        let component = zero.result(None, component, Form::Basis)?;
        Ok(AbsolutePrime { prime: self, component, conjugates, root })
    }
}
