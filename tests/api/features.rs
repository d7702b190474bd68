//! The optional features.

#[cfg(feature = "serde")]
#[test]
fn serde_gives_back_what_it_stored() -> primdecz::Result<()> {
    use primdecz::{Ideal, Number, Submodule};

    fn again<T: serde::Serialize + serde::de::DeserializeOwned>(value: &T) -> T {
        serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap()
    }

    for ring in ["ZZ[x]", "GF(9, w)[x]", "QQ(t)[x]/(x^3 - x/t^2)", "ZZ[a]/(a^2 + 5)[x]"] {
        let ideal: Ideal = format!("{ring}\n 2*x^2 - 2*x").parse()?;
        let (ring, f) = (ideal.ring(), ideal.generators().next().unwrap());
        assert_eq!((&again(ring), again(&ring.coefficients())), (ring, ring.coefficients()));
        assert_eq!(again(&f), f);
        assert!(again(&ideal).equals(&ideal)?);
        again(&ideal.primary_decomposition()?).verify()?;
        let vector = ring.vector([&f, &ring.zero()])?;
        assert_eq!(again(&vector), vector);
        let submodule = ring.submodule_of(2, [&vector])?;
        assert!(again(&submodule).equals(&submodule)?);
        again(&submodule.primary_decomposition()?).verify()?;
    }
    assert_eq!(serde_json::to_string(&Number::fraction(-2, 6)?).unwrap(), r#""-1/3""#);
    assert!(serde_json::from_str::<Number>(r#""1/0""#).is_err());
    assert!(serde_json::from_str::<Submodule>("{}").is_err());
    Ok(())
}

#[cfg(feature = "num-bigint")]
#[test]
fn big_numbers_go_in_and_out() -> primdecz::Result<()> {
    use num_bigint::BigInt;
    use num_rational::BigRational;
    use primdecz::{Number, Ring};

    let large = -BigInt::from(3).pow(201);
    let square = Ring::integers(["x"])?.polynomial("x^2")?.evaluate([&large])?;
    assert_eq!(BigInt::try_from(&square.to_number().unwrap())?, &large * &large);
    let fraction = Number::from(BigRational::new_raw(6.into(), large.clone()));
    assert_eq!(fraction, Number::fraction(6, &large)?);
    assert_eq!(BigRational::from(&fraction), BigRational::new(6.into(), large));
    assert!(BigInt::try_from(&fraction).is_err());
    assert_eq!(BigInt::try_from(&Number::from(0))?, BigInt::ZERO);
    Ok(())
}
