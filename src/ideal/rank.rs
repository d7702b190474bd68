//! The rank of a matrix over a quotient ring.

use super::Ideal;
use crate::error::Result;
use crate::poly::Poly;

impl Ideal {
    /// Over F_p, whether a minor of this size is shown to lie outside the ideal. For a prime, the test is exact.
    ///
    /// It eliminates without dividing. Each pivot is then a multiple of a minor, which so is not zero either.
    pub fn has_rank(&self, mut rows: Vec<Vec<Poly>>, rank: usize) -> Result<bool> {
        let (ring, mut divider) = (&self.ring, self.divider()?);
        for _ in 0..rank {
            for entry in rows.iter_mut().flatten() {
                *entry = divider.remainder(entry)?;
            }
            let entries = rows
                .iter()
                .enumerate()
                .flat_map(|(i, row)| row.iter().enumerate().map(move |(j, f)| (f.len(), i, j)));
            let Some((_, row, column)) = entries.filter(|&(terms, ..)| terms > 0).min() else {
                return Ok(false);
            };
            let pivot = rows.swap_remove(row);
            for row in &mut rows {
                let factor = row[column].clone();
                for (entry, above) in row.iter_mut().zip(&pivot) {
                    *entry =
                        ring.sub(&ring.mul(entry, &pivot[column])?, &ring.mul(above, &factor)?);
                }
            }
        }
        Ok(true)
    }
}
