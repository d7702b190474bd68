//! Runs that end before their result does.

use std::io::{BufRead, BufReader, Read};
use std::process::Command;

use crate::{outcome, result, run, spawn};

/// The product of two primes that no method separates in a test's lifetime.
const UNFACTORABLE: &str = "(2^192 - 2^64 - 1) * (2^224 - 2^96 + 1), x";

#[test]
fn the_time_limit_exits_with_3() {
    let outcome = run(&["decompose", "-v", "--timeout", "0.2", "-e", UNFACTORABLE], "");
    outcome.assert_failed(3, "finished characteristics: none");
    assert!(outcome.err.contains("wall clock") && outcome.err.contains("--checkpoint DIR"));
}

#[test]
fn the_time_limit_covers_waiting_for_input() {
    let mut child = spawn(&["decompose", "--timeout", "0.05", "-"]);
    let _open_input = child.stdin.take();
    outcome(child).assert_failed(3, "time limit");
}

#[test]
fn a_hard_integer_is_named_and_ctrl_c_exits_with_130() {
    let mut child = spawn(&["decompose", "-e", UNFACTORABLE]);
    let mut messages = BufReader::new(child.stderr.take().unwrap());
    let mut said = String::new();
    messages.read_line(&mut said).unwrap();
    Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    messages.read_to_string(&mut said).unwrap();
    let outcome = crate::Outcome { err: said, ..outcome(child) };
    outcome.assert_failed(130, "finished characteristics");
    let integer = result(
        &["normal-form", "-e", "0", "--poly", "(2^192 - 2^64 - 1) * (2^224 - 2^96 + 1)"],
        "",
    );
    assert!(outcome.err.starts_with(&format!("factoring {}", integer.trim())), "{outcome:?}");
}

#[test]
fn a_hint_gets_past_a_hard_integer() {
    let decomposition =
        result(&["decompose", "--hint-factor", "2^224 - 2^96 + 1", "-e", UNFACTORABLE], "");
    assert!(decomposition.starts_with("ZZ[x]: 2 components"));
}

#[test]
fn two_primes_of_equal_size_need_no_hint() {
    let (p, q) = ("100000000000000000039", "300000000000000000053");
    let characteristics = run(&["characteristics", "-e", &format!("{p} * {q}")], "").out;
    assert_eq!(characteristics, format!("{p}\n{q}\n"));
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let mut child = spawn(&["groebner", "-e", "(x + 1)^1500"]);
    drop(child.stdout.take());
    let outcome = outcome(child);
    assert_eq!((outcome.status, &*outcome.err), (Some(0), ""));
}
