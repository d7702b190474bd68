//! The library, called as users call it.

mod features;
mod ideals;
mod polynomials;
mod submodules;
