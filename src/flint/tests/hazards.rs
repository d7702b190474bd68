//! Inputs on which a direct call to FLINT aborts, hangs or errs.

use super::{checked_factors, int, is_constant, moduli, parse, power};
use crate::flint::MpolyRing;

/// The number of irreducible factors of xⁿ + yⁿ + 1 − (x + y + 1)ⁿ modulo p.
fn fermat_factors(p: u32, n: u32) -> usize {
    let ring = MpolyRing::new(2, Some(&p.into()));
    let powers = parse(&ring, "xy", &format!("x^{n} + y^{n} + 1"));
    checked_factors(&(&powers - &power(&parse(&ring, "xy", "x + y + 1"), n))).len()
}

#[test]
fn factoring_over_small_fields() {
    assert_eq!(fermat_factors(2, 15), 4);
    assert_eq!(fermat_factors(3, 28), 1);
    assert_eq!(fermat_factors(5, 26), 1);
}

#[test]
fn factoring_with_an_awkward_leading_coefficient() {
    let ring = MpolyRing::new(4, None);
    let small = parse(&ring, "xyzw", "x*y*z*w + x*y*z + x*z + x - z - 1");
    let large = parse(
        &ring,
        "xyzw",
        "3*x^2*y^2*z^2*w^2 + 6*x^2*y^2*z^2*w + 3*x^2*y^2*z^2 + x^2*y^2*z*w^3 + 4*x^2*y^2*z*w^2
        + 5*x^2*y^2*z*w + 2*x^2*y^2*z - 4*x^2*y*z^2*w^2 - 3*x^2*y*z^2*w + x^2*y*z^2
        - 5*x^2*y*z*w^2 - 4*x^2*y*z*w + x^2*y*z - x^2*y*w^2 - x^2*y*w - 2*x^2*z^2*w - 4*x^2*z*w
        - 2*x^2*w - x*y^2*z*w^3 - 4*x*y^2*z*w^2 - 5*x*y^2*z*w - 2*x*y^2*z + x*y*z^2*w^2
        - 3*x*y*z^2*w - 4*x*y*z^2 + 4*x*y*z*w^2 + x*y*z*w - 3*x*y*z + 2*x*y*w^2 + 2*x*y*w
        + 3*x*z^2*w - x*z^2 + 7*x*z*w - x*z + 4*x*w + y*z*w^2 + 3*y*z*w + 2*y*z - y*w^2 - y*w
        - z^2*w + z^2 - 3*z*w + z - 2*w",
    );
    assert_eq!(checked_factors(&(&small * &large)).len(), 2);
}

#[test]
fn the_integer_that_stalls_the_sieve() {
    let n = int("126582278481012658227848101265822806309");
    assert!((0..50).find_map(|attempt| n.find_factor(attempt)).unwrap().divides(&n));
}

#[test]
fn a_gcd_whose_images_cannot_be_scaled() {
    for p in [181, 32003, 2147483647] {
        let ring = MpolyRing::new(5, Some(&p.into()));
        let [c, d, quadratic, left, right] = [
            "5*y^6*z^6*v^2 + 3*z^6*u^6*v^2 + 7*y^6*z^2*v^6 + 7*y^2*z^6*u^2*v^2 + 6*y^6",
            "2*y^6*z^6*u^2*v^6 + 5*z^2*u^6*v^6 + 4*y^2*z^2*u^6*v^2 + 3*z^6*v^6 + 2*u^6 + 6*y^2*u^2",
            "x^2 + x",
            "6*y^6*z^6*u^6 + 8*y^6*u^6 + x",
            "y^2*z^6*u^6 + 6*y^2 + x",
        ]
        .map(|text| parse(&ring, "xyzuv", text));
        let common = &(&quadratic * &c) + &d;
        let gcd = (&common * &left).gcd(&(&common * &right)).unwrap();
        assert!(is_constant(&gcd.div_exact(&common).unwrap()));
        assert_eq!(checked_factors(&(&power(&common, 2) * &left)).len(), 2);
    }
}

#[test]
fn factoring_sparse_polynomials_in_many_variables_over_the_integers() {
    let ring = MpolyRing::new(10, None);
    let [f, g] = [
        "3*a^6*b^2*c^6*d^2*e^6 - f^6*g^2*h^6*i^2*j^6 + 5*a^2*d^6*g^6*j^2
        + b^6*e^2*f^2*h^2*i^6 + c^2",
        "a^3*c^3*e^3*g^3*i^3 + 123456789012345*b^3*d^3*f^3*h^3*j^3 - 7*a*b*c*d*e*f*g*h*i*j + 2",
    ]
    .map(|text| parse(&ring, "abcdefghij", text));
    assert_eq!(checked_factors(&(&f * &g)).len(), 2);
}

#[test]
fn quadrics_whose_discriminant_passes_for_a_square() {
    const NAMES: &str = "abcdefghi";
    for modulus in moduli().into_iter().skip(1) {
        let ring = MpolyRing::new(NAMES.len(), modulus.as_ref());
        for sum in ["a + b + c + d + e + f + g + h + i + 1", "a - b - c - d - e - f - g - h - i"] {
            let square = power(&parse(&ring, NAMES, sum), 2);
            for (rest, count) in [("d", 1), ("32003*32003*d^3*e", 1), ("49*d^2*e^2", 2)] {
                let f = &square - &parse(&ring, NAMES, rest);
                let factors = checked_factors(&f);
                assert_eq!(factors.len(), count, "{sum}, {rest}, {modulus:?}");
            }
        }
    }
}

#[test]
fn quadrics_that_only_flint_separates() {
    // The product has degree 4 in each variable, but FLINT splits off the homogeneous factor.
    const NAMES: &str = "abcdefghijk";
    for modulus in moduli() {
        let ring = MpolyRing::new(NAMES.len(), modulus.as_ref());
        let sum = parse(&ring, NAMES, "a + b + c + d + e + f + g + h + i + j + k");
        let form = &power(&sum, 2) - &parse(&ring, NAMES, "a*f");
        let square = power(&(&sum + &parse(&ring, NAMES, "1")), 2);
        for variable in ["b", "k"] {
            let other = &square - &parse(&ring, NAMES, variable);
            assert_eq!(checked_factors(&(&form * &other)).len(), 2, "{modulus:?}");
        }
    }
}

#[test]
fn negative_integers_of_one_word() {
    assert_eq!(int("-18446744073709551615").to_u64(), None);
    assert_eq!((-int("-18446744073709551615")).to_u64(), Some(u64::MAX));
}
