//! The bindings generated from `wrapper/wrapper.h`, which states each function's contract.

#![allow(non_camel_case_types)]

// A dependency is linked only if it is named.
#[cfg(feature = "bundled")]
use {flint3_sys as _, gmp_mpfr_sys as _};

include!(concat!(env!("OUT_DIR"), "/wrapper.rs"));
