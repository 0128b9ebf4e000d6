//! The same implicit Wilkinson sweeps, run to the end without reporting each step.

use super::implicit::BulgeChase;
use super::shift::choose_shift;
use crate::basis::Basis;
use crate::error::{Error, Result};
use crate::kernels::RotationQueue;
use crate::options::Shift;
use crate::tridiagonal::{Block, Tridiagonal};

/// LAPACK's allowance. Two or three are usual.
const SWEEPS_PER_EIGENVALUE: usize = 30;

/// Leaves the eigenvalues on the diagonal, and rotates `basis` along, if V is wanted.
pub fn diagonalise(t: &mut Tridiagonal, basis: Option<&mut Basis>) -> Result<()> {
    let mut rotations = basis.map(Basis::rotation_queue);
    sweep_to_the_end(t, rotations.as_mut())?;
    if let Some(rotations) = rotations {
        rotations.finish();
    }
    Ok(())
}

fn sweep_to_the_end(t: &mut Tridiagonal, mut basis: Option<&mut RotationQueue>) -> Result<()> {
    let limit = SWEEPS_PER_EIGENVALUE * t.order();
    let mut block = Block { lo: 0, hi: t.order() - 1 };
    for _ in 0..=limit {
        deflate(t, block);
        let Some(unreduced) = t.last_unreduced_block(block.hi) else { return Ok(()) };
        block = unreduced;
        let mut chase = BulgeChase::new(t, block, choose_shift(Shift::Wilkinson, t, block.hi));
        match &mut basis {
            Some(basis) => basis.push_sweep(
                block,
                #[inline(always)]
                || Some(chase.advance(t)?.rotation),
            ),
            None => while chase.advance(t).is_some() {},
        }
    }
    Err(Error::no_convergence("QR", limit as u64))
}

/// Zeroes every negligible entry beside the block's diagonal.
pub fn deflate(t: &mut Tridiagonal, Block { lo, hi }: Block) {
    for i in lo..hi {
        if t.off[i].abs() <= t.deflation_threshold(i, f64::EPSILON) {
            t.off[i] = 0.0;
        }
    }
}
