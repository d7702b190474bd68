//! Writing polynomials.

use std::fmt::{self, Display, Formatter, Write};

use rayon::prelude::*;

use super::{Generators, joined};
use crate::flint::Integer;
use crate::format::{Fraction, RingOrder};

/// A list with this many terms is written out on all threads,
const PARALLEL_TERMS: usize = 4096;
/// this many polynomials at a time.
const BATCH: usize = 32;

/// How a format spells polynomials.
#[derive(Clone, Copy)]
pub(crate) struct Notation<'a> {
    pub(super) names: &'a [String],
    /// `None` for degrevlex.
    pub(super) order: Option<&'a RingOrder>,
    pub(super) signs: [&'static str; 2],
    pub(super) times: &'static str,
    /// What stands before and after an exponent.
    pub(super) power: [&'static str; 2],
    /// What stands before, inside and after a fraction.
    pub(super) fraction: [&'static str; 3],
    /// What follows a constant polynomial.
    pub(super) constant_suffix: &'a str,
}

impl<'a> Notation<'a> {
    /// `x^2-3*y`
    pub(super) fn compact(names: &'a [String], order: Option<&'a RingOrder>) -> Self {
        let (signs, power, fraction) = (["+", "-"], ["^", ""], ["", "/", ""]);
        Self { names, order, signs, times: "*", power, fraction, constant_suffix: "" }
    }

    /// `x^2 - 3*y`
    pub fn spaced(names: &'a [String], order: Option<&'a RingOrder>) -> Self {
        Self { signs: [" + ", " - "], ..Self::compact(names, order) }
    }

    /// The generators with `separator` between them; `0` if there are none.
    pub fn list(self, generators: Generators<'a>, separator: &'a str) -> impl Display {
        fmt::from_fn(move |out| match generators {
            [] => write!(out, "0{}", self.constant_suffix),
            _ if generators.iter().map(|f| f.numerator.len()).sum::<usize>() >= PARALLEL_TERMS => {
                let spell = |batch: &'a [Fraction]| -> Vec<String> {
                    batch
                        .par_iter()
                        .with_max_len(1)
                        .map(|f| self.polynomial(f).to_string())
                        .collect()
                };
                joined(generators.chunks(BATCH).flat_map(spell), separator).fmt(out)
            }
            _ => joined(generators.iter().map(|f| self.polynomial(f)), separator).fmt(out),
        })
    }

    pub fn polynomial(self, f: &'a Fraction) -> impl Display {
        fmt::from_fn(move |out| {
            if f.numerator.is_zero() {
                out.write_char('0')?;
            }
            for (position, (coefficient, monomial)) in f.terms_in(self.order).enumerate() {
                match (position, coefficient.is_negative()) {
                    (0, false) => {}
                    (0, true) => out.write_char('-')?,
                    (_, is_negative) => out.write_str(self.signs[usize::from(is_negative)])?,
                }
                self.unsigned_term(coefficient, &f.denominator, monomial, out)?;
            }
            out.write_str(if f.numerator.is_constant() { self.constant_suffix } else { "" })
        })
    }

    fn unsigned_term(
        &self,
        numerator: &Integer,
        denominator: &Integer,
        monomial: &[u32],
        out: &mut Formatter<'_>,
    ) -> fmt::Result {
        let (numerator, denominator) = Fraction::lowest_terms(numerator.abs(), denominator);
        let mut powers =
            self.names.iter().zip(monomial).filter(|(_, exponent)| **exponent > 0).peekable();
        let mut times = self.times;
        if !denominator.is_one() {
            let [before, bar, after] = self.fraction;
            write!(out, "{before}{numerator}{bar}{denominator}{after}")?;
        } else if !numerator.is_one() || powers.peek().is_none() {
            write!(out, "{numerator}")?;
        } else {
            times = "";
        }
        for (name, &exponent) in powers {
            out.write_str(std::mem::replace(&mut times, self.times))?;
            out.write_str(name)?;
            if exponent > 1 {
                write!(out, "{}{exponent}{}", self.power[0], self.power[1])?;
            }
        }
        Ok(())
    }
}
