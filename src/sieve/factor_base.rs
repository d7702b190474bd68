//! The small primes to sieve with, and the sizes that suit an integer.

use std::iter;

use crate::flint::{Integer, next_prime, square_root_mod};

/// Up to so many bits: the number of primes, and the radius of the interval.
const SIZES: [(u64, usize, u32); 14] = [
    (80, 100, 1 << 11),
    (100, 150, 1 << 13),
    (120, 300, 1 << 14),
    (135, 550, 1 << 14),
    (150, 1000, 1 << 14),
    (165, 1600, 1 << 15),
    (180, 2500, 1 << 15),
    (195, 4000, 1 << 15),
    (210, 6500, 1 << 16),
    (225, 10_000, 1 << 16),
    (240, 15_000, 1 << 17),
    (255, 21_000, 1 << 17),
    (270, 28_000, 1 << 18),
    (u64::MAX, 36_000, 1 << 18),
];

/// A relation may have one prime of up to this many times the largest of the base.
const LARGE_PRIME_RATIO: u64 = 64;

const MULTIPLIERS: [u64; 20] =
    [1, 3, 5, 7, 11, 13, 15, 17, 19, 21, 23, 29, 31, 33, 35, 37, 39, 41, 43, 47];

/// The odd primes that judge a multiplier.
const JUDGING_PRIMES: usize = 100;

pub(super) struct Prime {
    pub value: u32,
    /// A square root of the radicand.
    pub root: u32,
    /// To base 2, rounded.
    pub logarithm: u8,
}

pub(super) struct FactorBase {
    /// A small multiple of the integer to factor.
    pub radicand: Integer,
    /// The least primes modulo which the radicand is a square, ascending.
    pub primes: Vec<Prime>,
    /// Polynomials are sieved on `-radius..radius`.
    pub radius: u32,
    pub large_prime_bound: u64,
}

impl FactorBase {
    pub fn new(n: &Integer) -> Self {
        let (_, count, radius) = SIZES[SIZES.partition_point(|&(bits, ..)| bits < n.bits())];
        let radicand = n * Integer::from(best_multiplier(n));
        let member = |p: u64| {
            let root = square_root_mod(radicand.rem_u64(p), p)? as u32;
            Some(Prime { value: p as u32, root, logarithm: (p as f64).log2().round() as u8 })
        };
        let primes: Vec<Prime> = primes_from(2).filter_map(member).take(count).collect();
        let large_prime_bound = LARGE_PRIME_RATIO * u64::from(primes[count - 1].value);
        Self { radicand, primes, radius, large_prime_bound }
    }
}

fn primes_from(first: u64) -> impl Iterator<Item = u64> {
    iter::successors(Some(first), |&p| Some(next_prime(p)))
}

/// Knuth and Schroeppel's choice: the k for which small primes take the most out of x² − k·n.
fn best_multiplier(n: &Integer) -> u64 {
    let residues: Vec<(u64, u64)> =
        primes_from(3).take(JUDGING_PRIMES).map(|p| (p, n.rem_u64(p))).collect();
    let expected_bits = |k: u64| {
        let twos = match k * n.rem_u64(8) % 8 {
            1 => 2.0,
            5 => 1.0,
            _ => 0.5,
        };
        let odd = residues.iter().map(|&(p, residue)| match square_root_mod(k * residue, p) {
            None => 0.0,
            Some(0) => (p as f64).log2() / p as f64,
            Some(_) => 2.0 * (p as f64).log2() / (p - 1) as f64,
        });
        twos + odd.sum::<f64>() - (k as f64).log2() / 2.0
    };
    let scored = MULTIPLIERS.into_iter().map(|k| (expected_bits(k), k));
    scored.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(1, |(_, k)| k)
}
