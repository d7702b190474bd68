use fastrand::Rng;

use super::moduli;
use crate::flint::{Integer, factor_degrees, factor_univariate};

fn multiply(f: &[Integer], g: &[Integer]) -> Vec<Integer> {
    let mut product = vec![Integer::ZERO; f.len() + g.len() - 1];
    for (i, a) in f.iter().enumerate() {
        product[i..].iter_mut().zip(g).for_each(|(sum, b)| sum.add_mul(a, b));
    }
    product
}

fn random_monic(rng: &mut Rng) -> Vec<Integer> {
    (0..rng.usize(0..6)).map(|_| rng.i32(-3..=3).into()).chain([Integer::ONE]).collect()
}

#[test]
fn factors_multiply_back_and_have_the_stated_degrees() {
    let mut rng = Rng::with_seed(4);
    for modulus in moduli() {
        for _ in 0..100 {
            let f = multiply(&random_monic(&mut rng), &random_monic(&mut rng));
            let factors = factor_univariate(&f, modulus.as_ref()).unwrap();
            let mut product = vec![Integer::ONE];
            for (factor, power) in &factors {
                (0..*power).for_each(|_| product = multiply(&product, factor));
            }
            let Some(p) = &modulus else {
                assert_eq!(product, f);
                continue;
            };
            assert!(product.iter().zip(&f).all(|(a, b)| p.divides(&(a - b))));
            let mut degrees: Vec<usize> = factors.iter().map(|(g, _)| g.len() - 1).collect();
            degrees.sort_unstable();
            let squarefree = factors.iter().all(|&(_, power)| power == 1);
            assert_eq!(factor_degrees(&f, p), squarefree.then_some(degrees));
        }
    }
}

#[test]
fn vanishing_leading_coefficients_are_ignored() {
    let (f, p) = ([1, 1, 3, 0].map(Integer::from), Integer::from(3));
    assert_eq!(factor_univariate(&f, Some(&p)), Ok(vec![(vec![Integer::ONE; 2], 1)]));
    assert_eq!(factor_degrees(&f, &p), Some(vec![1]));
    assert_eq!(factor_degrees(&f[2..], &p), None);
    assert_eq!(factor_univariate(&f[2..], None), Ok(Vec::new()));
    assert_eq!(factor_univariate(&[], None), Ok(Vec::new()));
}

#[test]
fn cyclotomic_polynomials_are_found() {
    let mut f = vec![Integer::ZERO; 256];
    (f[0], f[255]) = (Integer::ONE, -Integer::ONE);
    assert_eq!(factor_univariate(&f, None).unwrap().len(), 8);
    assert_eq!(factor_univariate(&f, Some(&2.into())).unwrap().len(), 35);
}
