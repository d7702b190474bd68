//! Short inputs that are out of reach unless the right step is taken.

use crate::{ideal, primes, sorted};

/// A product of two primes that no method finds in time.
const HARD: &str = "(2^127 - 1) * (2^521 - 1)";

#[test]
fn heights_need_no_factors() {
    assert_eq!(ideal(&format!("ZZ[x] {HARD}")).height().unwrap(), Some(1));
    assert_eq!(ideal(&format!("ZZ[x, y] {HARD} * x, {HARD} * y")).dimension().unwrap(), Some(2));
    // Only modulo the larger prime does the second generator vanish.
    let uneven = ideal(&format!("ZZ[x, y] {HARD}, (2^521 - 1) * (x*y - 1)"));
    assert_eq!(uneven.height().unwrap(), Some(1));
    assert_eq!(ideal(&format!("ZZ[x] {HARD}, x^2")).height().unwrap(), Some(2));
}

#[test]
fn a_complete_intersection_has_its_minimal_primes_associated() {
    let thick = ideal("ZZ[x, y] 4, (x^2 + y^2 - 1)^9, (x - y^2)^9");
    assert_eq!(
        sorted(&thick.associated_primes().unwrap()),
        sorted(&thick.minimal_primes().unwrap())
    );
    assert_eq!(ideal("ZZ[x, y] 4, 2*x, y^2").associated_primes().unwrap().len(), 2);
}

#[test]
fn thickenings_do_not_depend_on_the_coordinates() {
    let count = |k: &str, b: &str| {
        primes(&ideal(&format!("QQ[b, c, k, l] {k}^7, {b}*{k}^6, (c - l)*{b}*{k}^5"))).len()
    };
    assert_eq!((count("k", "b"), count("(k - l)", "(b - 2*l)")), (3, 3));
}

#[test]
fn a_frobenius_power_is_thickened_in_an_affine_chart() {
    let power = ideal("GF(3)[x, y, u, s, t] x^15, y^15, u^15, u^5 - x*y*(x - y)*(s*x - t*y)");
    assert_eq!(power.primary_decomposition().unwrap().components().len(), 4);
}

#[test]
fn unused_variables_cost_nothing() {
    let wide = ideal("QQ[x1..x2000] 2*x1*x64 - x65^2, x1^2 - x65*x900, 3*x64*x900 - x1");
    assert_eq!(wide.primary_decomposition().unwrap().components().len(), 3);
}

#[test]
fn an_elimination_follows_the_grading_of_its_input() {
    let conics = ideal(
        "QQ[x, y, a..l] a*x^2 + b*x*y + c*y^2 + d*x + e*y + f, g*x^2 + h*x*y + i*y^2 + j*x + k*y + l,
        (2*a*x + b*y + d)*(h*x + 2*i*y + k) - (b*x + 2*c*y + e)*(2*g*x + h*y + j)",
    );
    let tact = Vec::from_iter(conics.eliminate(["x", "y"]).unwrap().generators());
    assert_eq!(Vec::from_iter(tact.iter().map(|f| f.terms().count())), [3210]);
}

#[test]
fn a_thick_point_away_from_the_origin_is_lifted_from_primes() {
    let thick = ideal("QQ[x, y] (x^2 + y^2 - 1)^6, (x^3 - y - 1)^6");
    assert_eq!(primes(&thick).len(), 3);
}

#[test]
fn a_sparse_equation_is_not_made_dense_to_factor_it_over_a_root() {
    let equations = "r^2 + 1, a^3*b^3*c^3*d^3 + e^3*f^3*g^3*h^2 + r*a^2*e^2 + 1";
    let sparse = ideal(&format!("GF(3)[a, b, c, d, e, f, g, h, r] {equations}"));
    assert_eq!(sparse.minimal_primes().unwrap().len(), 1);
}

#[test]
fn a_construction_in_geometry_has_components_that_verify() {
    // The feet of the perpendiculars from (a, b) to two lines through the origin coincide, up to sign.
    let equations = "x*v - y*u, (x - a)*u + (y - b)*v, z*t - w*s, (z - a)*s + (w - b)*t, \
        x*w - y*z, x^2 + y^2 - z^2 - w^2";
    for ring in ["ZZ/4", "GF(3)", "QQ"] {
        let feet = ideal(&format!("{ring}[x, y, z, w, a, b, u, v, s, t] {equations}"));
        let decomposition = feet.primary_decomposition().unwrap();
        assert!(decomposition.components().iter().any(|component| component.is_embedded()));
        decomposition.verify().unwrap();
    }
}

#[test]
fn a_complete_intersection_keeps_the_exponent_of_its_torsion() {
    // With x = 1 - 2*y, the second generator is 12*y^2.
    let divisible = ideal("ZZ[x, y] x + 2*y - 1, x^2 - x + 8*y^2 + 2*y");
    let decomposition = divisible.primary_decomposition().unwrap();
    assert_eq!(decomposition.components().len(), 3);
    for (component, f) in decomposition.components().iter().zip(["y^2", "4", "3"]) {
        let expected = ideal(&format!("ZZ[x, y] x + 2*y - 1, {f}"));
        assert!(component.primary().equals(&expected).unwrap());
    }
}
