use primdecz::{BlockOrder, Format, Ideal, MonomialOrder};

fn basis(order: &str) -> primdecz::Result<primdecz::GroebnerBasis> {
    let ideal: Ideal = "QQ[x, y, z]\nx - y^2, y*z - 1".parse()?;
    ideal.groebner_basis_in(&order.parse()?)
}

#[test]
fn weights_and_blocks_choose_the_leading_terms() {
    let shown = |order| basis(order).unwrap().to_string();
    assert_eq!(shown("weighted(3, 1, 1)"), "QQ[x, y, z]\ny*z - 1,\nx - y^2\n");
    assert_eq!(shown("lex(1), degrevlex"), shown("(lp(1), dp(2))"));
    assert_eq!(shown("degrevlex(2), degrevlex"), "QQ[x, y, z]\ny*z - 1,\nx*z - y,\ny^2 - x\n");
    assert_eq!(basis("lp").unwrap().order(), MonomialOrder::Lex);
}

#[test]
fn every_format_names_the_order_and_is_read_back() {
    let basis = basis("wp(3, 1), lex").unwrap();
    assert_eq!(basis.order(), MonomialOrder::Blocks);
    assert_eq!(*basis.block_order(), BlockOrder::new().weighted([3, 1]).lex(1));
    let expected: Ideal = basis.to_string().parse().unwrap();
    for (format, order) in [
        (Format::Json, r#""order": "weighted(3, 1), lex(1)""#),
        (Format::Singular, "(wp(3, 1), lp(1));"),
        (Format::Macaulay2, "MonomialOrder => {GRevLex => {3, 1}, Lex => 1}"),
    ] {
        let text = basis.display(format).to_string();
        assert!(text.contains(order), "{text}");
        assert!(text.parse::<Ideal>().unwrap().equals(&expected).unwrap());
    }
}

#[test]
fn orders_that_do_not_fit_are_refused() {
    for (order, cause) in [
        ("weighted(1, 2)", "does not fit"),
        ("lex(2), lex(2)", "does not fit"),
        ("weighted(1, 0, 2)", "a weight lies between"),
        ("weighted(1, -1, 2)", "is no order"),
        ("ds", "is no order"),
        ("lex(1) lex(2)", "is no order"),
        ("", "is no order"),
    ] {
        assert!(basis(order).unwrap_err().to_string().contains(cause), "{order}");
    }
}
