//! Multiplying by a chain of reflections.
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

/// Each is I − τvvᵀ, as (τ, v). Each v spans the last columns, and is longer than the one before.
type Reflections<'a> = &'a [(f64, &'a [f64])];

/// What the reflections are applied to.
#[derive(Clone, Copy, PartialEq)]
pub enum Operand {
    /// The matrix's own entries, from this row and column on.
    BlockFrom(usize),
    /// The identity, whatever the matrix holds.
    Identity,
}

/// Multiplies the operand by the reflections, from left to right, and leaves the result in the square `m`.
pub fn apply_reflections(m: &mut Matrix, operand: Operand, reflections: Reflections) {
    let (order, first) = (m.rows(), if let Operand::BlockFrom(first) = operand { first } else { 0 });
    let mut storage = Aligned::zeros(ROWS * (order - first));
    let mut end = order;
    while end > first {
        let start = end.saturating_sub(ROWS).max(first);
        let (columns, mut idle) = (storage.as_chunks_mut::<ROWS>().0, 0);
        if operand == Operand::Identity {
            columns.fill([0.0; ROWS]);
            (0..end - start).for_each(|i| columns[start + i][i] = 1.0);
            // A reflection that begins right of these rows' ones meets only zeros.
            idle = reflections.partition_point(|(_, v)| v.len() <= order - end);
        } else {
            for i in 0..end - start {
                let row = &m.row(start + i)[first..];
                columns.iter_mut().zip(row).for_each(|(column, &entry)| column[i] = entry);
            }
        }
        reflect_rows(pairs_mut(columns.as_flattened_mut()).as_chunks_mut().0, &reflections[idle..]);
        for i in 0..end - start {
            let row = &mut m.row_mut(start + i)[first..];
            row.iter_mut().zip(&*columns).for_each(|(entry, column)| *entry = column[i]);
        }
        end = start;
    }
}

/// x ← x − τ(x·v)v for each row x and each reflection in turn. The pass that subtracts one v also
/// takes the dot products with the next.
#[inline(never)]
fn reflect_rows(columns: &mut [Column], reflections: Reflections) {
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
