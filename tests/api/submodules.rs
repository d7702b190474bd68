//! Submodules, syzygies, and the invariants of components.

use primdecz::{
    Decomposition, Format, Ideal, ModuleDecomposition, MonomialOrder, Number, Result, Ring,
    Submodule,
};

#[test]
fn a_group_splits_into_its_primary_parts() -> Result<()> {
    // Z ⊕ Z/2 ⊕ Z/6.
    let group: Submodule = "ZZ^3 [2, 4, 0], [0, 6, 0]".parse()?;
    let decomposition = group.primary_decomposition()?;
    let primes = Vec::from_iter(decomposition.components().iter().map(|c| c.prime().to_string()));
    assert_eq!(primes, ["(0)", "(2)", "(3)"]);
    let meet = |all: Submodule, c: &primdecz::ModuleComponent| all.intersection(c.primary());
    let whole = group.quotient(&group.ring().ideal(["0"])?)?;
    assert!(decomposition.components().iter().try_fold(whole, meet)?.equals(&group)?);

    let json = decomposition.display(Format::Json).to_string();
    ModuleDecomposition::read(json.as_bytes())?.verify()?;
    assert!(Decomposition::read(json.as_bytes()).is_err());
    let parts = [3, 0, 2].into_iter().map(|prime| group.components_above(prime));
    let merged = ModuleDecomposition::merge(parts.collect::<Result<Vec<_>>>()?)?;
    assert_eq!(merged.display(Format::Json).to_string(), json);
    Ok(())
}

#[test]
fn operations_on_submodules() -> Result<()> {
    let ring = Ring::integers(["x"])?;
    let (own, x) = (ring.submodule(2, ["[2, 0]", "[0, x]"])?, ring.ideal(["x"])?);
    let multiple = own.product(&x)?;
    assert_eq!(multiple.to_string(), "([2*x, 0], [0, x^2])");
    assert!(multiple.is_subset(&own)? && multiple.quotient(&x)?.equals(&own)?);
    assert_eq!(multiple.ideal_quotient(&own)?.to_string(), "(x)");
    assert_eq!(multiple.saturation(&x)?.1, 2);
    assert_eq!(
        own.sum(&multiple)?.groebner_basis(MonomialOrder::Lex)?,
        Vec::from_iter(own.generators())
    );
    assert!(own.contains(&ring.vector([&ring.one()])?).is_err());
    assert!(own.sum(&x.into()).is_err() && ring.submodule(257, ["0"]).is_err());
    Ok(())
}

#[test]
fn syzygies_and_cofactors_combine_the_generators() -> Result<()> {
    for ring in ["ZZ[x, y]", "ZZ/12[x, y]", "GF(9)[x, y]", "QQ(t)[x, y]", "ZZ[x, y]/(x^3 - y^2)"] {
        let ring: Ring = ring.parse()?;
        let ideal = ring.ideal(["2*x^2 - y", "x*y + 5", "7*y^2"])?;
        let combined = |factors: Vec<_>| {
            ideal
                .generators()
                .zip(factors)
                .fold(ring.zero(), |sum, (g, c): (_, primdecz::Polynomial)| sum + g * c)
        };
        let syzygies = ideal.syzygies()?;
        assert!(
            syzygies.generators().all(|own| combined(own.entries().collect()).is_zero()),
            "{ring}"
        );
        let koszul = ring.submodule(3, ["[x*y + 5, y - 2*x^2, 0]", "[0, 7*y^2, -x*y - 5]"])?;
        assert!(koszul.is_subset(&syzygies)?, "{ring}");
        let member = ring.polynomial("y*(2*x^2 - y) - 2*x*(x*y + 5)")?;
        assert_eq!(ideal.cofactors(&member)?.map(combined), Some(member), "{ring}");
    }
    Ok(())
}

#[test]
fn degrees_are_over_the_coefficient_field() -> Result<()> {
    // For each component: its dimension, degree and multiplicity.
    for (input, expected, degree) in [
        ("QQ[x, y] (x^2 + y^2)^3", &[[1, 2, 3]][..], 6),
        ("QQ[i]/(i^2 + 1)[x, y] (x^2 + y^2)^3", &[[1, 1, 3], [1, 1, 3]], 6),
        ("GF(2)(t)[x, y] x^2 - t, y^2 - t", &[[0, 2, 2]], 4),
        ("ZZ[x] 8*x^2", &[[1, 1, 2], [1, 1, 3]], 5),
        ("ZZ/9[x] 0", &[[1, 1, 2]], 2),
        ("QQ[x, y, z]/(x*y - z^2) x", &[[1, 1, 2]], 2),
    ] {
        let (ideal, mut found) = (input.parse::<Ideal>()?, Vec::new());
        for component in ideal.primary_decomposition()? {
            found.push([
                component.dimension()?.into(),
                component.degree()?,
                component.multiplicity()?,
            ]);
        }
        assert_eq!(
            found,
            Vec::from_iter(expected.iter().map(|row| row.map(Number::from))),
            "{input}"
        );
        assert_eq!(ideal.degree()?, degree.into(), "{input}");
    }
    assert_eq!("QQ[x]^2 [x^2, 0], [1, x^3]".parse::<Submodule>()?.degree()?, 5.into());
    Ok(())
}
