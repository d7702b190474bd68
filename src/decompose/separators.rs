//! Algorithm 2, separatorsZ.

use crate::error::{Error, Result};
use crate::ideal::Ideal;
use crate::poly::Poly;

/// Polynomials outside `prime` whose product lies in each of the `others` (Lemma 2.4).
///
/// The product is never formed: saturating by its small factors is much cheaper. One factor often
/// serves for several primes.
pub(super) fn separators(prime: &Ideal, others: &[Ideal]) -> Result<Vec<Poly>> {
    let mut divider = prime.divider()?;
    let mut factors: Vec<Poly> = Vec::new();
    'others: for other in others {
        let mut other_divider = other.divider()?;
        for factor in &factors {
            if other_divider.contains(factor)? {
                continue 'others;
            }
        }
        let outside = divider.first_outside(other.basis()?)?;
        factors.push(
            outside.ok_or_else(|| Error::Internal("a prime that is not minimal".into()))?.clone(),
        );
    }
    Ok(factors)
}
