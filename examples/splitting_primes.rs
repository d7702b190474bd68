//! How rational primes split in the Gaussian integers Z[i] = Z[x]/(x² + 1).
//!
//! Run it with `cargo run --example splitting_primes`.

use primdecz::Ring;

fn main() -> primdecz::Result<()> {
    let ring = Ring::integers(["x"])?;
    let ideal = ring.ideal(["2*3*5*7*13", "x^2 + 1"])?;
    let decomposition = ideal.primary_decomposition()?;
    decomposition.verify()?;

    for component in &decomposition {
        let is_ramified = !component.primary().equals(component.prime())?;
        let note = if is_ramified { ", ramified" } else { "" };
        println!("above {}: {}{note}", component.characteristic(), component.prime());
    }
    Ok(())
}
