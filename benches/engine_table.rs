//! Prints `primdecz groebner` beside msolve and Singular, as far as they are installed.

#[path = "support/process.rs"]
mod process;
#[path = "support/systems.rs"]
mod systems;

use std::error::Error;

use primdecz::{Format, Ideal};
use process::{Measurement, PRIMDECZ, is_installed, median, once, scratch};
use systems::{cyclic, katsura};

fn main() -> Result<(), Box<dyn Error>> {
    let cases = [
        ("Cyclic-8 over GF(32003)", cyclic("GF(32003)", 8)),
        ("Katsura-10 over GF(32003)", katsura("GF(32003)", 10)),
        ("Cyclic-7 over Q", cyclic("QQ", 7)),
        ("Katsura-9 over Q", katsura("QQ", 9)),
        ("Katsura-6 over Z", katsura("ZZ", 6)),
        ("Cyclic-6 over Z", cyclic("ZZ", 6)),
    ];
    println!(
        "| Input | Peer | One thread | Peer's time / ours | Two threads |\n|---|---|---|---|---|"
    );
    for (name, text) in cases {
        let path = scratch("input", &text)?;
        let ours = |threads: &str| median(&[PRIMDECZ, "groebner", "--threads", threads, &path]);
        let (one, two) = (ours("1")?, ours("2")?);
        let (peer, ratio) = match peer(&text)? {
            Some((name, peer)) => {
                (format!("{name} {}", show(&peer)), format!("{:.2}", peer.seconds / one.seconds))
            }
            None => ("not installed".to_owned(), String::new()),
        };
        println!("| {name} | {peer} | {} | {ratio} | {:.2} s |", show(&one), two.seconds);
    }
    Ok(())
}

fn show(measurement: &Measurement) -> String {
    let bound = if measurement.output.is_some() { "" } else { "> " };
    format!("{bound}{:.2} s, {:.0} MB", measurement.seconds, measurement.megabytes)
}

fn peer(text: &str) -> Result<Option<(&'static str, Measurement)>, Box<dyn Error>> {
    let ideal: Ideal = text.parse()?;
    let ring = ideal.ring().coefficient_ring();
    if ring == "ZZ" && is_installed("Singular") {
        let script = scratch(
            "script",
            &format!("{}\nideal G = std(I); quit;", ideal.display(Format::Singular)),
        )?;
        return Ok(Some(("Singular", once(&["Singular", "-q", "--no-rc", &script], 600.0)?)));
    }
    if ring == "ZZ" || !is_installed("msolve") {
        return Ok(None);
    }
    let characteristic =
        if ring == "QQ" { "0" } else { ring.trim_matches(|c: char| !c.is_ascii_digit()) };
    let generators = text.split_once('\n').map_or("", |(_, generators)| generators);
    let file = scratch(
        "msolve",
        &format!("{}\n{characteristic}\n{generators}", ideal.ring().variables().join(",")),
    )?;
    Ok(Some(("msolve", median(&["msolve", "-g", "2", "-t", "1", "-f", &file])?)))
}
