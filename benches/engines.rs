//! Each Gröbner engine, on an input that selects it.

#[path = "support/systems.rs"]
mod systems;

use criterion::{BatchSize, Criterion, criterion_group, criterion_main};
use primdecz::{Ideal, MonomialOrder};
use systems::{cyclic, katsura};

fn engines(criterion: &mut Criterion) {
    let cases = [
        ("fixed cost of a call", "GF(3)[x,y]\nx*y, x^2 + y".to_owned(), MonomialOrder::Degrevlex),
        (
            "Buchberger, 61-bit prime",
            cyclic("GF(2305843009213693951)", 6),
            MonomialOrder::Degrevlex,
        ),
        ("F4", cyclic("GF(32003)", 7), MonomialOrder::Degrevlex),
        ("F4, characteristic 2", cyclic("GF(2)", 7), MonomialOrder::Degrevlex),
        ("traced over Q", katsura("QQ", 7), MonomialOrder::Degrevlex),
        ("lifted over Q", katsura("QQ", 4), MonomialOrder::Lex),
        ("strong over Z", katsura("ZZ", 5), MonomialOrder::Degrevlex),
    ];
    let mut group = criterion.benchmark_group("engines");
    group.sample_size(10);
    for (name, text, order) in cases {
        // An ideal caches its basis, so each run gets a new one.
        let fresh = || text.parse::<Ideal>().expect("the input is valid");
        group.bench_function(name, |bencher| {
            bencher.iter_batched(fresh, |ideal| ideal.groebner_basis(order), BatchSize::SmallInput);
        });
    }
}

criterion_group!(benches, engines);
criterion_main!(benches);
