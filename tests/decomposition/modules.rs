//! Submodules of free modules.

use primdecz::{Ideal, Polynomial, Ring, Submodule, Vector};
use proptest::prelude::*;

use crate::{primes, seeded, sorted};

const RINGS: [&str; 8] = [
    "ZZ[x, y]",
    "QQ[x, y]",
    "GF(2)[x, y]",
    "ZZ/12[x, y]",
    "GF(4)[x, y]",
    "QQ(t)[x, y]",
    "ZZ[i]/(i^2 + 1)[x, y]",
    "ZZ[x, y]/(2*x*y)",
];
const IDEALS: [&str; 9] =
    ["0", "1", "6", "x^2, x*y", "4, 2*x", "x^2 + x + 1, 3*y", "x*y - 1", "2*x - y, y^2", "x^2 + 1"];
const MULTIPLIERS: [&str; 5] = ["1", "-2", "x", "y + 1", "x*y"];

fn module_primes(submodule: &Submodule) -> Vec<String> {
    let decomposition = submodule.primary_decomposition().unwrap();
    decomposition.verify().unwrap();
    sorted(&Vec::from_iter(decomposition.components().iter().map(|c| c.prime().clone())))
}

/// The relations of the direct sum of the quotients, after adding multiples of entries to others.
fn disguised_sum(ring: &Ring, summands: &[Ideal], moves: &[(usize, usize, &str)]) -> Submodule {
    let (rank, mut vectors) = (summands.len(), Vec::new());
    for (position, summand) in summands.iter().enumerate() {
        for f in summand.generators() {
            let mut entries = vec![ring.zero(); rank];
            entries[position] = f;
            for &(from, to, factor) in moves.iter().filter(|(from, to, _)| from % rank != to % rank)
            {
                let added = &entries[from % rank] * ring.polynomial(factor).unwrap();
                entries[to % rank] += added;
            }
            vectors.push(ring.vector(&entries).unwrap());
        }
    }
    ring.submodule_of(rank, &vectors).unwrap()
}

fn combination(submodule: &Submodule, factors: &[Polynomial]) -> Vector {
    let mut sum = vec![submodule.ring().zero(); submodule.rank()];
    for (generator, factor) in submodule.generators().zip(factors) {
        sum.iter_mut().zip(generator.entries()).for_each(|(total, entry)| *total += factor * entry);
    }
    submodule.ring().vector(&sum).unwrap()
}

fn sums() -> impl Strategy<Value = (Vec<Ideal>, Submodule)> {
    let summands = prop::collection::vec(prop::sample::select(&IDEALS[..]), 2..4);
    let moves = prop::collection::vec(
        (0..3_usize, 0..3_usize, prop::sample::select(&MULTIPLIERS[..])),
        2..5,
    );
    (prop::sample::select(&RINGS[..]), summands, moves).prop_map(|(ring, summands, moves)| {
        let ring: Ring = ring.parse().unwrap();
        let summands =
            Vec::from_iter(summands.iter().map(|list| ring.ideal(list.split(',')).unwrap()));
        let sum = disguised_sum(&ring, &summands, &moves);
        (summands, sum)
    })
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn a_direct_sum_has_the_primes_and_annihilators_of_its_summands((summands, sum) in sums()) {
        let mut expected = sorted(&Vec::from_iter(summands.iter().flat_map(primes)));
        expected.dedup();
        prop_assert_eq!(module_primes(&sum), expected.clone());
        prop_assert_eq!(sorted(&sum.associated_primes().unwrap()), expected.clone());
        prop_assert_eq!(sum.is_primary().unwrap(), expected.len() == 1);
        let meet = summands.iter().fold(summands[0].clone(), |meet, ideal| meet.intersection(ideal).unwrap());
        prop_assert!(sum.annihilator().unwrap().equals(&meet).unwrap());
    }

    #[test]
    fn components_meet_in_the_submodule_in_either_form((_, sum) in sums()) {
        for sum in [sum.with_short_generators(), sum] {
            let components = sum.primary_decomposition().unwrap().into_iter();
            let read = |c: primdecz::ModuleComponent| sum.ring().submodule(sum.rank(), c.primary().generators()).unwrap();
            if let Some(meet) = components.map(read).reduce(|meet, q| meet.intersection(&q).unwrap()) {
                prop_assert!(meet.equals(&sum).unwrap());
            }
        }
    }

    #[test]
    fn syzygies_and_cofactors_combine_the_generators((_, sum) in sums()) {
        let ring = sum.ring();
        for syzygy in sum.syzygies().unwrap().generators() {
            let zero = combination(&sum, &Vec::from_iter(syzygy.entries()));
            prop_assert!(zero.entries().all(|entry| entry.is_zero()));
        }
        let member = combination(&sum, &MULTIPLIERS.map(|f| ring.polynomial(f).unwrap()));
        prop_assert_eq!(combination(&sum, &sum.cofactors(&member).unwrap().unwrap()), member);
    }
}

#[test]
fn rank_one_agrees_with_the_ideal() {
    for (ring, list) in RINGS.iter().flat_map(|ring| IDEALS.map(|list| (ring, list))) {
        let ideal = ring.parse::<Ring>().unwrap().ideal(list.split(',')).unwrap();
        let submodule = Submodule::from(ideal.clone());
        let (own, other) =
            (ideal.primary_decomposition().unwrap(), submodule.primary_decomposition().unwrap());
        assert_eq!(own.components().len(), other.components().len(), "{ideal:?}");
        for (c, d) in own.into_iter().zip(other) {
            assert_eq!(
                (c.prime().to_string(), c.height(), c.is_embedded()),
                (d.prime().to_string(), d.height(), d.is_embedded())
            );
            if !c.is_embedded() {
                assert!(
                    Submodule::from(c.primary().clone()).equals(d.primary()).unwrap(),
                    "{ideal:?}"
                );
                assert_eq!(c.multiplicity().unwrap(), d.multiplicity().unwrap(), "{ideal:?}");
            }
        }
        assert_eq!(
            (ideal.height().unwrap(), ideal.degree().unwrap()),
            (submodule.height().unwrap(), submodule.degree().unwrap())
        );
    }
}

#[test]
fn a_primary_annihilator_hides_a_prime() {
    let submodule: Submodule = "ZZ[x]^2\n [2, 0], [0, 2], [x, 0]".parse().unwrap();
    assert!(submodule.annihilator().unwrap().is_prime().unwrap());
    assert_eq!(module_primes(&submodule), ["(2)", "(2, x)"]);
}

#[test]
fn an_abelian_group_splits_into_its_free_and_primary_parts() {
    let group: Submodule = "ZZ^3\n [4, 8, 0], [6, 0, 18]".parse().unwrap();
    assert_eq!(module_primes(&group), ["(0)", "(2)", "(3)"]);
}

#[test]
fn one_generator_has_its_annihilator_as_its_syzygies() {
    let ideal: Ideal = "ZZ/12[x]\n 4*x".parse().unwrap();
    assert_eq!(ideal.syzygies().unwrap().to_string(), "([3])");
}

#[test]
fn a_free_summand_adds_the_zero_ideal() {
    for list in IDEALS {
        let ring: Ring = RINGS[0].parse().unwrap();
        let ideal = ring.ideal(list.split(',')).unwrap();
        let mut expected = sorted(&[primes(&ideal), vec![ring.ideal(["0"]).unwrap()]].concat());
        expected.dedup();
        let vectors = ideal.generators().map(|f| format!("[{f}, 0]"));
        assert_eq!(module_primes(&ring.submodule(2, vectors).unwrap()), expected);
    }
}
