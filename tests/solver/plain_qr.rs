//! The plain QR iteration.

use eigenscope::{
    Choice, ErrorCode, Matrix, Norm, PlainQrOptions, PlainQrRun, PlainQrStep, Shift, Signs, Status,
    VectorOptions, eigvalsh, parse_matrix, plain_qr_steps, vector_steps,
};
use proptest::prelude::*;

use crate::check::*;

const SHIFTS: [Shift; 3] = [Shift::None, Shift::Simple, Shift::Wilkinson];
const SIGNS: [Signs; 2] = [Signs::Positive, Signs::Lapack];

fn begin(m: &Matrix, shift: Shift, signs: Signs) -> PlainQrRun {
    plain_qr_steps(m.clone(), PlainQrOptions::default().shift(shift).signs(signs)).unwrap()
}

fn read(text: &str) -> Matrix {
    parse_matrix(text).unwrap().matrix
}

fn sizes(m: &Matrix) -> Vec<f64> {
    m.data().iter().map(|x| x.abs()).collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_iterate_is_similar_to_a_and_is_its_factors_reversed(m in homework(), shift in 0..3_usize, signs in 0..2_usize) {
        let (n, mut run) = (m.rows(), begin(&m, SHIFTS[shift], SIGNS[signs]));
        let rounding = 10.0 * (n * n) as f64 * EPS * largest(m.data());
        let less = |a: &Matrix, sigma: f64| matrix(n, n, |i, j| a[(i, j)] - sigma * f64::from(i == j));
        for count in 1..=30 {
            let before = run.matrix();
            let Some(step) = run.next() else { break };
            let (a, z) = (run.matrix(), run.basis());
            let allowed = rounding * f64::from(count).sqrt();
            assert_near(product(&m, &z).data(), product(&z, &a).data(), allowed);
            assert_near(product(&transpose(&z), &z).data(), matrix(n, n, |i, j| f64::from(i == j)).data(), 100.0 * EPS);
            let PlainQrStep::Iteration { shift } = step else { continue };
            let (q, r) = run.factors().unwrap();
            assert_near(product(&q, &r).data(), less(&before, shift).data(), rounding);
            assert_near(product(&r, &q).data(), less(&a, shift).data(), rounding);
            prop_assert!((0..n).all(|i| r.row(i)[..i].iter().all(|&x| x == 0.0)));
            prop_assert!(signs == 1 || diagonal_of(&r).iter().all(|&x| x >= 0.0));
        }
    }

    #[test]
    fn the_first_column_of_the_basis_is_power_iteration(m in homework()) {
        let n = m.rows();
        let axis: Vec<f64> = (0..n).map(|i| f64::from(i == 0)).collect();
        let options = VectorOptions::default().start(&axis).norm(Norm::Length);
        let (mut run, mut power) = (begin(&m, Shift::None, Signs::Positive), vector_steps(m.clone(), options).unwrap());
        for _ in 0..6 {
            let (Some(_), Some(step)) = (run.next(), power.next()) else { break };
            if step.factor < 1e-3 {
                // What is left of Ax is mostly rounding, which has no direction to agree on.
                break;
            }
            assert_near(transpose(&run.basis()).row(0), power.vector(), 1e-10);
            assert_near(&[run.factors().unwrap().1[(0, 0)]], &[step.factor], 1e-10);
        }
    }

    #[test]
    fn on_a_tridiagonal_matrix_it_is_the_explicit_sweep(n in 2..9_usize, seed in 0..1000_u32, shift in 0..3_usize) {
        let entries = random(n, seed);
        let t = tridiagonal(entries.matrix().row(0), &entries.matrix().row(1)[1..]);
        let (mut plain, mut banded) = (begin(t.matrix(), SHIFTS[shift], Signs::Lapack), start(&t, qr(SHIFTS[shift], false)));
        // Once an entry is tiny, rounding has a say in what follows.
        while subdiagonal_sizes(&banded.matrix()).iter().all(|&size| size > 1e-3) && plain.index() < 5 {
            let Some(PlainQrStep::Iteration { shift }) = plain.next() else { panic!("it did not iterate") };
            assert_near(&[shift], &[sweep(&mut banded).unwrap()], 1e-10);
            assert_near(&sizes(&plain.matrix()), &sizes(&banded.matrix()), 1e-10);
            assert_near(&diagonal_of(&plain.matrix()), &diagonal_of(&banded.matrix()), 1e-10);
        }
    }

    #[test]
    fn wilkinsons_shift_finds_a_symmetric_matrixs_eigenvalues(n in 1..12_usize, seed in 0..1000_u32) {
        let m = random(n, seed);
        let mut run = begin(m.matrix(), Shift::Wilkinson, Signs::Positive);
        let deflations = run.by_ref().filter(|step| matches!(step, PlainQrStep::Deflate { .. })).count();
        prop_assert_eq!((run.status(), deflations), (Status::Converged, n - 1));
        let mut values = diagonal_of(&run.matrix());
        values.sort_by(f64::total_cmp);
        assert_near(&values, &eigvalsh(m).unwrap(), 1e-12);
    }
}

