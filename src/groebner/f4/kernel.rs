//! The inner loop of F4: adding multiples of one sparse row to several dense rows at once.
//!
//! The dense rows are interleaved, so a column of all of them is one cache line. Each entry of the
//! sparse row then costs two whole vector operations, and nothing is gathered or scattered.

/// The number of rows that are reduced together.
pub(super) const LANES: usize = 8;

/// Below this modulus, 2^32 products can be added without overflow.
const NARROW: u64 = 1 << 16;

/// One column of the dense rows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[repr(align(64))]
pub(super) struct Lanes(pub [u64; LANES]);

impl Lanes {
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |union, value| union | value) == 0
    }
}

/// `dense[column] += factors · coefficient` for each entry, up to multiples of `modulus < 2^31`.
/// Coefficients are residues and factors at most the modulus; a dense entry may be any value that this function left.
#[inline]
pub(super) fn add_multiples(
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

/// `sums += factor · row`, under the conventions of [`add_multiples`].
pub(crate) fn add_dense(sums: &mut [u64], factor: u64, row: &[u64], modulus: u64) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2, as just checked.
        return unsafe { avx2::add_dense(sums, factor, row, modulus) };
    }
    portable_dense(sums, factor, row, modulus);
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
pub(super) fn portable(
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

    #[target_feature(enable = "avx2")]
    pub(super) fn add_dense(sums: &mut [u64], factor: u64, row: &[u64], modulus: u64) {
        super::portable_dense(sums, factor, row, modulus);
    }

    #[target_feature(enable = "avx2")]
    pub(super) fn add_multiples<const BOUNDED: bool>(
        dense: &mut [Lanes],
        factors: &Lanes,
        columns: &[u32],
        coefficients: &[u64],
        modulus: u64,
    ) {
        // SAFETY: `Lanes` has the size of `Vectors` and a stricter alignment, and all bit patterns
        // are valid for both.
        let factors = unsafe { *std::ptr::from_ref(factors).cast::<Vectors>() };
        let bound = _mm256_set1_epi64x((modulus * modulus) as i64);
        for (&column, &coefficient) in columns.iter().zip(coefficients) {
            let coefficient = _mm256_set1_epi64x(coefficient as i64);
            // SAFETY: as above, and the borrow is exclusive.
            let values =
                unsafe { &mut *std::ptr::from_mut(&mut dense[column as usize]).cast::<Vectors>() };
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
