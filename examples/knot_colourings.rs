//! The Alexander modules of knots, and the primes modulo which the knots have Fox colourings.
//!
//! A Seifert matrix V presents the module as the cokernel of tV − Vᵀ over Z[t, 1/t]. The last two knots
//! have the same Alexander polynomial and the same primes, but their colourings tell them apart.
//!
//! Run it with `cargo run --example knot_colourings`.

use primdecz::{Polynomial, Result, Ring, Submodule};

type Seifert = [[i64; 2]; 2];

const KNOTS: [(&str, Seifert); 4] = [
    ("trefoil", [[-1, 1], [0, -1]]),
    ("figure eight", [[1, 1], [0, -1]]),
    ("stevedore", [[1, 1], [0, -2]]),
    ("pretzel (3, 3, -3)", [[3, 2], [1, 0]]),
];

/// The columns of tV − Vᵀ.
fn relations(seifert: &Seifert, t: &Polynomial) -> Result<Submodule> {
    let column = |j: usize| t.ring().vector(&[0, 1].map(|i| seifert[i][j] * t - seifert[j][i]));
    t.ring().submodule_of(2, &[column(0)?, column(1)?])
}

fn main() -> Result<()> {
    let ring = Ring::integers(["t"])?;
    let (t, integers) = (ring.variable("t")?, "ZZ[]".parse::<Ring>()?);
    for (name, seifert) in KNOTS {
        // Saturating by t makes it a unit.
        let (module, _) = relations(&seifert, &t)?.saturation(&ring.ideal_of([&t])?)?;
        let primes = Vec::from_iter(module.associated_primes()?.iter().map(ToString::to_string));
        println!("{name}: associated primes {}", primes.join(", "));

        // At t = -1 it is the homology of the double branched cover, whose characters are the colourings.
        let homology = relations(&seifert, &integers.constant(-1)?)?;
        for part in homology.primary_decomposition()? {
            println!(
                "  colourable modulo {0}: that part of the homology has order {0}^{1} and annihilator {2}",
                part.characteristic(),
                part.multiplicity()?,
                part.primary().annihilator()?
            );
        }
    }
    Ok(())
}
