//! The paper's seven examples, with one thread and with all.

use criterion::{BatchSize, BenchmarkId, Criterion, criterion_group, criterion_main};
use primdecz::Ideal;
use rayon::ThreadPoolBuilder;

fn examples(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("paper");
    group.sample_size(10);
    for number in 1..=7 {
        let path = format!("{}/examples/paper/example-{number}.txt", env!("CARGO_MANIFEST_DIR"));
        let text = std::fs::read_to_string(path).expect("the examples are in the package");
        // An ideal caches its basis, so each run gets a new one.
        let fresh = || text.parse::<Ideal>().expect("the example is valid");
        for (name, threads) in [("one thread", 1), ("all threads", 0)] {
            let pool =
                ThreadPoolBuilder::new().num_threads(threads).build().expect("threads start");
            let decompose = |ideal: Ideal| pool.install(|| ideal.primary_decomposition());
            group.bench_function(BenchmarkId::new(name, number), |bencher| {
                bencher.iter_batched(fresh, decompose, BatchSize::SmallInput);
            });
        }
    }
}

criterion_group!(benches, examples);
criterion_main!(benches);
