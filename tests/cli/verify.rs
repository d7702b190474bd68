//! `verify` on results that are wrong in one way each.

use serde_json::{Value, json};

use crate::{Outcome, result, run};

fn component(
    primary: &str,
    prime: &str,
    characteristic: u32,
    height: u32,
    embedded: bool,
) -> Value {
    let list = |text: &str| json!(text.split(',').collect::<Vec<_>>());
    json!({
        "primary": list(primary),
        "prime": list(prime),
        "characteristic": characteristic.to_string(),
        "height": height,
        "embedded": embedded,
    })
}

fn verify(generators: &[&str], components: &[Value]) -> Outcome {
    let stored = json!({"format": 1, "ring": "ZZ", "variables": ["x", "y"], "generators": generators, "components": components});
    run(&["verify", "-"], &stored.to_string())
}

fn line() -> Value {
    component("x", "x", 0, 1, false)
}

#[test]
fn any_valid_embedded_component_passes() {
    for primary in ["x^2,y", "x^2,x+y", "x^2,x*y,y^5"] {
        let outcome = verify(&["x^2", "x*y"], &[component(primary, "x,y", 0, 2, true), line()]);
        assert_eq!((outcome.status, &*outcome.out), (Some(0), "verified\n"), "{outcome:?}");
    }
}

#[test]
fn each_broken_condition_is_named() {
    let point = |primary| component(primary, "x,y", 0, 2, true);
    verify(&["x^2", "x*y"], &[line()]).assert_failed(1, "intersection is larger");
    verify(&["x^2", "x*y"], &[line(), point("x^3,y")])
        .assert_failed(1, "does not contain the ideal");
    verify(&["x^2", "x*y"], &[component("x^2,x*y", "x", 0, 1, false)])
        .assert_failed(1, "not primary");
    verify(&["x"], &[component("x", "x,y", 0, 2, false)]).assert_failed(1, "not primary");
    verify(&["5", "x^2+1"], &[component("5,x^2+1", "5,x^2+1", 5, 2, false)])
        .assert_failed(1, "not prime");
    let twice = [component("x^2,y", "x,y", 0, 2, false), component("x,y^2", "x,y", 0, 2, false)];
    verify(&["x^2", "x*y", "y^2"], &twice).assert_failed(1, "same prime");
    verify(&["x"], &[line(), point("x,y")]).assert_failed(1, "redundant");
}

#[test]
fn wrong_labels_are_named() {
    verify(&["x"], &[component("x", "x", 2, 1, false)]).assert_failed(1, "characteristic");
    verify(&["x"], &[component("x", "x", 0, 2, false)]).assert_failed(1, "height");
    verify(&["x"], &[component("x", "x", 0, 1, true)]).assert_failed(1, "embedded");
}

#[test]
fn decompose_can_verify_at_once() {
    let outcome = run(&["decompose", "--verify", "-e", "12, 2*x*y"], "");
    assert_eq!((outcome.status, &*outcome.err), (Some(0), "verified\n"));
    assert_eq!(outcome.out, result(&["decompose", "-e", "12, 2*x*y"], ""));
}
