//! Singular and Macaulay2 scripts: finding the one ideal that a script is about.
//!
//! Nothing is run. Each statement gives names their values, and may ask about an ideal. A value that
//! only running would give is unknown, and the script is refused only if its question needs one.

mod calls;
mod changes;
mod constructors;
mod ideals;
pub(super) mod macaulay2;
mod macaulay2_ring;
mod matrices;
mod mentions;
mod modules;
mod plan;
mod questions;
mod reader;
mod recipes;
pub(super) mod recognise;
mod rings;
pub(super) mod singular;
mod singular_integers;
mod singular_ring;
mod statements;
mod vectors;
mod vocabulary;
