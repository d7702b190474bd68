//! `decompose --checkpoint`.

use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::time::Duration;
use std::{fs, thread};

use crate::{result, run, spawn};

const IDEAL: &str = "12*x, x*y^2 + 6*y";

/// A path at which there is nothing yet.
fn fresh(name: &str) -> String {
    let directory = format!("{}/checkpoint-{name}", env!("CARGO_TARGET_TMPDIR"));
    let _ = fs::remove_dir_all(&directory);
    directory
}

fn names(directory: &str) -> Vec<String> {
    let entries = fs::read_dir(directory).unwrap();
    let mut names: Vec<_> =
        entries.map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

/// A file that is written again is a new one.
fn identity(path: &str) -> (u64, i64) {
    let metadata = fs::metadata(path).unwrap();
    (metadata.ino(), metadata.mtime_nsec())
}

#[test]
fn files_are_those_of_prime_and_are_taken_up() {
    let rings = [
        ("ZZ", "0 2 3"),
        ("ZZ/36", "2 3"),
        ("QQ", "0"),
        ("GF(5)", "5"),
        ("GF(25)", "5"),
        ("QQ(t)", "0"),
        ("ZZ[x, y]/(y^3)", "0 2 3"),
    ];
    for (ring, characteristics) in rings {
        let directory = fresh("files");
        let json = ["decompose", "-r", ring, "-e", IDEAL, "-f", "json"];
        let with = |option: &str, value: &str| result(&[&json[..], &[option, value]].concat(), "");
        let whole = result(&json, "");
        assert_eq!(with("--checkpoint", &directory), whole);
        assert_eq!(names(&directory).join(" ").replace(".json", ""), characteristics);
        for p in characteristics.split(' ') {
            let path = format!("{directory}/{p}.json");
            assert_eq!(fs::read_to_string(&path).unwrap(), with("--prime", p));
            let before = identity(&path);
            assert_eq!(with("--checkpoint", &directory), whole);
            assert_eq!(identity(&path), before);
        }
    }
}

#[test]
fn a_killed_run_is_continued() {
    // Modulo 2 and 3 the polynomial is linear; modulo the large prime, factoring it takes a while.
    let ideal = "6 * (2^61 - 1), 6*x^700 + x + 1";
    let directory = fresh("killed");
    let arguments = ["decompose", "-j1", "--checkpoint", &directory, "-e", ideal];
    let (mut child, first) = (spawn(&arguments), format!("{directory}/2.json"));
    while !Path::new(&first).exists() {
        assert_eq!(child.try_wait().unwrap(), None);
        thread::sleep(Duration::from_millis(1));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    let before = identity(&first);
    assert_eq!(result(&arguments, ""), result(&["decompose", "-e", ideal], ""));
    assert_eq!(identity(&first), before);
    assert_eq!(names(&directory), ["2.json", "2305843009213693951.json", "3.json"]);
}

#[test]
fn a_damaged_file_is_redone() {
    let directory = fresh("damaged");
    let arguments = ["decompose", "--checkpoint", &directory, "-e", "15, x^2 + 1"];
    let (whole, path) = (result(&arguments, ""), format!("{directory}/5.json"));
    let sound = fs::read_to_string(&path).unwrap();
    for damaged in ["", "\0\0", &sound[..sound.len() / 2], &sound.replace("x+2", "x+1")] {
        // A new file has no checksum.
        fs::remove_file(&path).unwrap();
        fs::write(&path, damaged).unwrap();
        assert_eq!(run(&arguments, "").out, whole);
        assert_eq!(fs::read_to_string(&path).unwrap(), sound);
    }
}

#[test]
fn the_checksum_finds_an_edit_that_looks_sound() {
    let directory = fresh("edited");
    let arguments = ["decompose", "--checkpoint", &directory, "-e", "3, x^2"];
    let (whole, path) = (result(&arguments, ""), format!("{directory}/3.json"));
    let has_attributes = xattr::set(&directory, "user.probe", b"").is_ok();
    let edited = fs::read_to_string(&path).unwrap().replace(r#""height": 2"#, r#""height": 1"#);
    fs::write(&path, edited).unwrap();
    assert_eq!(run(&arguments, "").out == whole, has_attributes);
}

#[test]
fn a_file_of_another_input_is_refused() {
    let directory = fresh("foreign");
    result(&["decompose", "--checkpoint", &directory, "-e", "6, x"], "");
    for other in [&["-e", "35, x"][..], &["-e", "6, x", "-r", "ZZ[x, y]"]] {
        let outcome = run(&[&["decompose", "--checkpoint", &directory], other].concat(), "");
        outcome.assert_failed(2, "2.json is a checkpoint of another input");
    }
    assert_eq!(names(&directory), ["2.json", "3.json"]);
}

#[test]
fn a_file_is_no_directory() {
    run(&["decompose", "--checkpoint", "Cargo.toml", "-e", "6"], "")
        .assert_failed(2, "cannot keep checkpoints in Cargo.toml");
}
