//! The reflection that moves a bulge. It mixes only two or three rows, or as many columns.

use std::ops::Range;

use super::pair::{Pair, pairs_mut};
use crate::matrix::Matrix;

/// I − τvvᵀ on the coordinates `k..k + size`, where v = (1, `tail`).
///
/// The first coordinate's image is taken from the first row of that matrix. Its change is −τ(v·x), so
/// the others' follow from it. This costs no more than the usual x − τ(v·x)v, and rounds less when τ is
/// near 2, as it is in all the sweeps that converge.
#[derive(Clone, Copy, Debug)]
pub struct Mirror {
    pub k: usize,
    /// 2 or 3. With 2, the last entries of `first_row` and `tail` are zero.
    pub size: usize,
    pub first_row: [f64; 3],
    pub tail: [f64; 2],
}

impl Mirror {
    #[inline(always)]
    fn image(&self, x: f64, y: f64, z: f64) -> (f64, f64, f64) {
        let ([a, b, c], [v, w]) = (self.first_row, self.tail);
        let first = a * x + (b * y + c * z);
        (first, y + v * (first - x), z + w * (first - x))
    }

    /// M ← PM, from column `start` on.
    #[inline(never)]
    pub fn reflect_rows(self, m: &mut Matrix, start: usize) {
        let n = m.cols();
        let (xs, below) = m.data_mut()[self.k * n + start..].split_at_mut(n - start);
        let (ys, below) = below[start..].split_at_mut(xs.len());
        let zs = if self.size == 3 { &mut below[start..][..xs.len()] } else { &mut [] };
        // One at a time: the odd last entry, or all of them in a sweep's one reflection of two rows.
        for j in zs.len() / 2 * 2..xs.len() {
            let mut absent = 0.0;
            let z = zs.get_mut(j).unwrap_or(&mut absent);
            (xs[j], ys[j], *z) = self.image(xs[j], ys[j], *z);
        }
        let ([a, b, c], [v, w]) = (self.first_row, self.tail);
        let (a, b, c, v, w) = (Pair::both(a), Pair::both(b), Pair::both(c), Pair::both(v), Pair::both(w));
        let zs = pairs_mut(zs);
        let (xs, ys) = (&mut pairs_mut(xs)[..zs.len()], &mut pairs_mut(ys)[..zs.len()]);
        for j in 0..zs.len() {
            let (x, y, z) = (xs[j], ys[j], zs[j]);
            let first = a * x + (b * y + c * z);
            (xs[j], ys[j], zs[j]) = (first, y + v * (first - x), z + w * (first - x));
        }
    }

    /// M ← MP, in these rows.
    #[inline(never)]
    pub fn reflect_columns(self, m: &mut Matrix, rows: Range<usize>) {
        let (n, entries) = (m.cols(), m.data_mut());
        for i in rows {
            match &mut entries[i * n + self.k..][..self.size] {
                [x, y, z] => (*x, *y, *z) = self.image(*x, *y, *z),
                [x, y] => (*x, *y, _) = self.image(*x, *y, 0.0),
                _ => {}
            }
        }
    }
}
