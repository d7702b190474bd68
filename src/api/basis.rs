//! Gröbner bases.

use std::fmt::{self, Display};
use std::sync::Arc;

use super::{Ideal, Polynomial, Ring};
use crate::error::Result;
use crate::format::write::{Content, Document, Format};
use crate::format::{BlockOrder, Fraction, MonomialOrder, RingOrder};

/// The reduced Gröbner basis of an ideal: monic over a field, and strong over `ZZ` and `ZZ/n`.
///
/// In a quotient ring it leaves out the elements whose leading terms the relations supply.
#[derive(Clone, PartialEq, Eq)]
pub struct GroebnerBasis {
    ring: Ring,
    /// Set only where the program shows the basis of a submodule.
    rank: Option<usize>,
    order: Arc<RingOrder>,
    pub(super) elements: Vec<Fraction>,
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
            self.visible_basis(&order.engine.extended(self.free().rank, self.ring.0.letters()))?;
        Ok(GroebnerBasis {
            ring: self.ring.clone(),
            rank: self.rank,
            order: order.into(),
            elements,
        })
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
            rank: self.rank,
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
