//! One answer under every engine, and that answer checked from the definition.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::method::{groebner_basis, interreduce};
use crate::flint::Integer;
use crate::groebner::{Big, Divider, Problem, Trace, Word, buchberger, normal_forms};
use crate::ideal::Ideal;
use crate::poly::{Ground, Order, Poly, PolyRing};
use crate::rational::{certified_basis, lift, lifting_primes, traced_basis};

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
        Order::degrevlex(VARIABLES).with_weights(&[2, 3, 1]),
        Order::lex(VARIABLES),
        Order::product(&[2], VARIABLES),
        Order::product(&[0], VARIABLES).with_weights(&[1, 1, 4]),
    ])
}

/// Dense equations in four variables, which fill matrices. Three of them cut out a curve.
fn dense_system(seed: u64, degrees: &[u32]) -> Vec<Poly> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut equation = |&degree: &u32| {
        let monomials = (0..256_u32).map(|code| [0, 2, 4, 6].map(|shift| code >> shift & 3));
        let monomials = Vec::from_iter(monomials.filter(|m| m.iter().sum::<u32>() <= degree));
        let coefficients = monomials.iter().map(|_| random.i32(-9..10).into()).collect();
        Poly::from_unsorted(4, coefficients, monomials.concat())
    };
    degrees.iter().map(&mut equation).collect()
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
            prop_assert_eq!(&Trace::learn(&problem, word).unwrap().0, &expected);
        }
    }

    #[test]
    fn engines_agree_over_the_rationals(generators in systems(4), order in orders()) {
        let ring = ring(Ground::Rationals);
        let in_order = Problem::new(&ring, order.clone(), generators.clone()).homogenized().unwrap();
        let affine = groebner_basis(&in_order).unwrap().iter().map(|f| f.resized(VARIABLES)).collect();
        let exact = interreduce(&ring, &order, affine).unwrap();
        prop_assert_eq!(Ideal::new(&ring, generators.clone()).basis_in(&order).unwrap(), exact);

        let homogeneous = Problem::degrevlex(&ring, generators).homogenized().unwrap();
        let exact = buchberger(&Big::Rationals, &homogeneous).unwrap();
        prop_assert_eq!(&traced_basis(&homogeneous, None, true).unwrap().basis, &exact);
        let lifted = lift(&homogeneous, |_, basis| Ok(basis), |basis| Divider::new(&homogeneous.ring, &exact).contains_all(basis));
        prop_assert_eq!(lifted.unwrap(), exact);
    }

    #[test]
    fn changes_of_order_agree_in_dimension_zero(generators in systems(4), order in orders()) {
        let cubes = (0..VARIABLES).map(|v| poly(&[(1, std::array::from_fn(|w| 3 * u32::from(v == w))), (-1, [0, 0, 1])]));
        let generators = Vec::from_iter(cubes.chain(generators.into_iter().take(1)));
        for ground in [Ground::Rationals, Ground::prime_field(&2.into()), Ground::prime_field(&(Integer::from(2).pow(89) - Integer::ONE))] {
            let ring = ring(ground);
            let direct = buchberger(&Big::of(&ring.ground), &Problem::new(&ring, order.clone(), generators.clone()));
            prop_assert_eq!(Ideal::new(&ring, generators.clone()).basis_in(&order).unwrap(), direct.unwrap());
        }
    }

    #[test]
    fn glued_bases_equal_direct_ones(generators in systems(4), order in orders()) {
        // The last is not split by trial division.
        for modulus in [30_i64, 360, 10007 * 10009 * 10009] {
            let ring = ring(Ground::residues(&modulus.into()));
            let mut generators = generators.clone();
            generators[0] = ring.add(&ring.scale(&generators[0], &10009.into()), &ring.variable(2));
            let problem = Problem::new(&ring, order.clone(), generators).homogenized().unwrap();
            prop_assert_eq!(groebner_basis(&problem).unwrap(), buchberger(&Big::of(&ring.ground), &problem).unwrap());
        }
    }

    #[test]
    fn operations_over_the_integers_equal_direct_ones(first in systems(2), second in systems(2)) {
        let ring = ring(Ground::Integers);
        let (a, b) = (Ideal::new(&ring, first.clone()), Ideal::new(&ring, second.clone()));
        prop_assert!(a.intersection(&b).unwrap().equals(&a.intersection_above(&b, Vec::new()).unwrap()).unwrap());
        let divisor = Ideal::new(&ring, second[..1].to_vec());
        prop_assert_eq!(a.quotient(&divisor).unwrap().basis().unwrap().to_vec(), a.quotient_by(&second[0]).unwrap().basis().unwrap().to_vec());
        let problem = Problem { eliminated_blocks: 1, ..Problem::new(&ring, Order::product(&[0], VARIABLES), first) };
        prop_assert_eq!(a.eliminate(&[0]).unwrap().basis().unwrap().to_vec(), buchberger(&Big::Integers, &problem).unwrap());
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
    lifting_primes().take(3).map(|word| Integer::from(word.modulus)).product::<Integer>()
        + Integer::ONE
}

