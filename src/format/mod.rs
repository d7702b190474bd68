//! Readers and writers, and the named rings and polynomials that they exchange.

mod coefficients;
mod elements;
mod fraction;
mod greek;
mod order;
pub(crate) mod read;
mod ring;
pub(crate) mod write;

pub(crate) use coefficients::{Base, Coefficients, Extension, unused_letter};
pub(crate) use fraction::Fraction;
pub(crate) use order::RingOrder;
pub use order::{BlockOrder, MonomialOrder};
pub(crate) use ring::{MAX_RANK, NamedRing};

use crate::flint::Integer;

/// The value of `"format"` in the JSON that this release reads and writes.
const JSON_FORMAT: u64 = 1;

/// A primary component as users see it: over `ZZ/n`, without `n` and with heights in that ring.
#[derive(Debug, Clone)]
pub(crate) struct ComponentRecord<Generators> {
    pub primary: Generators,
    pub prime: Generators,
    pub characteristic: Integer,
    pub height: usize,
    pub embedded: bool,
}

impl<Generators> ComponentRecord<Generators> {
    pub fn as_ref(&self) -> ComponentRecord<&Generators> {
        let Self { primary, prime, characteristic, height, embedded } = self;
        ComponentRecord {
            primary,
            prime,
            characteristic: characteristic.clone(),
            height: *height,
            embedded: *embedded,
        }
    }

    /// Converts both ideals.
    pub fn map<T>(self, convert: impl Fn(Generators) -> T) -> ComponentRecord<T> {
        let Self { primary, prime, characteristic, height, embedded } = self;
        ComponentRecord {
            primary: convert(primary),
            prime: convert(prime),
            characteristic,
            height,
            embedded,
        }
    }
}
