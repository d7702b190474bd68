//! The primes of bad reduction of plane curves, from their Jacobians.
//!
//! A form and its partial derivatives cut out the singular points of all fibres over Z at once. The
//! characteristics of that scheme are the bad primes of the model.
//!
//! Run it with `cargo run --example bad_reduction`.

use primdecz::{Ideal, Polynomial, Result, Ring};

/// The singular scheme of a projective curve, without the irrelevant locus x = y = z = 0.
fn singular_scheme(form: &Polynomial) -> Result<Ideal> {
    let ring = form.ring();
    let mut equations = vec![form.clone()];
    for variable in ring.variables() {
        equations.push(form.derivative(variable)?);
    }
    let (scheme, _) = ring.ideal_of(&equations)?.saturation(&ring.ideal_of(&ring.generators())?)?;
    Ok(scheme)
}

fn main() -> Result<()> {
    let ring = Ring::integers(["x", "y", "z"])?;
    let (x, y, z) = (&ring.variable("x")?, &ring.variable("y")?, &ring.variable("z")?);
    let curves = [
        ("X_0(11)", y * z * (y + z) - x * x * (x - z) + 10 * z * z * (x + 2 * z)),
        ("The Frey curve of 5 + 27 = 32", y * y * z - x * (x - 5 * z) * (x + 27 * z)),
        ("Klein's quartic", x.pow(3)? * y + y.pow(3)? * z + z.pow(3)? * x),
    ];
    for (name, form) in curves {
        println!("{name}: {form}");
        for component in singular_scheme(&form)?.primary_decomposition()? {
            println!(
                "  bad at {}: singular point {}, of length {}",
                component.characteristic(),
                component.prime(),
                component.multiplicity()?
            );
        }
    }
    Ok(())
}
