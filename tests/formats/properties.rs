use primdecz::{Decomposition, Error, Format, Ideal, Ring};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::READABLE;

const RINGS: &[&str] = &["ZZ", "QQ", "GF(2)", "GF(32003)", "GF(2^89 - 1)", "ZZ/12", "ZZ/2^70"];
const NAMES: &[[&str; 3]] = &[
    ["x", "y", "z"],
    ["x_1", "x_2", "t0"],
    ["R", "I", "lambda"],
    ["a", "b", "ab"],
    ["value", "oo", "top"],
];
#[rustfmt::skip]
const SPLINTERS: &[&str] = &[
    "(", ")", "[", "]", "{", "}", "^", "**", "/", "-", ",", ";", "\n", "\"", "..", "=", "_", "#", "/*", "-*",
    "<", ">", "</poly>", "0", "99999999999", "²", "é", "\u{FEFF}", "\0", "ideal", "ring", "x(", "\\",
    "//", "///", "$", "*", "+", "->", "std", "\\frac", "\\alpha_",
];

fn ideals() -> impl Strategy<Value = Ideal> {
    let numerator = prop_oneof![-3..4_i128, any::<i128>()];
    let term = (numerator, 1..7_u8, [0..4_u8, 0..4, 0..4]);
    (select(RINGS), select(NAMES), vec(vec(term, 1..5), 1..4)).prop_map(
        |(ring, [x, y, z], generators)| {
            let spell = |(numerator, denominator, [a, b, c]): (i128, u8, [u8; 3])| {
                let division = if ring == "QQ" { format!("/{denominator}") } else { String::new() };
                format!("{numerator}{division}*{x}^{a}*{y}^{b}*{z}^{c}")
            };
            let sum = |terms: Vec<_>| terms.into_iter().map(spell).collect::<Vec<_>>().join("+");
            let ring: Ring = format!("{ring}[{x}, {y}, {z}]").parse().unwrap();
            ring.ideal(generators.into_iter().map(sum)).unwrap()
        },
    )
}

fn valid_inputs() -> impl Strategy<Value = String> {
    prop_oneof![
        4 => (ideals(), select(&READABLE)).prop_map(|(ideal, format)| ideal.display(format).to_string()),
        1 => Just("<INTPS><vars>x,y</vars><basis><poly>x^2-y</poly></basis></INTPS>".to_owned()),
        1 => Just("int n=2; ring r=0,x(1..n),dp; ideal I=x(n)^n,7 / 2; I=I*x(1)+std(I); if (n) {n++;} radical(I);".to_owned()),
        1 => Just("n=2\nR=QQ[vars(0..n)]\nI=ideal\"a2\"+monomialIdeal(b**c)\nC=(I//decompose)\nC/ass".to_owned()),
        1 => Just("QQ[x_1,y]\n\\langle \\frac{1}{2} x_{1}, y^2 \\rangle * (y, 2)".to_owned()),
        1 => Just("GF(4)[x,y]/(x*y-a)^2\n[x,1/a],[0,(y+a)^2]".to_owned()),
        1 => Just("QQ(s,t)[x]/(x^2-1/t)\n(x/s+1/(t+1))^2".to_owned()),
        1 => Just("ring r=(0,a),x,dp; minpoly=a2+1; qring q=std(x3); matrix A[2][1]=x,a; module m=A; m=m,x*gen(2)-[1,a];".to_owned()),
        1 => Just("K=frac(QQ[t])\nR=K[x]\nS=R/(x^2-t)\nass(S^2/image transpose matrix{{x,(1/t)_S}})".to_owned()),
        1 => Just("x,y\n7\nx^2-y,\ny".to_owned()),
        1 => Just(include_str!("../fixtures/format-1.json").to_owned()),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1008_2074),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn printing_and_reading_back_is_the_identity(ideal in ideals(), format in select(&READABLE)) {
        let again: Ideal = ideal.display(format).to_string().parse()?;
        prop_assert_eq!(again.to_string(), ideal.to_string());
        prop_assert_eq!(again.ring(), ideal.ring());
        // Scripts may have to name a prime field as the integers modulo its size.
        if matches!(format, Format::Text | Format::Json) {
            prop_assert_eq!(again.ring().to_string(), ideal.ring().to_string());
        }
    }

    #[test]
    fn mangled_input_is_read_or_refused(
        input in valid_inputs(),
        edits in vec((any::<Index>(), 0..4_usize, select(SPLINTERS)), 1..4),
    ) {
        let mut bytes = input.into_bytes();
        for (place, removed, splinter) in edits {
            let start = place.index(bytes.len());
            bytes.splice(start..bytes.len().min(start + removed), splinter.bytes());
        }
        prop_assert!(matches!(Decomposition::read(&*bytes), Ok(_) | Err(Error::Input(_))));
        match Ideal::read(&*bytes) {
            Ok(ideal) => {
                let again: Ideal = ideal.display(Format::Text).to_string().parse()?;
                prop_assert!(again.generators().eq(ideal.generators()));
            }
            Err(error) => prop_assert!(matches!(error, Error::Input(_)), "{error}"),
        }
    }
}
