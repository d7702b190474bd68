//! Roots, parameters, relations and the algebraic closure.

use primdecz::{Ideal, Ring};
use proptest::prelude::*;

use crate::{primes, seeded, sorted};

/// A base, and an extension of it.
const EXTENSIONS: [(&str, &str); 6] = [
    ("QQ", "QQ[a]/(a^2 + 1)"),
    ("QQ", "QQ[a]/(a^3 - 2)"),
    ("GF(2)", "GF(16)"),
    ("GF(3)", "GF(9)"),
    ("GF(2)", "GF(2)(t)"),
    ("ZZ", "ZZ[a]/(a^2 + 5)"),
];
const FACTORS: [&str; 8] =
    ["x^2 + y^2", "x^2 + x + 1", "y^3 - 2", "x*y - 1", "x^2 + x*y + y^2", "x", "y^2 + 5", "6"];

fn ideal(ring: &str, list: &str) -> Ideal {
    ring.parse::<Ring>().unwrap().ideal(list.split(',')).unwrap()
}

fn lists() -> impl Strategy<Value = String> {
    let factor = || prop::sample::select(&FACTORS[..]);
    prop::collection::vec((factor(), factor()).prop_map(|(f, g)| format!("({f})*({g})")), 1..3)
        .prop_map(|list| list.join(","))
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn components_over_an_extension_meet_in_those_over_the_base(
        (base, extension) in prop::sample::select(&EXTENSIONS[..]),
        list in lists(),
    ) {
        let extended = ideal(&format!("{extension}[x, y]"), &list);
        let above = extended.primary_decomposition().unwrap();
        above.verify().unwrap();
        let lifted = |ideal: &Ideal| extended.ring().ideal(ideal.generators()).unwrap();
        for own in ideal(&format!("{base}[x, y]"), &list).primary_decomposition().unwrap() {
            let over = above.components().iter().filter(|c| {
                c.height() == own.height() && lifted(own.prime()).is_subset(c.prime()).unwrap()
            });
            let meet = over.map(|c| c.primary().clone()).reduce(|meet, q| meet.intersection(&q).unwrap());
            prop_assert!(own.is_embedded() || meet.clone().unwrap().equals(&lifted(own.primary())).unwrap());
            prop_assert!(meet.is_some());
        }
    }

    #[test]
    fn geometric_components_make_up_their_primes(
        field in prop::sample::select(&["QQ", "GF(2)", "GF(7)", "GF(4)", "QQ[a]/(a^2 + 1)"][..]),
        list in lists(),
    ) {
        for split in ideal(&format!("{field}[x, y]"), &list).absolute_primes().unwrap() {
            let degree = |ideal: &Ideal| usize::try_from(&ideal.degree().unwrap()).unwrap();
            prop_assert_eq!(degree(split.prime()), split.conjugates() * degree(split.component()));
            let [again] = &split.component().absolute_primes().unwrap()[..] else { panic!("{split:?}") };
            prop_assert_eq!(again.conjugates(), 1);
            let root = split.root().map_or("a".into(), |root| format!("({root})"));
            for f in split.prime().generators() {
                let image = split.component().ring().polynomial(&f.to_string().replace('a', &root));
                prop_assert!(split.component().contains(&image.unwrap()).unwrap());
            }
        }
    }
}

#[test]
fn conjugates_are_counted() {
    for (ring, list, conjugates) in [
        ("QQ[x, y]", "x^2 + y^2", 2),
        ("QQ[x, y]", "x^2 + y^2 + 1", 1),
        ("QQ[x, y]", "(y^2 - x^3)^3 - 2", 3),
        ("QQ[x, y, z]", "x^2 - 2, y^2 - 3, z^2 - x*y", 8),
        ("GF(2)[x, y, z]", "x^2 + x + 1, y^2 + z^4*x + z^2 + z", 2),
        ("GF(4)[x, y]", "x^3 + a*y^3", 3),
    ] {
        let counts = Vec::from_iter(
            ideal(ring, list).absolute_primes().unwrap().iter().map(|p| p.conjugates()),
        );
        assert_eq!(counts, [conjugates], "{list}");
    }
}

#[test]
fn an_inseparable_compositum_is_primary_and_not_prime() {
    let roots = ideal("GF(2)(t)[x, y]", "x^2 - t, y^2 - t");
    assert!(roots.is_primary().unwrap() && !roots.is_prime().unwrap());
    assert_eq!(sorted(&primes(&roots)), ["(x + y, y^2 + t)"]);
}

#[test]
fn results_are_monic_over_the_field_itself() {
    assert_eq!(
        sorted(&primes(&ideal("QQ(t)[x, y]", "(t - 1)*x^2 + (t + 1)*y"))),
        ["(x^2 + (t + 1)/(t - 1)*y)"]
    );
    assert_eq!(sorted(&primes(&ideal("QQ[a]/(a^2 + 1)[x]", "(a + 1)*x - 2"))), ["(x + a - 1)"]);
}

#[test]
fn six_lies_under_three_primes_of_an_order() {
    let heights = Vec::from_iter(
        ideal("ZZ[a]/(a^2 + 5)[]", "6")
            .primary_decomposition()
            .unwrap()
            .into_iter()
            .map(|c| (c.height(), c.multiplicity().unwrap())),
    );
    assert_eq!(heights, [(1, 2.into()), (1, 1.into()), (1, 1.into())]);
}

#[test]
fn heights_are_taken_in_the_quotient() {
    // A plane and a line that meet in the origin.
    let ring = "QQ[x, y, z]/(x*z, y*z)";
    let heights =
        ["0", "x, y", "x, y, z - 1", "x, y, z"].map(|list| ideal(ring, list).height().unwrap());
    assert_eq!(heights, [0, 0, 1, 2].map(Some));
    assert_eq!(ideal(ring, "x, y").dimension().unwrap(), Some(1));
}

#[test]
fn equations_factor_over_a_large_field() {
    let cyclotomic = "(x + z)^11 - 1, y^2 - (x + z)*z^3 - a";
    let ring = "QQ[a]/(a^10 + a^9 + a^8 + a^7 + a^6 + a^5 + a^4 + a^3 + a^2 + a + 1)[x, y, z]";
    assert_eq!(ideal(ring, cyclotomic).minimal_primes().unwrap().len(), 11);
    assert_eq!(ideal("GF(64)[x, y]", "x^21 + y^21").minimal_primes().unwrap().len(), 21);
    let thick = ideal(
        "QQ[a]/(a^5 - a - 1)[x, y, z]",
        "(x - y - (a^4 + a)*z)^2 * ((a^3 - 1)*y + z - 3*a^2)^2",
    );
    assert_eq!(thick.primary_decomposition().unwrap().components().len(), 2);
}
