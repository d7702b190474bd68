//! Minimal primes do not depend on how an ideal is written down.

use primdecz::{Ideal, MonomialOrder};
use proptest::prelude::*;

use crate::{ideal, seeded, sorted};

/// A field, generators in x, y and z, and the number of minimal primes.
type Case = (&'static str, &'static str, usize);

const CASES: [Case; 17] = [
    // Fat and thick points.
    ("QQ", "(x-1)^6, (y-2)^5, (z+1)^4", 1),
    ("GF(32003)", "(x-1)^4 + (y+1)^4, (x-1)^4 + 2*(y+1)^4, z^2 - 1", 2),
    ("QQ", "(x^2-2)^3, (y^2-2)^3, (z-1)^2", 2),
    ("QQ", "(x^2+y^2-1)^3, (x^3-y-1)^2", 3),
    // Inseparable covers.
    ("GF(2)", "x^8 + z^3 + z^5, y^8 + z^5 + z^7", 1),
    ("GF(3)", "x^9 - z^2, y^3 - z^4 - z", 1),
    // Fibre products and Galois covers.
    ("QQ", "x^3 + z*x + z^2 + 1, y^3 + z*y + z^2 + 1", 2),
    ("GF(7)", "x^4 + z*x^2 + z^2 + 1, y^4 + z*y^2 + z^2 + 1", 3),
    ("GF(5)", "x^5 - x - z^2 - z^3, y^5 - y - z^2 - z^3", 5),
    ("QQ", "x^6 - z^2 - z^3 - 1, y^6 - z^2 - z^3 - 1", 4),
    ("GF(2)", "x^2 + x + z^3, y^2 + y + z^5", 1),
    // Square roots, which are independent or not.
    ("GF(32003)", "x^2 - z^3 - 1, y^2 - z^3 - z", 1),
    ("GF(32003)", "x^2 - z^3 - 2, y^2 - (z^3 + 2)*(z + 5)^2", 2),
    // Roots of unity: a prime for each Galois orbit. The last has y^50 = 1, or is the origin.
    ("QQ", "x^6 - 1, y^6 - 1", 20),
    ("QQ", "x^4 + 1, y^4 + 1, z^2 + 1", 8),
    ("QQ", "x^5 + y*z, y^4 + z, z^3 + x^2", 7),
    // Disjoint variables.
    ("QQ", "x^2 - 2, y^3 - 2, z^2 - 8", 2),
];

fn in_field(field: &str, generators: &str) -> Ideal {
    ideal(&format!("{field}[x, y, z] {generators}"))
}

fn substituted(text: &str, [x, y, z]: &[String; 3]) -> String {
    let image = |letter: char| match letter {
        'x' => format!("({x})"),
        'y' => format!("({y})"),
        'z' => format!("({z})"),
        other => other.to_string(),
    };
    text.chars().map(image).collect()
}

/// Checks that an automorphism of the ring takes the primes of a case to those of its image.
fn assert_equivariant((field, generators, _): Case, images: &[String; 3]) {
    let image = |prime: &Ideal| {
        let list = prime.generators().map(|f| substituted(&f.to_string(), images));
        let basis = prime.ring().ideal(list).unwrap().groebner_basis(MonomialOrder::Degrevlex);
        prime.ring().ideal(basis.unwrap().elements()).unwrap()
    };
    let expected =
        Vec::from_iter(in_field(field, generators).minimal_primes().unwrap().iter().map(image));
    let moved = in_field(field, &substituted(generators, images));
    assert_eq!(sorted(&moved.minimal_primes().unwrap()), sorted(&expected));
}

fn cases() -> impl Strategy<Value = Case> {
    prop::sample::select(&CASES[..])
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_shift_of_the_origin_changes_nothing(case in cases(), [a, b, c] in [-3..4, -3..4, -3..4]) {
        assert_equivariant(case, &[format!("x + ({a})"), format!("y + ({b})"), format!("z + ({c})")]);
    }

    /// The change is a product of two unitriangular ones, and so invertible over every field.
    #[test]
    fn a_linear_change_changes_nothing(case in cases(), [a, b, c, d] in [-2..3, -2..3, -2..3, -1..2]) {
        let x = format!("x + ({a})*y + ({b})*z");
        let z = format!("z + ({d})*({x})");
        assert_equivariant(case, &[x, format!("y + ({c})*z"), z]);
    }

    #[test]
    fn other_generators_change_nothing(
        (field, generators, _) in cases(),
        multiplier in prop::sample::select(&["1", "x", "y - 2", "z^2 + x"][..]),
        is_kept in any::<bool>(),
    ) {
        let mut list = Vec::from_iter(generators.split(", ").map(String::from));
        list.push(format!("{} + ({multiplier})*({})", list[0], list[1]));
        let other = in_field(field, &list[usize::from(!is_kept)..].join(", "));
        let expected = in_field(field, generators).minimal_primes().unwrap();
        prop_assert_eq!(sorted(&other.minimal_primes().unwrap()), sorted(&expected));
    }
}

#[test]
fn each_kind_has_its_number_of_primes() {
    for (field, generators, count) in CASES {
        assert_eq!(
            in_field(field, generators).minimal_primes().unwrap().len(),
            count,
            "{generators}"
        );
    }
}

#[test]
fn powers_are_removed_before_any_algebra_is_built() {
    let primes = in_field("QQ", "(x-1)^200, (y-2)^200, (z+1)^200").minimal_primes().unwrap();
    assert!(primes.len() == 1 && primes[0].equals(&in_field("QQ", "x-1, y-2, z+1")).unwrap());
}

#[test]
fn fields_of_coprime_degrees_need_no_common_algebra() {
    assert!(in_field("QQ", "x^200 - 2, y^201 - 3, z^203 - 5").is_prime().unwrap());
}

#[test]
fn an_inseparable_cover_has_a_parametrized_radical() {
    let cover = in_field("GF(2)", "x^32 + z^3 + z^5, y^32 + z^5 + z^7");
    let graph = ideal("GF(2)[x, y, z, t] x + t^3 + t^5, y + t^5 + t^7, z + t^32");
    let curve =
        cover.ring().ideal(graph.eliminate(["t"]).unwrap().generators().map(|f| f.to_string()));
    assert!(cover.radical().unwrap().equals(&curve.unwrap()).unwrap());
    assert!(!cover.is_prime().unwrap());
}

#[test]
fn square_roots_are_prime_unless_a_product_is_a_square() {
    let primes = |last: &str| {
        let ring = "GF(32003)[x, y, z, w, s, t]";
        let roots =
            format!("{ring} x^2 - s^3 - t^2, y^2 - s*t - 1, z^2 - s^2 - t^2 - 5, w^2 - {last}");
        ideal(&roots).minimal_primes().unwrap().len()
    };
    assert_eq!(primes("(s^2*t^2 + 3)"), 1);
    assert_eq!(primes("(s^3 + t^2)*(s*t + 1)*(s^2 + t^2 + 5)"), 2);
}

#[test]
fn unused_variables_change_nothing() {
    let generators = "2*x1*x64 - x65^2, x1^2 - x65*x90, 3*x64*x90 - x1";
    let variables = Vec::from_iter((1..=100).map(|index| format!("x{index}"))).join(", ");
    let primes = |variables: &str| {
        let primes = ideal(&format!("QQ[{variables}] {generators}")).minimal_primes().unwrap();
        let shown = |prime: &Ideal| Vec::from_iter(prime.generators().map(|f| f.to_string()));
        Vec::from_iter(primes.iter().map(shown))
    };
    assert_eq!(primes(&variables), primes("x1, x64, x65, x90"));
}
