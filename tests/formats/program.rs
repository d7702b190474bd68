//! What only the program does: choosing and inferring rings, and printing notes.
#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Command, Stdio};

/// The exit status, the output and the messages of a run.
fn run(arguments: &[&str], input: &str) -> (Option<i32>, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_primdecz"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A run that fails early does not read its input.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code(), text(output.stdout), text(output.stderr))
}

/// `message` is a part of what the run says; if it is empty, the run says nothing.
#[track_caller]
fn assert_run(arguments: &[&str], input: &str, status: i32, output: &str, message: &str) {
    let (code, out, err) = run(arguments, input);
    assert_eq!((code, &*out), (Some(status), output), "{arguments:?}: {err}");
    assert!(err.contains(message) && err.is_empty() == message.is_empty(), "{arguments:?}: {err}");
}

#[test]
fn a_list_is_not_taken_for_msolve_s_header() {
    for (ring, input, status, output, message) in [
        ("ZZ[x,y]", "x\n2\ny^2", 0, "ZZ[x, y]\n2,\nx,\ny^2\n", ""),
        ("ZZ", "x\n4\nx^2", 0, "ZZ[x]\n4,\nx\n", ""),
        ("ZZ", "x\n2\nx^2", 2, "", "may be generators, or msolve's"),
        ("QQ", "x\n7\nx^2", 0, "QQ[x]\nx^2\n", "read as msolve's"),
        ("ZZ", "x,y\n7\ny^2", 0, "ZZ[x, y]\ny^2\n", ""),
    ] {
        assert_run(&["groebner", "--ring", ring, "-"], input, status, output, message);
    }
}

#[test]
fn functions_are_not_taken_for_variables() {
    for list in ["x^2-sqrt(4)", "sin(x)", "Exp[1]", "binomial(4,2)*x", "mine(x + 1)"] {
        assert_run(&["groebner", "-e", list], "", 2, "", "looks like a function");
    }
    assert_run(&["groebner", "-e", "3_R"], "", 2, "", "may be a subscript");
}

#[test]
fn names_that_may_mean_something_else_are_noted() {
    for (list, output, note) in [
        (
            "xy - zx",
            "ZZ[xy, zx]\nxy - zx\n",
            "`xy` is read as one variable; for the monomial, write `x*y`",
        ),
        ("x2 - y2", "ZZ[x2, y2]\nx2 - y2\n", "write `x^2`"),
        ("x_1x_2", "ZZ[x_1x_2]\nx_1x_2\n", "write `x_1*x_2`"),
        ("f(x)", "ZZ[f, x]\nf*x\n", "not as a function"),
        ("mu*x1*x2*y_2", "ZZ[mu, x1, x2, y_2]\nmu*x1*x2*y_2\n", ""),
        (r"\langle xy \rangle", "ZZ[x, y]\nx*y\n", ""),
    ] {
        assert_run(&["groebner", "-e", list], "", 0, output, note);
    }
    let note = "note: standard input: line 3: ";
    assert_run(&["groebner", "-"], "ZZ[x]\nx^2\n-x", 0, "ZZ[x]\nx\n", note);
}

#[test]
fn a_prime_field_has_two_names() {
    for prime in ["7", "2^89 - 1", "2^521 - 1"] {
        let ring = format!("GF({prime})[x, y]");
        let stored = format!("{}/two-names-{}.txt", env!("CARGO_TARGET_TMPDIR"), prime.len());
        std::fs::write(&stored, format!("{ring}\nx")).unwrap();
        let script = run(&["groebner", "-f", "macaulay2", "-r", &ring, "-e", "y"], "").1;
        let product = run(&["groebner", "-r", &ring, "-e", "x*y"], "").1;
        assert_run(&["intersect", &stored, "-"], &script, 0, &product, "");
    }
}

#[test]
fn an_inferred_ring_is_named_unless_the_result_shows_it() {
    assert_run(&["dimension", "-e", "x*z"], "", 0, "2\n", "the ring is ZZ[x, z]");
    assert_run(&["minimal-primes", "-r", "QQ", "-"], "y^2", 0, "(y)\n", "the ring is QQ[y]");
    assert_run(&["dimension", "-r", "ZZ[x, y, z]", "-e", "x*z"], "", 0, "3\n", "");
    assert_run(&["member", "--poly", "x", "-"], "ZZ[x]\n2", 0, "false\n", "");
    let (status, json, notes) = run(&["dimension", "-f", "json", "-e", "x*z"], "");
    assert!(status == Some(0) && json.contains(r#"["x", "z"]"#) && notes.is_empty());
}
