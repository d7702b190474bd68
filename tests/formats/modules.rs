//! Submodules in each format.

use primdecz::{Error, Ideal, Submodule};

use crate::{READABLE, assert_refused};

/// After `ring`, each input gives the vectors.
#[track_caller]
fn assert_vectors(ring: &str, cases: &[(&str, &str)]) {
    for (input, vectors) in cases {
        let read = format!("{ring}{input}").parse::<Submodule>();
        let read = read.map(|own| own.to_string()).map_err(|error| error.to_string());
        assert_eq!(read.as_deref(), Ok(*vectors), "{input}");
    }
}

#[test]
fn native_vectors() {
    assert_vectors(
        "ZZ",
        &[
            ("[x]^2 [x, 1]", "([x, 1])"),
            ("[x]^2 [[x, 1], [0, 2]]", "([x, 1], [0, 2])"),
            ("[x]\n[x, 1]\n[0, 2]", "([x, 1], [0, 2])"),
            ("[x]^3 0", "([0, 0, 0])"),
            ("^2 [2, 4]; [0, 6];", "([2, 4], [0, 6])"),
            // Without a rank, one bracket is a list of polynomials.
            ("[x] [x, 1]", "([x], [1])"),
        ],
    );
    assert_refused(&[
        ("ZZ[x]^2 [x, 1], ¦[x]", "unequal length"),
        ("ZZ[x] [x, 1], ¦[x, 1, 2]", "unequal length"),
        ("ZZ[x]^2 ¦x, 1", "expected a vector"),
        ("ZZ[x]^2 [x, 1] ¦+ [0, 2]", "a comma"),
        ("ZZ[x]^¦0 0", "between 1 and 256"),
        ("ZZ[x]^¦257 0", "between 1 and 256"),
    ]);
    assert!(matches!("ZZ[x]^2 [x, 1]".parse::<Ideal>(), Err(Error::Input(_))));
}

#[test]
fn singular_s_modules() {
    assert_vectors(
        "ring r = 0, (x, y), dp; ",
        &[
            ("module m = [x], [0, 0, y2];", "([x, 0, 0], [0, 0, y^2])"),
            ("vector v = [x, y]; module m = x*v - gen(1);", "([x^2 - 1, x*y])"),
            ("matrix A[2][2] = x, y, 1; module m = A;", "([x, 1], [y, 0])"),
            ("primdecZM(x*freemodule(2));", "([x, 0], [0, x])"),
            ("module m = [x, 0], [y, 0];", "([x], [y])"),
            ("module m = [x, 0]; attrib(m, \"rank\", 2);", "([x, 0])"),
        ],
    );
    assert_refused(&[
        ("ring r; module m = [1, x]; m = m + ¦y;", "as to a matrix"),
        ("ring r; matrix A[1][1] = x; module m = maxideal(1) * ¦A;", "computes"),
        ("ring r; vector v = [x, y]; ¦v[1] = 0; module m = v;", "changing `v`"),
        ("ring r; module m = [x, y]; module n = ¦syz(m); primdecZM(n);", "computes"),
        ("ring r; module m = gen¦(257);", "between 1 and 256"),
    ]);
}

#[test]
fn macaulay2_s_modules() {
    assert_vectors(
        "R = QQ[x, y]\n",
        &[
            ("ass coker matrix{{x, y}, {0, x}}", "([x, 0], [y, x])"),
            ("A = matrix{{x, y}}\nass coker transpose A", "([x, y])"),
            ("N = image matrix{{x}, {y}}\nass(R^2/N)", "([x, y])"),
            ("I = ideal(x, y)\nass coker gens I", "([x], [y])"),
            ("ass comodule ideal(x*y)", "([x*y])"),
            ("M = R^2/x\nass M", "([x, 0], [0, x])"),
            ("ass coker matrix(R, {{2}, {0}})", "([2, 0])"),
        ],
    );
    assert_refused(&[
        ("R = QQ[x]\nass coker matrix{{x, 1}, ¦{x}}", "unequal length"),
        ("R = QQ[x]\nass ¦image matrix{{x}}", "in its own right"),
        ("R = ZZ[x]\nass coker ¦matrix{{2, 3}}", "matrix of constants"),
        ("R = QQ[x]\nM = coker matrix{{x}}\nass(R^1/¦M)", "computes a module"),
        ("R = QQ[x]\nM = coker matrix{{x}}\nass(¦x*M)", "computes a module"),
        ("R = QQ[x]\nS = R/x^2\nass coker matrix(¦R, {{0}})", "not the ring in use"),
    ]);
}

#[test]
fn every_format_reads_back() {
    for input in [
        "ZZ[x]^3 [2, 0, 0], [x, -1, 0]",
        "ZZ[x]^2 0",
        "ZZ/12[x]^1 [2*x]",
        "GF(4)[x]^2 [a, 1]",
        "QQ(t)[x, y]/(x*y - t)^2 [x, 1/t], [t, 1/2]",
    ] {
        let submodule: Submodule = input.parse().unwrap();
        for format in READABLE {
            let again: Submodule = submodule.display(format).to_string().parse().unwrap();
            assert!(again.generators().eq(submodule.generators()), "{input} as {format:?}");
        }
    }
}
