//! Monomial orders.

use std::cmp::Ordering;

use super::Poly;
use super::monomial::MAX_DEGREE;
use crate::error::{Error, Result};

/// A block order: degrevlex on the first block of variables, then on the next, and so on. Degrees
/// count each variable with its weight.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Order {
    blocks: Vec<Vec<usize>>,
    /// Variables whose degree is compared before anything else.
    front: Vec<usize>,
    /// Positive, and by variable.
    weights: Vec<u32>,
    /// Whether any of them exceeds 1.
    is_weighted: bool,
}

impl Order {
    /// The blocks list every variable once, the largest first.
    pub fn blocks(blocks: impl IntoIterator<Item = Vec<usize>>) -> Self {
        let blocks: Vec<Vec<usize>> =
            blocks.into_iter().filter(|block| !block.is_empty()).collect();
        let weights = vec![1; blocks.iter().map(Vec::len).sum()];
        Self { blocks, front: Vec::new(), weights, is_weighted: false }
    }

    #[must_use]
    pub fn with_weights(self, weights: &[u32]) -> Self {
        debug_assert!(weights.len() == self.variables() && !weights.contains(&0));
        Self { weights: weights.to_vec(), is_weighted: weights.iter().any(|&w| w > 1), ..self }
    }

    pub fn degrevlex(variables: usize) -> Self {
        Self::blocks([(0..variables).collect()])
    }

    pub fn lex(variables: usize) -> Self {
        Self::blocks((0..variables).map(|variable| vec![variable]))
    }

    /// The degree in the variables `front`, then degrevlex: of the orders that eliminate them, the
    /// nearest to degrevlex (Bayer and Stillman, 1987).
    pub fn eliminating(front: &[usize], variables: usize) -> Self {
        Self { front: front.to_vec(), ..Self::degrevlex(variables) }
    }

    /// The order in which the part of a monomial in the variables `first` decides.
    pub fn product(first: &[usize], variables: usize) -> Self {
        let rest = (0..variables).filter(|variable| !first.contains(variable));
        Self::blocks([first.to_vec(), rest.collect()])
    }

    /// The order with one more variable, the smallest, for homogenizing.
    ///
    /// On the terms of a homogeneous polynomial it agrees with `self`, so a Gröbner basis stays one
    /// when the variable is set to 1.
    pub fn homogenized(&self) -> Self {
        let extra = self.variables();
        let mut blocks = self.blocks.clone();
        match blocks.last_mut() {
            Some(last) => last.push(extra),
            None => blocks.push(vec![extra]),
        }
        let weights = [&self.weights[..], &[1]].concat();
        Self { blocks, front: self.front.clone(), weights, ..*self }
    }

    /// The order on vectors whose entries have some `letters` in their coefficients. The unit vectors are
    /// the first `rank` variables and the letters the last. Terms decide, then positions, then letters.
    pub fn extended(&self, rank: usize, letters: usize) -> Self {
        let end = rank + self.variables();
        if self.is_degrevlex() && letters == 0 {
            return Self::degrevlex(end);
        }
        let own = self.blocks.iter().map(|block| block.iter().map(|v| rank + v).collect());
        let order = Self::blocks(own.chain([(0..rank).collect(), (end..end + letters).collect()]));
        order.with_weights(&[&vec![1; rank], &self.weights[..], &vec![1; letters]].concat())
    }

    /// Homogenizes under the weights, with a new last variable.
    pub fn homogenize(&self, f: &Poly) -> Result<Poly> {
        if !self.is_weighted() {
            return Ok(f.homogenized());
        }
        let (degree, last) = (self.degree_of(f), self.variables());
        if degree > MAX_DEGREE {
            return Err(Error::ExponentOverflow);
        }
        Ok(f.map_monomials(last + 1, |old, new| {
            new[..last].copy_from_slice(old);
            new[last] = (degree - self.degree(old)) as u32;
        }))
    }

    pub fn weights(&self) -> &[u32] {
        &self.weights
    }

    pub fn is_weighted(&self) -> bool {
        self.is_weighted
    }

    /// The weighted degree of a monomial.
    pub fn degree(&self, monomial: &[u32]) -> u64 {
        monomial.iter().zip(&self.weights).map(|(&e, &w)| u64::from(e) * u64::from(w)).sum()
    }

    /// The largest weighted degree of a term.
    pub fn degree_of(&self, f: &Poly) -> u64 {
        if !self.is_weighted() {
            return f.degree().into();
        }
        f.terms().map(|(_, monomial)| self.degree(monomial)).max().unwrap_or(0)
    }

    pub fn front(&self) -> &[usize] {
        &self.front
    }

    pub fn as_blocks(&self) -> &[Vec<usize>] {
        &self.blocks
    }

    pub fn variables(&self) -> usize {
        self.weights.len()
    }

    /// Whether a monomial of higher degree is always larger.
    pub fn is_graded(&self) -> bool {
        self.blocks.len() <= 1 && self.front.is_empty()
    }

    /// Whether this is the order in which polynomials store their terms.
    pub fn is_degrevlex(&self) -> bool {
        self.is_graded() && !self.is_weighted() && self.blocks.iter().all(|block| block.is_sorted())
    }

    pub fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        let by_degree = |variables: &[usize]| {
            let gap = |&v: &usize| (i64::from(a[v]) - i64::from(b[v])) * i64::from(self.weights[v]);
            variables.iter().map(gap).sum::<i64>().cmp(&0)
        };
        let by_block = |block: &Vec<usize>| {
            let reversed = || block.iter().rev();
            by_degree(block).then_with(|| reversed().map(|&v| b[v]).cmp(reversed().map(|&v| a[v])))
        };
        let mut orderings =
            [by_degree(&self.front)].into_iter().chain(self.blocks.iter().map(by_block));
        orderings.find(|ordering| ordering.is_ne()).unwrap_or(Ordering::Equal)
    }
}
