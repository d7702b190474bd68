use crate::{assert_generators, assert_refused, read};

const RING: &str = "R = QQ[x, y]\n";

#[test]
fn macaulay2_scripts() {
    let script = r#"
        needsPackage "MinimalPrimes" -- I = ideal(1)
        kk = ZZ/101
        R = kk[x_1..x_2, a..b, MonomialOrder => Lex];
        -* a block
           comment *-
        f = a +
            b
        I = ideal(x_1^2, 3_R,
                  f^2)
        time L = primaryDecomposition I
        netList L"#;
    assert_eq!(read(script), "ZZ/101[x_1, x_2, a, b] (x_1^2, 3, a^2 + 2*a*b + b^2)");
    assert_eq!(read("QQ[x,y]\nI = ideal\"x2,3xy\""), "QQ[x, y] (x^2, 3*x*y)");
    assert_eq!(read("R = ZZ[x]/12; I := ideal{13*x}"), "ZZ/12[x] (x)");
    assert_eq!(read("R = GF(7)[x]\ndecompose ideal(x^2)"), "GF(7)[x] (x^2)");
}

#[test]
fn rings_and_integers_may_have_names() {
    assert_eq!(read("p = 7; R = ZZ/p[x]; I = ideal(8*x^p)"), "ZZ/7[x] (x^7)");
    assert_eq!(read("R = QQ[vars(0..2)]\nideal(a, c)"), "QQ[a, b, c] (a, c)");
    assert_eq!(read("R = QQ[vars{25, 26, 52}]; I = ideal x0"), "QQ[z, A, x0] (x0)");
    assert_eq!(read("b = 2; R = ZZ[symbol a .. symbol c]; I = ideal b"), "ZZ[a, b, c] (b)");
    assert_eq!(
        read("n = 2\nR = QQ[x_0..x_n]\nI = ideal(x_n^n, x_(n-1))"),
        "QQ[x_0, x_1, x_2] (x_2^2, x_1)"
    );
}

#[test]
fn comments_are_not_code() {
    for script in [
        "-- define the ring\nR = QQ[x]\n-- and the ideal\nI = ideal(x)",
        "-* the ring *-\nR = QQ[x] -- ring\nI = ideal x",
        "R = QQ[x]\nI = ideal x\n# decompose this one\nradical I",
        "R = QQ[x] -- the ring\nideal(x)",
        "R = QQ[x]\nideal(x) -- the ideal",
        "R = QQ[x]\nI = ideal x\nassert(ring I === R)",
    ] {
        assert_eq!(read(script), "QQ[x] (x)", "{script}");
    }
}

#[test]
fn operators_mean_what_they_do_in_macaulay2() {
    assert_generators(
        RING,
        &[
            ("I = ideal(x**2 - y, x**y^2)", "(2*x - y, x*y^2)"),
            ("monomialIdeal(x^2 + y, 3*y^3, x + y^2)", "(x^2, y^3, y^2)"),
            ("I = ideal x + 1", "(x, 1)"),
            ("ideal(x) + y", "(x, y)"),
            ("I = ideal(x, y)\nI = trim I^2", "(x^2, x*y, y^2)"),
            ("I = ideal(x)\ndecompose(I * ideal vars R + ideal gens gb I)", "(x^2, x*y, x)"),
            ("radical intersect{ideal(x, y), ideal(x - 1)}", "(x*y - y, x^2 - x)"),
        ],
    );
    assert_eq!(read("QQ[x, y, MonomialOrder => Lex]\nmonomialIdeal(x + y^2)"), "QQ[x, y] (x)");
}

#[test]
fn the_question_picks_the_ideal() {
    assert_generators(
        RING,
        &[
            (
                "I = ideal(x*y)\ndim I\nJ = I + ideal(x - 1)\nJ//primaryDecomposition",
                "(x*y, x - 1)",
            ),
            ("I = ideal x\nJ = ideal y\ndim I\nprint(J // radical)", "(y)"),
            ("I = ideal x\nJ = ideal y\ndim I\n#minimalPrimes J", "(y)"),
            ("I = ideal x\ndegree I\npeek R\nassert(dim(R/I) == 1)\n\"I\"\nI_*\nass I", "(x)"),
            ("I = ideal x\nassert isPrime 7", "(x)"),
            ("I = ideal x\ndim I\nH = mine I", "(x)"),
            ("I = ideal x\nC = primaryDecomposition I\nradical C#0\nP = radical C_0\ndim P", "(x)"),
            ("I = ideal x\nC = decompose I\nC / isPrime\napply(C, c -> ass c)", "(x)"),
        ],
    );
}

#[test]
fn scripts_are_never_half_read() {
    assert_refused(&[
        ("R = QQ[x]\nI = ¦minors(2, M)", "computes"),
        ("R = QQ[x]\nI = ideal x\ndim I\nJ = ¦saturate(I, x)\ndecompose J", "computes"),
        ("R = QQ[x]\nI = ideal x\ndim I\n{I^2} / ¦decompose", "computes"),
        ("R = QQ[x]\nI = ideal x\ndim I\n¦I += ideal 2\ndecompose I", "changing `I`"),
        ("R = QQ[x]\nI = ideal(x)\n¦for i to 2 do I = I^2", "not run"),
        ("R = QQ[x]\nI = ideal x\ndim I\nf = I ¦-> decompose I\nf(I^2)", "not run"),
        ("R = QQ[x]\nf = x^2\n¦- x\nI = ideal f", "does not continue"),
        ("R = QQ[x]\nideal(x¦**2)", "may be a power"),
        ("R = QQ[x, y, Degrees => {3, 1}]\nI = ¦monomialIdeal(x + y^2)", "leading monomials"),
        ("R = QQ[x, MonomialOrder => ¦RevLex, Global => false]\nI = ideal(x)", "local"),
        ("R = QQ[x, y, ¦SkewCommutative => true]\nI = ideal(x)", "not supported"),
        ("R = QQ[x, y]\nI = ideal(¦xy)", "unknown variable"),
    ]);
}
