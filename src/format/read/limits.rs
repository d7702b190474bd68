//! What an input may ask for. `docs/formats.md` states these limits.

pub(super) const FILE_BYTES: usize = 256 << 20;
pub(super) const VARIABLES: usize = 4096;
pub(super) const NAME_BYTES: usize = 255;
pub(super) const RINGS: usize = 256;
pub(super) const NESTING: usize = 256;
pub(super) const DIGITS: usize = 1_000_000;
/// Enough for every integer of [`DIGITS`] digits.
const INTEGER_BITS: u64 = 3_321_929;

const BASE_BYTES: u64 = 256 << 20;
const BASE_STEPS: u64 = 40_000_000;
/// What each byte of text adds to both allowances, so that long expanded files are not refused.
const ALLOWANCE_PER_BYTE: u64 = 16;

/// A refusal that has no place in the text yet.
pub(super) type Refusal = String;

pub(super) fn check_integer_bits(bits: u64) -> Result<(), Refusal> {
    if bits > INTEGER_BITS {
        return Err(format!("an integer here exceeds the limit of {DIGITS} digits"));
    }
    Ok(())
}

/// The memory and the arithmetic that reading one input may still use. Each operation is charged
/// before it runs, so a refusal comes quickly.
pub(super) struct Budget {
    bytes: u64,
    steps: u64,
}

impl Budget {
    pub fn for_text(length: usize) -> Self {
        let extra = ALLOWANCE_PER_BYTE * length as u64;
        Self { bytes: BASE_BYTES + extra, steps: BASE_STEPS + extra }
    }

    /// Charges for `terms` terms with coefficients of `bits` bits.
    pub fn store(&mut self, terms: u64, variables: usize, bits: u64) -> Result<(), Refusal> {
        const BOOKKEEPING_BYTES: u64 = 32;
        self.widen(terms, 8 * (4 * variables as u64 + BOOKKEEPING_BYTES) + bits)
    }

    /// Charges for `bits` more bits in each of `terms` terms.
    pub fn widen(&mut self, terms: u64, bits: u64) -> Result<(), Refusal> {
        let bytes = terms.saturating_mul(bits) / 8;
        self.bytes = self.bytes.checked_sub(bytes).ok_or_else(|| {
            format!("multiplied out, the input exceeds the limit of {} MiB", BASE_BYTES >> 20)
        })?;
        Ok(())
    }

    /// Charges for `products` products of integers of these sizes. A step is a product of two words.
    pub fn multiply(&mut self, products: u64, bits: u64, other_bits: u64) -> Result<(), Refusal> {
        let (words, other_words) = (bits / 64 + 1, other_bits / 64 + 1);
        // Schoolbook for small integers, nearly linear for large ones.
        let cost = 1 + (words * other_words).min(256 * (words + other_words)) / 16;
        self.steps = self.steps.checked_sub(products.saturating_mul(cost)).ok_or_else(|| {
            format!("multiplying this out exceeds the limit of {BASE_STEPS} products of terms")
        })?;
        Ok(())
    }
}
