//! Writing polynomials and vectors.

use std::fmt::{self, Display, Write};

use rayon::prelude::*;

use super::{Generators, joined};
use crate::flint::Integer;
use crate::format::{Fraction, NamedRing, RingOrder};
use crate::poly::{Poly, monomial};

/// A list with this many terms is written out on all threads,
const PARALLEL_TERMS: usize = 4096;
/// this many generators at a time.
const BATCH: usize = 64;

/// How a format spells polynomials.
#[derive(Clone, Copy)]
pub(crate) struct Notation<'a> {
    pub(super) names: &'a [String],
    /// The ring, if the last names are letters of its coefficients.
    pub(super) extended: Option<&'a NamedRing>,
    /// `None` for degrevlex.
    pub(super) order: Option<&'a RingOrder>,
    /// If generators are vectors, their length.
    pub(super) rank: Option<usize>,
    /// What stands before, between and after the entries of a vector.
    pub(super) vector: [&'static str; 3],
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
    /// `x^2 - 3*y`, with numbers as coefficients.
    pub fn of_names(names: &'a [String]) -> Self {
        Self {
            names,
            extended: None,
            order: None,
            rank: None,
            vector: ["[", ", ", "]"],
            signs: [" + ", " - "],
            times: "*",
            power: ["^", ""],
            fraction: ["", "/", ""],
            constant_suffix: "",
        }
    }

    /// `x^2 - 3*y`
    pub fn spaced(ring: &'a NamedRing, order: Option<&'a RingOrder>) -> Self {
        Self {
            extended: (ring.letters() > 0).then_some(ring),
            order,
            ..Self::of_names(&ring.names)
        }
    }

    /// `x^2-3*y`
    pub(super) fn compact(self) -> Self {
        Self { signs: ["+", "-"], ..self }
    }

    /// With letters written like variables. As a coefficient, a minimal polynomial would be zero.
    pub(super) fn unreduced(self) -> Self {
        Self { extended: None, ..self }
    }

    pub fn with_rank(self, rank: Option<usize>) -> Self {
        Self { rank, ..self }
    }

    /// The generators with `separator` between them; the zero element if there are none.
    pub fn list(self, generators: Generators<'a>, separator: &'a str) -> impl Display {
        let length = self.rank.unwrap_or(1);
        fmt::from_fn(move |out| match generators {
            [] => self.element(&vec![Poly::zero(self.names.len()).into(); length]).fmt(out),
            _ if generators.iter().map(|f| f.numerator.len()).sum::<usize>() >= PARALLEL_TERMS => {
                let spell = |batch: &'a [Fraction]| -> Vec<String> {
                    let elements = batch.par_chunks(length).with_max_len(1);
                    elements.map(|entries| self.spelled(entries, "")).collect()
                };
                joined(generators.chunks(BATCH * length).flat_map(spell), separator).fmt(out)
            }
            _ => out.write_str(&self.spelled(generators, separator)),
        })
    }

    /// A vector by its entries, or without a rank the one polynomial.
    pub fn element(self, entries: &'a [Fraction]) -> impl Display {
        fmt::from_fn(move |out| out.write_str(&self.spelled(entries, "")))
    }

    pub fn polynomial(self, f: &'a Fraction) -> impl Display {
        self.with_rank(None).element(std::slice::from_ref(f))
    }

    /// The pieces of a term are so short that a formatter would take longer over them than a string does.
    fn spelled(&self, generators: &[Fraction], separator: &str) -> String {
        let [open, between, close] = if self.rank.is_some() { self.vector } else { [""; 3] };
        let mut out = String::new();
        for (position, entries) in generators.chunks(self.rank.unwrap_or(1)).enumerate() {
            out.extend([if position == 0 { "" } else { separator }, open]);
            for (position, f) in entries.iter().enumerate() {
                out += if position == 0 { "" } else { between };
                self.entry(f, &mut out);
            }
            out += close;
        }
        out
    }

    fn entry(&self, f: &Fraction, out: &mut String) {
        let ring = self.extended.filter(|_| f.as_constant().is_none());
        let is_scalar = ring.map_or(f.numerator.is_constant(), |ring| ring.is_scalar(f));
        let suffix = if is_scalar { self.constant_suffix } else { "" };
        // Macaulay2 takes `1/3_R` for an element of the field of fractions of `R`.
        let has_brackets = !suffix.is_empty() && (ring.is_some() || !f.denominator.is_one());
        bracketed(has_brackets, out, |out| match ring {
            Some(ring) => self.over_letters(ring, f, out),
            None => self.over_numbers(f, true, out),
        });
        out.push_str(suffix);
    }

    fn sign(&self, is_first: bool, is_negative: bool) -> &'static str {
        let signs = if is_first { ["", "-"] } else { self.signs };
        signs[usize::from(is_negative)]
    }

    fn over_numbers(&self, f: &Fraction, is_first: bool, out: &mut String) {
        if f.numerator.is_zero() {
            out.push('0');
        }
        for (position, (coefficient, monomial)) in f.terms_in(self.order).enumerate() {
            out.push_str(self.sign(is_first && position == 0, coefficient.is_negative()));
            if self.unsigned_term(coefficient, &f.denominator, monomial, out).is_empty() {
                out.push('1');
            }
        }
    }

    /// Each coefficient stands before its monomial: `3*a*x`, `(a + 1)*x` or `(t + 1)/(t - 1)*x`.
    fn over_letters(&self, ring: &NamedRing, f: &Fraction, out: &mut String) {
        let letters = Self { order: None, ..*self };
        for (position, (mut scalar, exponents)) in ring.terms(f, self.order).into_iter().enumerate()
        {
            if monomial::degree(exponents) == 0 && scalar.divisor.is_none() {
                return letters.over_numbers(&scalar, position == 0, out);
            }
            let is_negative = scalar.numerator.leading_coefficient().is_negative();
            out.push_str(self.sign(position == 0, is_negative));
            if is_negative {
                scalar = ring.negative(&scalar);
            }
            let mut times = self.times;
            match (&scalar.divisor, scalar.numerator.terms().next()) {
                (None, Some((number, powers))) if scalar.numerator.len() == 1 => {
                    times = self.unsigned_term(number, &scalar.denominator, powers, out);
                }
                (None, _) => letters.factor(&scalar, true, out),
                (Some(_), _) => letters.quotient(&scalar, out),
            }
            self.powers(exponents, times, out);
        }
    }

    fn quotient(&self, scalar: &Fraction, out: &mut String) {
        let ([before, bar, after], below) = (self.fraction, scalar.whole_denominator());
        let is_power = below.len() == 1
            && below.leading_coefficient().is_one()
            && monomial::support(below.leading_monomial()).count() == 1;
        out.push_str(before);
        let is_sum = scalar.numerator.len() > 1;
        self.factor(&scalar.numerator.clone().into(), is_sum && before.is_empty(), out);
        out.push_str(bar);
        self.factor(&below.into(), !is_power && before.is_empty(), out);
        out.push_str(after);
    }

    fn factor(&self, f: &Fraction, has_brackets: bool, out: &mut String) {
        bracketed(has_brackets, out, |out| self.over_numbers(f, true, out));
    }

    /// Writes nothing for 1. Returns what must stand before a further factor.
    fn unsigned_term(
        &self,
        numerator: &Integer,
        denominator: &Integer,
        monomial: &[u32],
        out: &mut String,
    ) -> &'static str {
        let (numerator, denominator) = Fraction::lowest_terms(numerator.abs(), denominator);
        if !denominator.is_one() {
            let [before, bar, after] = self.fraction;
            append(out, format_args!("{before}{numerator}{bar}{denominator}{after}"));
        } else if numerator.is_one() {
            return self.powers(monomial, "", out);
        } else {
            match numerator.to_u64() {
                Some(word) => append_word(out, word),
                None => append(out, numerator),
            }
        }
        self.powers(monomial, self.times, out)
    }

    fn powers(&self, monomial: &[u32], mut times: &'static str, out: &mut String) -> &'static str {
        for (name, &exponent) in self.names.iter().zip(monomial).filter(|(_, e)| **e > 0) {
            out.push_str(std::mem::replace(&mut times, self.times));
            out.push_str(name);
            if exponent > 1 {
                out.push_str(self.power[0]);
                append_word(out, exponent.into());
                out.push_str(self.power[1]);
            }
        }
        times
    }
}

fn bracketed(has_brackets: bool, out: &mut String, inside: impl FnOnce(&mut String)) {
    out.extend(has_brackets.then_some('('));
    inside(out);
    out.extend(has_brackets.then_some(')'));
}

fn append_word(out: &mut String, word: u64) {
    out.push_str(itoa::Buffer::new().format(word));
}

fn append(out: &mut String, number: impl Display) {
    // A string takes all that it is given.
    let _ = write!(out, "{number}");
}
