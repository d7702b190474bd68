//! `--summary` and `--format dot`.

use crate::{result, run};

#[test]
fn like_components_share_a_line() {
    assert_eq!(
        result(&["decompose", "--summary", "-e", "4*x^2 - 4"], ""),
        "ZZ[x]: 3 components\n\
         characteristic  components  dimension  degree  multiplicity      kind  prime\n\
         \x20            0           2          1       1             1  isolated\n\
         \x20            2           1          1       1             2  isolated  (2)\n"
    );
}

#[test]
fn arrows_are_the_direct_containments() {
    let chain = "x^3, 2*x^2, 4*x*y, x^2*y^2, 8*x";
    let graph = result(&["associated-primes", "-f", "dot", "-e", chain], "");
    assert_eq!(result(&["decompose", "-f", "dot", "-e", chain], ""), graph);
    assert!(graph.contains(r#"P1 [label="(x)"];"#));
    assert!(graph.contains(r#"P3 [label="(2, y, x)", style="rounded,dashed"];"#));
    let arrows = Vec::from_iter(graph.lines().filter(|line| line.contains("->")).map(str::trim));
    assert_eq!(arrows, ["P1 -> P2;", "P2 -> P3;"]);
}

#[test]
fn other_results_have_neither() {
    run(&["radical", "-f", "dot", "-e", "x"], "").assert_failed(2, "draws primes");
    run(&["-f", "json", "decompose", "--summary", "-e", "x"], "").assert_failed(2, "--summary");
}
