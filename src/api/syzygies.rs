//! Relations among the generators, and members in terms of them.

use std::slice;

use super::{Ideal, Polynomial, Submodule};
use crate::error::{Error, Result};
use crate::format::{Fraction, MAX_RANK};
use crate::ideal::{Combinations, FreeModule};
use crate::poly::Poly;

impl Ideal {
    /// The vectors of factors under which the [generators](Self::generators) add up to zero. Without
    /// generators, those of the one generator 0.
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x"])?.ideal(["6", "4*x"])?;
    /// assert_eq!(ideal.syzygies()?.to_string(), "([2*x, -3])");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn syzygies(&self) -> Result<Submodule> {
        let zero = vec![Poly::zero(self.ring.0.names.len()).into(); self.rank.unwrap_or(1)];
        let elements =
            if self.generators.is_empty() { vec![&zero[..]] } else { self.elements().collect() };
        let mut kernel = self.contracted(&self.combinations(&elements)?.kernel()?)?;
        if elements.len() == 1 {
            kernel = FreeModule { rank: 1 }.annihilator(&kernel)?;
        }
        self.derived(Some(elements.len()), &kernel).map(Submodule)
    }

    /// Factors under which the [generators](Self::generators) add up to `f`; `None` if `f` is no member.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// let cofactors = ring.ideal(["2*x", "3"])?.cofactors(&ring.polynomial("x")?)?.unwrap();
    /// let x = ring.variable("x")?;
    /// assert_eq!(&cofactors[0] * 2 * &x + &cofactors[1] * 3, x);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn cofactors(&self, f: &Polynomial) -> Result<Option<Vec<Polynomial>>> {
        self.ring.check_same(&f.ring)?;
        self.cofactors_of(slice::from_ref(&f.value))
    }

    pub(super) fn cofactors_of(&self, entries: &[Fraction]) -> Result<Option<Vec<Polynomial>>> {
        if !self.contains_entries(entries)? {
            return Ok(None);
        }
        let (ring, elements) =
            (&self.ring, Vec::from_iter([entries].into_iter().chain(self.elements())));
        // The member takes part in a syzygy whose first entry is a unit. In the zero ring none is shown.
        let Some(syzygy) = self.combinations(&elements)?.least_first_entry(ring.0.letters())?
        else {
            return Ok(Some(vec![ring.zero(); elements.len() - 1]));
        };
        let cofactor = |entry: &Poly| {
            Ok(Polynomial::new(ring, ring.0.negative(&ring.0.fraction(entry.clone(), &syzygy[0])?)))
        };
        syzygy[1..].iter().map(cofactor).collect::<Result<_>>().map(Some)
    }

    fn combinations(&self, elements: &[&[Fraction]]) -> Result<Combinations> {
        if elements.len() > MAX_RANK {
            return Err(Error::input(format!(
                "too many generators: syzygies take at most {MAX_RANK}, and cofactors one fewer"
            )));
        }
        let vectors = elements.iter().map(|entries| self.ring.0.over_common_denominator(entries));
        Ok(Combinations::new(&self.hidden(), &vectors.collect::<Result<Vec<_>>>()?))
    }
}
