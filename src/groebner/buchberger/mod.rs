//! Buchberger's algorithm, and division by a finished basis.

mod basis;
mod deficit;
mod divider;
mod long_sum;
mod pairs;
mod reducer;
mod rule;
mod run;
mod short_sum;

pub(super) use basis::Basis;
pub(crate) use divider::Divider;
pub(super) use pairs::Pair;
pub(crate) use pairs::Source;
pub(crate) use rule::Rule;
pub(crate) use run::{Run, buchberger};
