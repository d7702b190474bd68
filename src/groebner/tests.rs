//! One answer under every engine, and that answer checked from the definition.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::domain::Big;
use super::lift::{learn, lift, lifting_primes};
use super::rational::certified_basis;
use super::select::buchberger;
use super::steered::steered_basis;
use super::word::Word;
use super::{Divider, Problem, groebner_basis, interreduce};
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::{Ground, Order, Poly, PolyRing};

const VARIABLES: usize = 3;

fn poly(terms: &[(i64, [u32; VARIABLES])]) -> Poly {
    let coefficients = terms.iter().map(|&(c, _)| c.into()).collect();
    Poly::from_unsorted(VARIABLES, coefficients, terms.iter().flat_map(|(_, m)| *m).collect())
}

fn systems(terms: usize) -> impl Strategy<Value = Vec<Poly>> {
    let monomial = [0..3_u32, 0..2, 0..2];
    let polynomial =
        prop::collection::vec((-9..10_i64, monomial), 1..=terms).prop_map(|terms| poly(&terms));
    prop::collection::vec(polynomial, 1..4)
}

fn orders() -> impl Strategy<Value = Order> {
    prop::sample::select(vec![
        Order::degrevlex(VARIABLES),
        Order::lex(VARIABLES),
        Order::eliminating(&[2], VARIABLES),
    ])
}

fn ring(ground: Ground) -> PolyRing {
    PolyRing::new(ground, VARIABLES)
}

/// The S-polynomials, G-polynomials and annihilator multiples of a degrevlex basis.
fn critical_polynomials(ring: &PolyRing, basis: &[Poly]) -> Vec<Poly> {
    let mut critical = Vec::new();
    for (index, f) in basis.iter().enumerate() {
        let a = f.leading_coefficient();
        critical.extend(ring.ground.modulus().map(|modulus| ring.scale(f, &modulus.div_exact(a))));
        for g in &basis[..index] {
            let b = g.leading_coefficient();
            let times = |factor: Integer, own: &Poly, other: &Poly| {
                let pairs = own.leading_monomial().iter().zip(other.leading_monomial());
                let term = Poly::term(factor, pairs.map(|(&d, &e)| e.saturating_sub(d)).collect());
                ring.mul(&term, own).unwrap()
            };
            let (common, s, t) = a.extended_gcd(b);
            critical.push(
                ring.sub(&times(b.div_exact(&common), f, g), &times(a.div_exact(&common), g, f)),
            );
            critical.push(ring.add(&times(s, f, g), &times(t, g, f)));
        }
    }
    critical
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 96, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn engines_agree_modulo_prime_powers(generators in systems(5), order in orders()) {
        for (prime, exponent) in [(2, 1), (3, 1), (2, 3), (3, 2), (32003, 1), (2147483647, 1)] {
            let ground = Ground::prime_power(&Integer::from(prime), exponent);
            let modulus = ground.modulus().unwrap().clone();
            let (ring, word) = (ring(ground), Word::new(modulus.to_u64().unwrap()));
            let problem = Problem::new(&ring, order.clone(), generators.clone());
            let expected = Ideal::new(&ring, generators.clone()).basis_in(&order).unwrap();
            prop_assert_eq!(&buchberger(&word, &problem).unwrap(), &expected);
            prop_assert_eq!(&buchberger(&Big::Residues(modulus), &problem).unwrap(), &expected);
            prop_assert_eq!(&learn(&problem, word).unwrap().0, &expected);
        }
    }

    #[test]
    fn engines_agree_over_the_rationals(generators in systems(4), order in orders()) {
        let ring = ring(Ground::Rationals);
        let in_order = Problem::new(&ring, order.clone(), generators.clone()).homogenized();
        let affine = groebner_basis(&in_order).unwrap().iter().map(|f| f.resized(VARIABLES)).collect();
        let exact = interreduce(&ring, &order, affine).unwrap();
        prop_assert_eq!(Ideal::new(&ring, generators.clone()).basis_in(&order).unwrap(), exact);

        let homogeneous = Problem::degrevlex(&ring, generators).homogenized();
        let exact = buchberger(&Big::Rationals, &homogeneous).unwrap();
        prop_assert_eq!(&steered_basis(&homogeneous, true).unwrap().basis, &exact);
        let lifted = lift(&homogeneous, |_, basis| Ok(basis), |basis, _| Divider::new(&homogeneous.ring, &exact).contains_all(basis));
        prop_assert_eq!(lifted.unwrap(), exact);
    }

    #[test]
    fn assembled_strong_bases_equal_direct_ones(generators in systems(3)) {
        let problem = Problem::degrevlex(&ring(Ground::Integers), generators);
        prop_assert_eq!(groebner_basis(&problem).unwrap(), buchberger(&Big::Integers, &problem).unwrap());
    }

    #[test]
    fn every_critical_polynomial_reduces_to_zero(generators in systems(3)) {
        let large = Integer::from(2).pow(89) - Integer::ONE;
        for ground in [Ground::Integers, Ground::Rationals, Ground::residues(&360.into()), Ground::prime_power(&2.into(), 70), Ground::prime_field(&large)] {
            let ring = ring(ground);
            let basis = groebner_basis(&Problem::degrevlex(&ring, generators.clone())).unwrap();
            let mut divider = Divider::new(&ring, &basis);
            prop_assert!(divider.contains_all(&generators).unwrap());
            prop_assert!(divider.contains_all(&critical_polynomials(&ring, &basis)).unwrap());
        }
    }

    #[test]
    fn an_extended_basis_equals_one_from_scratch(first in systems(4), more in systems(4)) {
        for ground in [Ground::Rationals, Ground::prime_field(&3.into()), Ground::prime_power(&2.into(), 2)] {
            let ideal = Ideal::new(&ring(ground), first.clone());
            let whole = Ideal::new(ideal.ring(), [first.clone(), more.clone()].concat());
            ideal.basis().unwrap();
            prop_assert!(ideal.extended(more.clone()).equals(&whole).unwrap());
        }
    }
}

