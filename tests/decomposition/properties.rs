//! Seeded properties of random ideals in x, y and z.

use primdecz::{Ideal, MonomialOrder};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{ideal, primes, sorted};

fn rings() -> impl Strategy<Value = &'static str> {
    prop::sample::select(vec![
        "ZZ",
        "ZZ",
        "ZZ",
        "ZZ/12",
        "ZZ/8",
        "QQ",
        "GF(2)",
        "GF(3)",
        "GF(32003)",
    ])
}

fn generators() -> impl Strategy<Value = String> {
    let term =
        (-6..7, 0..3, 0..2, 0..2).prop_map(|(c, i, j, k)| format!("({c})*x^{i}*y^{j}*z^{k}"));
    let polynomial = prop::collection::vec(term, 1..4).prop_map(|terms| terms.join(" + "));
    prop::collection::vec(polynomial, 1..4).prop_map(|list| list.join(", "))
}

fn in_ring(ring: &str, generators: &str) -> Ideal {
    ideal(&format!("{ring}[x, y, z] {generators}"))
}

/// The same ideal, shown by its reduced basis.
fn canonical(ideal: &Ideal) -> Ideal {
    ideal.ring().ideal(ideal.groebner_basis(MonomialOrder::Degrevlex).unwrap().elements()).unwrap()
}

fn meet<'a>(like: &Ideal, ideals: impl IntoIterator<Item = &'a Ideal>) -> Ideal {
    let unit = like.ring().ideal(["1"]).unwrap();
    ideals.into_iter().fold(unit, |meet, ideal| meet.intersection(ideal).unwrap())
}

