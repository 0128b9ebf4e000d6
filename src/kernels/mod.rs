//! The inner loops. All SIMD and any `unsafe` stay in this module.

use crate::matrix::Matrix;
use crate::rotation::Rotation;

/// Mixes two rows, entry by entry.
pub fn rotate(rotation: Rotation, first: &mut [f64], second: &mut [f64]) {
    for (x, y) in first.iter_mut().zip(second) {
        (*x, *y) = rotation.apply(*x, *y);
    }
}

pub fn dot(x: &[f64], y: &[f64]) -> f64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

/// y ← y + factor · x.
pub fn add_multiple(y: &mut [f64], factor: f64, x: &[f64]) {
    y.iter_mut().zip(x).for_each(|(y, x)| *y += factor * x);
}

/// product ← Av, where A is the trailing block of `m` that `v` spans, read from its upper triangle.
pub fn symmetric_product(m: &Matrix, v: &[f64], product: &mut [f64]) {
    let start = m.rows() - v.len();
    product.fill(0.0);
    for i in 0..v.len() {
        let row = &m.row(start + i)[start + i..];
        product[i] += dot(row, &v[i..]);
        add_multiple(&mut product[i + 1..], v[i], &row[1..]);
    }
}

/// A ← A − vwᵀ − wvᵀ, on the upper triangle of the trailing block that `v` spans.
pub fn subtract_rank_two(m: &mut Matrix, v: &[f64], w: &[f64]) {
    let start = m.rows() - v.len();
    for i in 0..v.len() {
        let row = &mut m.row_mut(start + i)[start + i..];
        for ((x, vj), wj) in row.iter_mut().zip(&v[i..]).zip(&w[i..]) {
            *x -= v[i] * wj + w[i] * vj;
        }
    }
}

/// The sum of weight · vvᵀ over the rows v of `vectors`. The result is exactly symmetric.
pub fn weighted_outer_products(weights: &[f64], vectors: &Matrix) -> Matrix {
    let n = vectors.cols();
    let mut sum = Matrix::zeros(n, n);
    for i in 0..n {
        for (k, weight) in weights.iter().enumerate() {
            let v = vectors.row(k);
            add_multiple(&mut sum.row_mut(i)[i..], weight * v[i], &v[i..]);
        }
        for j in 0..i {
            sum[(i, j)] = sum[(j, i)];
        }
    }
    sum
}
