//! From the eigenvalues and eigenvectors of two halves to those of the whole.

use super::deflation::deflate;
use super::secular::Secular;
use crate::float::{Scale, largest_magnitude, norm, sign};
use crate::kernels::{self, Panels, Part, copy_multiple};
use crate::matrix::Matrix;
use crate::tridiagonal::Block;

/// Entry i of `values` goes with row i of `vectors`, before and after. `beta` is the entry at the tear.
pub fn merge(values: &mut [f64], vectors: &mut Matrix, halves: [Block; 2], beta: f64) {
    let (lo, middle, end) = (halves[0].lo, halves[1].lo, halves[1].hi + 1);
    let d = &mut values[lo..end];
    let scale = Scale::to_unit(largest_magnitude(d).max(beta.abs()));
    scale.apply_to(d);
    let rho = scale.apply(beta.abs());

    // z is u in the new basis: of each vector, the component next to the tear.
    let mut z = vec![0.0; d.len()];
    // A vector is zero outside its own half, until a rotation mixes it with one from the other.
    let mut reaches = vec![[false; 2]; d.len()];
    for i in lo..end {
        let vector = vectors.row(i);
        z[i - lo] = vector[middle - 1] + sign(beta) * vector[middle];
        reaches[i - lo] = [i < middle, i >= middle];
    }

    let left = deflate(d, &mut z, rho, |kept, set_aside, rotation| {
        let (upper, lower) = vectors.row_pair_mut(lo + kept.min(set_aside), lo + kept.max(set_aside));
        let rotation = if kept < set_aside { rotation } else { rotation.inverse() };
        kernels::rotate(rotation, &mut upper[lo..end], &mut lower[lo..end]);
        reaches[kept] = [0, 1].map(|half| reaches[kept][half] | reaches[set_aside][half]);
    });
    let secular = Secular::solve(d, &z, rho, &left);

    // Each new vector is a combination of the old ones. Taking a half at a time leaves the zeros out.
    let mut coefficients = vec![0.0; left.len()];
    for (half, block) in halves.iter().enumerate() {
        let count = left.iter().filter(|&&i| reaches[i][half]).count();
        let mut combinations = Panels::zeros(count, left.len());
        let mut old = Panels::zeros(count, block.hi + 1 - block.lo);
        for (row, (pole, &i)) in left.iter().enumerate().filter(|&(_, &i)| reaches[i][half]).enumerate() {
            secular.components_along(pole, &mut coefficients);
            combinations.set_row(row, 1.0, &coefficients);
            old.set_row(row, 1.0, &vectors.row(lo + i)[block.lo..block.hi + 1]);
        }
        kernels::multiply(&combinations, &old, Part::Whole, &mut |root, col, entries| {
            copy_multiple(
                &mut vectors.row_mut(lo + left[root])[block.lo + col..][..entries.len()],
                1.0,
                entries,
            );
        });
    }

    for (root, &i) in left.iter().enumerate() {
        d[i] = secular.root(root);
        let vector = &mut vectors.row_mut(lo + i)[lo..end];
        kernels::scale(vector, 1.0 / norm(vector));
    }
    scale.undo_on(d);
}