/// Primes by construction: the quotients are polynomial rings over Z, Z[i], Z[1/2] or a finite field.
const PRIMES: [&str; 10] = [
    "x - y",
    "x^2 + 1, z",
    "2*y - 1, x",
    "x*z - y^2, x - 1",
    "2, x",
    "2, x^2 + x + 1, y - z",
    "3, y, z",
    "3, x^2 + 1, y - 1, z",
    "5",
    "2, x, y, z",
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 96, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_components_meet_in_the_ideal_and_none_is_redundant(ring in rings(), generators in generators()) {
        let ideal = in_ring(ring, &generators);
        let decomposition = ideal.primary_decomposition().unwrap();
        let primaries: Vec<&Ideal> = decomposition.components().iter().map(|c| c.primary()).collect();
        prop_assert!(meet(&ideal, primaries.clone()).equals(&ideal).unwrap());
        for (index, primary) in primaries.iter().enumerate() {
            let others = [&primaries[..index], &primaries[index + 1..]].concat();
            prop_assert!(!meet(&ideal, others).is_subset(primary).unwrap());
        }
    }

    #[test]
    fn short_generators_give_the_same_ideals(ring in rings(), generators in generators()) {
        let (long, short) = (in_ring(ring, &generators), in_ring(ring, &generators).with_short_generators());
        let shown = |ideals: Vec<Ideal>| sorted(&Vec::from_iter(ideals.iter().map(|ideal| canonical(&ideal.ring().ideal(ideal.generators()).unwrap()))));
        let everything = |ideal: &Ideal| {
            let components = ideal.primary_decomposition().unwrap().into_iter();
            let parts = components.flat_map(|c| [c.primary().clone(), c.prime().clone()]).collect();
            let others = vec![ideal.radical().unwrap(), ideal.equidimensional_part().unwrap()];
            [parts, others, ideal.minimal_primes().unwrap(), ideal.associated_primes().unwrap()].map(shown)
        };
        prop_assert_eq!(everything(&short), everything(&long));
        short.primary_decomposition().unwrap().verify().unwrap();
    }

    #[test]
    fn known_primes_come_back(chosen in prop::sample::subsequence(PRIMES.to_vec(), 1..4)) {
        let known: Vec<Ideal> = chosen.iter().map(|prime| canonical(&in_ring("ZZ", prime))).collect();
        let is_minimal = |prime: &&Ideal| known.iter().filter(|other| other.is_subset(prime).unwrap()).count() == 1;
        let minimal: Vec<Ideal> = known.iter().filter(is_minimal).cloned().collect();
        prop_assert_eq!(sorted(&primes(&meet(&known[0], &known))), sorted(&minimal));
    }

    #[test]
    fn renaming_and_shifting_variables_commutes_with_decomposition(ring in rings(), generators in generators()) {
        let substitute = |text: &str| -> String {
            let image = |letter: char| match letter {
                'x' => "(z + 1)".to_owned(),
                'y' => "(x - 2)".to_owned(),
                'z' => "y".to_owned(),
                other => other.to_string(),
            };
            text.chars().map(image).collect()
        };
        let moved = |prime: &Ideal| canonical(&prime.ring().ideal(prime.generators().map(|f| substitute(&f.to_string()))).unwrap());
        let expected: Vec<Ideal> = primes(&in_ring(ring, &generators)).iter().map(moved).collect();
        let found: Vec<Ideal> = primes(&in_ring(ring, &substitute(&generators))).iter().map(canonical).collect();
        prop_assert_eq!(sorted(&found), sorted(&expected));
    }

    #[test]
    fn the_shortcuts_agree_with_the_decomposition(ring in rings(), generators in generators()) {
        let ideal = in_ring(ring, &generators);
        let components = ideal.primary_decomposition().unwrap().components().to_vec();
        let primes: Vec<Ideal> = components.iter().map(|c| c.prime().clone()).collect();
        let minimal: Vec<Ideal> = components.iter().filter(|c| !c.is_embedded()).map(|c| c.prime().clone()).collect();
        let height = components.iter().map(|c| c.height()).min();
        let largest = components.iter().filter(|c| Some(c.height()) == height).map(|c| c.primary());
        let mut characteristics: Vec<String> = components.iter().map(|c| c.characteristic()).collect();
        characteristics.dedup();

        prop_assert_eq!(sorted(&ideal.associated_primes().unwrap()), sorted(&primes));
        prop_assert_eq!(sorted(&ideal.minimal_primes().unwrap()), sorted(&minimal));
        prop_assert!(ideal.radical().unwrap().equals(&meet(&ideal, &minimal)).unwrap());
        prop_assert!(ideal.equidimensional_part().unwrap().equals(&meet(&ideal, largest)).unwrap());
        prop_assert_eq!(ideal.height().unwrap(), height);
        prop_assert_eq!(ideal.characteristics().unwrap(), characteristics);
        prop_assert_eq!(ideal.is_primary().unwrap(), primes.len() == 1);
        prop_assert_eq!(ideal.is_prime().unwrap(), primes.len() == 1 && primes[0].equals(&ideal).unwrap());
    }

    #[test]
    fn a_saturation_keeps_the_components_that_miss_the_divisor(ring in rings(), generators in generators()) {
        let (ideal, divisor) = (in_ring(ring, &generators), in_ring(ring, "2*x, y"));
        let decomposition = ideal.primary_decomposition().unwrap();
        let kept = decomposition.components().iter().filter(|c| !divisor.is_subset(c.prime()).unwrap());
        prop_assert!(ideal.saturation(&divisor).unwrap().0.equals(&meet(&ideal, kept.map(|c| c.primary()))).unwrap());
    }

    #[test]
    fn elimination_agrees_with_the_lex_basis(ring in rings(), generators in generators()) {
        let ideal = in_ring(ring, &generators);
        let lex = ideal.groebner_basis(MonomialOrder::Lex).unwrap();
        prop_assert!(ideal.ring().ideal(lex.elements()).unwrap().equals(&ideal).unwrap());
        let free_of_x = lex.elements().filter(|f| f.terms().all(|(_, monomial)| monomial[0] == 0));
        prop_assert!(ideal.ring().ideal(free_of_x).unwrap().equals(&ideal.eliminate(["x"]).unwrap()).unwrap());
    }
}
