//! Bad input gets its code and a message that names the place.

use eigenscope::{
    Choice, ErrorCode, Matrix, Options, Pivot, Result, Symmetric, eigh, gallery, left_inverse, steps,
};

use crate::check::*;

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T>, code: ErrorCode, words: &str) {
    let error = result.unwrap_err();
    assert_eq!(error.code(), code, "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

#[test]
fn shapes() {
    assert_refused(Symmetric::from_rows(&[[0.0; 0]; 0]), ErrorCode::Empty, "empty");
    assert_refused(Symmetric::from_rows(&[[1.0, 2.0]]), ErrorCode::NotSquare, "1 rows and 2 columns");
    assert_refused(Matrix::from_rows(&[vec![1.0, 2.0], vec![3.0]]), ErrorCode::NotSquare, "Row 1 has 1");
    assert_refused(Matrix::new(2, 2, vec![1.0]), ErrorCode::NotSquare, "has 4 entries");
    assert_refused(left_inverse(&matrix(1, 2, |_, _| 1.0), None), ErrorCode::NotSquare, "Transpose");
    assert_refused(Matrix::new(2049, 2049, vec![]), ErrorCode::TooLarge, "2049 × 2049");
    assert_refused(gallery("random", Some(usize::MAX), None), ErrorCode::TooLarge, "2048");
}

#[test]
fn entries_and_results_that_are_not_finite() {
    assert_refused(Matrix::from_rows(&[[1.0, 2.0], [f64::NAN, 1.0]]), ErrorCode::NotFinite, "(1, 0) is NaN");
    let mut assigned = matrix(2, 2, |_, _| 1.0);
    assigned[(1, 1)] = f64::INFINITY;
    assert_refused(Symmetric::new(assigned), ErrorCode::NotFinite, "(1, 1) is inf");
    assert_refused(eigh(mirrored(3, |_, _| 1e308)), ErrorCode::NotFinite, "An eigenvalue is beyond");
}

#[test]
fn asymmetry_names_the_worst_pair() {
    let m = Symmetric::from_rows(&[[1.0, 2.0, 3.0], [2.5, 1.0, 7.0], [3.0, -7.0, 1.0]]);
    assert_refused(m, ErrorCode::NotSymmetric, "entry (1, 2) is 7 but entry (2, 1) is -7");
    assert_refused(Symmetric::from_rows(&[[0.0, 1e308], [-1e308, 0.0]]), ErrorCode::NotSymmetric, "1e308");
    assert_refused(Symmetric::from_rows(&[[1.0, 1.0], [1.000002, 1.0]]), ErrorCode::NotSymmetric, "1.000002");
}

#[test]
fn rounding_level_asymmetry_is_averaged() {
    let off = |rows| symmetric::<2>(rows).matrix().data()[1..3].to_vec();
    assert_near(&off([[0.0, 1.0], [1.0000008, 0.0]]), &[1.0000004; 2], 1e-15);
    assert_eq!(off([[4.0, 1e-6], [-1e-6, 4.0]]), [0.0; 2]);
    assert_eq!(off([[1.0, 2e-16], [0.0, 0.0]]), [1e-16; 2]);
}

#[test]
fn options_and_choices() {
    for tolerance in [-1.0, 1.0, f64::NAN] {
        let options = Options::default().tolerance(tolerance);
        assert_refused(steps(example("tour"), options), ErrorCode::BadOption, "tolerance");
    }
    assert_refused(gallery("nope", None, None), ErrorCode::BadOption, "hilbert");
    assert_refused(gallery("rosser", Some(5), None), ErrorCode::BadOption, "order 8 only");

    let mut by_jacobi = start(&example("springs"), jacobi(Pivot::Largest));
    assert_refused(by_jacobi.step_with(Choice::Pivot(1, 1)), ErrorCode::BadOption, "(1, 1)");
    assert_refused(by_jacobi.step_with(Choice::Pivot(1, 6)), ErrorCode::BadOption, "(1, 6) is outside");
    assert_refused(by_jacobi.step_with(Choice::Pivot(0, 5)), ErrorCode::BadOption, "already zero");
    assert_refused(by_jacobi.step_with(Choice::Shift(1.0)), ErrorCode::BadOption, "Only QR");
    let mut by_qr = start(&example("springs"), Options::default());
    assert_refused(by_qr.step_with(Choice::Pivot(0, 1)), ErrorCode::BadOption, "Only Jacobi");
    for shift in [f64::NAN, f64::INFINITY, 1e300] {
        assert_refused(by_qr.step_with(Choice::Shift(shift)), ErrorCode::BadOption, "nowhere near");
    }
    assert_eq!((by_jacobi.index(), by_qr.index()), (0, 0));
}
