use super::kernel::{LANES, Lanes, add_dense, add_multiples, portable};

#[test]
fn both_kernels_agree_with_exact_arithmetic() {
    let mut random = fastrand::Rng::with_seed(1);
    for modulus in [2, 3, 4, 32003, 65521, 65537, (1 << 31) - 1] {
        let (mut chosen, mut fallback) = ([Lanes::default(); 5], [Lanes::default(); 5]);
        let mut exact = [[0_u128; LANES]; 5];
        for _ in 0..200 {
            let factors = Lanes(std::array::from_fn(|_| random.u64(..modulus)));
            let (columns, coefficients) = ([0, 2, 4], [modulus - 1, random.u64(..modulus), 1]);
            add_multiples(&mut chosen, &factors, &columns, &coefficients, modulus);
            portable(&mut fallback, &factors, &columns, &coefficients, modulus);
            for (column, coefficient) in columns.into_iter().zip(coefficients) {
                for (sum, factor) in exact[column as usize].iter_mut().zip(factors.0) {
                    *sum += u128::from(factor * coefficient);
                }
            }
        }
        assert_eq!(chosen, fallback);
        let residues = exact.map(|lanes| lanes.map(|sum| (sum % u128::from(modulus)) as u64));
        assert_eq!(chosen.map(|lanes| lanes.0.map(|value| value % modulus)), residues);
    }
}

#[test]
fn dense_rows_accumulate_without_overflow() {
    let modulus = (1 << 31) - 1;
    let mut sums = [0; 11];
    for _ in 0..100 {
        add_dense(&mut sums, modulus - 1, &[modulus - 2; 11], modulus);
    }
    assert_eq!(sums.map(|sum| sum % modulus), [200; 11]);
}
