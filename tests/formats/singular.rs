use crate::{assert_generators, assert_refused, read};

const RING: &str = "ring r=0,(x,y),dp; ";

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
fn rings_and_integers_may_have_names() {
    assert_eq!(read("ring r; primdecGTZ(ideal(xyz));"), "GF(32003)[x, y, z] (x*y*z)");
    assert_eq!(
        read("int n,p=3,7; ring r=p,x(1..n),dp(n); ideal I=x(n)^n-n*x(n-1), x(1)^(p+1);"),
        "GF(7)[x(1), x(2), x(3)] (x(3)^3 + 4*x(2), x(1)^8)"
    );
    assert_eq!(read("bigint m=6; ring r=(integer,m,2),x,dp; ideal I=7*m*x;"), "ZZ/36[x] (6*x)");
}

#[test]
fn letters_after_a_number_stand_alone() {
    assert_eq!(
        read("ring r=0,(x,y,xy,x1),dp; ideal I=2xy, 2*xy, 3x1;"),
        "QQ[x, y, xy, x1] (2*x*y, 2*xy, 3*x)"
    );
}

#[test]
fn ideals_are_built_from_ideals() {
    assert_generators(
        RING,
        &[
            ("ideal I=x; I=I,2;", "(x, 2)"),
            ("poly f=x; f=f+1; ideal I; I=f,y;", "(x + 1, y)"),
            ("ideal I=x,y; primdecGTZ(I^2);", "(x^2, x*y, y^2)"),
            ("ideal I=x,y; ideal J=(x+1)*I*ideal(y);", "(x^2*y + x*y, x*y^2 + y^2)"),
            ("ideal I=x2; ideal J=x+y+I+x+y;", "(x + y, x^2, x, y)"),
            ("ideal I=x; ideal J=std(I); primdecGTZ(std(J+maxideal(0)));", "(x, 1)"),
            ("ideal I=intersect(ideal(x),ideal(2y),x-1);", "(x^2*y - x*y)"),
            ("ideal I=x; ideal unused=intersect(I,cyclic(9))^99; radical(I);", "(x)"),
        ],
    );
    let example = "example { \"EXAMPLE:\"; echo = 2; ring R=integer,(a,b),dp;
        ideal A=4,a; ideal B=6; ideal C=b; ideal I=intersectZ(A,B); I; I=intersectZ(I,C); I; }";
    assert_eq!(read(example), "ZZ[a, b] (12*b, 6*a*b)");
    let modular = "ring R=(integer,12),x,dp; ideal I=intersect(ideal(4,x),ideal(6));";
    assert_eq!(read(modular), "ZZ/12[x] (6*x)");
}

#[test]
fn the_question_picks_the_ideal() {
    assert_generators(
        RING,
        &[
            ("ideal I=x*y; ideal J=x2+1; std(I); absPrimdecGTZ(J);", "(x^2 + 1)"),
            ("ideal I=x*y; std(I); def J=I+ideal(x-1); list L=primdecGTZE(J);", "(x*y, x - 1)"),
            ("ideal I=x; ideal J=y; ownDecomposition(J);", "(y)"),
            ("ideal I=x; primdecGTZ(I); I=y;", "(x)"),
            ("ideal I=x; std(I); proc same(ideal A) { return(A); }", "(x)"),
            ("ideal I=x; std(I); if (1) { mine(I*I); } primdecGTZ(I);", "(x)"),
            ("ideal I=x; std(I); if (size(I)) { I; } primdecGTZ(I);", "(x)"),
            ("tst_init(); \"I:\"; ideal I=x; hilb(std(I)); minAssGTZ(I); tst_status(1);$", "(x)"),
            ("ideal I=x; list L=primdecGTZ(I); ideal P=L[1][2]; std(P); radical(P);", "(x)"),
            ("ideal I=x; ideal J=radical(I); dim(std(J));", "(x)"),
            (
                "ideal I=x; list L=primdecSY(I);
                 for (int i=1; i<=size(L); i++) { ideal Q=L[i][1]; radical(Q); } radical(I);",
                "(x)",
            ),
        ],
    );
}

#[test]
fn scripts_are_never_half_read() {
    assert_refused(&[
        ("ring r=0,(x,y),¦ds; ideal I=x;", "local"),
        ("ring r=0,(x,y),(a(¦-1,1),dp); ideal I=x;", "local"),
        ("ring r=¦6,x,dp; ideal I=x;", "0 or a prime"),
        ("ring r=0,x(1..2),dp; ideal I=¦x(3);", "unknown variable"),
        ("ring r; ideal I=¦cyclic(3);", "computes"),
        ("ring r; ideal I=x; ¦I[2]=3;", "changing `I`"),
        ("ring r; ideal I=x; std(I); ¦I[2]=y; primdecGTZ(I);", "changing `I`"),
        ("ring r; int n=2; ¦n++; ideal I=x^n;", "changing `n`"),
        ("ring r; ideal I=x; ideal J=¦sat(I,y)[1];", "computes"),
        ("ring r; ideal I=x; ideal J=radical(I); primdecGTZ(¦J);", "computes"),
        ("ring r; ideal I=x; ideal J=¦std(I,y); primdecGTZ(J);", "computes"),
        ("ring r; ideal I=x; std(I); list L=¦I,ideal(y); mine(L[2]);", "computes"),
        ("ring r; ideal I=(x¦,y)^2;", "one polynomial"),
        ("ring r; ideal I=x; number c=2; I=I+¦c;", "first generator"),
        ("ring r; int n=7; ideal I=n¦/2*x;", "rounds"),
        ("ring r; ideal I=x ¦primdecGTZ(I);", "missing"),
        ("ring r; ideal I=x; ¦for (int i=1;i<3;i++) {I=I,x;}", "not run"),
        ("ring r; ideal I=x; std(I); ¦proc p {I=I,y;} I=z; p(); radical(I);", "not run"),
        ("ring r; ideal I=x; ¦extend(); primdecGTZ(I);", "not run"),
        ("ring r; ideal I=x; ¦degBound=2; primdecGTZ(std(I));", "not run"),
        ("ring r; ideal I=x; print(¦\"I); I=y; radical(I);", "never closed"),
        ("ring r; ideal I=x; ¦ring s=2,x,dp;", "second ring"),
        ("ring r; ideal I=x; ideal J=2; std(I); std(¦J);", "second ideal"),
        ("ring r; ideal I=x; ideal J=2; std(I); mine(¦J);", "second ideal"),
        ("ring r; ideal I=x; ideal J=2; radical(I); radical(¦J);", "second ideal"),
        ("ring r; ideal I=x; ideal J=2;¦", "several ideals"),
        ("ring r;¦", "no ideal"),
    ]);
}
