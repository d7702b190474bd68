//! Factoring integers, as far as each caller needs.

use std::sync::Once;
use std::time::{Duration, Instant};

use super::Ground;
use crate::control::{Control, Progress};
use crate::error::Result;
use crate::flint::{Integer, next_prime};
use crate::sieve::{SIEVE_BITS, sieve_factor};

const TRIAL_DIVISION_BOUND: u64 = 1 << 13;
/// After this long, the user is told which integer resists.
const PATIENCE: Duration = Duration::from_millis(300);
/// Below this size, the sieve is about as quick as one attempt with elliptic curves.
const QUICK_SIEVE_BITS: u64 = 160;
/// So many more bits double the number of attempts, as they more than double the sieve's time.
const DOUBLING_BITS: u64 = 16;

/// The prime factors of `n ≠ 0` that trial division finds, and the cofactor of their powers.
pub(crate) fn small_prime_factors(n: &Integer) -> (Vec<Integer>, Integer) {
    let mut rest = n.abs();
    let mut primes = Vec::new();
    let mut candidate = 2;
    while candidate < TRIAL_DIVISION_BOUND && !rest.is_one() {
        if rest.to_u64().is_some_and(|rest| rest < candidate * candidate) {
            primes.push(std::mem::replace(&mut rest, Integer::ONE));
        } else if rest.rem_u64(candidate) == 0 {
            rest = rest.remove_factor(&candidate.into()).0;
            primes.push(candidate.into());
        }
        candidate = next_prime(candidate);
    }
    (primes, rest)
}

/// Residue rings that cover the primes of `n ≠ 0`: one for each small prime, and one for the rest.
pub(crate) fn coprime_moduli(n: &Integer) -> Vec<Ground> {
    let (primes, rest) = small_prime_factors(n);
    let is_prime = rest.bits() <= 64 && rest.is_prime();
    let rest = (!rest.is_one())
        .then(|| if is_prime { Ground::prime_field(&rest) } else { Ground::residues(&rest) });
    primes.iter().map(Ground::prime_field).chain(rest).collect()
}

/// Pairwise coprime integers above 1 such that each of `numbers` is a product of their powers.
pub(crate) fn coprime_parts(mut numbers: Vec<Integer>) -> Vec<Integer> {
    let mut parts: Vec<Integer> = Vec::new();
    while let Some(number) = numbers.pop() {
        if number.is_one() {
            continue;
        }
        match parts.iter().position(|part| !part.gcd(&number).is_one()) {
            None => parts.push(number),
            Some(index) => {
                let part = parts.swap_remove(index);
                let common = part.gcd(&number);
                numbers.extend([part.remove_factor(&common).0, number.remove_factor(&common).0]);
                numbers.push(common);
            }
        }
    }
    parts.sort();
    parts
}

/// The proved prime factors of `n ≠ 0`, ascending.
pub(crate) fn prime_factors(n: &Integer, control: &Control) -> Result<Vec<Integer>> {
    let _phase = tracing::info_span!("factor integers").entered();
    let (mut primes, rest) = small_prime_factors(n);
    let hinted = control.factor_hints.iter().map(|hint| hint.gcd(&rest));
    let mut pending = coprime_parts(hinted.chain([rest.clone()]).collect());
    while let Some(part) = pending.pop() {
        if part.is_probable_prime() && part.is_prime() {
            primes.push(part);
        } else if let Some(root) = part.perfect_power_root() {
            pending.push(root);
        } else {
            let factor = proper_factor(&part, control)?;
            pending.extend(coprime_parts(vec![part, factor]));
        }
    }
    primes.sort();
    Ok(primes)
}

/// Pollard's rho and elliptic curves look for a small factor. Then the sieve, whose time depends
/// only on the size of the composite, finds any.
fn proper_factor(composite: &Integer, control: &Control) -> Result<Integer> {
    let (start, reported) = (Instant::now(), Once::new());
    let check = || {
        if start.elapsed() > PATIENCE {
            reported.call_once(|| control.report(|| Progress::Factoring(composite.to_string())));
        }
        control.check()
    };
    let mut attempt = 0;
    while attempts_before_sieve(composite.bits()).is_none_or(|attempts| attempt < attempts) {
        check()?;
        if let Some(factor) = composite.find_factor(attempt) {
            return Ok(factor);
        }
        attempt += 1;
    }
    sieve_factor(composite, check)
}

/// As many as take a small part of the sieve's time. `None` if the sieve does not take this size.
fn attempts_before_sieve(bits: u64) -> Option<u32> {
    let with_curves =
        || bits.checked_sub(QUICK_SIEVE_BITS).map_or(0, |more| 1 << (more / DOUBLING_BITS));
    SIEVE_BITS.contains(&bits).then(|| 1 + with_curves())
}
