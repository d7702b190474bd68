//! The commands on submodules, and syzygies.

use std::fs;

use crate::{result, run};

/// The quotient is F₂ ⊕ F₂[x], whose annihilator (2) is prime.
const MIXED: &str = "ZZ[x]^2\n[2, 0], [0, 2], [x, 0]";

#[test]
fn each_command_on_a_submodule() {
    for (arguments, expected) in [
        (&["associated-primes"][..], "(2)\n(2, x)\n"),
        (&["minimal-primes"], "(2)\n"),
        (&["annihilator"], "ZZ[x]\n2\n"),
        (&["is-primary"], "false\n"),
        (&["height"], "1\n"),
        (&["equidimensional-part"], "ZZ[x]^2\n[0, 2],\n[1, 0]\n"),
        (&["member", "--poly", "[x + 2, 4]"], "true\n"),
        (&["member", "--poly", "[0, x]"], "false\n"),
        (&["normal-form", "--poly", "[3*x + 3, 3*x + 3]"], "[1, x + 1]\n"),
        (&["quotient", "-e", "x"], "ZZ[x]^2\n[0, 2],\n[1, 0]\n"),
        (&["quotient", "-e", "[1, 0]"], "ZZ[x]\n2,\nx\n"),
        (&["saturate", "-e", "x"], "# saturation exponent 1\nZZ[x]^2\n[0, 2],\n[1, 0]\n"),
        (&["intersect", "-e", "[3, x]"], "ZZ[x]^2\n[6, 2*x]\n"),
        (&["eliminate", "--variables", "x"], "ZZ[x]^2\n[0, 2],\n[2, 0]\n"),
        (&["syzygies"], "ZZ[x]^3\n[x, 0, -2]\n"),
    ] {
        let arguments = [&arguments[..1], &["-"], &arguments[1..]].concat();
        assert_eq!(result(&arguments, MIXED), expected, "{arguments:?}");
    }
}

#[test]
fn operands_must_fit() {
    run(&["radical", "-"], MIXED).assert_failed(2, "an ideal is needed");
    run(&["saturate", "-", "-e", "[1, 0]"], MIXED).assert_failed(2, "an ideal is needed");
    run(&["member", "-", "--poly", "[1, 0, 0]"], MIXED).assert_failed(2, "unequal length");
    run(&["groebner", "-r", "QQ^3", "-"], "ring r; module m = [x, y];")
        .assert_failed(2, "has rank 2");
    run(&["syzygies", "-e", "(x, y)^256"], "").assert_failed(2, "at most 256");
}

#[test]
fn parts_of_a_group_merge_into_the_whole() {
    let (group, json) = ("ZZ^3\n[2, 4, 0], [0, 6, 0]", ["decompose", "-f", "json", "-"]);
    assert_eq!(result(&["characteristics", "-"], group), "0\n2\n3\n");
    for form in [&[][..], &["--generators"]] {
        let directory = format!("{}/group-{}", env!("CARGO_TARGET_TMPDIR"), form.len());
        let _ = fs::remove_dir_all(&directory);
        let with = |options: &[&str]| result(&[&json[..], form, options].concat(), group);
        let whole = with(&[]);
        assert_eq!(result(&["verify", "-"], &whole), "verified\n");
        assert_eq!(with(&["--checkpoint", &directory]), whole);
        assert_eq!(with(&["--checkpoint", &directory]), whole);
        let [free, even, odd] = ["0", "2", "3"].map(|prime| format!("{directory}/{prime}.json"));
        assert_eq!(fs::read_to_string(&odd).unwrap(), with(&["--prime", "3"]));
        assert_eq!(result(&["merge", "-f", "json", &odd, &free, &even], ""), whole);
        run(&["merge", &free, &even], "").assert_failed(2, "characteristic 3 are missing");
    }
}

#[test]
fn a_prime_annihilator_does_not_verify_a_component() {
    let claim = r#"{"format": 1, "ring": "ZZ", "variables": ["x"], "rank": 2,
        "generators": ["[2, 0]", "[0, 2]", "[x, 0]"], "components": [{"primary": ["[2, 0]", "[0, 2]", "[x, 0]"],
        "prime": ["2"], "characteristic": "2", "height": 1, "embedded": false}]}"#;
    run(&["verify", "-"], claim).assert_failed(1, "primary");
}

#[test]
fn cofactors_are_those_of_the_given_generators() {
    for (ring, generators, member, expected) in [
        ("ZZ[x]^2", "[x, 2], [0, 3]", "[x^2, 5*x]", "true\nx,\nx\n"),
        ("QQ[x]", "x/2", "x^2/7", "true\n2/7*x\n"),
        ("QQ(t)[x]", "t*x - 1", "x^2 - 1/t^2", "true\n1/t*x + 1/t^2\n"),
        ("QQ[x, y]/(x*y - 1)", "x", "1", "true\ny\n"),
        ("ZZ[a]/(a^2 + 5)[]", "2, 1 + a", "a", "false\n"),
    ] {
        let arguments = ["member", "--cofactors", "-r", ring, "-e", generators, "--poly", member];
        assert_eq!(result(&arguments, ""), expected, "{ring}");
    }
}
