//! Runs with little memory.

use std::process::{Command, Stdio};

use crate::{Outcome, PROGRAM, outcome, result, run};

/// Factoring this makes GMP allocate integers of billions of bits.
const LARGE_INTEGERS: &str = "x^3000000 + 2^50000*x + 1";

/// FLINT factors this densely.
const LARGE_POLYNOMIAL: &str = "2, x^16000000 + x^3 + 1";

fn capped(kibibytes: u32, arguments: &[&str]) -> Outcome {
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!(r#"ulimit -v {kibibytes} && exec "$0" "$@""#), PROGRAM]);
    outcome(shell.args(arguments).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap())
}

#[test]
fn many_threads_answer_in_a_capped_address_space() {
    let expected = result(&["decompose", "-e", "9, 3*x, 3*y"], "");
    for cap in [300_000, 1_000_000, 1_100_000] {
        for threads in ["8", "32", "1024"] {
            let outcome = capped(cap, &["decompose", "-j", threads, "-e", "9, 3*x, 3*y"]);
            assert_eq!((outcome.status, &outcome.out), (Some(0), &expected), "{outcome:?}");
        }
    }
}

#[test]
fn a_refused_allocation_ends_like_a_stopped_run() {
    for input in [&["-e", LARGE_INTEGERS][..], &["-e", LARGE_POLYNOMIAL], &["/dev/zero"]] {
        let outcome = capped(300_000, &[&["decompose", "--timeout", "60"], input].concat());
        outcome.assert_failed(1, "out of memory\nfinished characteristics: none");
    }
}

#[test]
fn the_memory_limit_ends_like_a_stopped_run() {
    let outcome = run(&["decompose", "--max-memory", "100M", "-e", LARGE_POLYNOMIAL], "");
    outcome.assert_failed(1, "memory limit was reached\nfinished characteristics: none");
}

#[test]
fn sizes_are_read() {
    for size in ["100M", "8G", "0.5g", "200MiB", "1TB", "1000000000"] {
        assert_eq!(
            result(&["height", "-j32", "--max-memory", size, "-r", "ZZ[x]", "-e", "2, x"], ""),
            "2\n"
        );
    }
    for size in ["", "0", "-1G", "G", "8X", "nan", "1.2.3M"] {
        run(&["height", "--max-memory", size, "-e", "x"], "").assert_failed(2, "100M or 8G");
    }
}

#[test]
fn a_lacunary_polynomial_needs_little() {
    let outcome = capped(300_000, &["is-prime", "-r", "QQ", "-e", "(x + 2)*y + x^200000 + 1"]);
    assert_eq!(outcome.out, "true\n", "{outcome:?}");
}
