//! The commands over extensions, with parameters and in quotient rings.

use crate::{result, run};

/// The result for some generators in a ring, without a ring line.
#[track_caller]
fn answer(command: &[&str], ring: &str, generators: &str) -> String {
    let arguments = [&command[..1], &["-r", ring, "-e", generators], &command[1..]].concat();
    let output = result(&arguments, "");
    Vec::from_iter(output.lines().filter(|line| *line != ring)).join(" ")
}

#[test]
fn bases_are_monic_over_the_field_itself() {
    let lex = ["groebner", "--order", "lex"];
    assert_eq!(answer(&lex, "QQ(t)[x, y]", "x^2 - t*y, x*y - 1"), "y^3 - 1/t, x - t*y^2");
    assert_eq!(answer(&lex, "GF(4)[x, y]", "x^2 - a*y, x*y - 1"), "y^3 + a + 1, x + a*y^2");
    assert_eq!(answer(&["groebner"], "QQ[a]/(2*a^2 - 1)[x]", "a*x - 1"), "x - 2*a");
}

#[test]
fn operations_treat_letters_as_coefficients() {
    assert_eq!(answer(&["quotient", "-e", "t*x - t^2"], "QQ(t)[x]", "x^2 - t^2"), "x + t");
    let (ring, curve) = ("QQ(t)[s, x, y]", "x - t*s, y - s^2");
    assert_eq!(answer(&["eliminate", "--variables", "s"], ring, curve), "x^2 - t^2*y");
    assert_eq!(answer(&["dimension"], ring, curve), "1");
    run(&["eliminate", "--variables", "t", "-r", ring, "-e", curve], "")
        .assert_failed(2, "no variable");
}

#[test]
fn an_inseparable_point_is_primary_and_not_prime() {
    let of_point = |command| answer(&[command], "GF(2)(t)[x, y]", "x^2 - t, y^2 - t");
    assert_eq!(
        ["is-primary", "is-prime", "radical"].map(of_point),
        ["true", "false", "x + y, y^2 + t"]
    );
}

#[test]
fn heights_are_those_of_the_quotient() {
    let plane_and_line = "QQ[x, y, z]/(x*y, x*z)";
    let height = |generators| answer(&["height"], plane_and_line, generators);
    assert_eq!(["y, z", "x - 1", "x, y, z"].map(height), ["0", "1", "2"]);
    assert_eq!(answer(&["quotient", "-e", "y"], plane_and_line, "0"), "x");
}

#[test]
fn absolute_primes_come_with_their_field() {
    let absolute = ["minimal-primes", "--absolute"];
    assert_eq!(
        answer(&absolute, "QQ[x, y]", "x^2 + y^2"),
        "prime      (x^2 + y^2) conjugates 2, over QQ[a]/(a^2 + 1) component  (x + a*y)"
    );
    assert!(answer(&absolute, "GF(4)[x, y]", "x^2 + x*y + a*y^2").contains("root       a = "));
    run(&["minimal-primes", "--absolute", "-"], "ZZ[x] x").assert_failed(2, "not ZZ");
}

#[test]
fn what_cannot_be_honoured_is_refused() {
    run(&["decompose", "-f", "singular", "-"], "GF(2^31 - 1)(t)[x] x")
        .assert_failed(2, "below 2^29");
    let script = "ring r = (0, a), x, dp; minpoly = a2 + 1; ideal i = x;";
    run(&["groebner", "-r", "GF(7)(a)", "-"], script).assert_failed(2, "cannot be replaced");
}
