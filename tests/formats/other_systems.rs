//! The files of other systems that are no Singular or Macaulay2 scripts.

use crate::{assert_refused, read};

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
    assert_eq!(read("_x,_y1\n0\n_x^2-2*_y1"), "QQ[_x, _y1] (_x^2 - 2*_y1)");
    assert_refused(&[("x,y\n¦6\nx", "0 or a prime"), ("x,y\n7\nx\n¦y", "comma")]);
}

#[test]
fn scripts_of_other_systems_are_refused_by_name() {
    assert_refused(&[
        ("# a curve\n¦R.<x,y> = PolynomialRing(ZZ)\nI = R.ideal(x, y)", "Sage"),
        ("¦R = QQ['x,y']\nI = ideal(x)", "Sage"),
        ("¦R, (x, y) = polynomial_ring(QQ, [:x, :y])\nI = ideal(R, [x])", "OSCAR"),
        ("¦P<x,y> := PolynomialRing(Rationals(), 2);\nI := ideal<P | x, y>;", "Magma"),
        ("¦with(PolynomialIdeals):\nJ := <x, y>;", "Maple"),
        ("# was R.<x> in Sage\nZZ[x]\n¦y", "unknown variable"),
    ]);
}
