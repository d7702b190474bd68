//! Singular and Macaulay2 load what is written for them. A test is skipped if its system is missing.

use std::io::ErrorKind;
use std::process::{Command, Stdio};
use std::{fs, iter};

use primdecz::internal::Answer;
use primdecz::{Format, Ideal, Submodule};

/// Each with its number of components, which mostly exist only if the ring is the right one.
const IDEALS: &[(&str, usize)] = &[
    ("QQ[x] x/2, 1/3", 0),
    ("GF(4)[x, y] x^2 + x + 1, y^2*(a*y + 1)", 4),
    ("GF(2)[a]/(a^4 + a^3 + a^2 + a + 1)[x] x^5 + 1", 5),
    ("GF(2^31 - 1)[a]/(a^2 + 1)[x] x^2 + 1", 2),
    ("GF(2^89 - 1)[a]/(a^2 + 1)[x] x^2 + 1", 2),
    ("QQ[a]/(2*a^2 - 1)[x] x^2/3 - 1/24", 2),
    ("ZZ[a]/(a^2 + 5)[x] 6, (a + 1)*x", 4),
    ("ZZ[a]/(a^2 + 5)[] 6", 3),
    ("QQ(s, t)[x, y] (s*x - t)^2/(t + 1), y*((t - 1)*y - 1/s)", 2),
    ("GF(2)(t)[x, y] x^2 - t, y^2 - t", 1),
    ("ZZ[x, y, z]/(x*y - z^2) 2*x", 2),
    ("ZZ/12[x, y]/(x*y) x^2", 4),
    ("QQ(t)[x, y]/(x*y/t - 1/(t + 1)) x^2 - 1", 2),
    ("GF(4)[x, y]/(x*y - a) x^2 + x + 1", 2),
];
const SUBMODULES: &[(&str, usize)] = &[
    ("ZZ[x]^2 [2, 0], [0, 2], [x, 0]", 2),
    ("ZZ^2 [2, 4], [0, 6]", 2),
    ("ZZ[x]^3 [2, 0, 0]", 2),
    ("ZZ/12[x]^2 [x, 2]", 3),
    ("QQ(t)[x]^2 [x, 1/t], [t, x]", 2),
    ("QQ[i]/(i^2 + 1)[x]^2 [x, -1/2], [1/2, x]", 2),
    ("ZZ[a]/(a^2 + 5)[x]^2 [2, a], [0, x]", 2),
    ("QQ[x, y]/(x*y)^2 [x, y]", 3),
];

/// After each decomposition, `check` must print its number of sound components. After the absolute primes
/// of x² + y², `check_absolute` must print the number of conjugates.
fn assert_loaded(program: &str, options: &[&str], format: Format, checks: [&str; 3]) {
    let [start, check, check_absolute] = checks;
    let mut script = format!("{start}\n");
    for (input, _) in IDEALS {
        let decomposition = input.parse::<Ideal>().unwrap().primary_decomposition().unwrap();
        script += &format!("{}{check}\n", decomposition.display(format));
    }
    for (input, _) in SUBMODULES {
        let decomposition = input.parse::<Submodule>().unwrap().primary_decomposition().unwrap();
        script += &format!("{}{check}\n", decomposition.display(format));
    }
    let lines: Ideal = "QQ[x, y] x^2 + y^2".parse().unwrap();
    let primes = lines.absolute_primes().unwrap();
    script +=
        &format!("{}{check_absolute}\n", Answer::AbsolutePrimes(&primes).display(&lines, format));

    let path = format!("{}/loaded-by-{program}", env!("CARGO_TARGET_TMPDIR"));
    fs::write(&path, script).unwrap();
    let output = match Command::new(program).args(options).arg(path).stdin(Stdio::null()).output() {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            return eprintln!("no {program}: skipped");
        }
        output => output.unwrap(),
    };
    let counts = IDEALS.iter().chain(SUBMODULES).map(|(_, count)| count).chain(iter::once(&2));
    assert_eq!(
        String::from_utf8_lossy(&output.stdout),
        String::from_iter(counts.map(|count| format!("{count}\n"))),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
}

#[test]
fn singular_loads_every_kind_of_ring() {
    let start = "option(noredefine); int sound, n;";
    let check = "sound = 0; for (n = 1; n <= size(L); n++) { sound = sound + \
        (size(reduce(I, std(L[n][1]))) == 0 && reduce(1, std(L[n][2])) != 0); } sound; kill R;";
    let check_absolute = "n1 * (reduce(x^2 + y^2, std(I1)) == 0); quit;";
    assert_loaded("Singular", &["-q"], Format::Singular, [start, check, check_absolute]);
}

#[test]
fn macaulay2_loads_every_kind_of_ring() {
    let check = "assert(ring I === R); \
        print(#select(L, c -> ring c#1 === R and isSubset(I, c#0) and 1_R % c#1 != 0));";
    let check_absolute = "assert((x^2 + y^2) % I1 == 0); print n1;";
    assert_loaded("M2", &["--script"], Format::Macaulay2, ["", check, check_absolute]);
}
