//! Monomials as plain exponent vectors.

use std::cmp::Ordering;

/// The largest total degree of a monomial.
pub(crate) const MAX_DEGREE: u64 = i32::MAX as u64;

pub(crate) fn degree(monomial: &[u32]) -> u32 {
    monomial.iter().sum()
}

pub(crate) fn divides(divisor: &[u32], multiple: &[u32]) -> bool {
    divisor.iter().zip(multiple).all(|(a, b)| a <= b)
}

/// For a divisor that divides.
pub(crate) fn quotient(multiple: &[u32], divisor: &[u32]) -> Vec<u32> {
    multiple.iter().zip(divisor).map(|(m, d)| m - d).collect()
}

/// The number of monomials of at most this degree, for estimates.
pub(crate) fn count_up_to(degree: f64, variables: usize) -> f64 {
    (1..=variables).map(|k| (degree + k as f64) / k as f64).product()
}

/// The variables that occur.
pub(crate) fn support(monomial: &[u32]) -> impl Iterator<Item = usize> + '_ {
    (0..monomial.len()).filter(|&variable| monomial[variable] > 0)
}

pub(crate) fn degrevlex(a: &[u32], b: &[u32]) -> Ordering {
    degree(a).cmp(&degree(b)).then_with(|| b.iter().rev().cmp(a.iter().rev()))
}

/// A bit for each variable that occurs, shared beyond 64 variables.
fn mask(monomial: &[u32]) -> u64 {
    monomial.iter().enumerate().fold(0, |mask, (v, &e)| mask | u64::from(e > 0) << (v % 64))
}

/// A monomial ideal by its minimal generators, which lie end to end.
#[derive(Debug, Clone, Default)]
pub(crate) struct MonomialIdeal {
    variables: usize,
    masks: Vec<u64>,
    exponents: Vec<u32>,
}

impl MonomialIdeal {
    pub fn new<'a>(monomials: impl IntoIterator<Item = &'a [u32]>) -> Self {
        let mut monomials: Vec<(u32, &[u32])> =
            monomials.into_iter().map(|m| (degree(m), m)).collect();
        monomials.sort_by_key(|&(degree, _)| degree);
        let mut ideal =
            Self { variables: monomials.first().map_or(0, |(_, m)| m.len()), ..Self::default() };
        for (_, monomial) in monomials {
            ideal.push_unless_divisible(monomial, mask(monomial), ideal.masks.len());
        }
        ideal
    }

    fn generator(&self, index: usize) -> &[u32] {
        &self.exponents[index * self.variables..][..self.variables]
    }

    pub fn generators(&self) -> impl Iterator<Item = &[u32]> {
        (0..self.masks.len()).map(|index| self.generator(index))
    }

    /// Appends a monomial unless one of the first `rivals` generators divides it.
    fn push_unless_divisible(&mut self, monomial: &[u32], mask: u64, rivals: usize) {
        let mut rivals = self.masks[..rivals].iter().enumerate();
        if !rivals
            .any(|(index, bits)| bits & !mask == 0 && divides(self.generator(index), monomial))
        {
            self.masks.push(mask);
            self.exponents.extend_from_slice(monomial);
        }
    }

    pub fn retain(&mut self, mut keep: impl FnMut(&[u32]) -> bool) {
        let (size, mut kept) = (self.variables, 0);
        for index in 0..self.masks.len() {
            if keep(self.generator(index)) {
                self.masks[kept] = self.masks[index];
                self.exponents.copy_within(index * size..(index + 1) * size, kept * size);
                kept += 1;
            }
        }
        self.masks.truncate(kept);
        self.exponents.truncate(kept * size);
    }

    /// For each variable, the number of generators it occurs in.
    pub fn occurrences(&self) -> Vec<u32> {
        let mut counts = vec![0; self.variables];
        for generator in self.generators() {
            counts.iter_mut().zip(generator).for_each(|(count, &e)| *count += u32::from(e > 0));
        }
        counts
    }

    /// Adds a power of a variable that is not yet in the ideal.
    pub fn add_power(&mut self, variable: usize, exponent: u32) {
        self.retain(|generator| generator[variable] < exponent);
        self.masks.push(1 << (variable % 64));
        self.exponents
            .extend((0..self.variables).map(|v| if v == variable { exponent } else { 0 }));
    }

    /// Only a generator that loses the variable can come to divide another, and only one that had a
    /// lower power of it.
    pub fn quotient_by_power(&self, variable: usize, exponent: u32) -> Self {
        let mut ranking: Vec<usize> = (0..self.masks.len()).collect();
        let power = |index: usize| self.generator(index)[variable];
        ranking.sort_unstable_by_key(|&index| {
            (power(index) > exponent, std::cmp::Reverse(power(index)))
        });
        let mut quotient = Self {
            variables: self.variables,
            masks: Vec::with_capacity(ranking.len()),
            exponents: Vec::with_capacity(self.exponents.len()),
        };
        let (mut monomial, mut rivals) = (vec![0; self.variables], 0);
        for class in ranking.chunk_by(|&a, &b| power(a) == power(b)) {
            let power = power(class[0]);
            for &index in class {
                monomial.copy_from_slice(self.generator(index));
                monomial[variable] = power.saturating_sub(exponent);
                let bits = if (1..=exponent).contains(&power) {
                    mask(&monomial)
                } else {
                    self.masks[index]
                };
                quotient.push_unless_divisible(
                    &monomial,
                    bits,
                    if power > exponent { 0 } else { rivals },
                );
            }
            rivals = quotient.masks.len();
        }
        quotient
    }
}
