//! The table of `-v`.

use crate::{outcome, run, spawn};

/// The seconds and the name of each row.
fn rows(table: &str) -> Vec<(f64, &str)> {
    let rows = table.lines().skip(1);
    rows.map_while(|line| Some((line.get(..10)?.trim().parse().ok()?, line.get(22..)?))).collect()
}

#[test]
fn the_phases_add_up_to_the_wall_clock() {
    for threads in ["-j1", "-j4"] {
        let table = run(&["minimal-primes", "-v", threads, "examples/paper/example-4.txt"], "").err;
        let rows = rows(&table);
        let (&(wall_clock, last), phases) = rows.split_last().unwrap();
        assert_eq!(last, "wall clock");
        let sum: f64 = phases.iter().map(|(seconds, _)| seconds).sum();
        assert!((sum - wall_clock).abs() < 1e-4 * rows.len() as f64, "{table}");
        for name in ["read input", "compute", "write output"] {
            assert!(phases.iter().any(|&(_, phase)| phase == name), "{table}");
        }
    }
}

#[test]
fn waiting_for_input_is_a_phase() {
    let mut child = spawn(&["height", "-v", "--timeout", "0.2", "-"]);
    let _open_input = child.stdin.take();
    assert!(rows(&outcome(child).err).iter().any(|&(_, phase)| phase == "read input"));
}