/// The product of the first primes that are used, plus one. No coefficient betrays those primes.
fn one_modulo_the_first_primes() -> Integer {
    lifting_primes().take(3).map(Integer::from).product::<Integer>() + Integer::ONE
}

#[test]
fn a_steered_run_recovers_from_an_unlucky_prime() {
    // Modulo the prime the first two generators coincide.
    let ring = ring(Ground::Rationals);
    let (x_squared, z_squared) = (poly(&[(1, [2, 0, 0])]), poly(&[(1, [0, 0, 2])]));
    let skewed = ring.add(&x_squared, &ring.scale(&z_squared, &one_modulo_the_first_primes()));
    let generators =
        vec![ring.add(&x_squared, &z_squared), skewed, poly(&[(1, [1, 1, 0]), (5, [0, 0, 0])])];
    let problem = Problem::degrevlex(&ring, generators);
    assert!(
        !steered_basis(&problem.homogenized(), false).unwrap().basis.iter().any(|f| f.len() == 1)
    );
    assert_eq!(
        super::rational::steered_and_checked(&problem, None, true).unwrap().basis,
        [ring.one()]
    );
    assert_eq!(certified_basis(&problem, None).unwrap().basis, [ring.one()]);
}

#[test]
fn a_lift_recovers_from_unlucky_primes() {
    // Two parallel planes, which coincide modulo the first primes.
    let ring = ring(Ground::Rationals);
    let plane = |offset: Integer| ring.add(&ring.variable(0), &ring.constant(offset));
    let (near, far) = (plane(Integer::ONE), plane(one_modulo_the_first_primes()));
    let principal = |f: &Poly| Ideal::new(&ring, vec![f.clone()]);
    let meet = principal(&near).intersection(&principal(&far)).unwrap();
    assert_eq!(meet.basis().unwrap(), [ring.mul(&near, &far).unwrap()]);
    assert!(principal(&near).quotient_by(&far).unwrap().equals(&principal(&near)).unwrap());
    assert!(principal(&near).saturate([&far]).unwrap().equals(&principal(&near)).unwrap());
}

#[test]
fn exponents_widen_past_each_field_size() {
    for degree in [100, 30_000, 1 << 29] {
        let ring = ring(Ground::prime_field(&7.into()));
        let generators =
            vec![poly(&[(1, [degree, 1, 0]), (1, [0, 0, 0])]), poly(&[(1, [0, 1, degree])])];
        let basis = groebner_basis(&Problem::degrevlex(&ring, generators.clone())).unwrap();
        assert_eq!(basis, [poly(&[(1, [0, 0, degree])]), generators[0].clone()]);
    }
}

#[test]
fn an_exponent_past_the_widest_field_is_an_error() {
    let generators =
        vec![poly(&[(1, [1 << 30, 1, 0]), (1, [0, 0, 0])]), poly(&[(1, [0, 1, 1 << 30])])];
    let outcome =
        groebner_basis(&Problem::degrevlex(&ring(Ground::prime_field(&7.into())), generators));
    assert!(matches!(outcome, Err(crate::Error::ExponentOverflow)));
}
