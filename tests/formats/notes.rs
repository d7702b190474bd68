//! Readings that are lawful, but may not be what was meant.

use primdecz::Ideal;

#[test]
fn a_doubtful_reading_is_kept_and_noted_once() {
    for (input, generators, note) in [
        ("ZZ[x, y]\nx^2\n- y\n+ 1", "(x^2, -y, 1)", "line 3: the line that starts with `-`"),
        ("ZZ[x]\nideal(x**2)", "(x^2)", "read as a power"),
        ("ring r=0,x,dp; ideal I=7 / 2*x, (3)/2;", "(7/2*x, 3/2)", "where Singular rounds"),
        ("ring r=0,x,dp; ideal I=x*2^32;", "(4294967296*x)", "wrap around"),
        ("ring r=0,x,dp; int n=65536; ideal I=n*n;", "(4294967296)", "wrap around"),
        ("ring r; ideal I=x; radical(I); ideal J=y; radical(J);", "(y)", "this last one is read"),
        ("ring r; ideal I=x; radical(I); ideal J=y; mine(J);", "(x)", "a later call"),
        ("ring r; ideal I=x; std(I); ideal J=y;", "(x)", "not `J`"),
        ("ring r; ideal I=x; ideal J=y; mine(I, J);", "(x)", "not `J`"),
        ("ring r; ideal I=x; ideal G=std(I); ideal J=G,y;", "(x, y)", "built from the others"),
    ] {
        let ideal: Ideal = input.parse().unwrap();
        assert_eq!(ideal.to_string(), generators, "{input}");
        assert!(
            matches!(ideal.notes(), [only] if only.contains(note)),
            "{input}: {:?}",
            ideal.notes()
        );
    }
}

#[test]
fn a_plain_reading_has_no_note() {
    for input in [
        "ZZ[x, y]\nx^2 -\ny\nx**2",
        "ZZ[x, y]\nx^2\n- y, x",
        "ring r=0,x,dp; ideal I=7/2*x, x*7 / 2, 8 / 2, 2^30, x*65536*65536, 4294967296*2, 2x^40;",
        "ring r; ideal I=x; ideal J=y; std(J); list L=primdecGTZ(I); radical(L[1][1]);",
    ] {
        assert_eq!(input.parse::<Ideal>().unwrap().notes(), [""; 0], "{input}");
    }
}
