//! Factors over Z, read off a factorisation modulo one large prime.
//!
//! The only method over Z that is safe in FLINT 2.9 lifts densely, and takes minutes on sparse
//! input in ten variables. Modulo a large prime the sparse methods are safe, and a factor rarely
//! splits further.

use super::methods::Factors;
use super::terms::Terms;
use super::{FlintError, Integer, Mpoly, MpolyRing};

/// Exponents of Mersenne primes.
const PRIME_SIZES: [u32; 4] = [61, 127, 521, 1279];

/// Room for a factor whose coefficients are larger than those of the product.
const SPARE_BITS: u64 = 8;

/// Some of the irreducible factors of `f`, usually all, without multiplicities.
///
/// `terms` are those of `f`. The leading term survives reduction, so a divisor whose image is
/// irreducible is irreducible.
pub(super) fn lifted_factors<'ring>(
    f: &Mpoly<'ring>,
    terms: &Terms,
) -> Result<Factors<'ring>, FlintError> {
    let bits = 2 * terms.coefficients.iter().map(Integer::bits).max().unwrap_or(0) + SPARE_BITS;
    let Some(size) = PRIME_SIZES.into_iter().find(|&size| u64::from(size) >= bits) else {
        return Ok(Vec::new());
    };
    let p = Integer::from(2).pow(size) - Integer::ONE;
    let field = MpolyRing::new(terms.variables, Some(&p));
    let leading = f.terms()?.0.swap_remove(0);
    let mut factors = Vec::new();
    for (monic, _) in terms.to_polynomial(&field).factor()? {
        // The leading coefficient of `f` clears the denominators of any monic factor.
        let mut lift = Terms::of(&monic)?;
        lift.coefficients.iter_mut().for_each(|c| *c = balanced(&(&*c * &leading), &p));
        let candidate = lift.to_polynomial(f.ring).normalised();
        if f.div_exact(&candidate).is_some() {
            factors.push((candidate, 1));
        }
    }
    Ok(factors)
}

/// The residue of least magnitude.
fn balanced(a: &Integer, p: &Integer) -> Integer {
    let residue = a.modulo(p);
    if &residue + &residue > *p { residue - p } else { residue }
}
