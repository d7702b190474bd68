//! Help with factoring.

use std::fmt::Display;

use super::natural_number;
use crate::control::Control;
use crate::error::{Error, Result};

impl Control {
    /// Hands over a known factor of an integer that is too hard to factor.
    ///
    /// The factor need not be prime, and a wrong one does no harm.
    /// [`Progress::Factoring`](crate::Progress::Factoring) tells which integer is holding things up.
    ///
    /// ```
    /// # use primdecz::{Control, Ring};
    /// let control = Control::new().with_factor_hint("2^521 - 1")?;
    /// let ideal = Ring::integers(["x"])?.ideal(["(2^521 - 1) * (2^607 - 1)"])?;
    /// assert_eq!(ideal.with_control(&control).characteristics()?.len(), 2);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn with_factor_hint(self, factor: impl Display) -> Result<Self> {
        let factor = natural_number(factor)?;
        if factor.is_zero() {
            return Err(Error::input("0 is no factor"));
        }
        Ok(self.with_hints([factor]))
    }
}
