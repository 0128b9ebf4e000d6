//! Applying many sweeps of rotations to a matrix, which is most of the work of QR.
//!
//! Two things make this faster than one rotation at a time.
//!
//! - The cosines are put off (Gentleman's "fast Givens"). Since cx − sy = c(x − ty), each row can be
//!   kept as a scale times its stored entries, and a pair takes two multiplications, not four.
//! - Rotations wait in a queue, and then all pass over one narrow strip of columns while it is in the
//!   cache.

use super::aligned::Aligned;
use super::pair::Pair;
use super::strips::{self, Shear};
use super::vector::{rotate, rotate_inline};
use crate::matrix::Matrix;
use crate::rotation::Rotation;
use crate::tridiagonal::Block;

/// The queue holds about this many whole sweeps.
const SWEEPS: usize = 32;
/// Below this order, setting up the strips costs more than they save.
const LEAST_ORDER: usize = 88;
/// Stored entries grow as their scale shrinks. Above this scale they are far from overflow.
const LEAST_SCALE: f64 = 1e-120;

/// Rotations of neighbouring rows, which may not reach the matrix until [`Self::finish`].
pub struct RotationQueue<'a> {
    matrix: &'a mut Matrix,
    /// The working copy of the matrix. Empty, like `scales`, if rotations do not wait.
    strips: Aligned,
    /// For each row, the product of the cosines it is owed.
    scales: Vec<f64>,
    /// The rows that each waiting sweep covers.
    sweeps: Vec<Block>,
    /// The sweeps' rotations in order, and then room for more.
    shears: Vec<Shear>,
    waiting: usize,
}

/// Part of an earlier rotation's work on two rows.
pub struct Chore<'a>(Rotation, &'a mut [f64], &'a mut [f64]);

impl Chore<'_> {
    #[inline(always)]
    pub fn run(self) {
        rotate_inline(self.0, self.1, self.2);
    }
}

impl<'a> RotationQueue<'a> {
    pub fn new(matrix: &'a mut Matrix) -> Self {
        let n = matrix.rows();
        let (strips, scales, shears) = if n < LEAST_ORDER {
            Default::default()
        } else {
            (strips::cut(matrix), vec![1.0; n], vec![Shear::default(); n * SWEEPS])
        };
        Self { matrix, strips, scales, sweeps: Vec::new(), shears, waiting: 0 }
    }

    /// Mixes rows k and k + 1 for each k in `lo..hi`, now or later, by the rotations that `next` yields.
    /// Working one out is mostly waiting for a root and a quotient. To fill that time `next` is handed a
    /// chore, which it must run if it yields a rotation.
    #[inline(always)]
    pub fn push_sweep(
        &mut self,
        Block { mut lo, hi }: Block,
        mut next: impl FnMut(Chore) -> Option<Rotation>,
    ) {
        if self.scales.is_empty() {
            return rotate_in_place(self.matrix, lo, &mut next);
        }
        if self.waiting + hi - lo > self.shears.len() {
            self.flush();
        }
        while lo < hi {
            let (count, refused) =
                put_off(&mut self.scales[lo..], &mut self.shears[self.waiting..], &mut next);
            if count > 0 {
                self.sweeps.push(Block { lo, hi: lo + count });
            }
            self.waiting += count;
            if let Some(rotation) = refused {
                self.rotate_now(lo + count, rotation);
            }
            lo += count + 1;
        }
    }

    /// Brings the matrix up to date.
    pub fn finish(mut self) {
        if !self.scales.is_empty() {
            self.flush();
            strips::join(&self.strips, self.matrix);
        }
    }

    #[cold]
    fn rotate_now(&mut self, k: usize, rotation: Rotation) {
        self.flush();
        for strip in strips::each(&mut self.strips, self.scales.len()) {
            let (above, below) = strip.split_at_mut(k + 1);
            rotate(rotation, &mut above[k], &mut below[0]);
        }
    }

    /// Empties the queue into the strips, and pays the rows it touched their cosines.
    fn flush(&mut self) {
        let n = self.scales.len();
        let (top, bottom) = self.sweeps.iter().fold((n, 0), |(t, b), s| (t.min(s.lo), b.max(s.hi)));
        let Some(scales) = self.scales.get_mut(top..bottom + 1) else { return };
        for strip in strips::each(&mut self.strips, n) {
            let mut shears = &self.shears[..];
            for &Block { lo, hi } in &self.sweeps {
                let (these, later) = shears.split_at(hi - lo);
                strips::shear_rows(&mut strip[lo..], these);
                shears = later;
            }
            strips::scale_rows(&mut strip[top..], scales);
        }
        scales.fill(1.0);
        self.sweeps.clear();
        self.waiting = 0;
    }
}

/// Rotates the rows from `lo` down with no queue. Each rotation is applied one turn late, when it no
/// longer has to be waited for: half during the next one's root, and half during its quotient. The
/// processor cannot look far enough ahead to overlap a whole row with either.
#[inline(always)]
fn rotate_in_place(m: &mut Matrix, lo: usize, next: &mut impl FnMut(Chore) -> Option<Rotation>) {
    let n = m.cols();
    let mut rows = &mut m.data_mut()[lo * n..];
    let (mut previous, mut width) = (Rotation::IDENTITY, 0);
    loop {
        let ((upper, below), half) = (rows.split_at_mut(width), width / 4 * 2);
        let Some(latest) = next(Chore(previous, &mut upper[..half], below)) else {
            return rotate(previous, upper, below);
        };
        rotate_inline(previous, &mut upper[half..], &mut below[half..]);
        (rows, previous, width) = (below, latest, n);
    }
}

/// Splits rotations into cosines and shears, until they end or one would make a scale too small.
/// Returns how many it took, and the one it refused.
#[inline(always)]
fn put_off(
    scales: &mut [f64],
    shears: &mut [Shear],
    next: &mut impl FnMut(Chore) -> Option<Rotation>,
) -> (usize, Option<Rotation>) {
    let mut k = 0;
    while let Some(rotation) = next(Chore(Rotation::IDENTITY, &mut [], &mut [])) {
        let old = Pair::new(scales[k], scales[k + 1]);
        let new = Pair::both(rotation.cos) * old;
        if new.first().abs() < LEAST_SCALE || new.second().abs() < LEAST_SCALE {
            return (k, Some(rotation));
        }
        (scales[k], scales[k + 1]) = (new.first(), new.second());
        let factors = Pair::both(rotation.sin) * Pair::new(old.second(), old.first()) / new;
        shears[k] = Shear { up: factors.first(), down: factors.second() };
        k += 1;
    }
    (k, None)
}
