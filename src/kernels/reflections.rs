//! Multiplying out a chain of reflections.
//!
//! Each row of the product can be had without the others. So a few rows at a time are laid side by
//! side, where they stay in the fastest cache while every reflection passes over them.

use super::aligned::Aligned;
use super::pair::{Pair, pairs_mut};
use crate::matrix::Matrix;

const ROWS: usize = 8;

/// One number for each of the rows in hand.
type Column = [Pair; ROWS / 2];
const ZEROS: Column = [Pair::ZERO; ROWS / 2];

/// The product of the matrices I − τvvᵀ, from left to right. Each v spans the last columns, and is
/// longer than the one before.
pub fn product_of_reflections(order: usize, reflections: &[(f64, &[f64])]) -> Matrix {
    let mut product = Matrix::zeros(order, order);
    let mut storage = Aligned::zeros(ROWS * order);
    let columns: &mut [Column] = pairs_mut(&mut storage).as_chunks_mut().0;
    let mut end = order;
    while end > 0 {
        let start = end.saturating_sub(ROWS);
        for i in 0..end - start {
            columns[start + i][i / 2] = if i % 2 == 0 { Pair::new(1.0, 0.0) } else { Pair::new(0.0, 1.0) };
        }
        // A reflection that begins right of these rows' ones meets only zeros.
        let idle = reflections.partition_point(|(_, v)| v.len() <= order - end);
        reflect_rows(columns, &reflections[idle..]);

        for i in 0..end - start {
            for (entry, column) in product.row_mut(start + i).iter_mut().zip(&*columns) {
                *entry = if i % 2 == 0 { column[i / 2].first() } else { column[i / 2].second() };
            }
        }
        columns.fill(ZEROS);
        end = start;
    }
    product
}

/// x ← x − τ(x·v)v for each row x and each reflection in turn. The pass that subtracts one v also
/// takes the dot products with the next.
#[inline(never)]
fn reflect_rows(columns: &mut [Column], reflections: &[(f64, &[f64])]) {
    let order = columns.len();
    let mut multiples = ZEROS;
    let mut v: &[f64] = &[];
    for i in 0..=reflections.len() {
        let (tau, next) = if i < reflections.len() { reflections[i] } else { (0.0, v) };
        let (next_head, next_tail) = next.split_at(next.len() - v.len());
        let (head, tail) = columns[order - next.len()..].split_at_mut(next_head.len());
        let mut dots = ZEROS;
        for j in 0..head.len() {
            let weight = Pair::both(next_head[j]);
            unrolled!(p in [0, 1, 2, 3] { dots[p] = dots[p] + head[j][p] * weight });
        }
        let v_tail = &v[..tail.len()];
        for j in 0..tail.len() {
            let (column, along, weight) = (&mut tail[j], Pair::both(v_tail[j]), Pair::both(next_tail[j]));
            unrolled!(p in [0, 1, 2, 3] {
                column[p] = column[p] - multiples[p] * along;
                dots[p] = dots[p] + column[p] * weight;
            });
        }
        unrolled!(p in [0, 1, 2, 3] { multiples[p] = dots[p] * Pair::both(tau) });
        v = next;
    }
}
