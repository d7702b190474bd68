//! What is computed of a submodule N of a free module F.

use std::fmt::Display;

use super::{
    AbsolutePrime, Decomposition, Ideal, ModuleDecomposition, Number, Polynomial, Submodule, Vector,
};
use crate::error::Result;
use crate::format::{BlockOrder, MonomialOrder};

impl Submodule {
    /// An irredundant primary decomposition of N in F. The whole module has no components.
    pub fn primary_decomposition(&self) -> Result<ModuleDecomposition> {
        self.0.primary_decomposition().map(ModuleDecomposition::new)
    }

    /// See [`Ideal::components_above`].
    pub fn components_above(&self, characteristic: impl Display) -> Result<ModuleDecomposition> {
        self.0.components_above(characteristic).map(ModuleDecomposition::new)
    }

    /// See [`Ideal::resume_decomposition`].
    pub fn resume_decomposition(
        &self,
        known: impl IntoIterator<Item = ModuleDecomposition>,
        finished: impl Fn(&ModuleDecomposition) + Sync,
    ) -> Result<ModuleDecomposition> {
        let finished = |part: &Decomposition| finished(&ModuleDecomposition::new(part.clone()));
        let known = known.into_iter().map(|part| part.inner);
        self.0.resume_decomposition(known, finished).map(ModuleDecomposition::new)
    }

    /// The associated primes of F/N.
    pub fn associated_primes(&self) -> Result<Vec<Ideal>> {
        self.0.associated_primes()
    }

    /// The minimal primes of F/N, which are those of its annihilator.
    pub fn minimal_primes(&self) -> Result<Vec<Ideal>> {
        self.0.minimal_primes()
    }

    /// The minimal primes of F/N over the algebraic closure; see [`Ideal::absolute_primes`].
    pub fn absolute_primes(&self) -> Result<Vec<AbsolutePrime>> {
        self.0.absolute_primes()
    }

    /// The annihilator of F/N.
    pub fn annihilator(&self) -> Result<Ideal> {
        self.0.derived(None, &self.0.support()?)
    }

    /// Whether F/N has exactly one associated prime. A primary annihilator is not enough for that.
    pub fn is_primary(&self) -> Result<bool> {
        self.0.is_primary()
    }

    /// The characteristics of the associated primes, ascending and in decimal.
    pub fn characteristics(&self) -> Result<Vec<String>> {
        self.0.characteristics()
    }

    /// The intersection of the primary components of the largest dimension.
    pub fn equidimensional_part(&self) -> Result<Self> {
        self.0.equidimensional_part().map(Self)
    }

    /// The height of the annihilator; `None` for the whole module.
    pub fn height(&self) -> Result<Option<usize>> {
        self.0.height()
    }

    /// The Krull dimension of F/N; `None` for the whole module.
    pub fn dimension(&self) -> Result<Option<usize>> {
        self.0.dimension()
    }

    /// The [degree](Ideal::degree) of F/N.
    pub fn degree(&self) -> Result<Number> {
        self.0.degree()
    }

    /// The reduced Gröbner basis, ascending. Terms compare by their monomials, and then the earlier entry is
    /// the larger.
    pub fn groebner_basis(&self, order: MonomialOrder) -> Result<Vec<Vector>> {
        self.groebner_basis_in(&order.try_into()?)
    }

    /// The same in a weighted or block order.
    pub fn groebner_basis_in(&self, order: &BlockOrder) -> Result<Vec<Vector>> {
        let entries = self.0.groebner_basis_in(order)?.elements;
        Ok(entries
            .chunks(self.rank())
            .map(|entries| Vector::of(self.ring(), entries.to_vec()))
            .collect())
    }

    /// Whether the vector lies in N.
    pub fn contains(&self, vector: &Vector) -> Result<bool> {
        self.0.contains_entries(self.entries_of(vector)?)
    }

    /// The remainder by the reduced degrevlex basis. It is the same for all of a residue class.
    pub fn normal_form(&self, vector: &Vector) -> Result<Vector> {
        Ok(Vector::of(self.ring(), self.0.remainder(self.entries_of(vector)?)?))
    }

    /// See [`Ideal::cofactors`].
    pub fn cofactors(&self, vector: &Vector) -> Result<Option<Vec<Polynomial>>> {
        self.0.cofactors_of(self.entries_of(vector)?)
    }

    /// See [`Ideal::syzygies`].
    pub fn syzygies(&self) -> Result<Self> {
        self.0.syzygies()
    }

    /// Whether this submodule lies in `other`.
    pub fn is_subset(&self, other: &Self) -> Result<bool> {
        self.0.is_subset(&other.0)
    }

    /// Whether the submodules are equal, whatever their generators.
    pub fn equals(&self, other: &Self) -> Result<bool> {
        self.0.equals(&other.0)
    }

    /// The sum of the submodules.
    pub fn sum(&self, other: &Self) -> Result<Self> {
        self.0.sum(&other.0).map(Self)
    }

    /// The intersection of the submodules.
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        self.0.intersection(&other.0).map(Self)
    }

    /// The product J·N with an ideal.
    pub fn product(&self, ideal: &Ideal) -> Result<Self> {
        self.0.product(ideal).map(Self)
    }

    /// N : J, the vectors that the ideal multiplies into N.
    pub fn quotient(&self, ideal: &Ideal) -> Result<Self> {
        self.0.quotient(ideal).map(Self)
    }

    /// N : M, the polynomials that multiply `other` into N.
    pub fn ideal_quotient(&self, other: &Self) -> Result<Ideal> {
        self.0.quotient(&other.0)
    }

    /// N : J^∞, and the least exponent k for which it equals N : J^k.
    pub fn saturation(&self, ideal: &Ideal) -> Result<(Self, u32)> {
        self.0.saturation(ideal).map(|(saturation, exponent)| (Self(saturation), exponent))
    }

    /// The submodule, in the same free module, of the elements that are free of these variables.
    pub fn eliminate(&self, variables: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        self.0.eliminate(variables).map(Self)
    }
}
