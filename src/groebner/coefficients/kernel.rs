//! The inner loop of F4: adding multiples of one sparse row to several dense rows at once.
//!
//! The dense rows are interleaved, so a column of all of them is one cache line. Each entry of the
//! sparse row then costs two whole vector operations, and nothing is gathered or scattered.

/// The number of rows that are reduced together.
pub(crate) const LANES: usize = 8;

/// Below this modulus, 2^32 products can be added without overflow.
const NARROW: u64 = 1 << 16;

/// One column of the dense rows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[repr(align(64))]
pub(crate) struct Lanes(pub [u64; LANES]);

impl Lanes {
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |union, value| union | value) == 0
    }
}

/// `dense[column] += factors · coefficient` for each entry, up to multiples of `modulus < 2^31`.
/// Coefficients are residues and factors at most the modulus; a dense entry may be any value that this function left.
#[inline]
pub(crate) fn add_multiples(
    dense: &mut [Lanes],
    factors: &Lanes,
    columns: &[u32],
    coefficients: &[u64],
    modulus: u64,
) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2, as just checked.
        return unsafe {
            if modulus < NARROW {
                avx2::add_multiples::<false>(dense, factors, columns, coefficients, modulus);
            } else {
                avx2::add_multiples::<true>(dense, factors, columns, coefficients, modulus);
            }
        };
    }
    portable(dense, factors, columns, coefficients, modulus);
}

/// [`add_multiples`] for sums of `K` digits, and no reduction. For each of the `J` digits of a
/// coefficient, `factors` has the digits of what it multiplies.
#[inline]
pub(crate) fn add_digit_multiples<const J: usize, const K: usize, C>(
    dense: &mut [[Lanes; K]],
    factors: &[[Lanes; K]; J],
    columns: &[u32],
    coefficients: &[C],
    digits: impl Fn(&C) -> [u32; J],
) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2, as just checked.
        return unsafe { avx2::add_digit_multiples(dense, factors, columns, coefficients, digits) };
    }
    portable_digits(dense, factors, columns, coefficients, digits);
}

/// [`add_digit_multiples`] for every processor.
pub(crate) fn portable_digits<const J: usize, const K: usize, C>(
    dense: &mut [[Lanes; K]],
    factors: &[[Lanes; K]; J],
    columns: &[u32],
    coefficients: &[C],
    digits: impl Fn(&C) -> [u32; J],
) {
    for (&column, coefficient) in columns.iter().zip(coefficients) {
        for (digit, factors) in digits(coefficient).into_iter().zip(factors) {
            for (sums, factors) in dense[column as usize].iter_mut().zip(factors) {
                let lanes = sums.0.iter_mut().zip(factors.0);
                lanes.for_each(|(sum, factor)| *sum += factor * u64::from(digit));
            }
        }
    }
}

/// `sums += factor · row`, under the conventions of [`add_multiples`].
pub(crate) fn add_dense(sums: &mut [u64], factor: u64, row: &[u64], modulus: u64) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2, as just checked.
        return unsafe { avx2::add_dense(sums, factor, row, modulus) };
    }
    portable_dense(sums, factor, row, modulus);
}

/// The sum of the products of numbers below 2^31, as far as the shorter row goes.
pub(crate) fn dot(a: &[u64], b: &[u64]) -> u128 {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2, as just checked.
        return unsafe { avx2::dot(a, b) };
    }
    portable_dot(a, b)
}

/// The high halves are summed exactly, and fix the wrapped sum of the whole products.
#[inline(always)]
fn portable_dot(a: &[u64], b: &[u64]) -> u128 {
    let (mut wrapped, mut high) = (0_u64, 0_u64);
    for (&x, &y) in a.iter().zip(b) {
        let product = u64::from(x as u32) * u64::from(y as u32);
        (wrapped, high) = (wrapped.wrapping_add(product), high.wrapping_add(product >> 32));
    }
    (u128::from(high) << 32) + u128::from(wrapped.wrapping_sub(high << 32))
}

