//! Degrees.

use super::{Ideal, Number};
use crate::decompose;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::series_in;
use crate::ideal::Ideal as Engine;
use crate::poly::{Ground, HilbertSeries, Size};

impl Ideal {
    /// The sum of multiplicity times degree over the components of the largest dimension; zero for the
    /// unit ideal.
    ///
    /// The degree of a prime is that of its projective closure, over the coefficient field. Over `ZZ` and its
    /// orders, that is the field of fractions in characteristic 0, and `GF(p)` in characteristic p.
    ///
    /// ```
    /// let curve = primdecz::Ring::rationals(["x", "y", "z"])?.ideal(["y - x^2", "z - x^3"])?;
    /// assert_eq!(curve.degree()?, 3.into());
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn degree(&self) -> Result<Number> {
        let mut sizes = Vec::new();
        for characteristic in decompose::characteristics(&self.idealization()?)? {
            sizes.extend(self.size_at(&characteristic)?);
        }
        let least = sizes.iter().map(|size| size.codimension).min();
        let largest = sizes.into_iter().filter(|size| Some(size.codimension) == least);
        Ok(largest.map(|size| size.degree).sum::<Integer>().into())
    }

    /// The size of the part of the quotient that has this characteristic. Codimensions only compare.
    pub(super) fn size_at(&self, characteristic: &Integer) -> Result<Option<Size>> {
        let (free, mut engine) = (self.free(), self.engine()?);
        if free.rank > 0 {
            engine = free
                .vectors_in(&engine, &free.zero(&Engine::new(&self.scalar_ring(), Vec::new())))?;
        }
        let is_torsion = engine.ring().ground == Ground::Integers && !characteristic.is_zero();
        let (local, test) = if is_torsion {
            let ground = Ground::prime_power(
                characteristic,
                engine.torsion_exponent(characteristic)?.max(1),
            );
            (engine.over(ground.clone()), engine.torsion_free_part()?.over(ground))
        } else {
            let local =
                if engine.ring().ground.is_field() { engine } else { engine.rational_part() };
            let whole =
                if free.rank > 0 { free.units(local.ring()) } else { Engine::unit(local.ring()) };
            (local, whole)
        };
        let root = self.ring.0.coefficients.root().filter(|_| !is_torsion);
        Ok(self.series(&local)?.minus(&self.series(&test)?).size().map(|size| Size {
            codimension: size.codimension + usize::from(is_torsion),
            degree: size.degree.div_rem(&root.map_or(1, |root| root.minimal.degree()).into()).0,
        }))
    }

    /// The Hilbert series in which letters add nothing to the degree of a variable.
    fn series(&self, engine: &Engine) -> Result<HilbertSeries> {
        let (ring, order) = (engine.ring(), self.full_order());
        let first = ring.variables - self.ring.0.coefficients.parameters();
        let weights =
            Vec::from_iter((0..ring.variables).map(|variable| u32::from(variable < first)));
        series_in(ring, &order, &weights, &engine.basis_in(&order)?)
    }
}
