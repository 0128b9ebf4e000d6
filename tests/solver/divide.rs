//! `eigh` at orders where it divides and conquers, on matrices that strain a merge.

use eigenscope::{Method, Symmetric, eigh, eigh_with, eigvalsh};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::check::*;
use crate::families;

/// An order that is halved once or twice, and 3n numbers in (−1, 1).
fn noise() -> impl Strategy<Value = (usize, Vec<f64>)> {
    (41..=120_usize).prop_flat_map(|n| (Just(n), vec(-1.0..1.0, 3 * n)))
}

fn band(n: usize, diagonal: impl Fn(usize) -> f64, off: impl Fn(usize) -> f64) -> Symmetric {
    tridiagonal(&(0..n).map(diagonal).collect::<Vec<_>>(), &(0..n).map(off).collect::<Vec<_>>())
}

fn power_of_ten(exponents: std::ops::Range<f64>) -> impl Strategy<Value = f64> {
    exponents.prop_map(|exponent| 10_f64.powf(exponent))
}

fn glued_wilkinson() -> impl Strategy<Value = Symmetric> {
    (noise(), 1..=15_usize, power_of_ten(-17.0..0.0)).prop_map(|((n, _), half, glue)| {
        let size = 2 * half + 1;
        band(n, |i| (i % size).abs_diff(half) as f64, |i| if (i + 1) % size == 0 { glue } else { 1.0 })
    })
}

/// The widths lie on both sides of what deflation takes for equal.
fn tight_clusters() -> impl Strategy<Value = Symmetric> {
    (noise(), power_of_ten(-16.0..-8.0), 0..3).prop_map(|((n, r), width, kind)| match kind {
        0 => band(n, |i| 1.0 + width * r[i], |i| width * r[n + i]),
        1 => band(n, |i| (2.0 * r[i]).round(), |i| width.sqrt() * r[n + i]),
        _ => families::with_values(&r[..n].iter().map(|x| x.signum() + width * x).collect::<Vec<_>>(), &r),
    })
}

/// Rising, falling, or largest or smallest at the first tear.
fn graded() -> impl Strategy<Value = Symmetric> {
    (noise(), -2.0..2.0_f64, any::<bool>()).prop_map(|((n, r), slope, from_middle)| {
        let size = |i: usize| 10_f64.powf(slope * if from_middle { i.abs_diff(n / 2) } else { i } as f64);
        band(n, |i| r[i] * size(i), |i| r[n + i] * size(i))
    })
}

/// Either the halves' vectors barely reach the tear, or the halves have the same eigenvalues.
fn mostly_deflating() -> impl Strategy<Value = Symmetric> {
    (noise(), power_of_ten(-15.0..-1.0), any::<bool>()).prop_map(|((n, r), coupling, is_mirrored)| {
        if is_mirrored {
            band(n, |i| r[i.min(n - 1 - i)], |i| r[n + (i + 1).min(n - 1 - i)])
        } else {
            band(n, |i| r[i], |_| coupling)
        }
    })
}

/// Near the second difference, every vector reaches the tear and no two eigenvalues are close.
fn never_deflating() -> impl Strategy<Value = Symmetric> {
    noise().prop_map(|(n, r)| band(n, |i| 2.0 + 0.01 * r[i], |i| r[n + i].signum()))
}

fn huge_and_tiny() -> impl Strategy<Value = Symmetric> {
    let dense = (41..=90_usize, any::<u32>()).prop_map(|(n, seed)| random(n, seed));
    let factor = prop::sample::select(&[1e300, 1e-300, 1e306, 1e154, 1e-154, 1e-312]);
    (prop_oneof![dense, glued_wilkinson(), tight_clusters(), never_deflating()], factor)
        .prop_map(|(m, factor)| mirrored(m.order(), |i, j| m.matrix()[(i, j)] * factor))
}

fn far_apart() -> impl Strategy<Value = Symmetric> {
    (noise(), prop::sample::select(&[8.0, 20.0, 300.0]), 0..=1).prop_map(|((n, r), reach, on_diagonal)| {
        let wild = |i: usize| r[n + i].signum() * 10_f64.powf(reach * r[i]);
        band(n, |i| f64::from(on_diagonal) * wild(i), |i| wild(n + i))
    })
}

fn assert_solved(m: &Symmetric) {
    let (spectrum, by_qr) = (eigh(m.clone()).unwrap(), eigvalsh(m.clone()).unwrap());
    assert_accurate(m, &spectrum, "eigh");
    let rounding = m.order() as f64 * EPS * largest(&by_qr);
    assert_near(spectrum.values(), &by_qr, rounding + f64::from_bits(1));
}

macro_rules! solves {
    ($($name:ident: $family:expr;)*) => {
        proptest! {
            #![proptest_config(seeded(40))]
            $(#[test] fn $name(m in $family) { assert_solved(&m) })*
        }
    };
}

solves! {
    glued_wilkinson_matrices: glued_wilkinson();
    clusters: tight_clusters();
    graded_every_way: graded();
    nearly_everything_deflates: mostly_deflating();
    nothing_deflates: never_deflating();
    entries_near_the_ends_of_the_range: huge_and_tiny();
    entries_far_apart: far_apart();
    hard_blocks_in_a_chain: families::chained(100);
}

/// Without this, the tests above could pass by QR alone.
#[test]
fn the_least_order_tested_is_not_solved_by_qr() {
    assert_ne!(eigh(random(41, 1)).unwrap(), eigh_with(random(41, 1), Method::Qr).unwrap());
}

#[test]
fn a_diagonal_matrix_is_solved_exactly() {
    let values: Vec<f64> = (0..100).map(|i| 3.0 * 10_f64.powi(5 * i - 250)).collect();
    let spectrum = eigh(diagonal(&values)).unwrap();
    assert_eq!(spectrum.values(), values);
    (0..100).for_each(|i| assert_eq!(spectrum.vector(i)[i], 1.0));
}

/// The tiny block lies across the middle, where the whole matrix would be torn.
#[test]
fn a_block_that_stands_apart_owes_nothing_to_the_size_of_the_rest() {
    let tiny = 2_f64.powi(-100);
    let blocks = [(random(30, 1), 1.0), (random(50, 2), tiny), (random(20, 3), 1.0)];
    let rows: Vec<_> =
        blocks.iter().flat_map(|block| (0..block.0.order()).map(move |i| (block, i))).collect();
    let whole = mirrored(100, |i, j| {
        let ((block, size), row) = rows[i];
        row.checked_sub(i - j).map_or(0.0, |col| size * block.matrix()[(row, col)])
    });
    let spectrum = eigh(whole).unwrap();
    let found: Vec<f64> = spectrum.values().iter().filter(|x| x.abs() < 1e-20).map(|x| x / tiny).collect();
    let alone = eigvalsh(random(50, 2)).unwrap();
    assert_near(&found, &alone, 50.0 * EPS * largest(&alone));
}
