//! A decomposition at a glance.

use rayon::prelude::*;

use super::{Component, Decomposition, Ideal, Ring};
use crate::decompose;
use crate::error::Result;
use crate::flint::Integer;
use crate::format::write::{Diagram, Node, Summary, SummaryRow};

impl Decomposition {
    /// A table of the components by characteristic, with their dimensions, degrees and multiplicities.
    /// Components that agree in those share a line. The layout may change in any release.
    pub fn summary(&self) -> Result<String> {
        let _phase = tracing::info_span!("summarize").entered();
        let rows = self.components.par_iter().map(summary_row).collect::<Result<_>>()?;
        Ok(Summary {
            ring: &self.ideal.ring.0,
            rank: self.ideal.rank,
            above: self.above.as_ref(),
            rows,
        }
        .to_string())
    }

    /// The associated primes and their containments, as a graph for Graphviz's `dot`.
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x"])?.ideal(["x^2", "2*x"])?;
    /// assert!(ideal.primary_decomposition()?.diagram()?.contains("P1 -> P2;"));
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn diagram(&self) -> Result<String> {
        let primes =
            self.components.iter().map(|Component(own)| (&own.prime, own.characteristic.clone()));
        diagram(&self.ideal.ring, &Vec::from_iter(primes))
    }
}

fn summary_row(component: &Component) -> Result<SummaryRow<'_>> {
    Ok(SummaryRow {
        characteristic: &component.0.characteristic,
        dimension: component.dimension()?,
        degree: component.degree()?.numerator,
        multiplicity: component.multiplicity()?.numerator,
        is_embedded: component.is_embedded(),
        prime: &component.prime().generators,
    })
}

/// For primes by ascending characteristic, then height.
pub fn diagram_of_primes(ring: &Ring, primes: &[Ideal]) -> Result<String> {
    let with_characteristic = |prime| {
        let characteristics = decompose::characteristics(&Ideal::engine(prime)?)?;
        Ok((prime, characteristics.into_iter().next().unwrap_or_default()))
    };
    diagram(ring, &primes.iter().map(with_characteristic).collect::<Result<Vec<_>>>()?)
}

fn diagram(ring: &Ring, primes: &[(&Ideal, Integer)]) -> Result<String> {
    let node = |index: usize| {
        let ((prime, characteristic), mut inside) = (&primes[index], Vec::new());
        let engine = prime.engine()?;
        let mut divider = engine.divider()?;
        for (position, (other, own)) in primes[..index].iter().enumerate() {
            if (own.is_zero() || own == characteristic)
                && divider.contains_all(other.engine()?.generators())?
            {
                inside.push(position);
            }
        }
        Ok(Node { prime: &prime.generators, characteristic: characteristic.clone(), inside })
    };
    let nodes = (0..primes.len()).into_par_iter().map(node).collect::<Result<_>>()?;
    Ok(Diagram { ring: &ring.0, nodes }.to_string())
}
