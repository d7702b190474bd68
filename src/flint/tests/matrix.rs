use fastrand::Rng;

use super::random_integer;
use crate::flint::{Integer, solve};

fn random_matrix(rng: &mut Rng, rows: usize, columns: usize) -> Vec<Vec<Integer>> {
    let mut entry = || random_integer(rng).modulo(&u64::MAX.into()) + Integer::from(rng.i32(..));
    (0..rows).map(|_| (0..columns).map(|_| entry()).collect()).collect()
}

#[test]
fn solutions_satisfy_their_systems() {
    let mut rng = Rng::with_seed(3);
    for (n, k) in [0, 1, 2, 3, 8, 24].into_iter().flat_map(|n| [(n, 0), (n, 1), (n, 3)]) {
        let (mut a, b) = (random_matrix(&mut rng, n, n), random_matrix(&mut rng, n, k));
        let (x, d) = solve(&a, &b).unwrap();
        assert!(d > Integer::ZERO && x.len() == n);
        for (i, j) in (0..n).flat_map(|i| (0..k).map(move |j| (i, j))) {
            assert_eq!((0..n).map(|l| &a[i][l] * &x[l][j]).sum::<Integer>(), &d * &b[i][j]);
        }
        if n > 1 {
            a[0] = a[1].clone();
            assert_eq!(solve(&a, &b), None);
        }
    }
}