#[test]
fn the_two_kinds_of_sign_differ_by_d_a_d() {
    let m = read("1 3 4; 3 1 2; 4 2 1");
    let [mut book, mut matlab] = SIGNS.map(|signs| begin(&m, Shift::None, signs));
    book.seek(1);
    matlab.seek(1);
    assert_near(book.matrix().row(0), &[4.769, 4.107, 1.210], 5e-4);
    assert_near(matlab.matrix().row(0), &[4.769, -4.107, 1.210], 5e-4);
    assert_eq!(sizes(&book.matrix()), sizes(&matlab.matrix()));
}

#[test]
fn a_complex_pair_is_convergence_and_a_tie_is_not() {
    let ending = |text, shift| {
        let mut run = begin(&read(text), shift, Signs::Positive);
        let deflations = run.by_ref().filter(|step| matches!(step, PlainQrStep::Deflate { .. })).count();
        (run.status(), deflations)
    };
    assert_eq!(ending("3 2 1; -2 0 -1; -2 -2 0", Shift::None), (Status::Converged, 0));
    assert_eq!(ending("3 2 1; -2 0 -1; -2 -2 0", Shift::Wilkinson), (Status::Converged, 1));
    assert_eq!(ending("2 1 1; 1 2 1; 1 1 2", Shift::None), (Status::Converged, 0));
    assert_eq!(ending("1 2; 2 -1", Shift::None), (Status::Limit, 0));
    assert_eq!(ending("1 1; -1 3", Shift::None), (Status::Limit, 0));
    // A block that is all there is still gives the first iterates.
    assert_eq!(begin(&read("1 -2; 1 3"), Shift::None, Signs::Positive).count(), 10);
}

#[test]
fn an_exact_shift_of_the_readers_deflates_and_is_replayed() {
    let mut run = begin(&read("3 2; 1 4"), Shift::None, Signs::Positive);
    run.next();
    assert_eq!(run.step_with(Choice::Shift(5.0)).unwrap(), Some(PlainQrStep::Iteration { shift: 5.0 }));
    assert_eq!((run.next(), run.next()), (Some(PlainQrStep::Deflate { index: 0 }), None));
    let end = run.matrix();
    assert_near(&diagonal_of(&end), &[2.0, 5.0], 1e-14);
    run.seek(0);
    assert_eq!(run.factors(), None);
    run.seek(3);
    assert_eq!(run.matrix(), end);
}

#[test]
fn nothing_gives_nan_or_goes_on_for_ever() {
    for (m, shift) in awkward().iter().flat_map(|m| SHIFTS.map(|shift| (m, shift))) {
        let mut run =
            plain_qr_steps(m.clone(), PlainQrOptions::default().shift(shift).max_sweeps(Some(60))).unwrap();
        while let Some(step) = run.next() {
            let (q, r) = run.factors().unwrap_or((m.clone(), m.clone()));
            assert!(
                [run.matrix(), run.basis(), q, r].iter().flat_map(Matrix::data).all(|x| x.is_finite()),
                "{m:?}"
            );
            assert!(
                !matches!(step, PlainQrStep::Iteration { shift } if !shift.is_finite()) && run.index() < 200
            );
        }
    }
}

#[test]
fn refusals() {
    let code = |m: Matrix| plain_qr_steps(m, PlainQrOptions::default()).err().map(|error| error.code());
    assert_eq!(code(matrix(2, 3, |_, _| 1.0)), Some(ErrorCode::NotSquare));
    assert_eq!(code(matrix(201, 201, |_, _| 1.0)), Some(ErrorCode::TooLarge));
    assert_eq!(code(matrix(200, 200, |_, _| 1.0)), None);
    let mut run = begin(&read("3 2; 1 4"), Shift::None, Signs::Positive);
    assert!(
        [Choice::Pivot(0, 1), Choice::Shift(f64::NAN)]
            .into_iter()
            .all(|choice| run.step_with(choice).is_err())
    );
}
