//! Joining the parts of a decomposition that were computed apart.

use std::collections::BTreeMap;

use super::{Component, Decomposition};
use crate::decompose;
use crate::error::{Error, Result};
use crate::flint::Integer;

impl Decomposition {
    /// Joins the parts from [`Ideal::components_above`](super::Ideal::components_above), given in any
    /// order, into what [`Ideal::primary_decomposition`](super::Ideal::primary_decomposition) returns.
    ///
    /// It fails if the parts belong to different inputs, or if a characteristic is repeated or missing.
    /// To know that, it finds the ideal's characteristics again, under the first part's control.
    /// A single whole decomposition is returned as it is.
    ///
    /// ```
    /// # use primdecz::{Decomposition, Ring};
    /// let ideal = Ring::integers(["x"])?.ideal(["6*x"])?;
    /// let parts = [ideal.components_above(3)?, ideal.components_above(0)?, ideal.components_above(2)?];
    /// assert!(Decomposition::merge(parts[..2].to_vec()).is_err());
    /// assert_eq!(Decomposition::merge(parts)?.to_string(), ideal.primary_decomposition()?.to_string());
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn merge(parts: impl IntoIterator<Item = Self>) -> Result<Self> {
        let mut parts: Vec<Self> = parts.into_iter().collect();
        let ideal = match &parts[..] {
            [] => return Err(Error::input("there are no parts to merge")),
            [whole] if !whole.is_partial() => return Ok(parts.swap_remove(0)),
            [first, ..] => first.ideal.clone(),
        };
        let mut by_characteristic = BTreeMap::new();
        for (number, part) in (1..).zip(parts) {
            let refuse = |cause: &str| Error::input(format!("part {number} {cause}"));
            if !part.belongs_to(&ideal) {
                return Err(refuse("has another ring or other generators than part 1"));
            }
            if part.ideal.form != ideal.form {
                return Err(refuse("and part 1 differ in whether they have short generators"));
            }
            let characteristic =
                part.above.ok_or_else(|| refuse("is a whole decomposition already"))?;
            if part
                .components
                .iter()
                .any(|Component(record)| record.characteristic != characteristic)
            {
                return Err(refuse(&format!(
                    "has a component that is not of characteristic {characteristic}"
                )));
            }
            if by_characteristic.insert(characteristic.clone(), part.components).is_some() {
                return Err(refuse(&format!("repeats characteristic {characteristic}")));
            }
        }
        // With the parts' primes as hints, a complete set of parts leaves nothing hard to factor.
        let control = ideal.control.clone().with_hints(by_characteristic.keys().cloned());
        let expected = decompose::characteristics(&ideal.with_control(&control).idealization()?)?;
        by_characteristic.retain(|_, components| !components.is_empty());
        check_coverage(&expected, &by_characteristic)?;
        Ok(Self {
            ideal,
            above: None,
            components: by_characteristic.into_values().flatten().collect(),
        })
    }
}

/// `expected` is ascending.
fn check_coverage(expected: &[Integer], found: &BTreeMap<Integer, Vec<Component>>) -> Result<()> {
    let missing: Vec<String> =
        expected.iter().filter(|p| !found.contains_key(p)).map(Integer::to_string).collect();
    if !missing.is_empty() {
        return Err(Error::input(format!(
            "the components of characteristic {} are missing",
            missing.join(", ")
        )));
    }
    match found.keys().find(|p| expected.binary_search(p).is_err()) {
        Some(extra) => {
            Err(Error::input(format!("the ideal has no components of characteristic {extra}")))
        }
        None => Ok(()),
    }
}