/// Written with 32-bit factors and signed comparisons, which the compiler vectorizes.
#[inline(always)]
fn portable_dense(sums: &mut [u64], factor: u64, row: &[u64], modulus: u64) {
    let bound = (modulus * modulus) as i64;
    for (sum, &entry) in sums.iter_mut().zip(row) {
        let lower = (*sum + u64::from(factor as u32) * u64::from(entry as u32)) as i64 - bound;
        *sum = if lower < 0 { lower + bound } else { lower } as u64;
    }
}

/// [`add_multiples`] for every processor.
pub(crate) fn portable(
    dense: &mut [Lanes],
    factors: &Lanes,
    columns: &[u32],
    coefficients: &[u64],
    modulus: u64,
) {
    let bound = if modulus < NARROW { 0 } else { modulus * modulus };
    for (&column, coefficient) in columns.iter().zip(coefficients) {
        for (value, factor) in dense[column as usize].0.iter_mut().zip(&factors.0) {
            let sum = *value + factor * coefficient;
            *value = sum.min(sum.wrapping_sub(bound));
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::{
        __m256i, _mm256_add_epi64, _mm256_blendv_pd, _mm256_castpd_si256, _mm256_castsi256_pd,
        _mm256_mul_epu32, _mm256_set1_epi64x, _mm256_sub_epi64,
    };

    use super::{LANES, Lanes};

    type Vectors = [__m256i; LANES / 4];

    #[inline(always)]
    fn vectors(lanes: &Lanes) -> &Vectors {
        // SAFETY: `Lanes` has the size of `Vectors` and a stricter alignment, and all bit patterns
        // are valid for both.
        unsafe { &*std::ptr::from_ref(lanes).cast() }
    }

    #[inline(always)]
    fn vectors_mut(lanes: &mut Lanes) -> &mut Vectors {
        // SAFETY: as above, and the borrow is exclusive.
        unsafe { &mut *std::ptr::from_mut(lanes).cast() }
    }

    #[target_feature(enable = "avx2")]
    pub(crate) fn add_digit_multiples<const J: usize, const K: usize, C>(
        dense: &mut [[Lanes; K]],
        factors: &[[Lanes; K]; J],
        columns: &[u32],
        coefficients: &[C],
        digits: impl Fn(&C) -> [u32; J],
    ) {
        for (&column, coefficient) in columns.iter().zip(coefficients) {
            let digits = digits(coefficient);
            for (place, sums) in dense[column as usize].iter_mut().enumerate() {
                for (half, sum) in vectors_mut(sums).iter_mut().enumerate() {
                    for (&digit, factors) in digits.iter().zip(factors) {
                        let factor = vectors(&factors[place])[half];
                        let product = _mm256_mul_epu32(factor, _mm256_set1_epi64x(digit.into()));
                        *sum = _mm256_add_epi64(*sum, product);
                    }
                }
            }
        }
    }

    #[target_feature(enable = "avx2")]
    pub(crate) fn dot(a: &[u64], b: &[u64]) -> u128 {
        super::portable_dot(a, b)
    }

    #[target_feature(enable = "avx2")]
    pub(crate) fn add_dense(sums: &mut [u64], factor: u64, row: &[u64], modulus: u64) {
        super::portable_dense(sums, factor, row, modulus);
    }

    #[target_feature(enable = "avx2")]
    pub(crate) fn add_multiples<const BOUNDED: bool>(
        dense: &mut [Lanes],
        factors: &Lanes,
        columns: &[u32],
        coefficients: &[u64],
        modulus: u64,
    ) {
        let factors = *vectors(factors);
        let bound = _mm256_set1_epi64x((modulus * modulus) as i64);
        for (&column, &coefficient) in columns.iter().zip(coefficients) {
            let coefficient = _mm256_set1_epi64x(coefficient as i64);
            let values = vectors_mut(&mut dense[column as usize]);
            for (value, factor) in values.iter_mut().zip(factors) {
                *value = _mm256_add_epi64(*value, _mm256_mul_epu32(factor, coefficient));
                if BOUNDED {
                    let lower = _mm256_castsi256_pd(_mm256_sub_epi64(*value, bound));
                    *value = _mm256_castpd_si256(_mm256_blendv_pd(
                        lower,
                        _mm256_castsi256_pd(*value),
                        lower,
                    ));
                }
            }
        }
    }
}
