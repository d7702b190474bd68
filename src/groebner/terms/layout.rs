//! Monomials packed into words, so that multiplying is adding and comparing is comparing words.

use crate::error::{Error, Result};
use crate::poly::Order;

/// Evaluates the body with a length that is a constant if it is small. The loops over it then unroll, where
/// they would spend longer in preparing for vectors than in working.
macro_rules! unrolled {
    ($length:expr, |$name:ident| $body:expr) => {
        match $length {
            $name @ 1 => $body,
            $name @ 2 => $body,
            $name @ 3 => $body,
            $name @ 4 => $body,
            $name => $body,
        }
    };
}
pub(crate) use unrolled;

#[derive(Debug, Clone, Copy, Default)]
struct Field {
    word: usize,
    shift: u32,
}

/// A block of several variables: its degree field, and the bits of its variables in each word.
#[derive(Debug)]
struct Block {
    degree: Field,
    parts: Vec<(usize, u64)>,
}

/// Where each exponent lies.
///
/// A block of the order takes a field for its degree and then one for each variable, last variable
/// first. The top bit of each field stays clear: it shows overflow and serves the parallel
/// comparisons. An exponent is stored times its weight, so weights cost nothing between packing and
/// unpacking.
#[derive(Debug)]
pub(crate) struct Layout {
    pub words: usize,
    pub(super) bits: u32,
    /// The lowest bit of every field.
    pub(super) ones: u64,
    /// The top bit of every field.
    pub guard: u64,
    /// The fields in which the smaller exponent makes the larger monomial.
    pub(super) reversed: Vec<u64>,
    /// The top bits of the fields that hold a variable.
    pub(super) variable_guards: Vec<u64>,
    variables: Vec<Field>,
    /// Empty if all are 1.
    weights: Vec<u32>,
    blocks: Vec<Block>,
    /// The degree field of each block; those of the tags or the order's front come first, and do not count
    /// towards the degree.
    degrees: Vec<Field>,
    uncounted: usize,
    tags: usize,
}

impl Layout {
    pub fn new(order: &Order, tags: usize, bits: u32) -> Self {
        let per_word = (64 / bits) as usize;
        let field = |index: usize| Field {
            word: index / per_word,
            shift: 64 - bits * (1 + (index % per_word) as u32),
        };
        let sizes =
            order.as_blocks().iter().map(|block| block.len() + usize::from(block.len() > 1));
        let front = usize::from(!order.front().is_empty());
        let words = (front + sizes.sum::<usize>()).div_ceil(per_word).max(1);
        let ones = u64::MAX / ((1 << bits) - 1);
        let mut layout = Self {
            words,
            bits,
            ones,
            guard: ones << (bits - 1),
            reversed: vec![0; words],
            variable_guards: vec![0; words],
            variables: vec![Field::default(); order.variables()],
            weights: if order.is_weighted() { order.weights().to_vec() } else { Vec::new() },
            blocks: Vec::new(),
            degrees: (0..front).map(field).collect(),
            uncounted: tags + front,
            tags,
        };
        let mut next = front;
        for block in order.as_blocks() {
            let degree = field(next);
            next += 1;
            layout.degrees.push(degree);
            if let [variable] = block[..] {
                layout.variables[variable] = degree;
                continue;
            }
            for &variable in block.iter().rev() {
                let place = field(next);
                next += 1;
                layout.variables[variable] = place;
                layout.reversed[place.word] |= layout.field_mask() << place.shift;
            }
            layout.blocks.push(layout.block(degree, block));
        }
        if front > 0 {
            layout.blocks.push(layout.block(field(0), order.front()));
        }
        for field in &layout.variables {
            layout.variable_guards[field.word] |= 1 << (field.shift + bits - 1);
        }
        layout
    }

