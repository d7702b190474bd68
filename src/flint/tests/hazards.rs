//! Inputs on which a direct call to FLINT aborts or hangs.

use super::{checked_factors, int, parse, power};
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