#[test]
fn a_traced_run_recovers_from_an_unlucky_prime() {
    // Modulo the prime the first two generators coincide.
    let ring = ring(Ground::Rationals);
    let (x_squared, z_squared) = (poly(&[(1, [2, 0, 0])]), poly(&[(1, [0, 0, 2])]));
    let skewed = ring.add(&x_squared, &ring.scale(&z_squared, &one_modulo_the_first_primes()));
    let generators =
        vec![ring.add(&x_squared, &z_squared), skewed, poly(&[(1, [1, 1, 0]), (5, [0, 0, 0])])];
    let problem = Problem::degrevlex(&ring, generators);
    assert_eq!(traced_basis(&problem, None, true).unwrap().basis, [ring.one()]);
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

#[test]
fn matrices_agree_with_pairs_for_every_size_of_modulus() {
    let power = |prime: u64, exponent: u32| Ground::prime_power(&prime.into(), exponent);
    let sizes = [19, 30, 39, 41, 60, 90, 160, 200].map(|exponent| power(3, exponent));
    for ground in sizes.into_iter().chain([power(2, 64), power(u64::MAX - 58, 1)]) {
        let problem = Problem::degrevlex(&PolyRing::new(ground, 4), dense_system(1, &[2, 2, 2, 3]));
        let by_pairs = buchberger(&Big::of(&problem.ring.ground), &problem).unwrap();
        assert_eq!(groebner_basis(&problem).unwrap(), by_pairs);
    }
}

#[test]
fn long_sums_of_digits_are_carried() {
    // Hundreds of reducers add to each entry.
    for ground in [Ground::prime_field(&(u64::MAX - 58).into()), Ground::prime_power(&3.into(), 49)]
    {
        let ring = PolyRing::new(ground, 1);
        let basis =
            [ring.univariate(0, (-900..0).map(Integer::from).chain([Integer::ONE]).collect())];
        let f = ring.univariate(0, vec![(-1).into(); 1800]);
        let expected = Divider::new(&ring, &basis).fraction(&f).unwrap();
        assert_eq!(normal_forms(&ring, &basis, vec![f; 16]).unwrap(), vec![expected; 16]);
    }
}

#[test]
fn traced_blocks_agree_with_fraction_free_pairs() {
    let ring = PolyRing::new(Ground::Rationals, 4);
    let complete = dense_system(2, &[2, 2, 3, 3]);
    let redundant = [&complete[..], &[ring.mul(&complete[0], &ring.variable(1)).unwrap()]].concat();
    // A hyperplane and points: no complete intersection, so Buchberger's criterion is the proof.
    let mixed = complete.iter().map(|f| ring.mul(f, &ring.variable(3)).unwrap()).collect();
    // The first primes make two equations equal.
    let shift = ring.scale(&complete[1], &(one_modulo_the_first_primes() - Integer::ONE));
    let unlucky = [&complete[2..], &[complete[0].clone(), ring.add(&complete[0], &shift)]].concat();
    for generators in [complete, redundant, mixed, unlucky] {
        let problem = Problem::degrevlex(&ring, generators);
        let by_pairs = buchberger(&Big::Rationals, &problem).unwrap();
        assert_eq!(traced_basis(&problem, None, true).unwrap().basis, by_pairs);
    }
}

#[test]
fn many_members_are_told_from_near_misses() {
    let ring = PolyRing::new(Ground::Rationals, 4);
    let ideal = Ideal::new(&ring, dense_system(3, &[2, 2, 2]));
    let factors = dense_system(4, &[2; 8]);
    let mut members =
        Vec::from_iter(factors.iter().map(|f| ring.mul(f, &ideal.generators()[0]).unwrap()));
    assert!(ideal.contains_all(&members).unwrap());
    members[5] =
        ring.add(&members[5], &ring.constant(one_modulo_the_first_primes() - Integer::ONE));
    assert!(!ideal.contains_all(&members).unwrap());
}

#[test]
fn a_lex_basis_from_a_univariate_representation_is_the_direct_one() {
    let ring = PolyRing::new(Ground::Rationals, 4);
    let (generators, lex) = (dense_system(5, &[1, 2, 2, 2]), Order::lex(4));
    let ideal = Ideal::new(&ring, generators);
    let direct = buchberger(
        &Big::Rationals,
        &Problem::new(&ring, lex.clone(), ideal.basis().unwrap().to_vec()),
    );
    assert_eq!(ideal.basis_in(&lex).unwrap(), direct.unwrap());
}

#[test]
fn long_coefficients_are_lifted_by_product_trees_or_kept_exact() {
    let ring = ring(Ground::Rationals);
    for exponent in [700, 30_000] {
        let long = ring.sub(&ring.variable(0), &ring.constant(Integer::from(7).pow(exponent)));
        let short = ring.add(&ring.variable(0), &ring.variable(1));
        let meet = Ideal::new(&ring, vec![long.clone()])
            .intersection(&Ideal::new(&ring, vec![short.clone()]));
        assert_eq!(meet.unwrap().basis().unwrap(), [ring.mul(&long, &short).unwrap()]);
    }
}

#[test]
fn the_largest_degree_is_allowed_in_every_order() {
    let generators = vec![poly(&[(1, [0, 1, 0])]), poly(&[(1, [i32::MAX as u32, 0, 0])])];
    let ideal = Ideal::new(&ring(Ground::Integers), generators.clone());
    assert_eq!(ideal.basis_in(&Order::lex(VARIABLES)).unwrap(), generators);
}
