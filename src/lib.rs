//! Primary decomposition of ideals in Z[x1..xn].

mod control;
mod error;
mod flint;
mod poly;

pub use control::{Control, Progress};
pub use error::{Error, Result};
