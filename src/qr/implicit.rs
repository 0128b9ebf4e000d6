//! The implicit sweep: start a bulge with the shift, then chase it off the end of the block.
//!
//! By the implicit Q theorem the result is that of the explicit sweep, up to the signs of the
//! off-diagonal entries, though the shift is never subtracted from the matrix.

use crate::rotation::{Arrow, Rotation};
use crate::tridiagonal::{Block, Tridiagonal};

/// A rotation in the plane (k, k + 1) that took (x, z) to (r, 0).
#[derive(Clone, Copy, Debug)]
pub struct Zeroing {
    pub k: usize,
    pub rotation: Rotation,
    pub x: f64,
    pub z: f64,
    pub r: f64,
}

#[derive(Clone, Debug)]
pub struct BulgeChase {
    block: Block,
    /// The next rotation is in the plane (k, k + 1) and zeroes z against x.
    k: usize,
    x: f64,
    z: f64,
}

impl BulgeChase {
    /// The first rotation is the one the explicit sweep would begin with.
    #[inline]
    pub fn new(t: &Tridiagonal, block: Block, shift: f64) -> Self {
        Self { block, k: block.lo, x: t.diagonal[block.lo] - shift, z: t.off[block.lo] }
    }

    /// Applies the next rotation on both sides, which moves the bulge one place down.
    #[inline(always)]
    pub fn advance(&mut self, t: &mut Tridiagonal) -> Option<Zeroing> {
        self.advance_and(t, || {})
    }

    /// The same, with other work to do `meanwhile`, when it would be waiting for a square root.
    #[inline(always)]
    pub fn advance_and(&mut self, t: &mut Tridiagonal, meanwhile: impl FnOnce()) -> Option<Zeroing> {
        let Self { block, k, x, z } = *self;
        if k == block.hi {
            return None;
        }
        let arrow = Arrow::new(x, z);
        if k > block.lo {
            t.off[k - 1] = arrow.length;
        }
        meanwhile();
        let rotation = arrow.rotation_onto_axis();
        (t.diagonal[k], self.x, t.diagonal[k + 1]) =
            rotation.apply_both_sides(t.diagonal[k], t.off[k], t.diagonal[k + 1]);
        t.off[k] = self.x;
        if k + 1 < block.hi {
            let below = t.off[k + 1];
            (self.z, t.off[k + 1]) = (-rotation.sin * below, rotation.cos * below);
        }
        self.k += 1;
        Some(Zeroing { k, rotation, x, z, r: arrow.length })
    }

    /// The bulge's column, two places left of the diagonal, and its value.
    pub fn bulge(&self) -> Option<(usize, f64)> {
        (self.block.lo < self.k && self.k < self.block.hi).then(|| (self.k - 1, self.z))
    }
}
