//! The passage to a ring of only some variables, and back.

use super::Ideal;
use crate::poly::Poly;

/// The variables keep their order, so that bases and sorted lists carry over either way.
#[derive(Clone)]
pub(crate) struct Narrowing {
    whole: usize,
    kept: Vec<usize>,
}

impl Narrowing {
    /// Keeps all of this many variables.
    pub fn none(whole: usize) -> Self {
        Self { whole, kept: (0..whole).collect() }
    }

    /// Keeps the given variables, which ascend, or the first if there are none.
    pub fn new(whole: usize, kept: Vec<usize>) -> Self {
        Self { whole, kept: if kept.is_empty() { (0..whole.min(1)).collect() } else { kept } }
    }

    /// For an ideal in which only the kept variables occur.
    pub fn narrow(&self, ideal: &Ideal) -> Ideal {
        let narrow = |old: &[u32], new: &mut [u32]| {
            new.iter_mut()
                .zip(&self.kept)
                .for_each(|(exponent, &variable)| *exponent = old[variable]);
        };
        self.rename(ideal, self.kept.len(), |f| f.map_monomials(self.kept.len(), narrow))
    }

    pub fn widen(&self, ideal: &Ideal) -> Ideal {
        self.rename(ideal, self.whole, |f| self.widen_polynomial(f))
    }

    pub fn widen_variable(&self, variable: usize) -> usize {
        self.kept[variable]
    }

    pub fn widen_polynomial(&self, f: &Poly) -> Poly {
        if self.kept.len() == self.whole {
            return f.clone();
        }
        f.map_monomials(self.whole, |old, new| {
            old.iter().zip(&self.kept).for_each(|(&exponent, &variable)| new[variable] = exponent);
        })
    }

    fn rename(&self, ideal: &Ideal, variables: usize, rename: impl Fn(&Poly) -> Poly) -> Ideal {
        if self.kept.len() == self.whole {
            return ideal.clone();
        }
        let renamed = Ideal::new(
            &ideal.ring.with_variables(variables),
            ideal.generators().iter().map(&rename).collect(),
        );
        match ideal.known_basis() {
            Some(basis) if basis == ideal.generators() => {
                renamed.clone().knowing(renamed.generators().to_vec())
            }
            Some(basis) => renamed.knowing(basis.iter().map(rename).collect()),
            None => renamed,
        }
    }
}
