//! Polynomials with few terms and a high degree.

use fastrand::Rng;

use super::{checked_factors, is_constant, is_zero, moduli, parse, random_mpoly};
use crate::flint::MpolyRing;

fn factor_count(ring: &MpolyRing, factors: &[&str]) -> usize {
    let one = parse(ring, "xy", "1");
    checked_factors(&factors.iter().fold(one, |product, f| &product * &parse(ring, "xy", f))).len()
}

#[test]
fn products_of_sparse_bivariate_polynomials() {
    let ring = MpolyRing::new(2, None);
    assert_eq!(factor_count(&ring, &["x^101 + y^3", "x^2 + y^103"]), 2);
    assert_eq!(factor_count(&ring, &["x^100001 + y^3", "x^2 - 7*y^100003"]), 2);
    assert_eq!(factor_count(&ring, &["x^174 + y^16", "x^66*y^168 + 1"]), 3);
    assert_eq!(factor_count(&ring, &["x^156*y^13 + 1", "x^6*y^114 + 1"]), 4);
    assert_eq!(factor_count(&ring, &["x^101 + y^3 + 1", "x^2 + y^103 + x*y"]), 2);
    let large = "1000000000000000000000000000057";
    let (f, g) = (format!("{large}*x^41 + y^3 + 1"), format!("x^2 + y^43 - {large}*x*y"));
    assert_eq!(factor_count(&ring, &[&f, &g]), 2);
}

#[test]
fn a_sparse_norm_is_irreducible() {
    // The norm of x^20 + √2·y^15 + √3 splits modulo every prime.
    let norm = "x^80 + 4*y^60 + 9 - 4*x^40*y^30 - 6*x^40 - 12*y^30";
    assert_eq!(factor_count(&MpolyRing::new(2, None), &[norm]), 1);
}

#[test]
fn an_indecomposable_polygon_proves_irreducibility_in_any_degree() {
    for modulus in moduli() {
        let ring = MpolyRing::new(2, modulus.as_ref());
        assert_eq!(factor_count(&ring, &["x^2000000000 + y^1999999999 + x*y + 1"]), 1);
        assert_eq!(factor_count(&ring, &["x^2000000000 + x^1999999999*y^100 + x*y^7 + 1"]), 1);
    }
}

#[test]
fn no_sparse_product_is_taken_for_irreducible() {
    let mut rng = Rng::with_seed(7);
    for modulus in [None, Some(32003.into())] {
        let ring = MpolyRing::new(2, modulus.as_ref());
        for _ in 0..60 {
            let [a, b] = [2, 3].map(|length| random_mpoly(&mut rng, &ring, 2, length, 60));
            let count = |f| checked_factors(f).iter().map(|(_, power)| power).sum::<u32>();
            if ![&a, &b].into_iter().any(|f| is_zero(f) || is_constant(f)) {
                assert_eq!(count(&(&a * &b)), count(&a) + count(&b));
            }
        }
    }
}

#[test]
fn lacunary_division() {
    for modulus in moduli() {
        let ring = MpolyRing::new(2, modulus.as_ref());
        let [divisor, quotient] =
            ["x^2 + x + 1", "x^2000000000 + y"].map(|f| parse(&ring, "xy", f));
        assert_eq!(quotient.div_exact(&divisor), None);
        assert_eq!((&quotient * &divisor).div_exact(&divisor), Some(quotient));
    }
}
