//! One pass along one or two vectors: by pairs, and then the odd entry if there is one.

use super::pair::{Pair, pairs, pairs_mut};
use crate::rotation::Rotation;

/// Mixes two rows, entry by entry.
pub fn rotate(rotation: Rotation, first: &mut [f64], second: &mut [f64]) {
    rotate_inline(rotation, first, second);
}

/// For a loop that must have no calls in it.
#[inline(always)]
pub fn rotate_inline(rotation: Rotation, first: &mut [f64], second: &mut [f64]) {
    let (n, cos, sin) = (first.len(), Pair::both(rotation.cos), Pair::both(rotation.sin));
    let second = &mut second[..n];
    let (xs, ys) = (pairs_mut(first), pairs_mut(second));
    for j in 0..n / 2 {
        let (x, y) = (xs[j], ys[j]);
        (xs[j], ys[j]) = (cos * x - sin * y, sin * x + cos * y);
    }
    if n % 2 == 1 {
        (first[n - 1], second[n - 1]) = rotation.apply(first[n - 1], second[n - 1]);
    }
}

pub fn dot(x: &[f64], y: &[f64]) -> f64 {
    let n = x.len();
    let (xs, ys) = (pairs(x), pairs(&y[..n]));
    let mut sums = Pair::ZERO;
    for j in 0..n / 2 {
        sums = sums + xs[j] * ys[j];
    }
    if n % 2 == 1 { sums.sum() + x[n - 1] * y[n - 1] } else { sums.sum() }
}

/// y ← y + factor · x.
pub fn add_multiple(y: &mut [f64], factor: f64, x: &[f64]) {
    let (n, factors) = (y.len(), Pair::both(factor));
    let (ys, xs) = (pairs_mut(y), pairs(&x[..n]));
    for j in 0..n / 2 {
        ys[j] = ys[j] + factors * xs[j];
    }
    if n % 2 == 1 {
        y[n - 1] += factor * x[n - 1];
    }
}

/// y ← factor · x.
pub fn copy_multiple(y: &mut [f64], factor: f64, x: &[f64]) {
    let (n, factors) = (y.len(), Pair::both(factor));
    let (ys, xs) = (pairs_mut(y), pairs(&x[..n]));
    for j in 0..n / 2 {
        ys[j] = factors * xs[j];
    }
    if n % 2 == 1 {
        y[n - 1] = factor * x[n - 1];
    }
}

/// x ← factor · x.
pub fn scale(x: &mut [f64], factor: f64) {
    pairs_mut(x).iter_mut().for_each(|pair| *pair = Pair::both(factor) * *pair);
    if x.len() % 2 == 1 {
        x[x.len() - 1] *= factor;
    }
}

/// x ← x / divisor.
pub fn divide(x: &mut [f64], divisor: f64) {
    pairs_mut(x).iter_mut().for_each(|pair| *pair = *pair / Pair::both(divisor));
    if x.len() % 2 == 1 {
        x[x.len() - 1] /= divisor;
    }
}

/// Zero times a finite number is zero; times any other it is NaN, whose bits then stay set.
pub fn are_finite(x: &[f64]) -> bool {
    let mut bits = Pair::both(x.last().map_or(0.0, |last| 0.0 * last));
    for &pair in pairs(x) {
        bits = bits | (Pair::ZERO * pair);
    }
    bits.sum() == 0.0
}

/// Zero for no entries. A NaN is passed over.
pub fn largest_magnitude(x: &[f64]) -> f64 {
    let mut largest = Pair::ZERO.max_magnitude(Pair::both(x.last().copied().unwrap_or(0.0)));
    for &pair in pairs(x) {
        largest = largest.max_magnitude(pair);
    }
    largest.max_magnitude(Pair::both(largest.second())).first()
}
