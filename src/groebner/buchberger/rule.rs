//! What is remembered about reducing one monomial.

use super::basis::Basis;
use crate::groebner::coefficients::Domain;

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Rule {
    reducer: Option<u32>,
    /// The size of the basis at the last search.
    searched: u32,
    /// Where the owner has stored the monomials of the reducer's multiple.
    pub row: Option<u32>,
}

impl Rule {
    #[inline]
    pub fn reducer(&self) -> Option<usize> {
        self.reducer.map(|index| index as usize)
    }

    /// Searches again if the basis has grown, unless the reducer is monic and still active.
    #[inline]
    pub fn refresh<D: Domain>(&mut self, basis: &Basis<D>, monomial: &[u64]) {
        let size = basis.elements.len() as u32;
        let is_final = |index: usize| {
            let element = &basis.elements[index];
            element.is_active && element.weight.is_one()
        };
        if self.searched != size && !self.reducer().is_some_and(is_final) {
            let reducer = basis.reducer(monomial).map(|index| index as u32);
            let row = self.row.filter(|_| reducer == self.reducer);
            *self = Self { reducer, searched: size, row };
        }
    }
}
