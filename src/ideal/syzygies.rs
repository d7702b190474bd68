//! The relations among some vectors.

use super::{FreeModule, Ideal};
use crate::error::Result;
use crate::poly::{Order, Poly};

/// The graph of the map that takes the i-th unit vector ε_i of a free module to the i-th vector v_i: the
/// submodule of all v_i + ε_i. Its unit vectors are those of the target, then the ε_i.
pub(crate) struct Combinations {
    graph: Ideal,
    target: usize,
    source: FreeModule,
}

impl Combinations {
    /// Each of at least one vector is given by its entries and then their common denominator.
    pub fn new(hidden: &Ideal, vectors: &[(Vec<Poly>, Poly)]) -> Self {
        let (target, source) = (vectors[0].0.len(), FreeModule { rank: vectors.len() });
        let sum = FreeModule { rank: target + source.rank };
        let graph = vectors.iter().enumerate().map(|(index, (entries, denominator))| {
            let mut entries = entries.clone();
            entries.resize(target + index, Poly::zero(denominator.variables()));
            entries.push(denominator.clone());
            sum.vector(&entries)
        });
        Self { graph: sum.zero(hidden).extended(graph), target, source }
    }

    /// The syzygies, as a submodule of the source.
    pub fn kernel(&self) -> Result<Ideal> {
        let _phase = tracing::info_span!("syzygies").entered();
        let kernel = self.graph.eliminate(&Vec::from_iter(0..self.target))?.by_basis()?;
        Ok(FreeModule { rank: self.target }.scalars_in(&kernel))
    }

    /// The entries of a syzygy whose first entry has the least leading term; `None` if that is always
    /// zero. The last `letters` variables count least.
    pub fn least_first_entry(&self, letters: usize) -> Result<Option<Vec<Poly>>> {
        let kernel = self.kernel()?;
        let end = kernel.ring().variables;
        let order = Order::blocks([0..1, 1..end - letters, end - letters..end].map(Vec::from_iter));
        let has_first = |f: &Poly| self.source.is_vector(f) && f.degree_in(0) > 0;
        Ok(kernel.basis_in(&order)?.into_iter().find(has_first).map(|f| self.source.entries(&f)))
    }
}
