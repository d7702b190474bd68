//! Interned monomials: each gets a small number, in order of arrival.

use super::layout::{Layout, unrolled};
use crate::error::Result;

pub(crate) const ABSENT: u32 = u32::MAX;
const INITIAL_BITS: u32 = 8;
/// The monomials that a small computation meets, and for which there is room from the start.
pub(crate) const ROOM: usize = 80;

#[derive(Debug, Clone, Copy)]
struct Slot {
    hash: u32,
    id: u32,
}

const EMPTY: Slot = Slot { hash: 0, id: ABSENT };

/// An open-addressing hash table of packed monomials.
#[derive(Debug)]
pub(crate) struct Table {
    words: usize,
    len: usize,
    monomials: Vec<u64>,
    slots: Vec<Slot>,
    shift: u32,
}

impl Table {
    pub fn new(words: usize) -> Self {
        let slots = vec![EMPTY; 1 << INITIAL_BITS];
        Self {
            words,
            len: 0,
            monomials: Vec::with_capacity(ROOM * words),
            slots,
            shift: 32 - INITIAL_BITS,
        }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn monomial(&self, id: u32) -> &[u64] {
        &self.monomials[id as usize * self.words..][..self.words]
    }

    /// Appends the id of `multiplier` times each of `monomials`, interning the new ones.
    pub fn intern_products(
        &mut self,
        layout: &Layout,
        multiplier: &[u64],
        monomials: &[u64],
        ids: &mut Vec<u32>,
    ) -> Result<()> {
        let start = ids.len();
        ids.resize(start + monomials.len() / self.words, ABSENT);
        self.intern_missing(layout, multiplier, monomials, &mut ids[start..])
    }

    /// Writes the id of each product, or `ABSENT`.
    pub fn find_products(&self, multiplier: &[u64], monomials: &[u64], ids: &mut [u32]) {
        unrolled!(self.words, |words| {
            let (multiplier, monomials) = (&multiplier[..words], monomials.chunks_exact(words));
            // Most are in the first slot tried. Fetched without a branch, these reads overlap.
            for (monomial, id) in monomials.clone().zip(ids.iter_mut()) {
                *id = self.slots[(hash_of(multiplier, monomial) >> self.shift) as usize].id;
            }
            for (monomial, id) in monomials.zip(ids) {
                if *id != ABSENT && !self.is_product(*id, multiplier, monomial) {
                    *id = self.slots[self.probe(multiplier, monomial).0].id;
                }
            }
        });
    }

    /// Interns the products that [`Self::find_products`] left `ABSENT`.
    #[inline]
    pub fn intern_missing(
        &mut self,
        layout: &Layout,
        multiplier: &[u64],
        monomials: &[u64],
        ids: &mut [u32],
    ) -> Result<()> {
        let union =
            unrolled!(self.words, |words| self.intern_each(&multiplier[..words], monomials, ids));
        layout.check(union)
    }

    /// Returns the union of the bits of the new monomials.
    #[inline(always)]
    fn intern_each(&mut self, multiplier: &[u64], monomials: &[u64], ids: &mut [u32]) -> u64 {
        let mut union = 0;
        for (monomial, id) in
            monomials.chunks_exact(multiplier.len()).zip(ids).filter(|(_, id)| **id == ABSENT)
        {
            let (position, hash) = self.probe(multiplier, monomial);
            *id = self.slots[position].id;
            if *id == ABSENT {
                *id = self.len as u32;
                self.slots[position] = Slot { hash, id: *id };
                for (a, b) in multiplier.iter().zip(monomial) {
                    union |= a + b;
                    self.monomials.push(a + b);
                }
                self.len += 1;
                if self.len * 3 > self.slots.len() {
                    self.grow();
                }
            }
        }
        union
    }

    /// The slot that holds the product or would, and its hash.
    #[inline(always)]
    fn probe(&self, multiplier: &[u64], monomial: &[u64]) -> (usize, u32) {
        let hash = hash_of(multiplier, monomial);
        let mut position = (hash >> self.shift) as usize;
        loop {
            let slot = self.slots[position];
            if slot.id == ABSENT
                || slot.hash == hash && self.is_product(slot.id, multiplier, monomial)
            {
                return (position, hash);
            }
            position = (position + 1) & (self.slots.len() - 1);
        }
    }

    #[inline(always)]
    fn is_product(&self, id: u32, multiplier: &[u64], monomial: &[u64]) -> bool {
        let stored = &self.monomials[id as usize * multiplier.len()..][..multiplier.len()];
        multiplier.iter().zip(monomial).zip(stored).all(|((a, b), &c)| a + b == c)
    }

    fn grow(&mut self) {
        let size = self.slots.len() * 2;
        let old = std::mem::replace(&mut self.slots, vec![EMPTY; size]);
        self.shift -= 1;
        for slot in old.into_iter().filter(|slot| slot.id != ABSENT) {
            let mut position = (slot.hash >> self.shift) as usize;
            while self.slots[position].id != ABSENT {
                position = (position + 1) & (size - 1);
            }
            self.slots[position] = slot;
        }
    }
}

/// The hash of a product.
#[inline(always)]
fn hash_of(multiplier: &[u64], monomial: &[u64]) -> u32 {
    let mix = |hash: u64, (a, b): (&u64, &u64)| {
        let wide = u128::from(hash ^ (a + b)) * 0x9e37_79b9_7f4a_7c15;
        wide as u64 ^ (wide >> 64) as u64
    };
    (multiplier.iter().zip(monomial).fold(0, mix).wrapping_mul(0xd6e8_feb8_6659_fd93) >> 32) as u32
}
