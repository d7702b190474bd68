//! The gradings under which some polynomials are homogeneous.

use super::{Poly, occurring};
use crate::flint::Integer;

/// Weights are used only while no weighted degree passes this.
const MAX_WEIGHTED_DEGREE: u64 = 1 << 14;
/// The search for positive weights gives up after this many corrections.
const MAX_CORRECTIONS: usize = 2000;

/// A basis of the integer weights, of any sign, under which all `polynomials` are homogeneous: the
/// kernel of the differences of their exponents. Only the `used` variables have weights. `None` if they
/// outgrow a word, or leave one of those variables none but zero.
fn gradings(polynomials: &[Poly], used: &[usize], variables: usize) -> Option<Vec<Vec<i64>>> {
    let unit = |&v: &usize| Vec::from_iter((0..variables).map(|w| i64::from(v == w)));
    let mut kernel: Vec<Vec<i64>> = used.iter().map(unit).collect();
    let (mut difference, mut gaps) = (Vec::new(), Vec::new());
    for f in polynomials {
        for (_, monomial) in f.terms().skip(1) {
            let steps = monomial.iter().zip(f.leading_monomial());
            let steps = steps.map(|(&a, &b)| i128::from(a) - i128::from(b)).enumerate();
            difference.clear();
            difference.extend(steps.filter(|&(_, step)| step != 0));
            gaps.clear();
            for weights in &kernel {
                let gap = difference.iter().map(|&(v, step)| i128::from(weights[v]) * step);
                gaps.push(i64::try_from(gap.sum::<i128>()).ok()?);
            }
            let nonzero = (0..gaps.len()).filter(|&index| gaps[index] != 0);
            let Some(pivot) = nonzero.min_by_key(|&index| gaps[index].unsigned_abs()) else {
                continue;
            };
            let (row, scale) = (kernel.swap_remove(pivot), gaps.swap_remove(pivot));
            for (weights, &gap) in kernel.iter_mut().zip(&gaps).filter(|(_, gap)| **gap != 0) {
                for (own, other) in weights.iter_mut().zip(&row) {
                    *own = own.checked_mul(scale)?.checked_sub(other.checked_mul(gap)?)?;
                }
                make_primitive(weights)?;
            }
            if used.iter().any(|&v| row[v] != 0 && kernel.iter().all(|weights| weights[v] == 0)) {
                return None;
            }
        }
    }
    Some(kernel)
}

fn make_primitive(vector: &mut [i64]) -> Option<()> {
    let content = vector.iter().fold(Integer::ZERO, |content, &entry| content.gcd(&entry.into()));
    let content = i64::try_from(content.to_u64()?).ok()?;
    if content > 1 {
        vector.iter_mut().for_each(|entry| *entry /= content);
    }
    Some(())
}

/// Small positive weights under which all `polynomials` are homogeneous, unless they are so as they
/// stand. `None` proves nothing.
pub(crate) fn positive_grading(polynomials: &[Poly], variables: usize) -> Option<Vec<u32>> {
    if polynomials.iter().all(Poly::is_homogeneous) {
        return None;
    }
    let is_small = |entry: &i64| entry.unsigned_abs() < MAX_WEIGHTED_DEGREE;
    let used = occurring(polynomials);
    let kernel = gradings(polynomials, &used, variables)?;
    if !kernel.iter().flatten().all(is_small) {
        return None;
    }
    // The perceptron: a weight that is not positive is raised along its own direction.
    let mut weights = vec![0; variables];
    for _ in 0..MAX_CORRECTIONS {
        let Some(&low) = used.iter().filter(|&&v| weights[v] <= 0).min_by_key(|&&v| weights[v])
        else {
            make_primitive(&mut weights)?;
            let weights = weights.iter().map(|w| is_small(w).then_some(*w.max(&1) as u32));
            let weights: Vec<u32> = weights.collect::<Option<_>>()?;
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
