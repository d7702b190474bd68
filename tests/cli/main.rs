//! The program, run as users run it.
#![cfg(feature = "cli")]

mod checkpoint;
mod commands;
mod generators;
mod manual;
mod memory;
mod modules;
mod overview;
mod phases;
mod rings;
mod stopping;
mod verify;

use std::io::Write;
use std::process::{Child, Command, Stdio};

const PROGRAM: &str = env!("CARGO_BIN_EXE_primdecz");

#[derive(Debug)]
struct Outcome {
    status: Option<i32>,
    out: String,
    err: String,
}

fn spawn(arguments: &[&str]) -> Child {
    let mut command = Command::new(PROGRAM);
    command.args(arguments).current_dir(env!("CARGO_MANIFEST_DIR"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn outcome(child: Child) -> Outcome {
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
}

fn run(arguments: &[&str], input: &str) -> Outcome {
    let mut child = spawn(arguments);
    // A run that fails early does not read its input.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    outcome(child)
}

/// The output of a run that succeeds and has nothing else to say.
#[track_caller]
fn result(arguments: &[&str], input: &str) -> String {
    let outcome = run(arguments, input);
    assert_eq!((outcome.status, &*outcome.err), (Some(0), ""), "{arguments:?}");
    outcome.out
}

impl Outcome {
    #[track_caller]
    fn assert_failed(&self, status: i32, cause: &str) {
        assert_eq!((self.status, &*self.out), (Some(status), ""), "{self:?}");
        assert!(self.err.contains(cause), "expected `{cause}` in {self:?}");
    }
}
