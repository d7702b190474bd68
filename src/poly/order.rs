//! Monomial orders.

use std::cmp::Ordering;

/// A block order: degrevlex on the first block of variables, then on the next, and so on.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Order {
    blocks: Vec<Vec<usize>>,
}

impl Order {
    /// The blocks list every variable once, the largest first.
    pub fn blocks(blocks: impl IntoIterator<Item = Vec<usize>>) -> Self {
        Self { blocks: blocks.into_iter().filter(|block| !block.is_empty()).collect() }
    }

    pub fn degrevlex(variables: usize) -> Self {
        Self::blocks([(0..variables).collect()])
    }

    pub fn lex(variables: usize) -> Self {
        Self::blocks((0..variables).map(|variable| vec![variable]))
    }

    /// The order in which the variables `first` outweigh all others.
    pub fn eliminating(first: &[usize], variables: usize) -> Self {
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
        Self { blocks }
    }

    pub fn as_blocks(&self) -> &[Vec<usize>] {
        &self.blocks
    }

    pub fn variables(&self) -> usize {
        self.blocks.iter().map(Vec::len).sum()
    }

    /// Whether a monomial of higher degree is always larger.
    pub fn is_graded(&self) -> bool {
        self.blocks.len() <= 1
    }

    /// Whether this is the order in which polynomials store their terms.
    pub fn is_degrevlex(&self) -> bool {
        self.is_graded() && self.blocks.iter().all(|block| block.is_sorted())
    }

    pub fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        for block in &self.blocks {
            let degree = |monomial: &[u32]| block.iter().map(|&v| monomial[v]).sum::<u32>();
            let reversed = || block.iter().rev();
            let ordering = degree(a)
                .cmp(&degree(b))
                .then_with(|| reversed().map(|&v| b[v]).cmp(reversed().map(|&v| a[v])));
            if ordering.is_ne() {
                return ordering;
            }
        }
        Ordering::Equal
    }
}
