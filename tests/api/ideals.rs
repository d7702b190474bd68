//! The library's operations over each kind of ring, on values known by hand.

use std::sync::{Arc, Mutex};
use std::time::Instant;

use primdecz::{Control, Decomposition, Error, Format, Ideal, MonomialOrder, Progress, Result};

fn ideal(ring: &str, generators: &str) -> Ideal {
    format!("{ring}[x, y]\n{generators}").parse().unwrap()
}

fn shown(ideals: Vec<Ideal>) -> Vec<String> {
    let mut shown: Vec<String> = ideals.iter().map(Ideal::to_string).collect();
    shown.sort();
    shown
}

/// Each component as `primary prime characteristic height`, with `*` if it is embedded.
fn components(ideal: &Ideal) -> Result<Vec<String>> {
    let decomposition = ideal.primary_decomposition()?;
    decomposition.verify()?;
    Decomposition::read(decomposition.display(Format::Json).to_string().as_bytes())?.verify()?;
    let describe = |c: primdecz::Component| {
        let mark = if c.is_embedded() { "*" } else { "" };
        format!("{} {} {} {}{mark}", c.primary(), c.prime(), c.characteristic(), c.height())
    };
    Ok(decomposition.into_iter().map(describe).collect())
}

#[test]
fn a_line_with_an_embedded_point_over_every_ring() -> Result<()> {
    for (ring, dimension) in [
        ("ZZ", 2),
        ("QQ", 1),
        ("GF(2)", 1),
        ("GF(2^127 - 1)", 1),
        ("ZZ/7", 1),
        ("ZZ/(2^89 - 1)", 1),
    ] {
        let line = ideal(ring, "x^2, x*y");
        let (x, y) = (ideal(ring, "x"), ideal(ring, "y"));
        assert_eq!(shown(line.minimal_primes()?), ["(x)"], "{ring}");
        assert_eq!(shown(line.associated_primes()?), ["(x)", "(y, x)"]);
        assert_eq!(line.radical()?.to_string(), "(x)");
        assert_eq!(line.equidimensional_part()?.to_string(), "(x)");
        assert_eq!((line.height()?, line.dimension()?), (Some(1), Some(dimension)));
        assert!(!line.is_primary()? && x.is_prime()?);
        assert_eq!(line.intersection(&y)?.to_string(), "(x*y)");
        assert_eq!(line.quotient(&x)?.to_string(), "(y, x)");
        let (saturation, exponent) = line.saturation(&y)?;
        assert!(saturation.equals(&x)? && exponent == 1);
        assert_eq!(line.eliminate(["y"])?.to_string(), "(x^2)");
        let f = line.ring().polynomial("(x + y)^2")?;
        assert_eq!(line.normal_form(&f)?.to_string(), "y^2");
        assert!(!line.contains(&f)? && line.is_subset(&x)? && !x.is_subset(&line)?);
        assert_eq!(components(&line)?.len(), 2);
    }
    Ok(())
}

#[test]
fn the_modulus_is_not_shown() -> Result<()> {
    assert_eq!(components(&ideal("ZZ/12", "x"))?, ["(4, x) (2, x) 2 1", "(3, x) (3, x) 3 1"]);
    assert_eq!(components(&ideal("ZZ/4", "0"))?, ["(0) (2) 2 0"]);
    assert_eq!(ideal("ZZ/12", "0").quotient(&ideal("ZZ/12", "8"))?.to_string(), "(3)");
    assert_eq!(ideal("ZZ/12", "24*x").groebner_basis(MonomialOrder::Lex)?.elements().len(), 0);
    assert_eq!(ideal("ZZ/12", "5*x - 1").radical()?.to_string(), "(6, x + 1)");
    assert_eq!(ideal("ZZ/12", "5").height()?, None);
    Ok(())
}

#[test]
fn rational_results_are_monic_and_normal_forms_exact() -> Result<()> {
    let point = ideal("QQ", "(2*x - 1)^2, y/3 - 1");
    assert_eq!(components(&point)?, ["(y - 3, x^2 - x + 1/4) (y - 3, x - 1/2) 0 2"]);
    assert_eq!(
        point.normal_form(&point.ring().polynomial("x^2*y/5")?)?.to_string(),
        "3/5*x - 3/20"
    );
    Ok(())
}

#[test]
fn degenerate_ideals() -> Result<()> {
    assert_eq!(components(&ideal("ZZ", "0"))?, ["(0) (0) 0 0"]);
    let unit = ideal("ZZ", "2, 3");
    assert!(components(&unit)?.is_empty() && unit.characteristics()?.is_empty());
    assert!(!unit.is_prime()? && !unit.is_primary()?);
    assert_eq!(unit.radical()?.to_string(), "(1)");
    assert_eq!(components(&"ZZ[]\n12".parse()?)?, ["(4) (2) 2 1", "(3) (3) 3 1"]);
    Ok(())
}

#[test]
fn unsuitable_arguments_are_errors() {
    let (integral, rational) = (ideal("ZZ", "x"), ideal("QQ", "x"));
    let foreign = rational.ring().polynomial("x").unwrap();
    for error in [
        integral.intersection(&rational).err(),
        integral.saturation(&rational).err(),
        integral.equals(&rational).err(),
        integral.contains(&foreign).err(),
        integral.normal_form(&foreign).err(),
        integral.eliminate(["z"]).err(),
        integral.components_above(6).err(),
        integral.components_above(-2).err(),
        Control::new().with_factor_hint(0).err(),
        primdecz::Ring::integers(["x", "x"]).err(),
        primdecz::Ring::integers(["x\"y"]).err(),
    ] {
        assert!(matches!(error, Some(Error::Input(_))), "{error:?}");
    }
}

#[test]
fn merging_needs_each_characteristic_once() -> Result<()> {
    let whole = ideal("ZZ", "12*x, 6*x*y");
    let merge = |characteristics: &[u32]| {
        let parts: Result<Vec<_>> =
            characteristics.iter().map(|p| whole.components_above(p)).collect();
        Decomposition::merge(parts?).map(|merged| merged.to_string())
    };
    assert_eq!(merge(&[3, 7, 0, 2])?, whole.primary_decomposition()?.to_string());
    assert!(merge(&[2]).unwrap_err().to_string().contains("0, 3 are missing"));
    assert!(merge(&[0, 2, 3, 2]).unwrap_err().to_string().contains("repeats characteristic 2"));
    let mixed =
        Decomposition::merge([whole.components_above(0)?, ideal("ZZ", "6").components_above(2)?]);
    assert!(mixed.unwrap_err().to_string().contains("other generators"));
    assert!(matches!(whole.components_above(2)?.verify(), Err(Error::Verification(_))));
    Ok(())
}

#[test]
fn the_control_stops_and_observes() -> Result<()> {
    let late = Control::new().with_deadline(Instant::now());
    assert!(matches!(
        ideal("ZZ", "6, x*y").with_control(&late).minimal_primes(),
        Err(Error::TimedOut)
    ));

    let steps = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&steps);
    let control = Control::new().with_progress(move |step| log.lock().unwrap().push(step.clone()));
    ideal("ZZ", "6, x*y").with_control(&control).primary_decomposition()?;
    for prime in ["2", "3"] {
        assert!(steps.lock().unwrap().contains(&Progress::Finished(prime.into())));
    }
    Ok(())
}

#[test]
fn an_overflowing_exponent_is_an_error() {
    let steep = ideal("GF(7)", "x^2000000000*y - 1, x*y^2000000000 - 1");
    assert!(matches!(steep.groebner_basis(MonomialOrder::Degrevlex), Err(Error::ExponentOverflow)));
}
