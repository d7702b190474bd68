//! Faugère's F4: all pairs of one degree make one matrix.

mod catalogue;
mod dense;
mod digits;
mod echelon;
mod marks;
mod matrix;
mod row;
mod step;
mod sweep;
mod symbolic;
mod trace;

pub(crate) use catalogue::Catalogue;
pub(crate) use dense::HalfWords;
pub(super) use dense::{Dense, Integers};
pub(super) use digits::Digits;
pub(crate) use echelon::Echelon;
pub(crate) use matrix::{Matrix, Origin, Shape};
pub(crate) use row::Row;
pub(super) use symbolic::Builder;
pub(crate) use trace::Trace;
