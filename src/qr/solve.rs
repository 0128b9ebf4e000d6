//! The same implicit Wilkinson sweeps, run to the end without reporting each step.

use super::implicit::BulgeChase;
use super::shift::choose_shift;
use crate::error::{Error, Result};
use crate::options::Shift;
use crate::rotation::Rotation;
use crate::tridiagonal::{Block, Tridiagonal};

/// LAPACK's allowance. Two or three are usual.
const SWEEPS_PER_EIGENVALUE: usize = 30;

/// Leaves the eigenvalues on the diagonal, and hands each rotation G(k, k + 1) to `accumulate`.
pub fn diagonalise(t: &mut Tridiagonal, mut accumulate: impl FnMut(usize, Rotation)) -> Result<()> {
    let limit = SWEEPS_PER_EIGENVALUE * t.order();
    let mut block = Block { lo: 0, hi: t.order() - 1 };
    for _ in 0..=limit {
        deflate(t, block);
        let Some(unreduced) = t.last_unreduced_block(block.hi) else { return Ok(()) };
        block = unreduced;
        let mut chase = BulgeChase::new(t, block, choose_shift(Shift::Wilkinson, t, block.hi));
        while let Some(zeroing) = chase.advance(t) {
            accumulate(zeroing.k, zeroing.rotation);
        }
    }
    Err(Error::no_convergence("QR", limit as u64))
}

fn deflate(t: &mut Tridiagonal, Block { lo, hi }: Block) {
    for i in lo..hi {
        if t.off[i].abs() <= t.deflation_threshold(i, f64::EPSILON) {
            t.off[i] = 0.0;
        }
    }
}
