use primdecz::Ring;

use crate::{read, refusal};

#[test]
fn inputs_past_a_limit_are_refused() {
    let sum: Vec<String> = (1..=2000).map(|i| format!("x{i}")).collect();
    for input in [
        "ZZ[x, y, z, w]\n(x + y + z + w)^100000".to_owned(),
        "ZZ[x]\n2^99999999999".into(),
        "ZZ[x]\n2^999999999".into(),
        "ZZ[x]\nx^2147483647 * x".into(),
        "ZZ[x]\n(x^65536)^65536".into(),
        "ZZ[x(1..99999999)]\n1".into(),
        "ring r = 0, x, dp; ideal i = x99999999999999999999;".into(),
        "ZZ[x, y, z]\n(x, y, z)^100000".into(),
        "ring r; ideal I = maxideal(2147483647);".into(),
        format!("ring r; ideal I = x; {}", "I = I + I;".repeat(100)),
        format!("ring r; ideal I = {}x{};", "ideal(".repeat(300), ")".repeat(300)),
        format!("R = QQ[x]; I = {}x", "ideal ".repeat(300)),
        format!("ZZ[x]\n{}", "(".repeat(100_000)),
        format!("ZZ[x]\nx{}", "^(1".repeat(100_000)),
        format!("ZZ[x]\n{}", "9".repeat(1_000_001)),
        format!("ZZ[{}]\n1", "x".repeat(256)),
        format!("ZZ/10^900000[x1..x2000]\n{}", sum.join("-")),
        format!("ZZ[x1..x2000]\n({})^2", sum.join("+")),
    ] {
        let error = refusal(&input);
        assert!(error.message().contains("the limit of"), "{error}");
    }
}

#[test]
fn inputs_within_the_limits_are_read() {
    assert_eq!(read(format!("ZZ[x]\n2*{}x{}", "(".repeat(256), ")".repeat(256))), "ZZ[x] (2*x)");
    assert_eq!(read(format!("ZZ[x]\n{}x", "-".repeat(100_000))), "ZZ[x] (x)");
    assert_eq!(read(format!("ZZ[x]\n0{}", "+x".repeat(100_000))), "ZZ[x] (100000*x)");
    let (open, close) = ("ideal(".repeat(256), ")".repeat(256));
    let (inner_open, inner_close) = ("(".repeat(255), ")".repeat(255));
    let deepest = format!("ring r=0,x,dp; ideal I={open}{inner_open}x{inner_close}{close};");
    assert_eq!(read(deepest), "QQ[x] (x)");
    assert_eq!(read(format!("ring r=0,x,dp; ideal I=x; {}", "I=I*1;".repeat(20_000))), "QQ[x] (x)");
    assert_eq!(read("ZZ[x]\nx^2147483647"), "ZZ[x] (x^2147483647)");
    let ring = Ring::integers(["x", "y", "z", "w"]).unwrap();
    assert_eq!(ring.polynomial("(x + y + z + w)^50").unwrap().terms().count(), 53 * 52 * 51 / 6);
    assert_eq!(ring.polynomial("(x + 1)^2000").unwrap().terms().count(), 2001);
}
