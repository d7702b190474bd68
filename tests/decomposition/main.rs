//! The mathematics, through the public interface.

mod extensions;
mod invariance;
mod known;
mod modules;
mod properties;
mod reach;

use primdecz::Ideal;
use proptest::prelude::ProptestConfig;
use proptest::test_runner::RngSeed;

fn ideal(text: &str) -> Ideal {
    text.replacen("] ", "]\n", 1).parse().unwrap()
}

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn sorted(ideals: &[Ideal]) -> Vec<String> {
    let mut shown: Vec<String> = ideals.iter().map(Ideal::to_string).collect();
    shown.sort();
    shown
}

/// The primes of a decomposition that has passed the check from the definition.
fn primes(ideal: &Ideal) -> Vec<Ideal> {
    let decomposition = ideal.primary_decomposition().unwrap();
    decomposition.verify().unwrap();
    decomposition.components().iter().map(|component| component.prime().clone()).collect()
}
