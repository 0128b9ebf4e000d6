//! The curve or surface xᵀMx = ±c, for orders 2 and 3. Its axes are the eigenvectors.

use crate::float::largest_magnitude;
use crate::spectral::Spectrum;

pub const POINTS_PER_ARC: usize = 17;
/// Where a surface is cut, as fractions of its reach along an axis.
const SECTIONS: [f64; 7] = [-0.9, -0.65, -0.35, 0.0, 0.35, 0.65, 0.9];

/// Arcs inside the unit ball, one after another: the sign of xᵀMx, then x, y and z of each point.
pub fn quadric(spectrum: &Spectrum) -> Vec<f64> {
    let (n, largest) = (spectrum.values.len(), largest_magnitude(&spectrum.values));
    if !(2..=3).contains(&n) || largest == 0.0 {
        return Vec::new();
    }
    let values: Vec<f64> = spectrum.values.iter().map(|x| x / largest).collect();
    let level = level(&values);
    let mut arcs = Vec::new();
    for sign in [1.0, -1.0] {
        // The section through `centre` spanned by eigenvectors p and q.
        let mut section = |p: usize, q: usize, r: usize, height: f64| {
            let rest = sign * level - values[r] * height * height;
            let Some(quarter) = quarter_conic(values[p], values[q], rest, 1.0 - height * height) else {
                return;
            };
            for [flip_p, flip_q] in [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]] {
                arcs.push(sign);
                for [x, y] in quarter {
                    let v = |vector, i| spectrum.vector(vector).get(i).copied().unwrap_or(0.0);
                    arcs.extend(
                        (0..3).map(|i| flip_p * x * v(p, i) + flip_q * y * v(q, i) + height * v(r, i)),
                    );
                }
            }
        };
        if n == 2 {
            section(0, 1, 0, 0.0);
            continue;
        }
        for r in 0..3 {
            let is_closed = values.iter().all(|x| x * sign > 0.0);
            let reach = if is_closed { (level / values[r].abs()).sqrt().min(1.0) } else { 1.0 };
            SECTIONS.iter().for_each(|fraction| section((r + 1) % 3, (r + 2) % 3, r, fraction * reach));
        }
    }
    arcs
}

/// A c at which an ellipse nearly fills the ball, and a hyperbola has room to open.
fn level(values: &[f64]) -> f64 {
    let smallest = values.iter().fold(1.0, |smallest: f64, x| smallest.min(x.abs()));
    let is_indefinite = values[0] * values[values.len() - 1] < 0.0;
    if is_indefinite { 0.2 * smallest.max(0.2) } else { 0.72 * smallest.max(0.03) }
}

/// The part of p x² + q y² = c that has x, y ≥ 0 and x² + y² ≤ `radius_squared`.
fn quarter_conic(p: f64, q: f64, c: f64, radius_squared: f64) -> Option<[[f64; 2]; POINTS_PER_ARC]> {
    if p.abs() > q.abs() {
        return Some(quarter_conic(q, p, c, radius_squared)?.map(|[y, x]| [x, y]));
    }
    if q == 0.0 {
        return None;
    }
    // In u = x², y² = a − bu is a straight line, so the two conditions cut out one interval.
    let (a, b) = (c / q, p / q);
    let (mut from, mut to) = (0.0_f64, radius_squared);
    for (slope, bound) in [(b, a), (1.0 - b, radius_squared - a)] {
        if slope > 0.0 {
            to = to.min(bound / slope);
        } else if slope < 0.0 {
            from = from.max(bound / slope);
        } else if bound < 0.0 {
            return None;
        }
    }
    (from <= to).then(|| {
        std::array::from_fn(|i| {
            // Points crowd towards the ends, where the curve turns fastest.
            let t = i as f64 / (POINTS_PER_ARC - 1) as f64;
            let x = from.sqrt() + (to.sqrt() - from.sqrt()) * t * t * (3.0 - 2.0 * t);
            [x, (a - b * x * x).max(0.0).sqrt()]
        })
    })
}

#[cfg(test)]
mod tests {
    use super::{POINTS_PER_ARC, quadric};
    use crate::{Symmetric, eigh, parse_matrix};

    #[test]
    fn every_point_is_on_one_level_set_and_in_the_ball() {
        let cases = [
            ("2 1; 1 3", 1),
            ("1 0; 0 1", 1),
            ("0 1; 1 0", 2),
            ("1 1; 1 1", 1),
            ("-2 0; 0 -1", 1),
            ("4 1 1; 1 3 0; 1 0 2", 1),
            ("1 2 3; 2 -1 0; 3 0 1", 2),
        ];
        for (text, signs) in cases {
            let m = parse_matrix(text).unwrap().matrix;
            let n = m.rows();
            let arcs = quadric(&eigh(Symmetric::new(m.clone()).unwrap()).unwrap());
            let form = |x: &[f64]| (0..n * n).map(|at| x[at / n] * m.data()[at] * x[at % n]).sum::<f64>();
            let level = form(&arcs[1..4]).abs();
            let mut seen = [0, 0];
            for arc in arcs.chunks_exact(1 + 3 * POINTS_PER_ARC) {
                seen[usize::from(arc[0] > 0.0)] = 1;
                for point in arc[1..].chunks_exact(3) {
                    assert!((form(point) - arc[0] * level).abs() < 1e-12, "{text}");
                    assert!(point.iter().map(|x| x * x).sum::<f64>() < 1.0 + 1e-12, "{text}");
                }
            }
            assert_eq!(seen[0] + seen[1], signs, "{text}");
        }
    }
}
