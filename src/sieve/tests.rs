use fastrand::Rng;

use super::sieve_factor;
use crate::error::Error;
use crate::flint::{Integer, next_prime};

fn random_prime(rng: &mut Rng, bits: u32) -> Integer {
    next_prime(rng.u64(1 << (bits - 1)..1 << bits)).into()
}

#[test]
fn composites_of_every_shape_are_split() {
    let mut rng = Rng::with_seed(1);
    let shapes: [&[u32]; 6] = [&[33, 33], &[8, 60], &[20, 50], &[30, 30, 30], &[45, 55], &[63, 63]];
    for sizes in shapes.into_iter().cycle().take(30) {
        let n: Integer = sizes.iter().map(|&bits| random_prime(&mut rng, bits)).product();
        let factor = sieve_factor(&n, || Ok(())).unwrap();
        assert!(factor.divides(&n) && Integer::ONE < factor && factor < n, "{n}");
    }
}

#[test]
fn a_square_times_a_prime_is_split() {
    let mut rng = Rng::with_seed(2);
    let (p, q) = (random_prime(&mut rng, 35), random_prime(&mut rng, 36));
    let factor = sieve_factor(&(p.pow(2) * &q), || Ok(())).unwrap();
    assert!([p.pow(2), &p * &q, p, q].contains(&factor));
}

#[test]
fn the_sieve_can_be_stopped() {
    let mersenne = |exponent| Integer::from(2).pow(exponent) - Integer::ONE;
    let outcome = sieve_factor(&(mersenne(107) * mersenne(127)), || Err(Error::Cancelled));
    assert!(matches!(outcome, Err(Error::Cancelled)));
}
