//! The polynomials ((a·x + b)² − N) / a, for the radicand N and b² ≡ N modulo a.
//!
//! With a product of s primes as a, there are 2^(s−1) values ±b₁ ± … + bₛ of b. Changing one sign
//! at a time moves the roots modulo each prime by a stored amount: the self-initialisation.

use fastrand::Rng;

use super::factor_base::FactorBase;
use crate::flint::Integer;

/// Primes of this size are little missed in the sieve, and still make large families.
const PREFERRED_PRIME: u32 = 2000;

/// With fewer primes in a, the choices could run out.
const MIN_FACTORS: usize = 3;

/// The primes of a are drawn from so many on either side of the ideal size.
const SPREAD: usize = 20;

pub(super) struct Polynomial {
    pub a: Integer,
    pub b: Integer,
    /// The primes of a, as places in the base.
    pub factors: Vec<usize>,
    /// For each prime, the first two places of the interval at which it divides the value. They
    /// mean nothing for the primes of a.
    pub roots: Vec<[u32; 2]>,
    summands: Vec<Integer>,
    /// For each summand and each prime, twice the summand over a.
    shifts: Vec<Vec<u32>>,
    /// The signs of the summands are the Gray code of this number.
    number: usize,
}

impl Polynomial {
    pub fn first_of_family(base: &FactorBase, seed: u64) -> Self {
        let factors = choose_factors(base, &mut Rng::with_seed(seed));
        let a: Integer = factors.iter().map(|&i| Integer::from(base.primes[i].value)).product();
        // It is a root of N modulo its own prime, and zero modulo the others.
        let summand = |&i: &usize| {
            let (q, root) = (base.primes[i].value, base.primes[i].root);
            let cofactor = a.div_exact(&q.into());
            Integer::from(u64::from(root) * inverse(&cofactor, q) % u64::from(q)) * cofactor
        };
        let summands: Vec<Integer> = factors.iter().map(summand).collect();
        let b: Integer = summands.iter().sum();
        let (mut roots, mut shifts) = (Vec::new(), vec![Vec::new(); summands.len()]);
        for prime in &base.primes {
            let (p, root) = (u64::from(prime.value), u64::from(prime.root));
            let (over_a, minus_b) = (inverse(&a, prime.value), p - b.rem_u64(p));
            let place = |root| (((root + minus_b) * over_a + u64::from(base.radius)) % p) as u32;
            roots.push([root, p - root].map(place));
            for (shifts, summand) in shifts.iter_mut().zip(&summands) {
                shifts.push((2 * summand.rem_u64(p) * over_a % p) as u32);
            }
        }
        Self { a, b, factors, roots, summands, shifts, number: 0 }
    }

    /// Moves on to the next polynomial of the family, if there is one.
    pub fn advance(&mut self, base: &FactorBase) -> bool {
        self.number += 1;
        let changed = self.number.trailing_zeros() as usize;
        if changed + 1 == self.summands.len() {
            return false;
        }
        let turns_negative = (self.number >> changed) & 2 == 0;
        let twice = &self.summands[changed] + &self.summands[changed];
        self.b += &if turns_negative { -twice } else { twice };
        let moves = base.primes.iter().zip(&self.shifts[changed]);
        for (roots, (prime, &shift)) in self.roots.iter_mut().zip(moves) {
            let shift = if turns_negative { shift } else { prime.value - shift };
            *roots = roots.map(|root| (root + shift).min((root + shift).wrapping_sub(prime.value)));
        }
        true
    }
}

/// Distinct primes whose product is near √(2N) / radius, which makes the values smallest.
fn choose_factors(base: &FactorBase, rng: &mut Rng) -> Vec<usize> {
    let primes = &base.primes;
    let bits_of = |i: usize| f64::from(primes[i].value).log2();
    let place_of = |bits: f64| primes.partition_point(|prime| f64::from(prime.value) < bits.exp2());
    let mut missing = base.radicand.bits() as f64 / 2.0 - f64::from(base.radius).log2();
    let preferred = f64::from(PREFERRED_PRIME.min(primes[primes.len() / 2].value)).log2();
    let count = ((missing / preferred).ceil() as usize).max(MIN_FACTORS);
    let mut factors = Vec::new();
    while factors.len() < count {
        let centre = place_of(missing / (count - factors.len()) as f64).min(primes.len() - 1);
        let i = rng.usize(centre.saturating_sub(SPREAD).max(1)..primes.len().min(centre + SPREAD));
        if primes[i].root != 0 && !factors.contains(&i) {
            missing -= bits_of(i);
            factors.push(i);
        }
    }
    factors
}

/// Zero for a multiple of the prime.
fn inverse(a: &Integer, prime: u32) -> u64 {
    a.inverse_mod(&prime.into()).and_then(|inverse| inverse.to_u64()).unwrap_or(0)
}