    fn block(&self, degree: Field, variables: &[usize]) -> Block {
        let mut masks = vec![0; self.words];
        for field in variables.iter().map(|&variable| self.variables[variable]) {
            masks[field.word] |= self.field_mask() << field.shift;
        }
        Block {
            degree,
            parts: masks.into_iter().enumerate().filter(|&(_, mask)| mask != 0).collect(),
        }
    }

    pub fn variables(&self) -> usize {
        self.variables.len()
    }

    fn field_mask(&self) -> u64 {
        (1 << self.bits) - 1
    }

    fn read(&self, monomial: &[u64], field: Field) -> u32 {
        (monomial[field.word] >> field.shift & self.field_mask()) as u32
    }

    /// Appends the packed form of a monomial whose degree fits a field.
    pub fn pack(&self, exponents: &[u32], packed: &mut Vec<u64>) {
        let start = packed.len();
        packed.resize(start + self.words, 0);
        let monomial = &mut packed[start..];
        for (variable, &exponent) in exponents.iter().enumerate().filter(|(_, e)| **e > 0) {
            let (field, weight) = (self.variables[variable], self.weights.get(variable));
            monomial[field.word] |= u64::from(exponent * weight.unwrap_or(&1)) << field.shift;
        }
        self.sum_degrees(monomial);
    }

    pub fn fits(&self, degree: u64) -> bool {
        degree >> (self.bits - 1) == 0
    }

    pub fn unpack(&self, monomial: &[u64], exponents: &mut Vec<u32>) {
        let start = exponents.len();
        exponents.extend(self.variables.iter().map(|&field| self.read(monomial, field)));
        exponents[start..].iter_mut().zip(&self.weights).for_each(|(e, weight)| *e /= weight);
    }

    /// Each exponent times its weight.
    pub fn weighted_exponents(&self, monomial: &[u64]) -> Vec<u32> {
        self.variables.iter().map(|&field| self.read(monomial, field)).collect()
    }

    pub(super) fn sum_degrees(&self, monomial: &mut [u64]) {
        for Block { degree, parts } in &self.blocks {
            let fields = parts.iter().map(|&(word, mask)| monomial[word] & mask).sum::<u64>();
            let sum = fields.wrapping_mul(self.ones) >> (64 - self.bits);
            monomial[degree.word] &= !(self.field_mask() << degree.shift);
            monomial[degree.word] |= sum << degree.shift;
        }
    }

    /// The total degree, tags aside.
    pub fn degree(&self, monomial: &[u64]) -> u64 {
        self.degrees[self.uncounted..]
            .iter()
            .map(|&field| u64::from(self.read(monomial, field)))
            .sum()
    }

    /// The degree in the first `blocks` blocks, of which the front is one.
    pub fn degree_in_blocks(&self, monomial: &[u64], blocks: usize) -> u64 {
        self.degrees[..blocks].iter().map(|&field| u64::from(self.read(monomial, field))).sum()
    }

    /// The position among the tags of the one that occurs.
    pub fn tag(&self, monomial: &[u64]) -> Option<usize> {
        self.degrees[..self.tags].iter().position(|&field| self.read(monomial, field) > 0)
    }

    pub fn tag_degree(&self, monomial: &[u64]) -> u64 {
        self.degree_in_blocks(monomial, self.tags)
    }
}

/// Overwrites `result` with `multiple / divisor`.
#[inline]
pub(crate) fn divide(multiple: &[u64], divisor: &[u64], result: &mut [u64]) {
    unrolled!(result.len(), |words| {
        (0..words).for_each(|word| result[word] = multiple[word] - divisor[word]);
    });
}

/// Runs `attempt` with the narrowest fields that look enough for `degree`, widening on overflow.
pub(crate) fn with_widening<T>(
    degree: u32,
    mut attempt: impl FnMut(u32) -> Result<T>,
) -> Result<T> {
    for bits in [8, 16] {
        if degree < 1 << (bits - 2) {
            match attempt(bits) {
                Err(Error::ExponentOverflow) => {}
                outcome => return outcome,
            }
        }
    }
    attempt(32)
}
