//! Extensions, parameters and quotient rings.

use primdecz::{Format, Ideal};

use crate::{READABLE, assert_refused, read};

#[track_caller]
fn assert_read(cases: &[(&str, &str)]) {
    for (input, expected) in cases {
        assert_eq!(read(input), *expected, "{input}");
    }
}

#[test]
fn coefficients_are_reduced_in_their_own_ring() {
    assert_read(&[
        ("GF(8)[x] a^7*x + a^3", "GF(8)[x] (x + a + 1)"),
        ("GF(2, 3, w)[a] a/w", "GF(8, w)[a] ((w^2 + 1)*a)"),
        ("ZZ/2[a]/(a^2 + a + 1)[x] x/a", "GF(2)[a]/(a^2 + a + 1)[x] ((a + 1)*x)"),
        ("QQ[i]/(i^2/3 + 1/3)[x] 2*x/(i + 1)", "QQ[i]/(i^2 + 1)[x] (-(i - 1)*x)"),
        ("ZZ[a]/(-a^2 - 5)[] (1 + a)*(1 - a)", "ZZ[a]/(a^2 + 5)[] (6)"),
        ("QQ(t)[x] x/(1/t + 1) + t/t^3", "QQ(t)[x] (t/(t + 1)*x + 1/t^2)"),
        ("QQ(s,\n t)[x] s*x", "QQ(s, t)[x] (s*x)"),
        ("ZZ[x, y]/<x*y, 0>\n[x, 2]", "ZZ[x, y]/(x*y) (x, 2)"),
    ]);
}

#[test]
fn faulty_rings_and_denominators_are_refused() {
    assert_refused(&[
        ("QQ¦[a]/(a^2 - 1)[x] x", "reducible over QQ"),
        ("GF(2)¦[a]/(a^2 + 1)[x] x", "the factor a + 1"),
        ("QQ¦[a]/((a^2 + 10^90)^2)[x] x", "a factor of degree 2"),
        ("QQ¦[a]/(3)[x] x", "constant"),
        ("ZZ¦[a]/(2*a^2 + 1)[x] x", "monic"),
        ("QQ¦[a]/(a^257 + 2)[x] x", "limit of 256"),
        ("GF¦(2^257)[x] x", "limit of 256"),
        ("GF¦(1000003^2)[x] x", "no Conway polynomial"),
        ("ZZ/4¦[a]/(a^2 + a + 1)[x] x", "prime n"),
        ("ZZ¦(t)[x] x", "need a field"),
        ("GF(8)¦(t)[x] x", "extended already"),
        ("GF(8)¦[a] a", "both a variable and a letter"),
        ("QQ(t)[x] t¦/(x + t)", "holds a variable"),
        ("GF(2)(t)[x] x¦/((t + 1)^2 + t^2 + 1)", "division by zero"),
        ("QQ[a]/(a^2 + 1)[x] x¦/(a^2 + 1)", "division by zero"),
        ("GF(4)[x] ¦x*a^2000000000", "limit"),
    ]);
}

#[test]
fn singular_s_rings() {
    assert_read(&[
        ("ring r=(0,a),x,dp; minpoly=a2+1; ideal i=a3x2;", "QQ[a]/(a^2 + 1)[x] (-a*x^2)"),
        ("ring r=(0,a),x,dp; minpoly=0; ideal i=a3x2;", "QQ(a)[x] (a^3*x^2)"),
        ("ring r=(9,w),x,dp; ideal i=w2x;", "GF(9, w)[x] ((w + 1)*x)"),
        ("ring r=(0,s,t),x,dp; ideal i=x/2s+1/2t;", "QQ(s, t)[x] (1/(2*s)*x + 1/2*t)"),
        ("ring r=0,(x,y),dp; qring q=std(xy); ideal i=x;", "QQ[x, y]/(x*y) (x)"),
        // Each ring has names of its own.
        (
            "ring r=0,(x,y),dp; ideal i=xy; qring q=std(i); ideal i=x; setring r; radical(i);",
            "QQ[x, y] (x*y)",
        ),
    ]);
    assert_refused(&[
        ("ring r=(0,a),x,dp; ¦minpoly=a2-1; ideal i=x;", "reducible"),
        ("ring r=(0,a),x,dp; ideal i=x; ¦minpoly=a2+1;", "directly follows"),
        ("ring r=(0,a),x,dp; minpoly=¦a2+1,a; ideal i=x;", "one polynomial"),
        ("ring r=(¦6,a),x,dp; ideal i=x;", "power of a prime"),
        ("ring r=(0,t),x,dp; ideal i=x; i=i+¦t;", "first generator"),
        ("ring r; ideal i=x; ¦qring q=std(i); radical(i);", "changes the ring"),
    ]);
}

