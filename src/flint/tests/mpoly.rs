use fastrand::Rng;

use super::{checked_factors, is_constant, is_zero, moduli, parse, power, random_mpoly};
use crate::flint::{FlintError, Integer, Mpoly, MpolyRing};

/// Checks triples of non-zero polynomials in every kind of ring.
fn for_random_triples(check: impl for<'ring> Fn([&Mpoly<'ring>; 3])) {
    let mut rng = Rng::with_seed(5);
    for modulus in moduli() {
        for _ in 0..60 {
            let variables = rng.usize(1..7);
            let ring = MpolyRing::new(variables, modulus.as_ref());
            let triple = [(); 3].map(|()| {
                let (length, degree) = (rng.usize(1..7), rng.u32(0..5));
                random_mpoly(&mut rng, &ring, variables, length, degree)
            });
            if !triple.iter().any(is_zero) {
                check(triple.each_ref());
            }
        }
    }
}

#[test]
fn terms_are_sorted_combined_and_reduced() {
    for modulus in moduli().into_iter().skip(1) {
        let ring = MpolyRing::new(3, modulus.as_ref());
        let f = parse(&ring, "xyz", "x*z + 0*x^3 - 1 + y^2 + z + x*z - z");
        let minus_one = modulus.unwrap_or_default() - Integer::ONE;
        let exponents = vec![0, 2, 0, 1, 0, 1, 0, 0, 0];
        assert_eq!(f.terms(), Ok((vec![1.into(), 2.into(), minus_one], exponents)));
    }
}

#[test]
fn constants_and_zero_work_with_or_without_variables() {
    for (modulus, variables) in moduli().iter().flat_map(|modulus| [(modulus, 0), (modulus, 4)]) {
        let ring = MpolyRing::new(variables, modulus.as_ref());
        let zero = ring.polynomial(&[], &[]);
        let seven = ring.polynomial(&[3.into(), 4.into()], &vec![0; 2 * variables]);
        assert!(seven.factor().unwrap().is_empty() && zero.factor().unwrap().is_empty());
        assert!(is_constant(&seven.gcd(&zero).unwrap()) && is_zero(&zero.gcd(&zero).unwrap()));
        assert_eq!((&seven * &seven).div_exact(&seven), Some(seven));
    }
}

#[test]
fn huge_exponents_are_errors() {
    let ring = MpolyRing::new(2, None);
    let f = parse(&ring, "xy", "x^4000000000 - y^3999999998 + 1");
    assert_eq!((&f * &f).terms(), Err(FlintError::ExponentOverflow));
    assert_eq!(f.factor(), Err(FlintError::DegreeTooLarge));
    assert_eq!(f.gcd(&parse(&ring, "xy", "x + y")), Err(FlintError::DegreeTooLarge));
}

#[test]
fn arithmetic_is_consistent() {
    for_random_triples(|[a, b, c]| {
        assert_eq!(&(a - b) * c, &(a * c) + &(&-b * c));
        assert_eq!((a * b).div_exact(b).as_ref(), Some(a));
        assert!(is_constant(b) || a.div_exact(&(a * b)).is_none());
    });
}

#[test]
fn gcds_leave_coprime_cofactors() {
    for_random_triples(|[a, b, c]| {
        let (f, g) = (a * c, b * c);
        let gcd = f.gcd(&g).unwrap();
        assert!(gcd.div_exact(c).is_some());
        let one = f.div_exact(&gcd).unwrap().gcd(&g.div_exact(&gcd).unwrap()).unwrap();
        assert!(is_constant(&one) && one.terms().unwrap().0[0].is_one());
    });
}

#[test]
fn factors_of_a_product_are_those_of_its_parts() {
    for_random_triples(|[a, b, c]| {
        let whole = checked_factors(&(&(a * b) * &power(c, 2)));
        let parts: Vec<_> = [a, b, c, c].into_iter().flat_map(checked_factors).collect();
        for (factor, multiplicity) in &whole {
            let in_parts = parts.iter().filter(|(g, _)| g == factor).map(|(_, power)| power);
            assert_eq!(*multiplicity, in_parts.sum::<u32>());
        }
    });
}

#[test]
fn conjugate_factors_are_multiplied_together() {
    // x⁶ + y⁶ has three quadratic factors, which split in the extension used for this prime.
    let ring = MpolyRing::new(2, Some(&263.into()));
    let (norm, other) = (parse(&ring, "xy", "x^6 + y^6"), parse(&ring, "xy", "x^5 + y^4 + 1"));
    assert_eq!(checked_factors(&(&norm * &other)).len(), 4);
}

#[test]
fn integer_factors_that_split_modulo_every_prime_stay_whole() {
    // The norm of x + √2·y + √3·z.
    let ring = MpolyRing::new(3, None);
    let norm = parse(&ring, "xyz", "x^4 + 4*y^4 + 9*z^4 - 4*x^2*y^2 - 6*x^2*z^2 - 12*y^2*z^2");
    assert_eq!(checked_factors(&(&norm * &parse(&ring, "xyz", "x^3 + y^3 + z^3"))).len(), 2);
}

#[test]
fn a_repeated_content_is_found_by_trial_in_a_tiny_field() {
    // The shortest coefficient in x is (y + 1)³·(z + y), and only the square divides the others.
    let ring = MpolyRing::new(3, Some(&2.into()));
    let content = parse(&ring, "xyz", "y + 1");
    let rest = parse(&ring, "xyz", "x*y*z + x*y^2 + x*z + x*y + y^5 + y^4*z^2 + z^5 + z^3 + 1");
    let factors = checked_factors(&(&power(&content, 2) * &rest));
    assert!(factors.len() == 2 && factors.contains(&(content, 2)) && factors.contains(&(rest, 1)));
}

#[test]
fn no_product_is_taken_for_irreducible_in_a_tiny_field() {
    let mut rng = Rng::with_seed(6);
    for p in [2, 3] {
        let ring = MpolyRing::new(4, Some(&p.into()));
        for _ in 0..200 {
            let [a, b] = [(); 2].map(|()| random_mpoly(&mut rng, &ring, 4, 8, 3));
            if !is_constant(&a) && !is_constant(&b) {
                assert!(
                    checked_factors(&(&a * &b)).iter().map(|(_, power)| power).sum::<u32>() > 1
                );
            }
        }
    }
}
