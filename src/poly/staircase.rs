//! The monomials outside a monomial ideal that is found weight by weight.

use rustc_hash::FxHashSet;

use super::monomial;
use crate::control::Control;
use crate::error::Result;

/// A set of monomials that is closed under division, listed as far as it has been asked for.
pub(crate) struct Staircase {
    /// A variable of weight zero does not occur.
    weights: Vec<u32>,
    layers: Vec<FxHashSet<Vec<u32>>>,
}

impl Staircase {
    pub fn new(weights: Vec<u32>) -> Self {
        Self { layers: vec![FxHashSet::from_iter([vec![0; weights.len()]])], weights }
    }

    /// The monomials of one weight, descending. Nothing of a smaller weight is removed after this.
    pub fn layer(&mut self, weight: usize, control: &Control) -> Result<Vec<Vec<u32>>> {
        while self.layers.len() <= weight {
            self.layers.push(self.next_layer(control)?);
        }
        let mut monomials = Vec::from_iter(self.layers[weight].iter().cloned());
        monomials.sort_by(|a, b| monomial::degrevlex(b, a));
        Ok(monomials)
    }

    /// Removes a monomial of the last layer, and so its multiples.
    pub fn remove(&mut self, monomial: &[u32]) {
        self.layers.last_mut().map(|layer| layer.remove(monomial));
    }

    fn next_layer(&self, control: &Control) -> Result<FxHashSet<Vec<u32>>> {
        let below =
            |v: usize| self.layers.get(self.layers.len().checked_sub(self.weights[v] as usize)?);
        let (variables, mut layer) = (self.weights.len(), FxHashSet::default());
        for (variable, lower) in (0..variables).filter_map(|v| Some((v, below(v)?))) {
            control.spend(20 * variables * lower.len())?;
            for divisor in lower.iter().filter(|m| m[variable + 1..].iter().all(|&e| e == 0)) {
                let mut multiple = divisor.clone();
                multiple[variable] += 1;
                let has_all_divisors = monomial::support(&divisor[..variable]).all(|v| {
                    multiple[v] -= 1;
                    let is_there = below(v).is_some_and(|lower| lower.contains(&multiple));
                    multiple[v] += 1;
                    is_there
                });
                layer.extend(has_all_divisors.then_some(multiple));
            }
        }
        Ok(layer)
    }
}
