//! Factors over Z, read off factorisations modulo large primes.
//!
//! The only method over Z that is safe in FLINT 2.9 lifts densely, and takes minutes on sparse
//! input in ten variables, or of degree 100 in two. Modulo a large prime the faster methods are
//! safe, and a factor rarely splits further.

use std::iter;

use rustc_hash::FxHashMap;

use super::methods::Factors;
use super::terms::Terms;
use super::{FlintError, Integer, Mpoly, MpolyRing};
use crate::flint::next_prime;

/// Exponents of Mersenne primes.
const PRIME_SIZES: [u32; 4] = [61, 127, 521, 1279];

const WORD_PRIME_BITS: u64 = 61;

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
    let leading = f.terms()?.0.swap_remove(0);
    // Images of one factor are recognised by their monomials. A wrong match gives no divisor.
    let mut lifts = FxHashMap::<Vec<u32>, Lift>::default();
    for p in primes_for(terms).iter().filter(|p| !p.divides(&leading)) {
        let field = MpolyRing::new(terms.variables, Some(p));
        let images = terms.to_polynomial(&field).factor()?;
        if let [(_, 1)] = images[..] {
            return Ok(vec![(f.normalised(), 1)]);
        }
        let mut factors = Vec::new();
        for (monic, _) in images {
            let (residues, exponents) = monic.terms()?;
            let lift = lifts.entry(exponents.clone()).or_default();
            // The leading coefficient of `f` clears the denominators of any monic factor.
            lift.include(residues.iter().map(|c| c * &leading).collect(), p);
            let candidate = f.ring.polynomial(&lift.coefficients, &exponents).normalised();
            if f.div_exact(&candidate).is_some() {
                factors.push((candidate, 1));
            }
        }
        if !factors.is_empty() {
            return Ok(factors);
        }
    }
    Ok(Vec::new())
}

/// Primes whose product is large enough for the coefficients of most factors.
///
/// One prime cannot confuse two factors. But the bivariate method is far quicker modulo words.
fn primes_for(terms: &Terms) -> Vec<Integer> {
    let bits = 2 * terms.coefficients.iter().map(Integer::bits).max().unwrap_or(0) + SPARE_BITS;
    if terms.variables == 2 {
        let words = iter::successors(Some(1 << WORD_PRIME_BITS), |&p| Some(next_prime(p))).skip(1);
        return words.take(bits.div_ceil(WORD_PRIME_BITS) as usize).map(Integer::from).collect();
    }
    let size = PRIME_SIZES.into_iter().find(|&size| u64::from(size) >= bits);
    Vec::from_iter(size.map(|size| Integer::from(2).pow(size) - Integer::ONE))
}

/// The coefficients of least magnitude with given residues.
#[derive(Default)]
struct Lift {
    coefficients: Vec<Integer>,
    modulus: Integer,
}

impl Lift {
    /// Chinese remaindering. It starts anew if it has met the prime already, or none at all.
    fn include(&mut self, residues: Vec<Integer>, p: &Integer) {
        let Some(inverse) = self.modulus.inverse_mod(p) else {
            self.coefficients = residues.iter().map(|residue| balanced(residue, p)).collect();
            self.modulus = p.clone();
            return;
        };
        for (coefficient, residue) in self.coefficients.iter_mut().zip(residues) {
            let digit = balanced(&((residue - &*coefficient) * &inverse), p);
            coefficient.add_mul(&digit, &self.modulus);
        }
        self.modulus *= p;
    }
}

/// The residue of least magnitude.
fn balanced(a: &Integer, p: &Integer) -> Integer {
    let residue = a.modulo(p);
    if &residue + &residue > *p { residue - p } else { residue }
}
