use crate::{assert_generators, assert_refused, read, refusal};

const CLEAN: &str = "ZZ[x, y] (9, 3*x^2 - 3*y)";

#[test]
fn spellings_give_the_clean_result() {
    for input in [
        "ZZ[x, y]\n9, 3*x^2 - 3*y\n",
        "ZZ[x,y] 9,3x**2-3y,",
        "ℤ[x, y]\n9\n3x² − 3y;\n",
        "# title\n\nR = ZZ[x, y]; # the ring\n\n9, # I = ideal(9)\n3·(x^{2}\n - y)\n\n",
        "ZZ[x, y]\n3^2\n3*x*x -\n3*y",
        "ZZ[x, y]\nideal(9, 3xx - 3y)",
        "ZZ[x, y]\nIdeal([9, 3*x**2 - 3*y])",
        "ZZ[x, y]\n$\\left\\langle 9,\\ 3 x x - 3 \\cdot y \\right\\rangle$",
        "ZZ[x..y]\n<9; -3(y - x^(1 + 1))>",
        "\u{FEFF}ZZ[x,\u{A0}y]\r\n9\r\n3*x^2 - 3*y\r\n",
        "ZZ[x, y]\r9\r3*x^2 - 3*y\r",
    ] {
        assert_eq!(read(input), CLEAN, "{input}");
    }
}

#[test]
fn encodings_give_the_clean_result() {
    for mark in ["", "\u{FEFF}"] {
        let text = format!("{mark}ZZ[x, y]\r\n9, 3x² − 3y\r\n");
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(read(text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()), CLEAN);
        }
    }
    assert_eq!(read(b"# Gr\xF6bner\nZZ[x, y]\n9, 3x^2 - 3y"), CLEAN);
    assert!(refusal(b"ZZ[x]\nx\xB2").message().contains("not UTF-8"));
    assert!(refusal(b"\x7FELF\x02\x00\x00").message().contains("not text"));
}

#[test]
fn operators_bind_as_in_mathematics() {
    assert_eq!(
        read("ZZ[x, y]\n-x^2, 2xy^2, (2x)^2, x - -y, -2^2"),
        "ZZ[x, y] (-x^2, 2*x*y^2, 4*x^2, x + y, -4)"
    );
    assert_eq!(
        read("QQ[x]\n1/2x, x/2/3, x/(2/3), (x/2)^2, x/4 + x/4"),
        "QQ[x] (1/2*x, 1/6*x, 3/2*x, 1/4*x^2, 1/2*x)"
    );
    assert_eq!(read("ZZ[x, y]\nx\n-y\n(x\n-y)"), "ZZ[x, y] (x, -y, x - y)");
    assert_eq!(read("ZZ[x, y]\nx\n-y, x"), "ZZ[x, y] (x - y, x)");
}

#[test]
fn pasted_lists_are_read() {
    assert_generators(
        "QQ[x, y, x_1, alpha]\n",
        &[
            (r"\langle x^2, x y \rangle", "(x^2, x*y)"),
            (r"(\frac{1}{2} \alpha x_{1}^{10}, x_1y^2x)", "(1/2*x_1^10*alpha, x*y^2*x_1)"),
            ("1//2*x", "(1/2*x)"),
            ("(x, y)^2", "(x^2, x*y, y^2)"),
            ("<x, y> * (x, 0, 2)", "(x^2, 2*x, x*y, 2*y)"),
            ("(x + y)^2, (x)", "(x^2 + 2*x*y + y^2, x)"),
        ],
    );
}

#[test]
fn coefficients_are_reduced_and_exponents_are_not() {
    assert_eq!(read("GF(3)[x]\n(x + 1)^3, x^(2*2), x/2, -1"), "GF(3)[x] (x^3 + 1, x^4, 2*x, 2)");
    assert_eq!(read("Z/12Z[x]\nx/5, 24*x, 2^1000000000"), "ZZ/12[x] (5*x, 0, 4)");
}

#[test]
fn ranges_expand() {
    let ring = "ZZ[a, b, t1, t2, x_(1,1), x_(1,2), x_(2,1), x_(2,2), y(2), y(1)]";
    let input = "ZZ[a..b, t1..t2, x_(1,1)..x_(2,2), y(2..1)]\nx_(2, 1)*y(1)^2\na(2)";
    assert_eq!(read(input), format!("{ring} (x_(2,1)*y(1)^2, 2*a)"));
}

#[test]
fn faults_are_named_and_placed() {
    assert_refused(&[
        ("¦", "empty"),
        ("¦x, y", "expected a ring"),
        ("ZZ[x]¦\n", "expected generators"),
        ("ZZ[x, y]\nx + ¦z", "unknown variable `z`"),
        ("ZZ[x, y]\n3¦x2", "powers with `^`"),
        ("ZZ[x, y, ¦x]\n1", "repeated"),
        ("ZZ[x ¦y]\n1", "`,` or `]`"),
        ("GF¦(6)[x]\nx", "power of a prime"),
        ("ZZ/¦1[x]\nx", "at least 2"),
        ("ZZ[x]\nx¦/2", "no division over ZZ"),
        ("ZZ/4[x]\nx¦/2", "no unit"),
        ("GF(2)[x]\nx¦/2", "division by zero"),
        ("QQ[x]\n1¦/x", "by a constant"),
        ("QQ[x, y]\nx/2¦y", "divisor"),
        ("ZZ[x]\nx^¦-1", "negative exponent"),
        ("ZZ[x]\nx^¦(1 - 2)", "negative exponent"),
        ("ZZ[x]\nx^2¦^3", "ambiguous"),
        ("ZZ[x]\n2, ¦(x + 1", "never closed"),
        ("ZZ[x, y]\nx*(x¦, y)", "one polynomial"),
        ("ZZ[x, y]\n(x, y) ¦+ (2)", "raised to a power"),
        ("ZZ[x]\n\\langle x^¦23 \\rangle", "braces"),
        ("ZZ[x]\n¦\\sqrt{x}", "LaTeX"),
        ("ZZ[s, i, n]\n¦sin(s)", "function"),
        ("ZZ[x]\nx + 1¦)", "found `)`"),
        ("ZZ[x]\nx +¦", "found the end"),
        ("ZZ[x]\nx,¦, 2", "found `,`"),
        ("ZZ[x, y]\nx² ¦y²", "comma"),
        ("ZZ[x, y]\n9, 3*x\n¦3*y", "comma"),
        ("ZZ[x, y]\nx\n¦-y,", "start a generator or continue one"),
        ("QQ[x]\n1¦.5*x", "decimal"),
        ("ZZ[x]\nx - 1,¦000", "separators"),
        ("ZZ[x]\nx ¦= 1", "no equation"),
        ("ZZ[a, b, ab]\n¦aab", "several ways"),
    ]);
}

#[test]
fn a_fault_in_a_long_line_is_shown_in_its_surroundings() {
    let error =
        refusal(format!("ZZ[x]\n{}z{}", "x + ".repeat(500), " + x".repeat(500))).to_string();
    let [_, line, mark] = error.lines().collect::<Vec<_>>()[..] else { panic!("{error}") };
    assert!(line.len() < 120);
    assert_eq!(line.find('z'), mark.find('^'));
}
