//! The examples in the README, the manual and `--help` do what they show.

use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::{PROGRAM, result};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const PAGES: [&str; 5] =
    ["README.md", "docs/commands.md", "docs/formats.md", "docs/singular.md", "docs/cluster.md"];

/// The contents of the fenced blocks of one language.
fn blocks(page: &str, language: &str) -> Vec<String> {
    let text = fs::read_to_string(Path::new(ROOT).join(page)).unwrap();
    let opening = format!("```{language}\n");
    text.split(&opening).skip(1).map(|rest| rest.split("```").next().unwrap().to_owned()).collect()
}

/// A fresh directory in which `examples` can be reached.
fn scratch(name: &str) -> PathBuf {
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&directory);
    fs::create_dir_all(&directory).unwrap();
    symlink(Path::new(ROOT).join("examples"), directory.join("examples")).unwrap();
    directory
}

/// Whether the command succeeds, and both of its streams as a terminal would show them.
fn shell(command: &str, directory: &Path) -> (bool, String) {
    let path =
        format!("{}:{}", Path::new(PROGRAM).parent().unwrap().display(), env::var("PATH").unwrap());
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("exec 2>&1; {command}")]).env("PATH", path).current_dir(directory);
    let output = shell.output().unwrap();
    (output.status.success(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn console_examples_print_what_they_show() {
    let has_parallel = shell("parallel --version", Path::new(ROOT)).1.starts_with("GNU parallel");
    for page in PAGES {
        let sessions = blocks(page, "console");
        assert!(!sessions.is_empty(), "{page}");
        for session in
            sessions.iter().filter(|session| has_parallel || !session.contains("$ parallel"))
        {
            let directory = scratch("manual");
            let mut transcript = String::new();
            for command in session.lines().filter_map(|line| line.strip_prefix("$ ")) {
                transcript += &format!("$ {command}\n{}", shell(command, &directory).1);
            }
            assert_eq!(&transcript, session, "{page}");
        }
    }
}

#[test]
fn sample_inputs_are_read() {
    let samples = blocks("docs/formats.md", "text");
    assert!(!samples.is_empty());
    for sample in samples {
        assert_eq!(
            result(&["height", "-"], &sample).trim().parse::<u8>().map(|height| height > 0),
            Ok(true)
        );
    }
}

#[test]
fn examples_in_the_help_succeed() {
    let directory = scratch("help");
    fs::write(directory.join("ideal.txt"), "ZZ[x]\n3, x").unwrap();
    fs::write(directory.join("script.sing"), "ring r = 0, x, dp; ideal i = x2;").unwrap();
    assert!(
        shell(
            "mkdir parts; primdecz decompose --prime 3 -f json ideal.txt > parts/3.json",
            &directory
        )
        .0
    );
    let overview = result(&["--help"], "");
    let listed = overview.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands =
        listed.map_while(|line| line.split_whitespace().next()).filter(|&name| name != "help");
    let help: String = commands.map(|command| result(&[command, "--help"], "")).collect();
    let examples: Vec<&str> = overview
        .lines()
        .chain(help.lines())
        .filter(|line| line.starts_with("  primdecz "))
        .collect();
    assert!(examples.len() > 20);
    for example in examples {
        let (succeeded, output) = shell(example, &directory);
        assert!(succeeded, "{example}: {output}");
    }
}

#[test]
fn the_paper_s_examples_have_the_primes_of_their_integers() {
    for (number, count) in (1..).zip([6, 7, 8, 9, 9, 9, 9]) {
        let file = format!("examples/paper/example-{number}.txt");
        assert_eq!(result(&["characteristics", &file], "").lines().count(), count, "{file}");
    }
}