#[test]
fn macaulay2_s_rings() {
    assert_read(&[
        ("R = GF(9, Variable => b)[x]\nI = ideal(b^2*x)", "GF(9, b)[x] ((b + 1)*x)"),
        ("R = GF(4)[a, b]\nI = ideal(a^2*b)", "GF(4, c)[a, b] (a^2*b)"),
        ("A = QQ[i]/(i^2+1)\nK = toField A\nR = K[x]\nideal(i^3*x)", "QQ[i]/(i^2 + 1)[x] (-i*x)"),
        ("A = ZZ[i]/(i^2+1)\nR = A[x]\nideal(i^3*x)", "ZZ[i]/(i^2 + 1)[x] (-i*x)"),
        ("A = ZZ[t]\nR = (frac A)[x]\nideal(x/t, (1/2)_R)", "QQ(t)[x] (1/t*x, 1/2)"),
        ("R = QQ[x, y]\nJ = ideal(x*y)\nS = R/J\nass ideal x", "QQ[x, y]/(x*y) (x)"),
        ("R = QQ[x, y]\nJ = ideal(x*y)\nS = R/J\nass J", "QQ[x, y] (x*y)"),
        ("R = QQ[x, y]\nf = x\nS = R/(x*y)\nuse R\nass ideal f", "QQ[x, y] (x)"),
        ("R = QQ[x, y]\nJ = ideal(x*y)\nass J\nK = toField(R/J)", "QQ[x, y] (x*y)"),
        // Only a ring that is given a name takes over the variables.
        ("R = QQ[x, y]\nR/(x*y)\nass ideal x", "QQ[x, y] (x)"),
    ]);
    assert_refused(&[
        ("A = QQ[i]/(i^2-1)\nR = A¦[x]\nass ideal x", "reducible"),
        ("A = QQ[t]\nR = A¦[x]\nass ideal x", "towers"),
        ("R = QQ[x]\nS = R/x^2\nass ideal(0¦_R)", "not the ring in use"),
        ("R = QQ[x]\nf = x\nS = R/x^2\nf = x + 1\n¦use R\nass ideal f", "changes the ring"),
    ]);
}

#[test]
fn every_format_reads_back() {
    for input in [
        "GF(9, w)[x, y] x^2 + w*y, w + 1",
        "GF(2)[a]/(a^4 + a^3 + a^2 + a + 1)[x] x/a",
        "QQ[a]/(2*a^2 - 1)[x] (a + 1)*x/3 - a, a/2, 1/3",
        "QQ(s, t)[x, y] (s*x - t)^2/(t + 1), 1/s, -x/(2*s*t)",
        "GF(7)(R, I)[L]/(L^2 - R) L/I",
        "ZZ/12[x, y]/(x*y, 6) x^2, 2",
        "QQ[i]/(i^2 + 1)[Ambient, x_1]/(x_1^2 - i/2) Ambient*i",
    ] {
        let ideal: Ideal = input.parse().unwrap();
        for format in READABLE {
            let again: Ideal = ideal.display(format).to_string().parse().unwrap();
            assert_eq!((again.ring(), again.to_string()), (ideal.ring(), ideal.to_string()));
        }
    }
}

#[test]
fn a_root_that_singular_cannot_adjoin_becomes_a_variable() {
    for base in ["ZZ", "GF(2147483647)", "GF(618970019642690137449562111)"] {
        let ideal: Ideal = format!("{base}[a]/(a^2 + 1)[x] a*x").parse().unwrap();
        let again = |format| ideal.display(format).to_string().parse::<Ideal>().unwrap();
        let quotient = format!("{base}[x, a]/(a^2 + 1)").parse().unwrap();
        assert_eq!(again(Format::Singular).ring(), &quotient);
        assert_eq!(again(Format::Macaulay2).ring(), ideal.ring());
    }
}

#[test]
fn a_script_stops_where_its_system_lacks_the_field() {
    let ideal: Ideal = "GF(2^31 - 1)(t)[x] x/t".parse().unwrap();
    assert!(ideal.display(Format::Singular).to_string().starts_with("ERROR(\""));
    assert!(ideal.display(Format::Macaulay2).to_string().starts_with("error(\""));
}

#[test]
fn latex_shows_the_minimal_polynomial() {
    let ideal: Ideal = "GF(4)[x]/(x^2 + a) x".parse().unwrap();
    let ring = r"(\mathbb{F}_{2}[a]/\langle a^{2} + a + 1 \rangle)[x]/\langle x^{2} + a \rangle";
    assert!(ideal.display(Format::Latex).to_string().contains(ring));
}
