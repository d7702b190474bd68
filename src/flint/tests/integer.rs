use std::hash::BuildHasher;
use std::thread;

use fastrand::Rng;
use rustc_hash::FxBuildHasher;

use super::{int, random_integer};
use crate::flint::{Integer, next_prime, release_thread_caches};

fn for_random_triples(check: impl Fn(&Integer, &Integer, &Integer)) {
    let mut rng = Rng::with_seed(1);
    for _ in 0..20_000 {
        let [a, b, c] = [(); 3].map(|()| random_integer(&mut rng));
        check(&a, &b, &c);
    }
}

#[test]
fn ring_axioms_hold() {
    for_random_triples(|a, b, c| {
        assert_eq!((a + b) * c, a * c + b * c);
        assert_eq!(a - b, -(b - a));
        assert_eq!(&(a + b - b), a);
        assert_eq!(FxBuildHasher.hash_one(a + b - b), FxBuildHasher.hash_one(a));
        assert_eq!(a < b, (a - b).to_string().starts_with('-'));
        assert_eq!(a.pow(3), [a, a, a].into_iter().product());
        let mut sum = c.clone();
        sum.add_mul(a, b);
        assert_eq!(sum, c + a * b);
        sum.add_mul(&-b, a);
        assert_eq!(&sum, c);
    });
}

#[test]
fn conversions_agree_with_text() {
    for_random_triples(|a, _, _| {
        let text = a.to_string();
        assert_eq!(&int(&text), a);

        assert_eq!(a.to_u64(), text.parse().ok());
        let bound = Integer::from(2).pow(a.bits() as u32);
        assert!(a.abs() < bound && (a.is_zero() || a.abs() + a.abs() >= bound));
    });
    assert_eq!(int("+000000000000000000000000000007"), 7.into());
    for text in ["", "-", "+-1", "1 2", " 1", "0x10", "1\0", "99999999999999999999 9"] {
        assert!(text.parse::<Integer>().is_err());
    }
}

#[test]
fn division_rounds_down() {
    for_random_triples(|a, b, _| {
        if b.is_zero() {
            return assert_eq!(b.divides(a), a.is_zero());
        }
        let (q, r) = a.div_rem(b);
        assert_eq!(&(q * b + &r), a);
        assert!(r.abs() < b.abs() && (r.is_zero() || r.is_negative() == b.is_negative()));
        assert_eq!(b.divides(a), r.is_zero());
        assert_eq!(a.modulo(b), a.div_rem(&b.abs()).1);
        assert_eq!(&(a * b).div_exact(b), a);
        if let Some(word) = b.to_u64() {
            assert_eq!(r, a.rem_u64(word).into());
        }
    });
}

#[test]
#[should_panic(expected = "division by zero")]
fn a_zero_divisor_panics() {
    int("100000000000000000000000").div_rem(&Integer::ZERO);
}

#[test]
fn gcds_satisfy_bezout() {
    for_random_triples(|a, b, _| {
        let (g, s, t) = a.extended_gcd(b);
        assert_eq!(g, a.gcd(b));
        assert_eq!(g, s * a + t * b);
        assert!(g.divides(a) && g.divides(b) && !g.is_negative());
        assert_eq!(&g * a.lcm(b), (a * b).abs());
        if *b > Integer::ZERO {
            let inverse = a.inverse_mod(b);
            assert_eq!(inverse.is_some(), g.is_one());
            assert!(inverse.is_none_or(|x| x.modulo(b) == x && b.divides(&(x * a - Integer::ONE))));
        }
    });
}

#[test]
fn roots_powers_and_fractions_are_recovered() {
    let modulus = int("170141183460469231731687303715884105727").pow(5);
    for_random_triples(|a, b, _| {
        let base = b.abs() + Integer::from(2);

        assert!(base.pow(3).perfect_power_root().is_some_and(|root| root.divides(&base.pow(2))));
        let coprime = a * &base + Integer::ONE;
        assert_eq!((&coprime * base.pow(3)).remove_factor(&base), (coprime, 3));
        let (residue, g) = (a * base.inverse_mod(&modulus).unwrap(), a.gcd(&base));
        let fraction = (a.div_exact(&g), base.div_exact(&g));
        assert_eq!(residue.rational_reconstruction(&modulus), Some(fraction));
    });
    assert_eq!(Integer::ZERO.remove_factor(&2.into()), (Integer::ZERO, 0));
    assert_eq!(Integer::from(12).perfect_power_root(), None);
    assert_eq!(Integer::from(2).rational_reconstruction(&5.into()), None);
    assert_eq!(Integer::from(2).rational_reconstruction(&3.into()), Some(((-1).into(), 1.into())));
}

#[test]
fn primes_are_recognised() {
    for n in -5..500i64 {
        let prime = n > 1 && (2..n).all(|d| n % d != 0);
        assert_eq!(Integer::from(n).is_prime(), prime);
        assert_eq!(Integer::from(n).is_probable_prime(), prime);
    }
    assert_eq!([0, 2, 13, u64::MAX - 59].map(next_prime), [2, 3, 17, u64::MAX - 58]);
    let prime = Integer::from(2).pow(200) - Integer::from(75);
    thread::scope(|scope| (0..3).for_each(|_| drop(scope.spawn(|| assert!(prime.is_prime())))));
}

#[test]
fn factors_are_found() {
    let mut rng = Rng::with_seed(2);
    for (small, large) in [(2, 63), (10, 20), (10, 63), (32, 33), (36, 36), (40, 63), (48, 63)] {
        let [p, q] = [small, large].map(|bits| next_prime(rng.u64(1 << (bits - 1)..1 << bits)));
        for n in [Integer::from(p) * Integer::from(q), Integer::from(p) * Integer::from(q).pow(2)] {
            let factor = (0..50).find_map(|attempt| n.find_factor(attempt)).unwrap();
            assert!(factor.divides(&n) && Integer::ONE < factor && factor < n);
        }
    }
    // Every curve finds all of these primes at once.
    let smooth: Integer = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61]
        .map(Integer::from)
        .into_iter()
        .product();
    assert!(smooth.find_factor(0).is_some());
}

#[test]
fn integers_outlive_the_caches_of_their_thread() {
    let powers = || (70..9000).map(|bits| Integer::from(2).pow(bits)).collect::<Vec<_>>();
    for _ in 0..3 {
        let worker = thread::spawn(move || {
            let values = powers();
            release_thread_caches();
            assert_eq!(values, powers());
            release_thread_caches();
            values
        });
        let mut values = worker.join().unwrap();
        assert_eq!(values, powers());
        values.iter_mut().for_each(|value| *value *= &Integer::from(u64::MAX));
    }
}
