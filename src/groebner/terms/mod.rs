//! Terms as the engines hold them: monomials packed into words.

mod comparison;
mod heap;
pub(super) mod layout;
mod packed;
mod table;

pub(super) use heap::MonomialHeap;
pub(crate) use layout::with_widening;
pub(crate) use packed::{Packed, Space};
pub(super) use table::{ABSENT, ROOM, Table};
