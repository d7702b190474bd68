//! Irreducibility from the degrees into which specializations split.

/// The degrees that a factor of something of a known degree could still have.
pub(crate) struct DegreeSums(Vec<bool>);

impl DegreeSums {
    pub fn new(degree: usize) -> Self {
        Self(vec![true; degree + 1])
    }

    /// Takes in one splitting: a factor's degree is a sum of some of its degrees.
    /// Tells whether only the trivial factors are left.
    pub fn rules_out_splitting(&mut self, degrees: &[usize]) -> bool {
        let mut is_sum = vec![false; self.0.len()];
        is_sum[0] = true;
        for &degree in degrees {
            for sum in (degree..is_sum.len()).rev() {
                is_sum[sum] |= is_sum[sum - degree];
            }
        }
        self.0.iter_mut().zip(is_sum).for_each(|(is_possible, is_sum)| *is_possible &= is_sum);
        !self.0[1..self.0.len() - 1].contains(&true)
    }
}
