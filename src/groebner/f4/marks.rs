//! The columns of a block that may hold an entry. A block of short rows reaches few of a wide matrix.

pub(super) struct Marks {
    words: Vec<u64>,
}

impl Marks {
    pub fn new(width: usize) -> Self {
        Self { words: vec![0; width.div_ceil(64)] }
    }

    #[inline]
    pub fn mark(&mut self, columns: &[u32]) {
        columns.iter().for_each(|&column| self.words[column as usize / 64] |= 1 << (column % 64));
    }

    /// Unmarks and returns the first marked column. None lies before `start`.
    #[inline]
    pub fn pop(&mut self, start: usize) -> Option<usize> {
        let index = (start / 64..self.words.len()).find(|&index| self.words[index] != 0)?;
        let word = self.words[index];
        self.words[index] &= word - 1;
        Some(64 * index + word.trailing_zeros() as usize)
    }

    /// The marked columns, of which none lies before `start`.
    pub fn iter(&self, start: usize) -> impl Iterator<Item = usize> {
        (start / 64..self.words.len()).flat_map(|index| {
            let rests =
                std::iter::successors(Some(self.words[index]), |w| Some(w & w.wrapping_sub(1)));
            rests.take_while(|&w| w != 0).map(move |w| 64 * index + w.trailing_zeros() as usize)
        })
    }

    pub fn clear(&mut self) {
        self.words.fill(0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_come_once_and_in_order_across_words() {
        let mut marks = Marks::new(200);
        marks.mark(&[199, 3, 64, 63, 3]);
        assert_eq!(marks.pop(0), Some(3));
        marks.mark(&[128, 64]);
        assert_eq!(Vec::from_iter(marks.iter(4)), [63, 64, 128, 199]);
        assert_eq!(Vec::from_iter(std::iter::from_fn(|| marks.pop(4))), [63, 64, 128, 199]);
    }
}
