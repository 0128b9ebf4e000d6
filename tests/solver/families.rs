//! The kinds of matrix that break eigensolvers.

use eigenscope::Symmetric;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::check::{EPS, diagonal, matrix, mirrored, product, transpose, tridiagonal};

const LARGEST_ORDER: usize = 24;

/// An order, and numbers in (−1, 1) enough to fill two matrices of it.
fn noise() -> impl Strategy<Value = (usize, Vec<f64>)> {
    prop_oneof![1..=4_usize, 1..=LARGEST_ORDER].prop_flat_map(|n| (Just(n), vec(-1.0..1.0, 2 * n * n + 2)))
}

fn family(make: fn(usize, &[f64]) -> Symmetric) -> impl Strategy<Value = Symmetric> {
    noise().prop_map(move |(n, r)| make(n, &r))
}

/// A dense matrix with these eigenvalues, by two random reflections.
pub fn with_values(values: &[f64], r: &[f64]) -> Symmetric {
    let n = values.len();
    let reflection = |v: &[f64]| {
        let squares: f64 = v.iter().map(|x| x * x).sum::<f64>().max(f64::MIN_POSITIVE);
        matrix(n, n, |i, j| f64::from(i == j) - 2.0 * v[i] * v[j] / squares)
    };
    let q = product(&reflection(&r[..n]), &reflection(&r[r.len() - n..]));
    let m = product(&product(&q, diagonal(values).matrix()), &transpose(&q));
    mirrored(n, |i, j| m[(i, j)])
}

/// Anywhere from 1e-300 to 1e300, of either sign.
fn wild(exponent: f64, digits: f64) -> f64 {
    digits * 10_f64.powi((300.0 * exponent) as i32)
}

pub fn dense() -> impl Strategy<Value = Symmetric> {
    family(|n, r| mirrored(n, |i, j| r[i * n + j]))
}

pub fn trivial() -> impl Strategy<Value = Symmetric> {
    prop_oneof![
        family(|n, _| diagonal(&vec![0.0; n])),
        family(|n, _| diagonal(&vec![1.0; n])),
        family(|n, r| diagonal(&r[..n])),
        family(|n, r| mirrored(n, |i, j| if i == j { 1.0 } else { 4.0 * EPS * r[i * n + j] })),
        family(|n, r| mirrored(n, |i, j| r[i * n + j].round())),
    ]
}

pub fn zero_diagonal() -> impl Strategy<Value = Symmetric> {
    prop_oneof![
        family(|n, r| mirrored(n, |i, j| if i == j { 0.0 } else { r[i * n + j] })),
        family(|n, r| tridiagonal(&vec![0.0; n], r)),
        family(|n, r| tridiagonal(
            &vec![0.0; n],
            &r.iter().map(|x| 10_f64.powf(20.0 * x)).collect::<Vec<_>>()
        )),
    ]
}

pub fn clustered() -> impl Strategy<Value = Symmetric> {
    prop_oneof![
        family(|n, r| with_values(&r[..n].iter().map(|x| (2.0 * x).round()).collect::<Vec<_>>(), r)),
        family(|n, r| with_values(&(0..n).map(|i| 1.0 + i as f64 * EPS).collect::<Vec<_>>(), r)),
        family(|n, r| with_values(&r[..n].iter().map(|x| x.signum() + 1e-10 * x).collect::<Vec<_>>(), r)),
    ]
}

pub fn rank_one() -> impl Strategy<Value = Symmetric> {
    prop_oneof![family(|n, r| mirrored(n, |i, j| r[i] * r[j])), family(|n, r| mirrored(n, |_, _| r[0]))]
}

pub fn graded() -> impl Strategy<Value = Symmetric> {
    (noise(), -6.0..6.0_f64, any::<bool>()).prop_map(|((n, r), slope, is_dense)| {
        let kept = |i: usize, j: usize| f64::from(is_dense || i - j <= 1);
        mirrored(n, |i, j| kept(i, j) * r[i * n + j] * 10_f64.powf(slope * (i + j) as f64))
    })
}

pub fn glued_wilkinson() -> impl Strategy<Value = Symmetric> {
    (1..=10_usize, 2..=3_usize, -17.0..0.0_f64).prop_map(|(half, copies, glue)| {
        let (size, n) = (2 * half + 1, (2 * half + 1) * copies);
        let diagonal: Vec<f64> = (0..n).map(|i| (i % size).abs_diff(half) as f64).collect();
        let off: Vec<f64> = (1..n).map(|i| if i % size == 0 { 10_f64.powf(glue) } else { 1.0 }).collect();
        tridiagonal(&diagonal, &off)
    })
}

pub fn scaled_by(factors: &'static [f64]) -> impl Strategy<Value = Symmetric> {
    (prop_oneof![dense(), zero_diagonal(), rank_one()], prop::sample::select(factors)).prop_map(
        |(m, factor)| {
            let size = crate::check::largest(m.matrix().data()).max(1.0);
            mirrored(m.order(), |i, j| m.matrix()[(i, j)] / size * factor)
        },
    )
}

pub fn partly_subnormal() -> impl Strategy<Value = Symmetric> {
    family(|n, r| mirrored(n, |i, j| r[i * n + j] * if r[n * n + i * n + j] < 0.6 { 1e-320 } else { 1.0 }))
}

pub fn far_apart() -> impl Strategy<Value = Symmetric> {
    fn wild_row(r: &[f64]) -> Vec<f64> {
        r.chunks_exact(2).map(|pair| wild(pair[0], pair[1])).collect()
    }
    prop_oneof![
        family(|n, r| mirrored(n, |i, j| wild(r[i * n + j], r[n * n + i * n + j]))),
        family(|n, r| tridiagonal(&wild_row(r)[..n], &wild_row(r)[n..])),
        family(|n, r| tridiagonal(&vec![0.0; n], &wild_row(r))),
        family(|n, r| tridiagonal(
            &vec![0.0; n],
            &r.iter().map(|x| wild(-x.abs() / 2.0, 1.0)).collect::<Vec<_>>()
        )),
        family(|n, r| tridiagonal(&r[..n].iter().map(|x| x.round()).collect::<Vec<_>>(), &wild_row(r))),
    ]
}

/// Hard matrices one after another down the diagonal, each tied to the next by one entry.
pub fn chained(order: usize) -> impl Strategy<Value = Symmetric> {
    let block =
        prop_oneof![trivial(), zero_diagonal(), clustered(), graded(), glued_wilkinson(), far_apart()];
    (vec(block, 30), prop::sample::select(&[0.0, 1e-100, 1e-8, 1.0])).prop_map(move |(blocks, tie)| {
        let rows = blocks.iter().flat_map(|block| (0..block.order()).map(move |i| (block.matrix(), i)));
        let rows: Vec<_> = rows.cycle().take(order).collect();
        mirrored(order, |i, j| {
            let (block, row) = rows[i];
            match row.checked_sub(i - j) {
                Some(col) => block[(row, col)] / crate::check::largest(block.data()).max(1.0),
                None => tie * f64::from(i - j == 1),
            }
        })
    })
}
