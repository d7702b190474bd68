//! The formats of other systems.

use crate::{assert_refused, read};

#[test]
fn singular_scripts() {
    let script = r#"
        LIB "primdecint.lib"; // ring S = 0, z, ds;
        option(redSB);
        ring R = integer, (x(1..2), y, z), (c, dp);
        /* ideal K = 1; */
        poly f = y2 - 1;
        ideal unused = y;
        ideal I = 9, 3y2z - 3x(1),
                  f^2, 2yz^2;
        int t = timer;
        list L = primdecZ(I, 4);
        for (int i = 1; i <= size(L); i++) { L[i]; }
        quit;"#;
    assert_eq!(
        read(script),
        "ZZ[x(1), x(2), y, z] (9, 3*y^2*z - 3*x(1), y^4 - 2*y^2 + 1, 4*y^2*z^2)"
    );
    assert_eq!(
        read("ring r=0,x,lp; ideal i=1/2x^2, x2/3; ideal j=radical(i);"),
        "QQ[x] (1/4*x^2, 1/3*x^2)"
    );
    assert_eq!(read("ring r=(integer,2,3),(x),dp; ideal i=ideal(9x);"), "ZZ/8[x] (x)");
    assert_eq!(read("ring r=7,(x),wp(2); ideal i=8x;"), "GF(7)[x] (x)");
    assert_eq!(read("ring r=0,x,dp; ideal i=((x+1)*x, (2));"), "QQ[x] (x^2 + x, 2)");
    assert_eq!(read("ring r=ZZ[x,y]; ideal i=xy;"), "ZZ[x, y] (x*y)");
}

#[test]
fn singular_scripts_are_never_half_read() {
    assert_refused(&[
        ("ring r=0,(x,y),¦ds; ideal I=x;", "local"),
        ("ring r=0,(x,y),(a(¦-1,1),dp); ideal I=x;", "local"),
        ("ring r=(0,¦a),x,dp; ideal I=x;", "parameters"),
        ("ring r=¦6,x,dp; ideal I=x;", "0 or a prime"),
        ("ring r=0,x,dp; ideal I=¦cyclic(3);", "computes"),
        ("ring r=0,x,dp; ideal I=x; ¦I=I,2;", "computes"),
        ("ring r=0,x,dp; ideal I=x; ¦I[2]=3;", "computes"),
        ("ring r=0,x,dp; ideal I=x; ideal J=¦I,2; primdecZ(J);", "computes"),
        ("ring r=0,x,dp; ideal I=x; primdecZ(I¦^2);", "computes"),
        ("ring r=0,x,dp; ideal I=x; ideal J=std(I); primdecZ(¦J);", "computes"),
        ("ring r=0,x,dp; poly f=x; ¦f=f+1; ideal I=f;", "not run"),
        ("ring r=0,x,dp; ideal I=x; ¦for (int i=1;i<3;i++) {I=I,x;}", "not run"),
        ("ring r=0,x,dp; ideal I=x; ¦qring q=std(I);", "quotient rings"),
        ("ring r=0,x,dp; ideal I=x; ¦ring s=2,x,dp;", "second ring"),
        ("ring r=0,x,dp; ideal I=x; ideal J=2; std(I); std(¦J);", "second ideal"),
        ("ring r=0,x,dp; ideal I=x; ideal J=2;¦", "several ideals"),
        ("ring r=0,x,dp;¦", "no ideal"),
        ("ring r=0,x(1..2),dp; ideal I=¦x(3);", "unknown variable"),
    ]);
}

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
fn macaulay2_scripts_are_never_half_read() {
    assert_refused(&[
        ("R = QQ[x]\nI = ideal(x) ¦+ ideal(2)", "computes"),
        ("R = QQ[x]\nI = ideal x ¦+ 1", "computes"),
        ("R = QQ[x]\nI = ¦minors(2, M)", "computes"),
        ("R = QQ[x]\nI = ideal(x)\n¦I = I^2", "computes"),
        ("R = QQ[x]\nI = ideal(x)\nJ = ¦I^2\ndecompose J", "computes"),
        ("R = QQ[x]\nI = ideal(x)\ndecompose(I ¦* I)", "computes"),
        ("R = QQ[x]\nI = ideal(x)\n¦for i to 2 do I = I^2", "not run"),
        ("R = QQ[x, MonomialOrder => ¦RevLex, Global => false]\nI = ideal(x)", "local"),
        ("R = QQ[x, y, ¦SkewCommutative => true]\nI = ideal(x)", "not supported"),
        ("R = QQ[x]¦/(x^2)\nI = ideal(x)", "quotient rings"),
        ("R = QQ[x, y]\nI = ideal(¦xy)", "unknown variable"),
    ]);
}

#[test]
fn symbolic_data_records() {
    let record = r#"<?xml version="1.0"?>
        <INTPS createdAt="2000-01-01">
          <!-- <poly>1</poly> -->
          <vars>x,y</vars>
          <basis>
            <poly>x^2
              -y</poly>
            <poly>3*x*y</poly>
          </basis>
          <Comment>x &lt; y</Comment>
        </INTPS>"#;
    assert_eq!(read(record), "ZZ[x, y] (x^2 - y, 3*x*y)");
    let modular = "<ModPS><vars>x</vars><basedomain>GF(7)</basedomain><basis><poly>8*x</poly></basis></ModPS>";
    assert_eq!(read(modular), "GF(7)[x] (x)");
    assert_refused(&[
        ("<INTPS><vars>x</vars>\n<basis><poly>x+¦y</poly></basis></INTPS>", "unknown variable"),
        ("<INTPS><vars>x</vars><basis><poly>x</poly>¦", "ends inside"),
        ("¦<FREEALGEBRA><vars>x</vars></FREEALGEBRA>", "SymbolicData record"),
    ]);
}

#[test]
fn msolve_files() {
    assert_eq!(read("x,y\n7\nx^2+8*y,\ny\n+1\n"), "GF(7)[x, y] (x^2 + y, y + 1)");
    assert_eq!(read("x\n0\n-1/2*x"), "QQ[x] (-1/2*x)");
    assert_refused(&[("x,y\n¦6\nx", "0 or a prime"), ("x,y\n7\nx\n¦y", "comma")]);
}
