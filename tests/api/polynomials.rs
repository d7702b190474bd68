//! Numbers, and arithmetic over each kind of coefficients.

use std::collections::HashSet;

use primdecz::{CoefficientRing, Error, Number, Result, Ring};

const FACTORIAL: [&str; 7] =
    ["ZZ", "QQ", "GF(7)", "GF(4)", "QQ[a]/(2*a^2 - 1)", "QQ(a)", "GF(3)(a)"];

#[test]
fn operators_agree_with_the_reader() -> Result<()> {
    for coefficients in FACTORIAL.into_iter().chain(["ZZ/12", "ZZ[a]/(a^2 + 5)"]) {
        let ring = Ring::over(&coefficients.parse()?, ["x", "y"])?;
        let (x, y) = (ring.variable("x")?, ring.variable("y")?);
        let (name, a) = ring.variable("a").map_or(("5", ring.constant(5)?), |a| ("a", a));
        let mut f = (&x - &a * &y).pow(3)? + 2 * &x - 7;
        f *= -&y;
        f += 1;
        assert_eq!(f, ring.polynomial(&format!("1 - y*((x - {name}*y)^3 + 2*x - 7)"))?, "{ring}");
        assert_eq!(ring.polynomial_from_terms(f.numeric_terms())?, f, "{ring}");
        assert_eq!((f.degree(), f.degree_in("x")?), (Some(4), Some(3)), "{ring}");
        assert_eq!(f.leading_term(), Some((-ring.one(), vec![3, 1])), "{ring}");
        assert_eq!(f.derivative("x")?, -&y * (3 * (&x - &a * &y).pow(2)? + 2), "{ring}");
        assert_eq!(f.substitute([("x", &(&a * &y))])?, 1 - &y * (2 * &a * &y - 7), "{ring}");
        assert_eq!(f.evaluate([0, 1])?, a.pow(3)? + 8, "{ring}");
    }
    Ok(())
}

#[test]
fn factors_multiply_back() -> Result<()> {
    for coefficients in FACTORIAL {
        let ring = Ring::over(&coefficients.parse()?, ["x", "y"])?;
        let a = ring.variable("a").or_else(|_| ring.constant(2))?;
        let (line, parabola) =
            (ring.polynomial("x + y")?, &a * ring.polynomial("x^2")? + ring.polynomial("y")?);
        let f = -line.pow(2)? * &parabola;
        let factorization = f.factor()?;
        let [(first, 2), (second, 1)] = &factorization.factors[..] else {
            panic!("{factorization:?}")
        };
        assert_eq!((first, factorization.unit.degree()), (&line, Some(0)), "{ring}");
        assert_eq!(&factorization.unit * first * first * second, f, "{ring}");
        assert_eq!(&f.gcd(&(&parabola * (&line + 1)))?, second, "{ring}");
        assert_eq!(f.checked_div(&parabola)?, Some(-line.pow(2)?), "{ring}");
        assert_eq!(f.checked_div(&(&line + 1))?, None, "{ring}");
    }
    let factors = Ring::integers(["x"])?.polynomial("-12*x")?.factor()?.factors;
    assert_eq!(
        Vec::from_iter(factors.iter().map(|(f, k)| format!("{f}^{k}"))),
        ["2^2", "3^1", "x^1"]
    );
    Ok(())
}

#[test]
fn parameters_may_stand_in_denominators() -> Result<()> {
    let ring: Ring = "QQ(t)[x]".parse()?;
    let f = ring.polynomial("x/(t + 1)")? + ring.polynomial("1/(t - 1)")?;
    assert_eq!(f.denominator().to_string(), "t^2 - 1");
    assert_eq!(f.numerator().to_string(), "(t - 1)*x + t + 1");
    assert_eq!(f.evaluate([-1])?.to_latex(), r"\frac{2}{t^{2} - 1}");
    Ok(())
}

#[test]
fn elements_of_a_quotient_are_residue_classes() -> Result<()> {
    let ring: Ring = "ZZ[x, y]/(x*y - 2)".parse()?;
    let (x, y) = (ring.variable("x")?, ring.variable("y")?);
    assert_eq!((&x * &y).to_number(), Some(2.into()));
    let given = Vec::from_iter(ring.ideal(["x*y", "2", "x*y - 2"])?.generators());
    assert!(given[2].is_zero());
    assert_eq!(HashSet::<_>::from_iter(given.iter().map(|f| f * 1)).len(), 2);
    assert_eq!(ring.ambient().quotient(&ring.ambient().ideal_of(&ring.relations())?)?, ring);
    Ok(())
}

#[test]
fn misuse_is_an_error() -> Result<()> {
    let (x, other) = (Ring::integers(["x"])?.variable("x")?, Ring::rationals(["x"])?.one());
    for result in [
        x.checked_add(&other),
        x.derivative("y"),
        x.evaluate([1, 2]),
        x.evaluate([Number::fraction(1, 2)?]),
        x.ring().polynomial_from_terms([(1, [1, 1])]),
        Ring::integers_mod(6, ["x"])?.one().gcd(&Ring::integers_mod(6, ["x"])?.one()),
    ] {
        assert!(matches!(result, Err(Error::Input(_))), "{result:?}");
    }
    assert!(x.pow(u32::MAX).is_err() && x.ring().zero().factor().is_err());
    assert!(x.checked_div(&x.ring().zero()).is_err() && x.ring().ideal_of([&other]).is_err());
    assert!(Ring::over(&CoefficientRing::PrimeField(6.into()), ["x"]).is_err());
    Ok(())
}

#[test]
fn numbers_convert_exactly() -> Result<()> {
    for value in [0, -1, i128::MIN, i128::MAX] {
        assert_eq!(Number::from(value).to_string(), value.to_string());
        assert_eq!(i128::try_from(&value.to_string().parse::<Number>()?)?, value);
    }
    assert!(u8::try_from(&Number::from(256)).is_err() && u64::try_from(&Number::from(-1)).is_err());
    assert!("-1/2".parse::<Number>()? < Number::fraction(1, -3)?);
    assert!(["1/0", "", "x", "1.5"].iter().all(|text| text.parse::<Number>().is_err()));
    Ok(())
}
