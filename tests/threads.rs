//! The library on threads that it did not start. There is one test, so that none other takes memory.

use std::thread;

use primdecz::Ring;

fn on_an_ordinary_thread(work: impl FnOnce() + Send) {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(2 << 20);
    let work = |pool: &rayon::ThreadPool| pool.install(work);
    pool.build_scoped(rayon::ThreadBuilder::run, work).unwrap();
}

fn resident_bytes() -> usize {
    memory_stats::memory_stats().unwrap().physical_mem
}

#[test]
fn threads_need_no_large_stack_and_leave_nothing_behind() {
    let ring = Ring::integers(["x"]).unwrap();
    let use_a_large_integer = || {
        let ring = ring.clone();
        thread::spawn(move || ring.polynomial("2^200*x").map(drop)).join().unwrap().unwrap();
    };
    use_a_large_integer();
    let before = resident_bytes();
    // FLINT caches about 200 KB for each.
    (0..300).for_each(|_| use_a_large_integer());
    assert!(resident_bytes() < before + (10 << 20));

    on_an_ordinary_thread(|| {
        let ring: Ring = "QQ[x1..x2500]".parse().unwrap();
        let ideal = ring.ideal(["(x1 + x2) * (x1*x3 + x2 + x3)"]).unwrap();
        assert_eq!(ideal.primary_decomposition().unwrap().components().len(), 2);
    });
}
