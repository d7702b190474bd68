//! Primary decomposition of ideals in Z[x1..xn].

mod control;
mod decompose;
mod error;
mod flint;
mod groebner;
mod ideal;
mod poly;
mod primes;

pub use control::{Control, Progress};
pub use error::{Error, Result};
