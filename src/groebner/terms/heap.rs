//! A set of interned monomials that yields the largest first.
//!
//! The standard heap does not serve, since the order lives in the table and not in the entries.

use super::layout::Layout;
use super::table::Table;

#[derive(Debug, Clone, Copy)]
struct Entry {
    key: u128,
    id: u32,
}

#[derive(Debug, Default)]
pub(crate) struct MonomialHeap {
    entries: Vec<Entry>,
    is_member: Vec<bool>,
}

impl MonomialHeap {
    pub fn reserve_ids(&mut self, count: usize) {
        self.is_member.resize(count, false);
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn ids(&self) -> impl Iterator<Item = u32> + '_ {
        self.entries.iter().map(|entry| entry.id)
    }

    #[inline(always)]
    pub fn insert(&mut self, layout: &Layout, table: &Table, id: u32) {
        if !self.is_member[id as usize] {
            self.push(layout, table, id);
        }
    }

    fn push(&mut self, layout: &Layout, table: &Table, id: u32) {
        self.is_member[id as usize] = true;
        let entry = Entry { key: layout.key(table.monomial(id)), id };
        self.entries.push(entry);
        self.sift_up(layout, table, self.entries.len() - 1, entry);
    }

    #[inline]
    pub fn pop(&mut self, layout: &Layout, table: &Table) -> Option<u32> {
        let top = self.entries.first()?.id;
        self.is_member[top as usize] = false;
        let last = self.entries.pop()?;
        let (len, mut hole) = (self.entries.len(), 0);
        while 2 * hole + 1 < len {
            let left = 2 * hole + 1;
            let go_right = left + 1 < len
                && exceeds(layout, table, self.entries[left + 1], self.entries[left]);
            let child = left + usize::from(go_right);
            self.entries[hole] = self.entries[child];
            hole = child;
        }
        if len > 0 {
            self.sift_up(layout, table, hole, last);
        }
        Some(top)
    }

    #[inline]
    fn sift_up(&mut self, layout: &Layout, table: &Table, mut hole: usize, entry: Entry) {
        while hole > 0 && exceeds(layout, table, entry, self.entries[(hole - 1) / 2]) {
            self.entries[hole] = self.entries[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        self.entries[hole] = entry;
    }
}

#[inline]
fn exceeds(layout: &Layout, table: &Table, a: Entry, b: Entry) -> bool {
    if a.key == b.key {
        return layout.compare(table.monomial(a.id), table.monomial(b.id)).is_gt();
    }
    a.key > b.key
}
