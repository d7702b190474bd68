//! The inner loops of the linear algebra: the kernel chosen at run time against the portable one.

#[path = "../src/groebner/coefficients/kernel.rs"]
mod kernel;

use std::hint::black_box;

use criterion::{BenchmarkId, Criterion, Throughput, criterion_group, criterion_main};
use kernel::{LANES, Lanes};

const WIDTH: u32 = 4096;

type Kernel = fn(&mut [Lanes], &Lanes, &[u32], &[u64], u64);

fn kernels(criterion: &mut Criterion) {
    let mut random = fastrand::Rng::with_seed(0);
    let mut group = criterion.benchmark_group("kernels");
    for modulus in [32003, (1 << 31) - 1] {
        let columns: Vec<u32> = (0..WIDTH).filter(|_| random.u8(..4) == 0).collect();
        let coefficients: Vec<u64> = columns.iter().map(|_| random.u64(..modulus)).collect();
        let factors = Lanes(std::array::from_fn(|_| random.u64(1..modulus)));
        group.throughput(Throughput::Elements((columns.len() * LANES) as u64));
        for (name, kernel) in
            [("chosen", kernel::add_multiples as Kernel), ("portable", kernel::portable)]
        {
            group.bench_function(BenchmarkId::new(name, modulus), |bencher| {
                let mut dense = vec![Lanes::default(); WIDTH as usize];
                bencher.iter(|| {
                    kernel(&mut dense, black_box(&factors), &columns, &coefficients, modulus);
                    dense[0].is_zero()
                });
            });
        }
        group.throughput(Throughput::Elements(columns.len() as u64));
        group.bench_function(BenchmarkId::new("dot", modulus), |bencher| {
            bencher.iter(|| kernel::dot(black_box(&coefficients), &coefficients));
        });
        group.bench_function(BenchmarkId::new("dense", modulus), |bencher| {
            let mut sums = vec![0; columns.len()];
            bencher.iter(|| kernel::add_dense(&mut sums, black_box(2), &coefficients, modulus));
        });
    }
    let columns = Vec::from_iter((0..WIDTH).step_by(4));
    let coefficients = Vec::from_iter(columns.iter().map(|_| [random.u32(..1 << 26); 3]));
    group.throughput(Throughput::Elements((columns.len() * LANES) as u64));
    group.bench_function("three digits", |bencher| {
        let (mut dense, factors) =
            (vec![[Lanes::default(); 3]; WIDTH as usize], [[Lanes([3; LANES]); 3]; 3]);
        bencher.iter(|| {
            kernel::add_digit_multiples(
                &mut dense,
                black_box(&factors),
                &columns,
                &coefficients,
                |c| *c,
            )
        });
    });
}

criterion_group!(benches, kernels);
criterion_main!(benches);
