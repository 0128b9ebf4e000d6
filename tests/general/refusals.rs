//! What `schur` and `eig` will not take.

use eigenscope::{ErrorCode, Matrix, Symmetric, eig, schur};

#[test]
fn they_refuse_in_the_words_of_eigh() {
    let mut spoiled = Matrix::from_rows(&[[1.0, 2.0], [3.0, 4.0]]).unwrap();
    spoiled[(1, 0)] = f64::NAN;
    for m in [Matrix::from_rows(&[[1.0, 2.0]]).unwrap(), spoiled] {
        let expected = Symmetric::new(m.clone()).unwrap_err();
        assert_eq!(schur(m.clone()).unwrap_err(), expected);
        assert_eq!(eig(m).unwrap_err(), expected);
    }
}

#[test]
fn a_result_that_does_not_fit_is_an_error() {
    let huge = |rows: [[f64; 2]; 2]| Matrix::from_rows(&rows.map(|row| row.map(|x| x * 1.5e308))).unwrap();
    assert_eq!(eig(huge([[1.0, 1.0], [0.5, 1.0]])).unwrap_err().code(), ErrorCode::NotFinite);

    let nilpotent = huge([[1.0, 1.0], [-1.0, -1.0]]);
    assert_eq!(schur(nilpotent.clone()).unwrap_err().code(), ErrorCode::NotFinite);
    assert!(eig(nilpotent).unwrap().values().iter().all(|z| z.re == 0.0 && z.im == 0.0));
}
