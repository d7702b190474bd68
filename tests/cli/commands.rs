use serde_json::{Value, json};

use crate::{result, run};

#[test]
fn each_command_answers_in_every_format() {
    let cases: [(&[&str], &str, Value); 16] = [
        (&["minimal-primes"], "primes", json!([["x"]])),
        (&["associated-primes"], "primes", json!([["x"], ["2", "x"]])),
        (&["radical"], "basis", json!(["x"])),
        (&["equidimensional-part"], "basis", json!(["x"])),
        (&["height"], "height", json!(1)),
        (&["dimension"], "dimension", json!(2)),
        (&["is-prime"], "is_prime", json!(false)),
        (&["is-primary"], "is_primary", json!(false)),
        (&["characteristics"], "characteristics", json!(["0", "2"])),
        (&["groebner"], "basis", json!(["2*x", "x^2"])),
        (&["intersect", "-e", "y", "-e", "3"], "basis", json!(["6*x*y", "3*x^2*y"])),
        (&["quotient", "-e", "x"], "basis", json!(["2", "x"])),
        (&["saturate", "-e", "2"], "exponent", json!(1)),
        (&["eliminate", "--variables", "x"], "basis", json!(["0"])),
        (&["member", "--poly", "-x^2*y"], "member", json!(true)),
        (&["normal-form", "--poly", "x^2 + 4*x + y"], "normal_form", json!("y")),
    ];
    for (command, key, expected) in cases {
        let answer = |format| {
            result(
                &[&[command[0], "-", "-f", format], &command[1..]].concat(),
                "ZZ[x, y]\nx^2, 2*x",
            )
        };
        let document: Value = serde_json::from_str(&answer("json")).unwrap();
        assert_eq!(document[key], expected, "{command:?}");
        assert_eq!((&document["format"], &document["ring"]), (&json!(1), &json!("ZZ")));
        assert_eq!(document["variables"], json!(["x", "y"]));
        assert!(answer("text").ends_with('\n'));
        assert!(answer("singular").starts_with("ring R = integer, (x, y), dp;\n"));
        assert!(answer("macaulay2").starts_with("R = ZZ[x, y];\n"));
        assert!(answer("latex").contains(r"\mathbb{Z}[x, y]"));
    }
}

#[test]
fn the_ring_comes_from_the_option_the_file_or_the_names() {
    let ring =
        |arguments: &[&str], input| result(arguments, input).lines().next().unwrap().to_owned();
    assert_eq!(ring(&["groebner", "-e", "-y + x10*x2"], ""), "ZZ[x2, x10, y]");
    assert_eq!(ring(&["intersect", "-e", "y", "-e", "x"], ""), "ZZ[x, y]");
    assert_eq!(ring(&["groebner", "-r", "QQ[y, x]", "-e", "xy"], ""), "QQ[y, x]");
    assert_eq!(ring(&["groebner", "-r", "GF(5)", "-"], "ZZ[b, a]\na/2"), "GF(5)[b, a]");
    assert_eq!(ring(&["groebner", "-r", "QQ", "-"], "b\na"), "QQ[a, b]");
}

#[test]
fn operands_count_in_the_order_given() {
    assert_eq!(result(&["quotient", "-", "-e", "2"], "ZZ[x]\n6"), "ZZ[x]\n3\n");
    assert_eq!(result(&["quotient", "-e", "2", "-"], "ZZ[x]\n6"), "ZZ[x]\n1\n");
}

#[test]
fn bad_input_and_usage_exit_with_2() {
    let cases: [(&[&str], &str); 12] = [
        (&["decompose"], "takes one ideal, not 0"),
        (&["quotient", "-e", "x"], "takes two ideals, not 1"),
        (&["decompose", "missing.txt"], "cannot open missing.txt"),
        (&["decompose", "examples"], "examples: cannot read"),
        (&["decompose", "-"], "standard input: line 2, column 5: unknown variable"),
        (&["decompose", "-e", "x^2, xy"], "may be a variable or a monomial"),
        (&["decompose", "-e", "x", "--ring", "GF(6)"], "--ring: line 1, column 3"),
        (&["decompose", "-e", "x", "--prime", "4"], "0 or a prime"),
        (&["decompose", "-e", "x", "--hint-factor", "many"], "--hint-factor"),
        (&["decompose", "-e", "x", "--timeout", "-1"], "positive number"),
        (&["decompose", "-e", "x", "--threads", "0"], "--threads"),
        (
            &["intersect", "examples/paper/example-1.txt", "examples/paper/example-4.txt"],
            "rings differ",
        ),
    ];
    for (arguments, cause) in cases {
        run(arguments, "ZZ[x]\nx + y").assert_failed(2, cause);
    }
}

#[test]
fn output_does_not_depend_on_the_threads() {
    let with =
        |threads| result(&["decompose", "--threads", threads, "examples/paper/example-4.txt"], "");
    let serial = with("1");
    assert!(serial.contains("129 components"));
    assert_eq!(serial, with("3"));
}

#[test]
fn a_partial_result_says_so_in_every_format() {
    for format in ["text", "singular", "macaulay2", "latex"] {
        let part = result(&["decompose", "--prime", "2", "--format", format, "-e", "6, x"], "");
        assert!(part.contains("partial result"), "{part}");
    }
    let part = result(&["decompose", "--prime", "2", "--format", "json", "-e", "6, x"], "");
    run(&["verify", "-"], &part).assert_failed(1, "merge all parts first");
}

#[test]
fn verbose_adds_a_table_and_leaves_the_result() {
    let outcome = run(&["decompose", "-v", "-e", "6, x*y"], "");
    assert_eq!(outcome.out, result(&["decompose", "-e", "6, x*y"], ""));
    assert!(
        outcome.err.contains("factor integers") && outcome.err.contains("wall clock"),
        "{outcome:?}"
    );
}

#[test]
fn help_and_completions_know_the_commands() {
    assert!(result(&["--help"], "").contains("Examples:"));
    assert!(result(&["completions", "bash"], "").contains("minimal-primes"));
}
