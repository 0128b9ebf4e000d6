//! Plain, slow arithmetic that shares nothing with the solver.

use eigenscope::{
    Matrix, Method, Options, Pivot, Run, Shift, Spectrum, Step, Symmetric, gallery, parse_matrix, steps,
};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

pub const EPS: f64 = f64::EPSILON;

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1846), failure_persistence: None, ..Config::default() }
}

pub fn symmetric<const N: usize>(rows: [[f64; N]; N]) -> Symmetric {
    Symmetric::from_rows(&rows).unwrap()
}

pub fn example(name: &str) -> Symmetric {
    gallery(name, None, None).unwrap()
}

pub fn random(order: usize, seed: u32) -> Symmetric {
    gallery("random", Some(order), Some(seed)).unwrap()
}

pub fn matrix(rows: usize, cols: usize, entry: impl Fn(usize, usize) -> f64) -> Matrix {
    Matrix::new(rows, cols, (0..rows * cols).map(|at| entry(at / cols, at % cols)).collect()).unwrap()
}

/// `entry` is asked only about the lower triangle.
pub fn mirrored(order: usize, entry: impl Fn(usize, usize) -> f64) -> Symmetric {
    Symmetric::new(matrix(order, order, |i, j| entry(i.max(j), i.min(j)))).unwrap()
}

pub fn tridiagonal(diagonal: &[f64], off: &[f64]) -> Symmetric {
    mirrored(diagonal.len(), |i, j| match i - j {
        0 => diagonal[i],
        1 => off[j],
        _ => 0.0,
    })
}

pub fn diagonal(values: &[f64]) -> Symmetric {
    tridiagonal(values, &vec![0.0; values.len()])
}

/// Of order 1 to 6, with small whole entries and many zeros, as homework has.
pub fn homework() -> impl Strategy<Value = Matrix> {
    let entries = proptest::collection::vec(prop_oneof![Just(0), -9..=9, -9..=9], 36);
    (1..=6_usize, entries).prop_map(|(n, entries)| matrix(n, n, |i, j| entries[i * n + j].into()))
}

/// Zero, nilpotent, singular, defective, tied and complex, each at sizes from 1e-300 to 1e300.
pub fn awkward() -> Vec<Matrix> {
    let texts = [
        "0",
        "7",
        "0 0; 0 0",
        "0 1; 0 0",
        "0 0 0; 1 0 0; 0 1 0",
        "1 1; 1 1",
        "1 -1; 1 -1",
        "1 2 3; 4 5 6; 7 8 9",
        "1 0; 1 1",
        "0 1; 1 0",
        "0 -1; 1 0",
        "0 0 1; 1 0 0; 0 1 0",
        "2 0 0; -1 -1 9; 0 -1 5",
        "1 1e-200; 1e-200 0",
    ];
    let mut all: Vec<Matrix> = texts.iter().map(|text| parse_matrix(text).unwrap().matrix).collect();
    all.push(matrix(60, 60, |i, j| f64::from(j == i + 1)));
    let sized = |m: &Matrix, size: f64| matrix(m.rows(), m.cols(), |i, j| size * m[(i, j)]);
    all.iter().flat_map(|m| [1.0, 1e300, 1e-300].map(|size| sized(m, size))).collect()
}

pub fn product(a: &Matrix, b: &Matrix) -> Matrix {
    matrix(a.rows(), b.cols(), |i, j| (0..a.cols()).map(|k| a[(i, k)] * b[(k, j)]).sum())
}

pub fn transpose(m: &Matrix) -> Matrix {
    matrix(m.cols(), m.rows(), |i, j| m[(j, i)])
}

pub fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |largest, x| x.abs().max(largest))
}

#[track_caller]
pub fn assert_near(actual: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(actual.len(), expected.len());
    for (i, (a, e)) in actual.iter().zip(expected).enumerate() {
        assert!((a - e).abs() <= tolerance, "at {i}: {a:e} is not within {tolerance:e} of {e:e}");
    }
}

pub fn diagonal_of(m: &Matrix) -> Vec<f64> {
    (0..m.rows()).map(|i| m[(i, i)]).collect()
}

pub fn subdiagonal_sizes(m: &Matrix) -> Vec<f64> {
    (1..m.rows()).map(|i| m[(i, i - 1)].abs()).collect()
}

pub fn jacobi(pivot: Pivot) -> Options {
    Options::default().method(Method::Jacobi).pivot(pivot)
}

pub fn qr(shift: Shift, implicit: bool) -> Options {
    Options::default().shift(shift).implicit(implicit)
}

pub fn every_qr() -> impl Iterator<Item = Options> {
    [Shift::None, Shift::Simple, Shift::Wilkinson]
        .into_iter()
        .flat_map(|shift| [qr(shift, true), qr(shift, false)])
}

pub fn every_method() -> impl Iterator<Item = Options> {
    every_qr().chain([jacobi(Pivot::Largest), jacobi(Pivot::Cyclic)])
}

pub fn start(m: &Symmetric, options: Options) -> Run {
    steps(m.clone(), options).unwrap()
}

/// Runs to the end of the next sweep, and gives its shift.
pub fn sweep(run: &mut Run) -> Option<f64> {
    run.find_map(|step| if let Step::Sweep { shift, .. } = step { Some(shift) } else { None })
}

/// Residual ‖MV − VΛ‖₁ / (n eps ‖M‖₁) and orthogonality ‖VᵀV − I‖₁ / (n eps).
pub fn ratios(m: &Symmetric, spectrum: &Spectrum) -> (f64, f64) {
    let n = m.order();
    let one_norm = |entry: &dyn Fn(usize, usize) -> f64| {
        largest(&(0..n).map(|j| (0..n).map(|i| entry(i, j).abs()).sum()).collect::<Vec<_>>())
    };
    let size = largest(m.matrix().data());
    let unit = if size > 0.0 { size } else { 1.0 };
    let m = matrix(n, n, |i, j| m.matrix()[(i, j)] / unit);
    let v = matrix(n, n, |i, j| spectrum.vector(j)[i]);
    let (mv, gram) = (product(&m, &v), product(&transpose(&v), &v));

    let residual = one_norm(&|i, j| mv[(i, j)] - v[(i, j)] * (spectrum.values()[j] / unit));
    // No double is nearer a subnormal eigenvalue than half their spacing, whatever the solver.
    let unrepresentable = f64::from_bits(1) / unit / 2.0 * (n as f64).sqrt();
    let norm = one_norm(&|i, j| m[(i, j)]).max(1.0);
    let orthogonality = one_norm(&|i, j| gram[(i, j)] - f64::from(i == j));
    ((residual - unrepresentable).max(0.0) / (n as f64 * EPS * norm), orthogonality / (n as f64 * EPS))
}

#[track_caller]
pub fn assert_accurate(m: &Symmetric, spectrum: &Spectrum, label: &str) {
    let (residual, orthogonality) = ratios(m, spectrum);
    assert!(residual <= 10.0, "{label}: residual {residual}");
    assert!(orthogonality <= 10.0, "{label}: orthogonality {orthogonality}");
    assert!(spectrum.values().is_sorted(), "{label}: unsorted");
    for i in 0..m.order() {
        let vector = spectrum.vector(i);
        assert!(vector.contains(&largest(vector)), "{label}: vector {i} has the wrong sign");
    }
}
