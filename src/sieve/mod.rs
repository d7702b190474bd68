//! The self-initialising quadratic sieve, with one large prime.
//!
//! It collects integers whose squares are, modulo n, products of small primes. Some product of such
//! relations reads X² ≡ Y², and then gcd(X − Y, n) is a proper factor at least half of the time.
//! See Contini, *Factoring integers with the self-initializing quadratic sieve* (1997).

mod factor_base;
mod interval;
mod polynomial;
mod relations;
#[cfg(test)]
mod tests;

use rayon::prelude::*;

use crate::error::Result;
use crate::flint::Integer;
use factor_base::FactorBase;
use interval::smooth_values;
use polynomial::Polynomial;
use relations::{Relation, Squares};

/// The sizes of the integers that the sieve takes, in bits.
pub(crate) const SIEVE_BITS: std::ops::RangeInclusive<u64> = 65..=280;

/// A proper factor of a composite that is no perfect power. `check` is called every few
/// milliseconds, and its error ends the search.
pub(crate) fn sieve_factor(n: &Integer, check: impl Fn() -> Result<()> + Sync) -> Result<Integer> {
    let _phase = tracing::info_span!("quadratic sieve").entered();
    let base = FactorBase::new(n);
    let mut primes = base.primes.iter().map(|prime| Integer::from(prime.value));
    if let Some(prime) = primes.find(|prime| prime.divides(n)) {
        return Ok(prime);
    }
    let mut squares = Squares::new(n, &base);
    let mut seeds = 0..0;
    loop {
        seeds = seeds.end..seeds.end + rayon::current_num_threads() as u64;
        let families = seeds.clone().into_par_iter().map(|seed| sieve_family(&base, seed, &check));
        for relation in families.collect::<Result<Vec<_>>>()?.into_iter().flatten() {
            check()?;
            if let Some(factor) = squares.add(relation) {
                return Ok(factor);
            }
        }
    }
}

/// The relations from all polynomials that share a leading coefficient.
fn sieve_family(
    base: &FactorBase,
    seed: u64,
    check: impl Fn() -> Result<()>,
) -> Result<Vec<Relation>> {
    let mut polynomial = Polynomial::first_of_family(base, seed);
    let mut logarithms = vec![0; 2 * base.radius as usize];
    let mut relations = Vec::new();
    loop {
        check()?;
        relations.extend(smooth_values(&polynomial, base, &mut logarithms));
        if !polynomial.advance(base) {
            return Ok(relations);
        }
    }
}
