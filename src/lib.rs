//! Primary decomposition of polynomial ideals over the integers.
//!
//! An [`Ideal`] lives in a [`Ring`] of polynomials over any [`CoefficientRing`], or in a quotient of one. Its
//! methods give the [`Decomposition`], minimal and associated primes, the radical, Gröbner bases and the
//! usual ideal operations. A [`Submodule`] of a free module has the like.
//! Results are canonical: they depend neither on the run nor on the threads.
//!
//! ```
//! use primdecz::Ring;
//!
//! let ring = Ring::integers(["x", "y"])?;
//! let ideal = ring.ideal(["9", "3*x", "3*y"])?;
//! let mut primes = Vec::new();
//! for component in ideal.primary_decomposition()? {
//!     primes.push(component.prime().to_string());
//! }
//! assert_eq!(primes, ["(3)", "(3, y, x)"]);
//! # Ok::<(), primdecz::Error>(())
//! ```
//!
//! - **Polynomials** are read from text, or computed with Rust's operators: see [`Polynomial`].
//! - **Numbers** of any size are a [`Number`]. Where an argument is an `impl Display`, `"2^127 - 1"` does too.
//! - **Features**: `num-bigint` converts numbers, and `serde` stores the public types.
//! - **Threads** are those of the current [rayon](https://docs.rs/rayon) pool. The usual 2 MiB of
//!   stack are enough.
//! - **Cancellation**, limits on time and memory, and progress go through a [`Control`].
//! - **Phases** of a computation are [tracing](https://docs.rs/tracing) spans.

#![warn(missing_docs)]

mod algebra;
mod api;
mod budget;
mod control;
mod decompose;
mod error;
mod flint;
mod format;
mod groebner;
mod ideal;
mod integral;
mod memory;
mod poly;
mod primes;
mod rational;
mod sieve;
mod tuning;

pub use api::{
    AbsolutePrime, CoefficientRing, Component, Decomposition, Factorization, GroebnerBasis, Ideal,
    ModuleComponent, ModuleDecomposition, Number, Polynomial, Ring, Submodule, Vector,
};
pub use control::{Control, Progress};
pub use error::{Error, InputError, Result};
pub use format::write::Format;
pub use format::{BlockOrder, MonomialOrder};

/// What the `primdecz` program needs beyond the library's interface. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::api::internal::*;
    pub use crate::flint::{ForeignAllocator, on_flint_abort};
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExamples;

#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct LibraryExamples;
