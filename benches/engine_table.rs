//! Prints the engines' times beside those of msolve and Singular, as far as they are installed, and
//! beside each other.

#[path = "support/process.rs"]
mod process;
#[path = "support/systems.rs"]
mod systems;

use std::error::Error;

use primdecz::{Format, Ideal, MonomialOrder};
use process::{Measurement, PRIMDECZ, is_installed, median, once, scratch};
use systems::{cyclic, katsura};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// What a row is compared with.
enum Beside {
    /// msolve with these options.
    Msolve(&'static str, &'static str),
    /// A procedure of Singular, in a ring with this order.
    Singular(&'static str, MonomialOrder),
    /// Our own bases of some inputs, one after the other and with one thread.
    Ours(&'static str, Vec<String>),
}

fn rows() -> Vec<(&'static str, &'static str, String, Beside)> {
    use Beside::{Msolve, Ours, Singular};
    let (basis, lex) = ("groebner -j1", "groebner -j1 --order lex");
    let msolve = || Msolve("-g", "2");
    let std = || Singular("std", MonomialOrder::Degrevlex);
    let stdfglm = || Singular("stdfglm", MonomialOrder::Lex);
    let one_thread = |text: String| Ours("one thread", vec![text]);
    let plain = katsura("QQ", 8);
    let equations = Vec::from_iter(plain.lines().map(|line| line.trim_end_matches(',')));
    let redundant = format!("{plain}, x3*({}) + (x5 - 2)*({})", equations[2], equations[3]);
    let fields = Ours("GF(5) and GF(32003)", vec![katsura("GF(5)", 9), katsura("GF(32003)", 9)]);
    let half_word = Ours("modulo 2^31 − 1", vec![katsura("GF(2^31-1)", 9)]);
    let prime = "GF(32003)";
    vec![
        ("Cyclic-8 over GF(32003)", basis, cyclic(prime, 8), msolve()),
        ("Katsura-10 over GF(32003)", basis, katsura(prime, 10), msolve()),
        ("Cyclic-7 over Q", basis, cyclic("QQ", 7), msolve()),
        ("Katsura-9 over Q", basis, katsura("QQ", 9), msolve()),
        ("Katsura-6 over Z", basis, katsura("ZZ", 6), std()),
        ("Cyclic-6 over Z", basis, cyclic("ZZ", 6), std()),
        ("Katsura-8 over GF(32003), lex", lex, katsura(prime, 8), stdfglm()),
        ("Katsura-6 over Q, lex", lex, katsura("QQ", 6), stdfglm()),
        (
            "Minimal primes of Katsura-8 over Q",
            "minimal-primes -j1",
            plain.clone(),
            Msolve("-P", "2"),
        ),
        (
            "Katsura-8 over Q with a redundant generator",
            basis,
            redundant,
            Ours("without it", vec![plain.clone()]),
        ),
        ("Katsura-9 modulo 2^62 − 57", basis, katsura("GF(2^62-57)", 9), half_word),
        ("Katsura-9 over ZZ/160015", basis, katsura("ZZ/160015", 9), fields),
        (
            "Katsura-9 over Q, two threads",
            "groebner -j2",
            katsura("QQ", 9),
            one_thread(katsura("QQ", 9)),
        ),
        (
            "Cyclic-8 over GF(32003), two threads",
            "groebner -j2",
            cyclic(prime, 8),
            one_thread(cyclic(prime, 8)),
        ),
    ]
}

fn main() -> Result<()> {
    println!("| Input | primdecz | Beside | Its time / ours |\n|---|---|---|---|");
    for (name, command, text, beside) in rows() {
        let own = ours(command, &text)?;
        match measure(&beside, &text)? {
            Some((label, other)) => {
                let ratio = other.seconds / own.seconds;
                println!("| {name} | {} | {label}: {} | {ratio:.2} |", show(&own), show(&other));
            }
            None => println!("| {name} | {} | not installed | |", show(&own)),
        }
    }
    Ok(())
}

fn show(measurement: &Measurement) -> String {
    let bound = if measurement.output.is_some() { "" } else { "> " };
    format!("{bound}{:.2} s, {:.0} MB", measurement.seconds, measurement.megabytes)
}

fn ours(command: &str, text: &str) -> Result<Measurement> {
    let path = scratch("input", text)?;
    Ok(median(&Vec::from_iter([PRIMDECZ].into_iter().chain(command.split(' ')).chain([&*path])))?)
}

fn measure(beside: &Beside, text: &str) -> Result<Option<(String, Measurement)>> {
    let ideal: Ideal = text.parse()?;
    Ok(match beside {
        Beside::Msolve(option, value) if is_installed("msolve") => {
            let ring = ideal.ring().coefficient_ring();
            let characteristic =
                if ring == "QQ" { "0" } else { ring.trim_matches(|c: char| !c.is_ascii_digit()) };
            let generators = text.split_once('\n').map_or("", |(_, generators)| generators);
            let variables = ideal.ring().variables().join(",");
            let file = scratch("msolve", &format!("{variables}\n{characteristic}\n{generators}"))?;
            let measurement = median(&["msolve", option, value, "-t", "1", "-f", &file])?;
            Some((format!("`msolve {option} {value}`"), measurement))
        }
        Beside::Singular(procedure, order) if is_installed("Singular") => {
            let mut script = ideal.display(Format::Singular).to_string();
            if *order == MonomialOrder::Lex {
                script = script.replacen(", dp;", ", lp;", 1);
            }
            let script = scratch("script", &format!("{script}\nideal G = {procedure}(I); quit;"))?;
            Some((format!("`{procedure}`"), once(&["Singular", "-q", "--no-rc", &script], 600.0)?))
        }
        Beside::Ours(label, texts) => {
            let mut total = ours("groebner -j1", &texts[0])?;
            for text in &texts[1..] {
                total.seconds += ours("groebner -j1", text)?.seconds;
            }
            Some(((*label).to_owned(), total))
        }
        Beside::Msolve(..) | Beside::Singular(..) => None,
    })
}
