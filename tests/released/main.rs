//! A program written against the first release. It must compile and pass, unchanged, against every
//! later one.
#![cfg(not(target_arch = "wasm32"))]

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

use eigenscope::{
    Choice, Error, ErrorCode, MAX_ORDER, Matrix, Method, Options, Parsed, Pivot, Place, ReadOptions, Result,
    Run, Shift, Side, Spectrum, Status, Step, Symmetric, eigh, eigh_with, eigvalsh, gallery, left_inverse,
    parse_matrix, parse_matrix_with, steps,
};

fn is_plain<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
fn is_copied<T: Copy + Debug + PartialEq>() {}
fn is_compared<T: PartialEq>() {}

fn rounded(values: &[f64]) -> String {
    values.iter().map(|x| format!("{x:.6}")).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_types_keep_their_traits() {
    is_plain::<(Run, Spectrum, Matrix, Symmetric, Error, Parsed, Place, Options)>();
    is_copied::<(Options, ReadOptions, Step, Side, Choice, Status, Method, Shift, Pivot, ErrorCode)>();
    is_compared::<(Spectrum, Matrix, Symmetric, Error, Parsed, Place)>();
    let _: fn(Symmetric, Options) -> Result<Run> = steps;
    let _: fn(&str, Option<usize>, Option<u32>) -> Result<Symmetric> = gallery;
    let _: fn(Error) -> Box<dyn std::error::Error + Send + Sync> = Box::from;
    assert_eq!((Method::default(), Shift::default()), (Method::Qr, Shift::Wilkinson));
    assert_eq!((Pivot::default(), MAX_ORDER), (Pivot::Largest, 2048));
}

#[test]
fn solving_at_once() -> Result<()> {
    let Parsed { matrix, notes, .. } = parse_matrix_with(b"5\n4 5", ReadOptions::default())?;
    assert_eq!((matrix.rows(), matrix.cols(), matrix.labels(), notes.len()), (2, 2, None, 1));
    let m = Symmetric::new(matrix)?;
    assert_eq!(m, Symmetric::from_rows(&[[5.0, 4.0], [4.0, 5.0]])?);
    assert_eq!((m.order(), m.matrix()[(0, 1)], m.matrix().row(1)), (2, 4.0, &[4.0, 5.0][..]));
    assert_eq!(rounded(&eigvalsh(m.clone())?), "1.000000 9.000000");
    assert_eq!(rounded(eigh_with(m.clone(), Method::Jacobi)?.vector(1)), "0.707107 0.707107");

    let spectrum = eigh(m)?;
    assert_eq!(rounded(&[spectrum.determinant(), spectrum.condition_number()]), "9.000000 9.000000");
    assert_eq!(rounded(spectrum.power(0.5)?.row(0)), "2.000000 1.000000");
    assert_eq!(rounded(spectrum.apply(f64::ln)?.row(0)), "1.098612 1.098612");
    assert_eq!(rounded(spectrum.inverse(Some(0.5))?.row(0)), "0.055556 0.055556");
    assert_eq!(left_inverse(&Matrix::new(2, 1, vec![1.0, 1.0])?, None)?.data(), [0.5, 0.5]);
    Ok(())
}

#[test]
fn stepping_steering_and_seeking() -> Result<()> {
    let options = Options::default().implicit(false).tolerance(f64::EPSILON).max_sweeps(Some(500));
    let mut run = steps(gallery("tour", None, None)?, options.shift(Shift::Wilkinson))?;
    let mut counts = [0; 7];
    for step in run.by_ref() {
        counts[match step {
            Step::Householder { column: _ } => 0,
            Step::Shift { shift: _, lo: _, hi: _ } => 1,
            Step::Givens { k: _, cos: _, sin: _, side } => match side {
                Side::Left => 2,
                Side::Right => 3,
                Side::Both => 6,
            },
            Step::Sweep { shift: _, lo: _, hi: _ } => 4,
            Step::Deflate { index: _ } => 5,
            _ => 6,
        }] += 1;
    }
    assert_eq!((&counts[..2], &counts[4..], counts[2]), (&[4, 12][..], &[12, 5, 0][..], counts[3]));
    assert_eq!((run.status(), run.index()), (Status::Converged, counts.iter().sum()));
    assert_eq!(rounded(&[run.spectrum()?.values().iter().sum()]), "13.000000");

    run.seek(4);
    assert_eq!(run.clone().step_with(Choice::Shift(1.0))?, Some(Step::Shift { shift: 1.0, lo: 0, hi: 5 }));
    assert_eq!((run.matrix()[(0, 2)], run.basis()[(0, 0)]), (0.0, 1.0));

    let mut run = steps(gallery("tour", None, None)?, options.method(Method::Jacobi).pivot(Pivot::Cyclic))?;
    assert!(matches!(run.step_with(Choice::Pivot(2, 0))?, Some(Step::Jacobi { k: 0, l: 2, cos: _, sin: _ })));
    Ok(())
}

#[test]
fn refusals() -> Result<()> {
    let mut m = Matrix::from_rows(&[[1.0, 2.0], [2.0, 4.0]])?;
    m[(1, 0)] = 3.0;
    let error = Symmetric::new(m).unwrap_err();
    assert_eq!((error.code(), error.code().as_str()), (ErrorCode::NotSymmetric, "not-symmetric"));
    assert_eq!(error.place(), Some(&Place::Entry { row: 0, col: 1 }));
    assert_eq!(parse_matrix("1 2\n3 ?").unwrap_err().place(), Some(&Place::Text { line: 2, column: 3 }));
    assert_eq!(gallery("?", None, None).unwrap_err().code(), ErrorCode::BadOption);
    Ok(())
}
