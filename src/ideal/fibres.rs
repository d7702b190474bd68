//! An ideal I of Z[x] over Q and over each Z/p^ν, and the way back.
//!
//! With S = IQ[x] ∩ Z[x] there is an integer h with I = S ∩ (I + h): fact (1) of the paper.

use super::Ideal;
use crate::error::Result;
use crate::flint::Integer;
use crate::integral::{Integral, Reduction, contraction_generators};
use crate::poly::{Ground, Poly, PolyRing, Substitutions, small_prime_factors};

impl Ideal {
    /// Such an h. It is the least one, except for small primes of an integer generator.
    pub fn torsion_multiple(&self) -> Result<Integer> {
        let constant = self.constant_generator();
        if constant.is_zero() {
            return Ok(self.integral()?.torsion.clone());
        }
        let rough = small_prime_factors(&constant).1;
        if rough.bits() <= 64 {
            return Ok(constant);
        }
        // What the other generators remove from it need not be factored.
        let residues = self.over(Ground::residues(&rough));
        let smaller = residues.basis()?.first().filter(|f| f.is_constant()).map(Poly::content);
        Ok(&constant.div_exact(&rough) * &smaller.unwrap_or(rough))
    }

    /// An exponent ν such that I + p^ν holds all of I above the prime p.
    pub fn torsion_exponent(&self, prime: &Integer) -> Result<u32> {
        let constant = self.constant_generator();
        Ok(if constant.is_zero() { &self.integral()?.torsion } else { &constant }
            .remove_factor(prime)
            .1)
    }

    /// An ideal over some Z/p^ν, with its basis if the search for this one's torsion has come by that.
    pub fn recall_basis(&self, image: Self) -> Self {
        let is_same = |known: &&Reduction| {
            known.ring.ground == image.ring.ground
                && known.generators.iter().filter(|f| !f.is_zero()).eq(image.generators())
        };
        match self.shared.integral.get().and_then(|own| own.reductions.iter().find(is_same)) {
            Some(reduction) => image.knowing(reduction.basis.clone()),
            None => image,
        }
    }

    fn constant_generator(&self) -> Integer {
        let constants = self.generators().iter().filter(|f| f.is_constant());
        constants.fold(Integer::ZERO, |common, f| common.gcd(&f.content()))
    }

    /// IQ[x].
    pub fn rational_part(&self) -> Self {
        if self.constant_generator().is_zero() {
            self.over(Ground::Rationals)
        } else {
            Self::unit(&self.ring.over(Ground::Rationals))
        }
    }

    /// S.
    pub fn torsion_free_part(&self) -> Result<Self> {
        if !self.constant_generator().is_zero() {
            return Ok(Self::unit(&self.ring));
        }
        Ok(Self::new(&self.ring, self.integral()?.saturation(&self.ring)?.to_vec()))
    }

    /// The contraction to Z[x] of an ideal over Q that contains this one. Its strong basis is not yet
    /// computed.
    pub fn contraction(&self, rational: &Self) -> Result<Self> {
        let basis = rational.basis()?;
        let generators = match self.shared.integral.get() {
            Some(integral) if integral.rational == basis => {
                integral.saturation(&self.ring)?.to_vec()
            }
            _ => contraction_generators(&self.ring, basis, self.generators(), &Integer::ZERO)?,
        };
        Ok(Self::contracted(&self.ring, basis, generators))
    }

    /// The ideal of some `generators` that is known to be the contraction of a `rational` basis.
    pub fn contracted(ring: &PolyRing, rational: &[Poly], generators: Vec<Poly>) -> Self {
        let ideal = Self::new(ring, generators.clone());
        ideal
            .shared
            .integral
            .get_or_init(|| Box::new(Integral::flat(rational.to_vec(), generators)));
        ideal
    }

    /// The reduced basis of the preimage in `ring`, which is this ring or, for Z/n, the one over Z.
    pub fn basis_in_ring(&self, ring: &PolyRing) -> Result<Vec<Poly>> {
        let mut basis = self.basis()?.to_vec();
        if let (Ground::Integers, Some(modulus)) = (&ring.ground, self.ring.ground.modulus())
            && !basis.first().is_some_and(Poly::is_constant)
        {
            basis.insert(0, ring.constant(modulus.clone()));
        }
        Ok(basis)
    }

    /// An operation over Z from its results over Q and modulo h. Intersection, quotient, saturation
    /// and elimination all distribute over I = S ∩ (I + h), and keep S free of torsion.
    /// The `members` are known to lie in the result.
    pub(super) fn through_fibres<const N: usize>(
        operands: [&Self; N],
        members: &[Poly],
        operation: impl Fn([Self; N]) -> Result<Self>,
    ) -> Result<Self> {
        let (ring, mut torsion) = (&operands[0].ring, Integer::ONE);
        for operand in operands {
            torsion = torsion.lcm(&operand.in_fewer_variables()?.torsion_multiple()?);
        }
        let rational = operation(operands.map(Self::rational_part))?;
        let basis = Some(rational.basis()?);
        let unchanged = operands.iter().find(|ideal| ideal.rational_part().known_basis() == basis);
        let source =
            unchanged.map_or_else(|| Self::new(ring, members.to_vec()), |&ideal| ideal.clone());
        let flat = source.contraction(&rational)?.by_basis()?;
        if torsion.is_one() {
            return Ok(flat);
        }
        let residues = operation(operands.map(|ideal| ideal.over(Ground::residues(&torsion))))?;
        flat.meet_with_torsion(&Self::from_basis(ring, residues.basis_in_ring(ring)?))
    }

    /// An ideal with the same quotient ring, whose torsion is cheaper to find.
    fn in_fewer_variables(&self) -> Result<Self> {
        let mut generators = self.generators().to_vec();
        let is_unchanged = self.shared.integral.get().is_some()
            || Substitutions::extract(&self.ring, &mut generators)?.relations().next().is_none();
        Ok(if is_unchanged { self.clone() } else { Self::new(&self.ring, generators) })
    }

    /// S ∩ T, for S without torsion and T with an integer h. It is c·(S ∩ T/c) for the content c of T,
    /// and with h·S known from the start, no coefficient of the run can swell.
    fn meet_with_torsion(&self, other: &Self) -> Result<Self> {
        let ring = &self.ring;
        let content =
            other.basis()?.iter().fold(Integer::ZERO, |common, f| common.gcd(&f.content()));
        let divided = other.basis()?.iter().map(|f| f.map_coefficients(|c| c.div_exact(&content)));
        let other = Self::from_basis(ring, divided.collect());
        let times = |factor: &Integer, ideal: &Self| -> Result<Vec<Poly>> {
            Ok(ideal.basis()?.iter().map(|f| ring.scale(f, factor)).collect())
        };
        let meet = self.intersection_above(&other, times(&other.constant_generator(), self)?)?;
        Ok(Self::from_basis(ring, times(&content, &meet)?))
    }

    /// The preimage in (Z/p^ν)[x] of an ideal of F_p[x].
    pub fn lifted_to(&self, ring: &PolyRing) -> Result<Self> {
        let Some(prime) = ring.ground.prime().filter(|_| !ring.ground.is_field()) else {
            return Ok(self.clone());
        };
        let basis = [ring.constant(prime.clone())].into_iter().chain(self.basis()?.iter().cloned());
        Ok(Self::from_basis(ring, basis.collect()))
    }
}
