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
        let (entries, mut hole) = (&mut self.entries[..], 0);
        while let Some(children @ [left, ..]) = entries.get(2 * hole + 1..) {
            let go_right = children.get(1).is_some_and(|right| exceeds(layout, table, right, left));
            let child = 2 * hole + 1 + usize::from(go_right);
            entries[hole] = entries[child];
            hole = child;
        }
        if !entries.is_empty() {
            self.sift_up(layout, table, hole, last);
        }
        Some(top)
    }

    #[inline(always)]
    fn sift_up(&mut self, layout: &Layout, table: &Table, mut hole: usize, entry: Entry) {
        let entries = &mut self.entries[..];
        while hole > 0 && exceeds(layout, table, &entry, &entries[(hole - 1) / 2]) {
            entries[hole] = entries[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        entries[hole] = entry;
    }
}

#[inline(always)]
fn exceeds(layout: &Layout, table: &Table, a: &Entry, b: &Entry) -> bool {
    if a.key == b.key { wins_tie(layout, table, a.id, b.id) } else { a.key > b.key }
}

#[cold]
fn wins_tie(layout: &Layout, table: &Table, a: u32, b: u32) -> bool {
    layout.compare(table.monomial(a), table.monomial(b)).is_gt()
}
