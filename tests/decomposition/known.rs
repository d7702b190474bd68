//! Decompositions known by hand, by construction or from the paper.

use primdecz::{Format, MonomialOrder};

use crate::{ideal, primes, sorted};

fn assert_primes(text: &str, expected: &[&str]) {
    assert_eq!(sorted(&primes(&ideal(text))), expected, "{text}");
}

fn count(text: &str) -> usize {
    primes(&ideal(text)).len()
}

#[test]
fn the_papers_examples_have_their_numbers_of_components() {
    for (number, expected) in (1..).zip([24, 28, 32, 129, 129, 27, 27]) {
        let path = format!("{}/examples/paper/example-{number}.txt", env!("CARGO_MANIFEST_DIR"));
        let ideal = std::fs::read_to_string(path).unwrap().parse().unwrap();
        assert_eq!(primes(&ideal).len(), expected, "example {number}");
    }
}

#[test]
fn degenerate_ideals() {
    assert_primes("ZZ[x] 0", &["(0)"]);
    assert_primes("ZZ[x] 2*x + 1, 4", &[]);
    assert_primes("ZZ[x] -360", &["(2)", "(3)", "(5)"]);
    assert_primes("ZZ[x] x, x + 6", &["(2, x)", "(3, x)"]);
}

#[test]
fn primes_of_any_size_work_alike() {
    for p in ["2147483659", "18446744073709551557", "170141183460469231731687303715884105727"] {
        assert_primes(
            &format!("ZZ[x, y] {p}^2, {p}*x, {p}*y"),
            &[&format!("({p})"), &format!("({p}, y, x)")],
        );
        assert_primes(&format!("ZZ[x, y] {p}*x, x*y"), &[&format!("({p}, y)"), "(x)"]);
        assert_eq!(count(&format!("ZZ[x, y] {p}, x^2 - 1, y^2 - 4*x^2")), 4);
    }
}

#[test]
fn what_needs_only_inverting_is_not_factored() {
    let hard = "(2^521 - 1)*(2^607 - 1)";
    assert_eq!(count(&format!("ZZ[x, y] {hard}*x - 1, y^2")), 1);
    assert_eq!(count(&format!("ZZ[x, y] {hard}*x - 1, {hard}*y - 2")), 1);
    assert_primes(&format!("ZZ[x] 5*{hard}, x^2, x^2 + 5"), &["(5, x)"]);
}

#[test]
fn a_rational_component_is_saturated() {
    assert_primes("ZZ[x, y, z] 4*x + z^2, 2*y + z^2", &["(2*x - y, z^2 + 2*y)", "(2, z)"]);
}

#[test]
fn torsion_may_be_embedded_in_a_rational_component() {
    let decomposition = ideal("ZZ[x] x^2, 4*x").primary_decomposition().unwrap();
    let shown =
        decomposition.components().iter().map(|c| (c.primary().to_string(), c.is_embedded()));
    assert_eq!(Vec::from_iter(shown), [("(x)".into(), false), ("(4, x^2)".into(), true)]);
}

#[test]
fn inseparable_extensions() {
    assert_primes("GF(2)[x, y, z] x^2 - z, y^2 - z", &["(x + y, y^2 + z)"]);
    assert_primes("ZZ[x, y, z] 27, x^3 - z, y^3 - z", &["(3, x + 2*y, y^3 + 2*z)"]);
    // No variable occurs linearly, so these reach the general step.
    assert_eq!(count("GF(2)[x, y, s, t] x^2 - s^3, y^2 - t^3"), 1);
    assert_primes(
        "GF(2)[x, y, s] x^2 - s^3 - s^5, y^4 - s^6 - s^10",
        &["(x + y, s^5 + s^3 + y^2)"],
    );
}

#[test]
fn small_fields_without_a_separating_linear_form() {
    // Of the 64 points over GF(4), 8 are rational and the others come in pairs.
    assert_eq!(count("GF(2)[x, y, z] x^4 + x, y^4 + y, z^4 + z"), 36);
    assert_eq!(count("GF(2)[x, y, z] x^2 + x + 1, y^2 + y + 1, z^2 + z + 1"), 4);
}

#[test]
fn towers_that_no_single_variable_splits() {
    assert_eq!(count("ZZ[x, y] x^2 - 2, y^2 - 3"), 1);
    assert_eq!(count("QQ[x, y, z] x^2 - 2, y^2 - 3, z^2 - 6"), 2);
    for ring in ["QQ", "GF(3)", "GF(32003)"] {
        assert_eq!(
            count(&format!("{ring}[x, y, t] x^2 - t^3 - 1 - t, y^2 - t^5 - 2")),
            1,
            "{ring}"
        );
        assert_eq!(
            count(&format!(
                "{ring}[x, y, z, t] x^2 - t^3 - t, y^2 - t^2 - 2, z^2 - (t^3 + t)*(t^2 + 2)"
            )),
            2,
            "{ring}"
        );
    }
}

#[test]
fn a_denominator_that_vanishes_on_a_whole_branch() {
    // x² + y² is irreducible modulo 3, and is both an equation and a leading coefficient.
    assert_eq!(count("GF(3)[x, y, z, w] x^2 + y^2, (x^2 + y^2)*z + w^2 + x^3"), 1);
}

#[test]
fn high_multiplicities() {
    assert_primes("ZZ[x, y] 12, x^300*y^260", &["(2, x)", "(2, y)", "(3, x)", "(3, y)"]);
    assert_primes("ZZ[x, y] 2^100, x^2 - 2^40, 2^70*y", &["(2, x)", "(2, y, x)"]);
    assert_primes("QQ[x, y] x^100000*y", &["(x)", "(y)"]);
}

#[test]
fn the_binomial_edge_ideal_of_a_cycle() {
    let edges: Vec<String> =
        (0..5).map(|i| format!("x{i}*y{0} - x{0}*y{i}", (i + 1) % 5)).collect();
    // The whole graph, and each of the five ways to cut it in two by removing two vertices.
    assert_eq!(
        count(&format!("ZZ[x0, x1, x2, x3, x4, y0, y1, y2, y3, y4] {}", edges.join(", "))),
        6
    );
}

#[test]
fn cyclic_five_has_seventy_points_in_twenty_orbits() {
    let cyclic = "QQ[a, b, c, d, e] a + b + c + d + e, a*b + b*c + c*d + d*e + e*a, \
        a*b*c + b*c*d + c*d*e + d*e*a + e*a*b, a*b*c*d + b*c*d*e + c*d*e*a + d*e*a*b + e*a*b*c, a*b*c*d*e - 1";
    assert_eq!(count(cyclic), 20);
    let lex = ideal(cyclic).groebner_basis(MonomialOrder::Lex).unwrap();
    assert_eq!(lex.elements().next().unwrap().to_string(), "e^15 + 122*e^10 - 122*e^5 - 1");
}

#[test]
fn the_output_does_not_depend_on_the_threads() {
    let text = "ZZ[h, l, s, z, y, x] 60, h*l - l^2 - 4*l*s + h*y, h^2*s - 6*l*s^3 + h^2*z, x*h^2 - l^2*s - h^3";
    let output = |threads: usize| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| {
            ideal(text).primary_decomposition().unwrap().display(Format::Json).to_string()
        })
    };
    assert_eq!(output(1), output(4));
}
