use fastrand::Rng;

use super::random_integer;
use crate::flint::{Integer, determinant};

#[test]
fn determinants_are_multiplicative() {
    let mut rng = Rng::with_seed(3);
    for n in [1, 2, 3, 8, 24] {
        let mut row = |_| Vec::from_iter((0..n).map(|_| random_integer(&mut rng)));
        let [a, b] = [(); 2].map(|()| Vec::from_iter((0..n).map(&mut row)));
        let entry = |i: usize, j: usize| (0..n).map(|k| &a[i][k] * &b[k][j]).sum::<Integer>();
        let product = Vec::from_iter((0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()));
        assert_eq!(determinant(&product), &determinant(&a) * &determinant(&b));
    }
    assert_eq!(determinant(&[vec![1.into(), 2.into()], vec![3.into(), 4.into()]]), (-2).into());
}
