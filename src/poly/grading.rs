//! The gradings under which some polynomials are homogeneous.

use super::{Poly, occurring};
use crate::flint::Integer;

/// Weights are used only while no weighted degree passes this.
const MAX_WEIGHTED_DEGREE: u64 = 1 << 14;
/// The search for positive weights gives up after this many corrections.
const MAX_CORRECTIONS: usize = 2000;

/// A basis of the integer weights, of any sign, under which all `polynomials` are homogeneous: the
/// kernel of the differences of their exponents. Variables that do not occur have weight zero.
fn gradings(polynomials: &[Poly], variables: usize) -> Vec<Vec<Integer>> {
    let unit = |v: usize| Vec::from_iter((0..variables).map(|w| Integer::from(u32::from(v == w))));
    let mut kernel: Vec<Vec<Integer>> = occurring(polynomials).into_iter().map(unit).collect();
    for f in polynomials {
        for (_, monomial) in f.terms().skip(1) {
            if kernel.is_empty() {
                return kernel;
            }
            let pairs = monomial.iter().zip(f.leading_monomial()).enumerate();
            let difference = Vec::from_iter(pairs.filter(|(_, (a, b))| a != b));
            let gap = |weights: &Vec<Integer>| -> Integer {
                let part = |&(v, (&a, &b)): &(usize, (&u32, &u32))| {
                    &weights[v] * &(i64::from(a) - i64::from(b)).into()
                };
                difference.iter().map(part).sum()
            };
            let mut gaps: Vec<Integer> = kernel.iter().map(gap).collect();
            let nonzero = (0..gaps.len()).filter(|&index| !gaps[index].is_zero());
            let Some(pivot) = nonzero.min_by_key(|&index| gaps[index].abs()) else { continue };
            let (row, scale) = (kernel.swap_remove(pivot), gaps.swap_remove(pivot));
            for (weights, gap) in kernel.iter_mut().zip(gaps).filter(|(_, gap)| !gap.is_zero()) {
                let combine =
                    |(own, other): (&Integer, &Integer)| &(own * &scale) - &(other * &gap);
                *weights = primitive(weights.iter().zip(&row).map(combine).collect());
            }
        }
    }
    kernel
}

fn primitive(vector: Vec<Integer>) -> Vec<Integer> {
    let content = vector.iter().fold(Integer::ZERO, |content, entry| content.gcd(entry));
    vector.iter().map(|entry| entry.div_exact(&content)).collect()
}

/// Small positive weights under which all `polynomials` are homogeneous, unless they are so as they
/// stand. `None` proves nothing.
pub(crate) fn positive_grading(polynomials: &[Poly], variables: usize) -> Option<Vec<u32>> {
    if polynomials.iter().all(Poly::is_homogeneous) {
        return None;
    }
    let small = |entry: &Integer| {
        let magnitude = entry.abs().to_u64().filter(|&m| m < MAX_WEIGHTED_DEGREE)? as i64;
        Some(if entry.is_negative() { -magnitude } else { magnitude })
    };
    let kernel = gradings(polynomials, variables);
    let kernel: Vec<Vec<i64>> =
        kernel.iter().map(|row| row.iter().map(small).collect()).collect::<Option<_>>()?;
    let used = occurring(polynomials);
    if used.iter().any(|&v| kernel.iter().all(|row| row[v] == 0)) {
        return None;
    }
    // The perceptron: a weight that is not positive is raised along its own direction.
    let mut weights = vec![0; variables];
    for _ in 0..MAX_CORRECTIONS {
        let Some(&low) = used.iter().filter(|&&v| weights[v] <= 0).min_by_key(|&&v| weights[v])
        else {
            let weights = primitive(weights.iter().map(|&weight| Integer::from(weight)).collect());
            let weights: Vec<u32> =
                weights.iter().map(|w| small(w).map(|w| w.max(1) as u32)).collect::<Option<_>>()?;
            let degree = |f: &Poly| {
                f.exponents()
                    .iter()
                    .zip(&weights)
                    .map(|(&e, &w)| u64::from(e) * u64::from(w))
                    .sum::<u64>()
            };
            return polynomials.iter().all(|f| degree(f) <= MAX_WEIGHTED_DEGREE).then_some(weights);
        };
        for row in &kernel {
            weights.iter_mut().zip(row).for_each(|(weight, entry)| *weight += row[low] * entry);
        }
    }
    None
}
