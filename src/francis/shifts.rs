//! Guessing two eigenvalues at once, so that a complex guess can bring its conjugate along.

use super::blocks::two_by_two;
use crate::complex::{Complex, eigenvalues_of};
use crate::matrix::Matrix;
use crate::random::Random;

/// The eigenvalues of the last 2 × 2 of the block that ends at row `hi`.
pub fn usual_shifts(h: &Matrix, hi: usize) -> [Complex; 2] {
    eigenvalues_of(two_by_two(h, hi - 1))
}

/// A sweep stalls when its shifts favour no eigenvalue over another, as when the spectrum is symmetric
/// about them. These break the tie: they keep only the usual shift that is nearer the corner, and move it
/// by the size of the entry that will not shrink. The direction changes with `attempt`, since for any
/// fixed one there is a matrix that it leaves tied.
pub fn exceptional_shifts(h: &Matrix, hi: usize, attempt: u32) -> [Complex; 2] {
    let mut random = Random::new(attempt);
    let direction = Complex::new(random.normal(), random.normal());
    let distance = h[(hi - 1, hi - 2)].abs();
    let shift = usual_shifts(h, hi)[1].plus(direction.scaled(distance / direction.abs()));
    let upper = Complex::new(shift.re, shift.im.abs());
    [upper, upper.conjugate()]
}
