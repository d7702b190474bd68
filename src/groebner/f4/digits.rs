//! Dense rows for a modulus of up to a few words, in short digits that vector instructions multiply.

use ruint::aliases::U256;

use super::dense::Dense;
use crate::groebner::coefficients::kernel::{LANES, Lanes, add_digit_multiples};
use crate::groebner::coefficients::{Domain, Wide, Word};

/// The numbers of digits for which there is a kernel.
const SIZES: [usize; 4] = [3, 4, 6, MAX_DIGITS];
const MAX_DIGITS: usize = 10;

/// A domain whose residues convert to and from digits, the least significant first.
pub(crate) trait Digital: Domain + Clone {
    /// The length of a digit of a sum or a factor,
    const SUM_BITS: usize;
    /// and of a coefficient of a sparse row.
    const ROW_BITS: usize;

    fn limbs(residue: &Self::Coefficient) -> &[u64];

    /// The digits may be any words, and there is one more than a residue has.
    fn residue(&self, digits: impl Iterator<Item = u64>) -> Self::Coefficient;
}

#[inline(always)]
fn digits_of<const K: usize>(limbs: &[u64], bits: usize) -> [u32; K] {
    let limb = |index: usize| u128::from(limbs.get(index).copied().unwrap_or(0));
    std::array::from_fn(|digit| {
        let (index, shift) = (digit * bits / 64, digit * bits % 64);
        ((limb(index + 1) << 64 | limb(index)) >> shift & ((1 << bits) - 1)) as u32
    })
}

impl Digital for Word {
    const SUM_BITS: usize = 22;
    const ROW_BITS: usize = 32;

    #[inline(always)]
    fn limbs(residue: &u64) -> &[u64] {
        std::slice::from_ref(residue)
    }

    #[inline]
    fn residue(&self, mut digits: impl Iterator<Item = u64>) -> u64 {
        // Each term of a sum is below 2^97, so the whole fits two words.
        let shifted =
            |place: usize| u128::from(digits.next().unwrap_or(0)) << (place * Self::SUM_BITS);
        let value: u128 = (0..4).map(shifted).sum();
        self.reduce_wide(
            u128::from(self.reduce((value >> 64) as u64)) << 64 | u128::from(value as u64),
        )
    }
}

impl Digital for Wide {
    const SUM_BITS: usize = 26;
    const ROW_BITS: usize = 26;

    #[inline(always)]
    fn limbs(residue: &U256) -> &[u64] {
        residue.as_limbs()
    }

    #[inline]
    fn residue(&self, digits: impl Iterator<Item = u64>) -> U256 {
        let (mut limbs, mut length) = ([0; MAX_DIGITS / 2 + 2], 0);
        let (mut pending, mut shift) = (0_u128, 0);
        for digit in digits {
            if shift >= 64 {
                (limbs[length], length) = (pending as u64, length + 1);
                (pending, shift) = (pending >> 64, shift - 64);
            }
            pending += u128::from(digit) << shift;
            shift += Self::SUM_BITS;
        }
        (limbs[length], limbs[length + 1]) = (pending as u64, (pending >> 64) as u64);
        let last = limbs.iter().rposition(|&limb| limb != 0);
        last.map_or(U256::ZERO, |last| self.reduce(&mut limbs[..=last]))
    }
}

/// An entry is a sum for each digit of the modulus, and one more for what is carried out of those.
pub(crate) struct Digits<D: Domain> {
    domain: D,
    /// The value of the second digit of a coefficient.
    base: D::Coefficient,
    size: usize,
    sums: Vec<Lanes>,
    overflows: Vec<Lanes>,
    /// The products that a sum may have taken since the last carry.
    products: usize,
}

impl<D: Digital> Digits<D> {
    /// For coefficients of `J` digits and sums of `K`. With each factor also times the powers of the
    /// base, a product has no more digits than a residue.
    fn add<const J: usize, const K: usize>(
        &mut self,
        factors: &[D::Coefficient; LANES],
        columns: &[u32],
        row: &[D::Coefficient],
    ) {
        self.products += J;
        if self.products >> (63 - D::SUM_BITS - D::ROW_BITS) > 0 {
            self.carry();
            self.products = J;
        }
        let (mut shifted, mut factors) = ([[Lanes::default(); K]; J], factors.clone());
        for (power, digits) in shifted.iter_mut().enumerate() {
            if power > 0 {
                self.domain.scale(&mut factors, &self.base);
            }
            for (lane, factor) in factors.iter().enumerate() {
                let own = digits_of::<K>(D::limbs(factor), D::SUM_BITS);
                digits.iter_mut().zip(own).for_each(|(place, digit)| place.0[lane] = digit.into());
            }
        }
        let digits = |coefficient: &D::Coefficient| digits_of(D::limbs(coefficient), D::ROW_BITS);
        add_digit_multiples(self.sums.as_chunks_mut().0, &shifted, columns, row, digits);
    }

    fn carry(&mut self) {
        for (sums, overflow) in self.sums.chunks_exact_mut(self.size).zip(&mut self.overflows) {
            let mut carries = [0; LANES];
            for sum in sums {
                for (digit, carry) in sum.0.iter_mut().zip(&mut carries) {
                    let total = *digit + *carry;
                    (*digit, *carry) = (total & ((1 << D::SUM_BITS) - 1), total >> D::SUM_BITS);
                }
            }
            overflow.0.iter_mut().zip(carries).for_each(|(sum, carry)| *sum += carry);
        }
    }
}

impl<D: Digital> Dense<D> for Digits<D> {
    fn new(domain: &D, width: usize) -> Self {
        let bits = domain.modulus().map_or(0, |modulus| modulus.bits() as usize);
        let size = SIZES.into_iter().find(|size| size * D::SUM_BITS >= bits).unwrap_or(MAX_DIGITS);
        let zeros = |count: usize| vec![Lanes::default(); count];
        let base = domain.import(&(1_u64 << D::ROW_BITS).into());
        Self {
            domain: domain.clone(),
            base,
            size,
            sums: zeros(width * size),
            overflows: zeros(width),
            products: 0,
        }
    }

    fn cost(&self) -> usize {
        self.size.pow(2)
    }

    fn set(&mut self, column: usize, lane: usize, value: &D::Coefficient) {
        let sums = self.sums[column * self.size..][..self.size].iter_mut();
        let digits = digits_of::<MAX_DIGITS>(D::limbs(value), D::SUM_BITS);
        sums.zip(digits).for_each(|(sum, digit)| sum.0[lane] = digit.into());
    }

    #[inline]
    fn is_clear(&self, column: usize) -> bool {
        self.sums[column * self.size..][..self.size].iter().all(Lanes::is_zero)
            && self.overflows[column].is_zero()
    }

    #[inline]
    fn take_entry(&mut self, column: usize, lane: usize) -> D::Coefficient {
        let sums = self.sums[column * self.size..][..self.size].iter_mut();
        let digits = sums.chain([&mut self.overflows[column]]);
        self.domain.residue(digits.map(|sum| std::mem::take(&mut sum.0[lane])))
    }

    fn add_multiples(
        &mut self,
        factors: &[D::Coefficient; LANES],
        columns: &[u32],
        row: &[D::Coefficient],
    ) {
        match self.size {
            _ if D::ROW_BITS == 32 => self.add::<2, 3>(factors, columns, row),
            3 => self.add::<3, 3>(factors, columns, row),
            4 => self.add::<4, 4>(factors, columns, row),
            6 => self.add::<6, 6>(factors, columns, row),
            _ => self.add::<MAX_DIGITS, MAX_DIGITS>(factors, columns, row),
        }
    }
}
