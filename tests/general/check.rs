//! Plain, slow arithmetic that shares nothing with the solver.

use eigenscope::{Complex, Eigensystem, Matrix, eig, schur};

pub const EPS: f64 = f64::EPSILON;

pub fn square(n: usize, mut entry: impl FnMut(usize, usize) -> f64) -> Matrix {
    Matrix::new(n, n, (0..n * n).map(|at| entry(at / n, at % n)).collect()).unwrap()
}

pub fn product(a: &Matrix, b: &Matrix) -> Matrix {
    square(a.rows(), |i, j| (0..a.cols()).map(|k| a[(i, k)] * b[(k, j)]).sum())
}

pub fn transpose(m: &Matrix) -> Matrix {
    square(m.rows(), |i, j| m[(j, i)])
}

pub fn size(z: &Complex) -> f64 {
    z.re.hypot(z.im)
}

/// |xᴴy|.
pub fn overlap(x: &[Complex], y: &[Complex]) -> f64 {
    let re: f64 = x.iter().zip(y).map(|(x, y)| x.re * y.re + x.im * y.im).sum();
    re.hypot(x.iter().zip(y).map(|(x, y)| x.re * y.im - x.im * y.re).sum())
}

fn one_norm(n: usize, entry: impl Fn(usize, usize) -> f64) -> f64 {
    let sums = (0..n).map(|j| (0..n).map(|i| entry(i, j).abs()).sum::<f64>());
    sums.inspect(|sum| assert!(sum.is_finite())).fold(0.0, f64::max)
}

/// ‖AZ − ZT‖₁ / (n eps ‖A‖₁), ‖ZᵀZ − I‖₁ / (n eps) and the largest ‖Av − λv‖₁ / (n eps ‖A‖₁). On the way it
/// checks the form of both results.
pub fn ratios(m: &Matrix) -> [f64; 3] {
    let (n, form, system) = (m.rows(), schur(m.clone()).unwrap(), eig(m.clone()).unwrap());
    assert_quasi_triangular(&form.t());
    assert_standard(&system);

    let largest = m.data().iter().fold(f64::MIN_POSITIVE, |largest, x| x.abs().max(largest));
    let unit = largest.log2().floor().exp2();
    let in_units = |m: &Matrix| square(n, |i, j| m[(i, j)] / unit);
    let (a, t, z) = (in_units(m), in_units(&form.t()), form.z());
    let (az, zt, gram) = (product(&a, &z), product(&z, &t), product(&transpose(&z), &z));
    let pair_residual = |i: usize, j: usize| {
        let (v, re, im) = (system.vector(j), system.values()[j].re / unit, system.values()[j].im / unit);
        let image = |part: fn(&Complex) -> f64| (0..n).map(|k| a[(i, k)] * part(&v[k])).sum::<f64>();
        (image(|x| x.re) - (re * v[i].re - im * v[i].im))
            .hypot(image(|x| x.im) - (re * v[i].im + im * v[i].re))
    };
    let (rounding, norm) = (n as f64 * EPS, one_norm(n, |i, j| a[(i, j)]).max(1.0));
    [
        one_norm(n, |i, j| az[(i, j)] - zt[(i, j)]) / (rounding * norm),
        one_norm(n, |i, j| gram[(i, j)] - f64::from(i == j)) / rounding,
        one_norm(n, pair_residual) / (rounding * norm),
    ]
}

#[track_caller]
pub fn assert_accurate(m: &Matrix, label: &str) {
    let ratios = ratios(m);
    assert!(ratios.iter().all(|&ratio| ratio <= 10.0), "{label}: {ratios:?} for {m:?}");
}

fn assert_quasi_triangular(t: &Matrix) {
    for i in 1..t.rows() {
        assert!(t.row(i)[..i - 1].iter().all(|&x| x == 0.0), "row {i} is not Hessenberg");
        if t[(i, i - 1)] != 0.0 {
            assert!(i == 1 || t[(i - 1, i - 2)] == 0.0, "the block at row {i} is too large");
            assert_eq!(t[(i - 1, i - 1)], t[(i, i)]);
            assert_ne!(t[(i - 1, i)].signum(), t[(i, i - 1)].signum());
        }
    }
}

fn assert_standard(system: &Eigensystem) {
    let values = system.values();
    assert!(values.is_sorted_by_key(|z| (z.re, z.im)));
    assert!(system.conditions().iter().all(|&condition| condition >= 1.0));
    let conjugate = |z: &Complex| Complex { re: z.re, im: -z.im };
    for (i, value) in values.iter().enumerate() {
        let v = system.vector(i);
        assert!((overlap(v, v) - 1.0).abs() <= (8 + values.len()) as f64 * EPS);
        let largest = v.iter().map(size).fold(0.0, f64::max);
        assert!(v.iter().any(|x| x.im == 0.0 && x.re >= largest * (1.0 - EPS)));
        let mirrored: Vec<_> = v.iter().map(conjugate).collect();
        assert!((0..values.len()).any(|j| values[j] == conjugate(value) && system.vector(j) == mirrored));
    }
}
