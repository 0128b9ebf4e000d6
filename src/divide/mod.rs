//! Cuppen's divide and conquer: tear a tridiagonal matrix in two, solve each half, and merge the answers.
//!
//! With β the entry at the tear, T = diag(T₁, T₂) + |β|uuᵀ, where u has 1 just before the tear and sign(β)
//! just after it. In the basis of the halves' eigenvectors that is D + ρzzᵀ, a diagonal matrix plus one of
//! rank one, whose eigenvalues and eigenvectors take only O(n²). The rest is a matrix product, which has
//! fewer operations than QR's rotations and runs faster.

mod deflation;
mod merge;
mod secular;
#[cfg(test)]
mod tests;

use crate::basis::Basis;
use crate::error::Result;
use crate::matrix::Matrix;
use crate::qr;
use crate::tridiagonal::{Block, Tridiagonal};
use merge::merge;

/// Leaves the eigenvalues on the diagonal, and gives the eigenvectors. QR solves the leaves, which are the
/// pieces of up to `largest_leaf` rows.
pub fn diagonalise(t: &mut Tridiagonal, largest_leaf: usize) -> Result<Basis> {
    let mut vectors = Matrix::identity(t.order());
    let mut end = t.order() - 1;
    // A merge rounds at the size of its largest entry, so blocks that stand apart must never meet in one.
    while let Some(block) = t.split_off_last_block(end) {
        solve(t, block, &mut vectors, largest_leaf)?;
        end = block.lo;
    }
    Ok(Basis::from_vectors(vectors))
}

/// The block's eigenvectors go into the same block of `vectors`, one to a row.
fn solve(t: &mut Tridiagonal, block: Block, vectors: &mut Matrix, largest_leaf: usize) -> Result<()> {
    let Block { lo, hi } = block;
    if hi - lo < largest_leaf {
        return solve_leaf(t, block, vectors);
    }
    let tear = (lo + hi) / 2;
    let halves = [Block { lo, hi: tear }, Block { lo: tear + 1, hi }];
    let beta = t.off[tear];
    t.diagonal[tear] -= beta.abs();
    t.diagonal[tear + 1] -= beta.abs();
    for half in halves {
        solve(t, half, vectors, largest_leaf)?;
    }
    merge(&mut t.diagonal, vectors, halves, beta);
    Ok(())
}

fn solve_leaf(t: &mut Tridiagonal, block: Block, vectors: &mut Matrix) -> Result<()> {
    let mut leaf = t.part(block);
    let mut basis = Basis::identity(leaf.order());
    qr::diagonalise(&mut leaf, Some(&mut basis))?;
    for (i, &value) in leaf.diagonal.iter().enumerate() {
        t.diagonal[block.lo + i] = value;
        vectors.row_mut(block.lo + i)[block.lo..block.hi + 1].copy_from_slice(basis.vectors().row(i));
    }
    Ok(())
}
