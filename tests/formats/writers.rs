use primdecz::{Format, Ideal, MonomialOrder};

fn written(input: &str, format: Format) -> String {
    input.parse::<Ideal>().unwrap().display(format).to_string()
}

#[test]
fn indices_take_each_system_s_style() {
    let input = "QQ[x(1), y_(1,2), z_3]\nx(1)^2*y_(1,2)/2 - z_3, 1/3";
    assert_eq!(
        written(input, Format::Singular),
        "ring R = 0, (x(1), y(1)(2), z_3), dp;\nideal I = ideal(1/2*x(1)^2*y(1)(2)-z_3, 1/3);\n"
    );
    assert_eq!(
        written(input, Format::Macaulay2),
        "R = QQ[x_1, y_(1,2), z_3];\nI = ideal(1/2*x_1^2*y_(1,2)-z_3, (1/3)_R);\n"
    );
    assert!(
        written(input, Format::Latex)
            .contains(r"\frac{1}{2} x_{1}^{2} y_{1,2} - z_{3},\ \frac{1}{3}")
    );
}

#[test]
fn names_never_become_code() {
    let input = "ZZ[R, if, pi, a_b, v1]\nR*if*pi*a_b*v1";
    assert_eq!(
        written(input, Format::Singular),
        "// v2 stands for if\nring R_ = integer, (R, v2, pi, a_b, v1), dp;\nideal I = ideal(R*v2*pi*a_b*v1);\n"
    );
    assert_eq!(
        written(input, Format::Macaulay2),
        "-- v2 stands for if\n-- ab stands for a_b\n\
         R' = ZZ[R, v2, local pi, local ab, v1];\nI = ideal(R*v2*pi*ab*v1);\n"
    );
    assert!(written(input, Format::Latex).contains(r"R\,\mathit{if}\,\pi\,\mathit{a\_b}\,v_{1}"));
}

#[test]
fn distinct_names_stay_distinct() {
    let input = "ZZ[x, x_1, x1]\nx*x_1*x1";
    assert!(written(input, Format::Macaulay2).ends_with("ideal(x*v1*x1);\n"));
    assert!(written(input, Format::Latex).contains(r"\mathit{x}\,\mathit{x\_1}\,\mathit{x1}"));
}

#[test]
fn a_lex_basis_is_written_in_lex() {
    let ideal: Ideal = "GF(7)[x, y]\n2*y^2 + 2*x".parse().unwrap();
    let basis = ideal.groebner_basis(MonomialOrder::Lex).unwrap();
    let written = |format| basis.display(format).to_string();
    assert_eq!(written(Format::Singular), "ring R = 7, (x, y), lp;\nideal I = ideal(x+y^2);\n");
    assert_eq!(
        written(Format::Macaulay2),
        "R = ZZ/7[x, y, MonomialOrder => Lex];\nI = ideal(x+y^2);\n"
    );
    assert!(written(Format::Json).ends_with("\"order\": \"lex\", \"basis\": [\"x+y^2\"]}\n"));
}

#[test]
fn singular_is_asked_for_wide_exponents_where_it_needs_them() {
    let ring = |input| written(input, Format::Singular).lines().next().unwrap().to_owned();
    assert_eq!(ring("ZZ[a..d]\na^32767"), "ring R = integer, (a, b, c, d), dp;");
    assert_eq!(ring("ZZ[a..d]\na^70000"), "ring R = integer, (a, b, c, d), (dp, L(140000));");
    assert_eq!(ring("ZZ[a..c]\na^2147483647"), "ring R = integer, (a, b, c), (dp, L(2147483647));");
    let ideal: Ideal = written("ZZ[a..d]\na^70000", Format::Singular).parse().unwrap();
    assert_eq!(ideal.to_string(), "(a^70000)");
}

#[test]
fn long_rows_of_latex_break_after_a_sign() {
    let latex = written("ZZ[x]\n(x + 1)^12", Format::Latex);
    let rows = Vec::from_iter(latex.lines().skip(2));
    assert!(rows[0].ends_with(r"+ {} \\") && rows[1].starts_with(r"  &\qquad "), "{latex}");
}
