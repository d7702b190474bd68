//! Gröbner bases.

use std::fmt::{self, Display};
use std::sync::Arc;

use super::{Ideal, Polynomial, Ring};
use crate::error::Result;
use crate::format::write::{Content, Document, Format};
use crate::format::{BlockOrder, Coefficients, Fraction, MonomialOrder, RingOrder};
use crate::poly::{Order, Poly};

/// The reduced Gröbner basis of an ideal: monic over a field, and strong over `ZZ` and `ZZ/n`.
#[derive(Clone, PartialEq, Eq)]
pub struct GroebnerBasis {
    ring: Ring,
    order: Arc<RingOrder>,
    elements: Vec<Fraction>,
}

impl Ideal {
    /// The reduced Gröbner basis in an order.
    ///
    /// ```
    /// # use primdecz::{MonomialOrder, Ring};
    /// let ideal = Ring::rationals(["x", "y"])?.ideal(["x^2 - 2*y", "x*y - 1"])?;
    /// let basis = ideal.groebner_basis(MonomialOrder::Lex)?;
    /// let elements: Vec<String> = basis.elements().map(|f| f.to_string()).collect();
    /// assert_eq!(elements, ["y^3 - 1/2", "x - 2*y^2"]);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn groebner_basis(&self, order: MonomialOrder) -> Result<GroebnerBasis> {
        self.groebner_basis_in(&order.try_into()?)
    }

    /// The reduced Gröbner basis in a weighted or block order, which must cover the ring's variables.
    ///
    /// ```
    /// # use primdecz::{BlockOrder, Ring};
    /// let ideal = Ring::rationals(["x", "y"])?.ideal(["x - y^2", "y^3 - 1"])?;
    /// let basis = ideal.groebner_basis_in(&BlockOrder::new().weighted([5, 1]))?;
    /// let elements: Vec<String> = basis.elements().map(|f| f.to_string()).collect();
    /// assert_eq!(elements, ["y^3 - 1", "x - y^2"]);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn groebner_basis_in(&self, order: &BlockOrder) -> Result<GroebnerBasis> {
        let _phase = tracing::info_span!("first basis").entered();
        let order = order.on(self.ring.variables().len())?;
        let elements =
            visible_basis(&self.ring, self.engine.basis_in(&order.engine)?, &order.engine);
        Ok(GroebnerBasis { ring: self.ring.clone(), order: order.into(), elements })
    }
}

impl GroebnerBasis {
    /// The monomial order.
    pub fn order(&self) -> MonomialOrder {
        self.order.kind()
    }

    /// The monomial order, with all its blocks.
    pub fn block_order(&self) -> &BlockOrder {
        &self.order.named
    }

    /// The elements, ascending in the order. The zero ideal has none.
    pub fn elements(&self) -> impl ExactSizeIterator<Item = Polynomial> {
        self.elements.iter().map(|f| Polynomial {
            order: Some(self.order.clone()),
            ..Polynomial::new(&self.ring, f.clone())
        })
    }

    /// The ring and the basis in a format.
    pub fn display(&self, format: Format) -> impl Display {
        Document {
            ring: &self.ring.0,
            content: Content::Basis(&self.elements, Some(&self.order)),
            format,
        }
    }
}

impl Display for GroebnerBasis {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.display(Format::Text).fmt(out)
    }
}

impl fmt::Debug for GroebnerBasis {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.elements()).finish()
    }
}

/// An engine's basis as users see it: monic over Q, and without the `n` of `ZZ/n`.
pub(super) fn visible_basis(ring: &Ring, basis: Vec<Poly>, order: &Order) -> Vec<Fraction> {
    let visible = |f: Poly| {
        if ring.0.coefficients == Coefficients::Rationals {
            let lead = f.leading_term_in(order).0.clone();
            return Fraction::new(f, lead);
        }
        residue(ring, f).into()
    };
    basis.into_iter().map(visible).filter(|f| !f.numerator.is_zero()).collect()
}

/// Over `ZZ/n`, the representative with coefficients in `0..n`.
pub(super) fn residue(ring: &Ring, f: Poly) -> Poly {
    match ring.0.hidden_generator() {
        Some(modulus) => f.map_coefficients(|c| c.modulo(modulus)),
        None => f,
    }
}
