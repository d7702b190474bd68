use super::Word;
use super::kernel::{
    LANES, Lanes, add_dense, add_digit_multiples, add_multiples, dot, portable, portable_digits,
};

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

#[test]
fn both_digit_kernels_agree() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut lanes = |_| Lanes(std::array::from_fn(|_| random.u64(..1 << 26)));
    let factors: [[Lanes; 3]; 3] = std::array::from_fn(|_| std::array::from_fn(&mut lanes));
    let (mut chosen, mut fallback) = ([[Lanes::default(); 3]; 4], [[Lanes::default(); 3]; 4]);
    let (columns, coefficients) = ([0, 3], [[1, 0, 0], [(1 << 26) - 1, 5, 77]]);
    add_digit_multiples(&mut chosen, &factors, &columns, &coefficients, |digits| *digits);
    portable_digits(&mut fallback, &factors, &columns, &coefficients, |digits| *digits);
    assert_eq!(chosen, fallback);
    assert_eq!(chosen[0], factors[0]);
}

#[test]
fn dot_products_are_exact() {
    let largest: u64 = (1 << 31) - 1;
    assert_eq!(dot(&[largest; 1001], &[largest; 999]), 999 * u128::from(largest).pow(2));
}

#[test]
fn full_words_multiply_exactly() {
    let mut random = fastrand::Rng::with_seed(3);
    for modulus in [1 << 31, 3_u64.pow(25), (1 << 62) - 57, 1 << 63, u64::MAX] {
        let word = Word::new(modulus);
        for _ in 0..2000 {
            let [a, b] = [(); 2].map(|()| {
                if random.bool() { random.u64(..modulus) } else { modulus - random.u64(1..4) }
            });
            assert_eq!(
                u128::from(word.multiply(a, b)),
                u128::from(a) * u128::from(b) % u128::from(modulus)
            );
        }
    }
}
