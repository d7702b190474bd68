//! The primes at which computations over Q take their images.

use std::sync::LazyLock;

use crate::flint::next_prime;
use crate::groebner::{HALF_WORD, Word};
use crate::poly::Poly;

/// Some 3 million primes, just below 2^31, in order.
pub(crate) fn lifting_primes() -> impl Iterator<Item = Word> {
    /// Most computations need no more.
    static FIRST: LazyLock<[u64; 4]> = LazyLock::new(|| {
        let mut prime = HALF_WORD - (1 << 26);
        std::array::from_fn(|_| {
            prime = next_prime(prime);
            prime
        })
    });
    let later = (0..).scan(FIRST[3], |prime, _| {
        *prime = next_prime(*prime);
        Some(*prime)
    });
    FIRST.iter().copied().chain(later).take_while(|&prime| prime < HALF_WORD).map(Word::new)
}

/// The lifting primes modulo which a basis over Q stays one: they divide no leading coefficient.
pub(crate) fn good_primes(basis: &[Poly]) -> impl Iterator<Item = Word> {
    lifting_primes()
        .filter(|word| basis.iter().all(|f| f.leading_coefficient().rem_u64(word.modulus) != 0))
}
