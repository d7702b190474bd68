//! `--generators`.

use crate::{result, run};

/// A graph whose bases in all variables are out of reach, with torsion at 2.
const GRAPH: &str = "ZZ[a, b, c, d, e, u, v]
    a - (3*u + 5*v)^31 - u^30*v, b - (7*u - v)^31 - v^31, c - (u + 11*v)^31 + u^31,
    d - (13*u + 2*v)^31, e - (u - 17*v)^31 - u^2*v^29, 4*u^40 - 4*v^41";

#[test]
fn a_prime_input_is_its_own_answer() {
    let input = "ZZ[x, y, t]\nx - t^3, y - t^5";
    for command in ["minimal-primes", "associated-primes"] {
        assert_eq!(result(&[command, "--generators", "-"], input), "(t^3 - x, t^5 - y)\n");
    }
    assert!(result(&["decompose", "--generators", "-"], input).ends_with("(t^3 - x, t^5 - y)\n"));
}

#[test]
fn short_results_are_verified_merged_and_the_same_on_all_threads() {
    let decompose = |more: &[&str]| {
        result(&[&["decompose", "--generators", "-f", "json", "-"], more].concat(), GRAPH)
    };
    let whole = decompose(&["-j1"]);
    assert_eq!(whole.matches("\"primary\"").count(), 2);
    assert_eq!(decompose(&["-j4"]), whole);
    assert_eq!(result(&["verify", "-"], &whole), "verified\n");
    let directory = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("short-parts");
    let _ = std::fs::remove_dir_all(&directory);
    for _ in 0..2 {
        assert_eq!(decompose(&["--checkpoint", directory.to_str().unwrap()]), whole);
    }
    let parts = ["0.json", "2.json"].map(|name| directory.join(name).display().to_string());
    assert_eq!(result(&["merge", "-f", "json", &parts[0], &parts[1]], ""), whole);
}

#[test]
fn a_short_radical_names_no_order_and_is_read_back() {
    let input = "ZZ[x, y, t]\nx - t^3, y - t^5, 12*t^2";
    let short = result(&["radical", "--generators", "-f", "json", "-"], input);
    assert!(short.contains("\"short\": true") && !short.contains("\"order\""), "{short}");
    assert_eq!(result(&["groebner", "-"], &short), result(&["radical", "-"], input));
}

#[test]
fn parts_of_both_forms_are_not_merged() {
    let directory = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    let part = |name: &str, options: &[&str]| {
        let path = directory.join(name);
        let arguments = [&["decompose", "-f", "json", "-e", "6, x"], options].concat();
        std::fs::write(&path, result(&arguments, "")).unwrap();
        path.display().to_string()
    };
    let (long, short) = (
        part("long.json", &["--prime", "2"]),
        part("short.json", &["--prime", "3", "--generators"]),
    );
    run(&["merge", &long, &short], "").assert_failed(2, "short generators");
}
