//! The uses of a decomposition, against values known in closed form or found another way.

use eigenscope::{ErrorCode, Matrix, Spectrum, Symmetric, eigh, gallery, left_inverse};

use crate::check::*;

fn solved(m: Symmetric) -> Spectrum {
    eigh(m).unwrap()
}

fn identity(n: usize) -> Matrix {
    matrix(n, n, |i, j| f64::from(i == j))
}

#[test]
fn determinants() {
    assert_near(&[solved(example("second-difference")).determinant()], &[7.0], 1e-13);
    assert_near(&[solved(example("swap")).determinant()], &[-1.0], 1e-15);
    let hilbert = solved(gallery("hilbert", Some(4), None).unwrap());
    assert_near(&[hilbert.determinant() * 6_048_000.0], &[1.0], 1e-11);
}

#[test]
fn a_determinant_overflows_only_if_the_result_does() {
    let determinant = |values: &[f64]| solved(diagonal(values)).determinant();
    assert_near(&[determinant(&[1e-200, 1e-200, 1e-200, 1e200, 1e200, 3e200])], &[3.0], 1e-14);
    assert_near(&[determinant(&[-1e300, -1e300, 1e-300, 1e-300])], &[1.0], 1e-14);
    assert_eq!(determinant(&[1e200, -1e200]), f64::NEG_INFINITY);
    assert_eq!(determinant(&[1e-300; 20]), 0.0);
    assert_eq!(determinant(&[0.0, 1e300, 1e300, 1e300, 1e300, 1e300, 1e300, 1e300, 1e300]), 0.0);
    assert_eq!(determinant(&[5e-324, 2.0]), 1e-323);
}

#[test]
fn condition_numbers() {
    let hilbert = solved(gallery("hilbert", Some(4), None).unwrap());
    assert_near(&[hilbert.condition_number()], &[15513.738738929], 1e-6);
    assert_eq!(solved(diagonal(&[0.0, 1.0])).condition_number(), f64::INFINITY);
    assert_eq!(solved(diagonal(&[0.0])).condition_number(), f64::INFINITY);
}

#[test]
fn whole_powers_give_fibonacci_numbers() {
    let fibonacci = solved(symmetric([[1.0, 1.0], [1.0, 0.0]]));
    assert_near(fibonacci.power(10.0).unwrap().data(), &[89.0, 55.0, 55.0, 34.0], 1e-12);
    assert_near(fibonacci.power(-3.0).unwrap().data(), &[-1.0, 2.0, 2.0, -3.0], 1e-14);
    assert_near(fibonacci.power(0.0).unwrap().data(), identity(2).data(), 1e-15);
}

#[test]
fn roots_multiply_back_even_for_a_singular_matrix() {
    for m in [example("covariance"), example("laplacian"), mirrored(7, |_, _| 1.0)] {
        let root = solved(m.clone()).power(1.0 / 3.0).unwrap();
        assert_near(product(&product(&root, &root), &root).data(), m.matrix().data(), 1e-13);
    }
}

#[test]
fn the_exponential_is_its_taylor_series() {
    let m = random(5, 2);
    let (mut term, mut sum) = (identity(5), identity(5));
    for k in 1..60 {
        let next = product(&term, m.matrix());
        term = matrix(5, 5, |i, j| next[(i, j)] / f64::from(k));
        sum = matrix(5, 5, |i, j| sum[(i, j)] + term[(i, j)]);
    }
    assert_near(solved(m).apply(f64::exp).unwrap().data(), sum.data(), 1e-13 * largest(sum.data()));
}

#[test]
fn leaving_the_domain_names_the_eigenvalue() {
    let spectrum = solved(diagonal(&[-2.5, 0.0, 800.0]));
    let failures = [
        (spectrum.power(0.5), "at the eigenvalue -2.5."),
        (spectrum.apply(f64::ln), "at the eigenvalue -2.5."),
        (spectrum.power(-1.0), "at the eigenvalue 0."),
        (spectrum.apply(f64::exp), "at the eigenvalue 800."),
    ];
    for (result, place) in failures {
        let error = result.unwrap_err();
        assert_eq!(error.code(), ErrorCode::Domain);
        assert!(error.to_string().contains(place), "{error}");
    }
}

#[test]
fn a_function_that_panics_does_no_harm() {
    let spectrum = solved(diagonal(&[4.0, 9.0]));
    assert!(std::panic::catch_unwind(|| spectrum.apply(|_| panic!("on purpose"))).is_err());
    assert_eq!(spectrum.apply(f64::sqrt).unwrap().data(), [2.0, 0.0, 0.0, 3.0]);
}

#[test]
fn inverses() {
    let hilbert = solved(gallery("hilbert", Some(3), None).unwrap());
    let exact = [9.0, -36.0, 30.0, -36.0, 192.0, -180.0, 30.0, -180.0, 180.0];
    assert_near(hilbert.inverse(None).unwrap().data(), &exact, 1e-10);
    assert_near(solved(mirrored(4, |_, _| 1.0)).inverse(None).unwrap().data(), &[1.0 / 16.0; 16], 1e-16);
    assert_eq!(solved(diagonal(&[0.0, 0.0])).inverse(None).unwrap().data(), [0.0; 4]);
}

#[test]
fn the_inverse_drops_what_is_at_or_below_the_tolerance() {
    let kept =
        |tolerance| diagonal_of(&solved(diagonal(&[-8.0, 2.0, 0.5])).inverse(Some(tolerance)).unwrap());
    assert_eq!(kept(0.0), [-0.125, 0.5, 2.0]);
    assert_eq!(kept(0.2), [-0.125, 0.5, 0.0]);
    assert_eq!(kept(0.25), [-0.125, 0.0, 0.0]);
}

#[test]
fn left_inverses_at_any_scale() {
    for scale in [1.0, 1e200, 1e-200] {
        let inverse_of = |rows, entries: &[f64]| {
            let inverse = left_inverse(&matrix(rows, 2, |i, j| scale * entries[2 * i + j]), None).unwrap();
            assert_eq!((inverse.rows(), inverse.cols()), (2, rows));
            inverse.data().iter().map(|x| x * scale).collect::<Vec<_>>()
        };
        assert_near(&inverse_of(2, &[1.0, 2.0, 3.0, 4.0]), &[-2.0, 1.0, 1.5, -0.5], 1e-13);
        let tall = [-16.0, -4.0, 8.0, 13.0, 4.0, -5.0].map(|x| x / 12.0);
        assert_near(&inverse_of(3, &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]), &tall, 1e-13);
        assert_near(&inverse_of(2, &[1.0, 2.0, 0.0, 0.0]), &[0.2, 0.0, 0.4, 0.0], 1e-15);
    }
}

#[test]
fn the_left_inverse_tolerance_applies_to_squares() {
    let m = Matrix::from_rows(&[[0.0, 1e-3], [1.0, 0.0]]).unwrap();
    assert_near(left_inverse(&m, Some(1e-7)).unwrap().data(), &[0.0, 1.0, 1e3, 0.0], 1e-12);
    assert_eq!(left_inverse(&m, Some(1e-5)).unwrap().data(), [0.0, 1.0, 0.0, 0.0]);
}
