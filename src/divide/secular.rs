//! The eigenvalues of D + ρzzᵀ are the roots of the secular equation f(λ) = 1/ρ + Σ zᵢ² / (dᵢ − λ) = 0, and
//! the eigenvector for λ has the components zᵢ / (dᵢ − λ).
//!
//! f rises from −∞ to +∞ between one pole dᵢ and the next, so each gap holds one root, and one more lies
//! beyond the last pole. A root may be nearer a pole than a double can show. It is therefore kept as an offset
//! from the nearer pole, its origin, and every dᵢ − λ then has all its digits.

use crate::float::sign;
use crate::kernels::{divide_by_distances, dot, product_of_ratios, sum_of_poles};

/// Each step squares the relative error, so the one after a step this small would change nothing.
const LAST_STEP: f64 = 5e-9;
/// Three or four steps are usual. After this many only bisection is used, which cannot fail to end.
const PATIENCE: usize = 60;

pub struct Secular {
    /// Ascending and distinct.
    poles: Vec<f64>,
    weights: Vec<f64>,
    rho: f64,
    origins: Vec<f64>,
    offsets: Vec<f64>,
}

impl Secular {
    /// Finds every root, for the entries of `d` and `z` that deflation `left`.
    pub fn solve(d: &[f64], z: &[f64], rho: f64, left: &[usize]) -> Self {
        let zeros = || vec![0.0; left.len()];
        let mut secular = Self { poles: zeros(), weights: zeros(), rho, origins: zeros(), offsets: zeros() };
        for (pole, &i) in left.iter().enumerate() {
            (secular.poles[pole], secular.weights[pole]) = (d[i], z[i]);
        }
        for j in 0..left.len() {
            (secular.origins[j], secular.offsets[j]) = secular.find_root(j);
        }
        for i in 0..left.len() {
            secular.weights[i] = secular.recomputed_weight(i);
        }
        secular
    }

    /// The root just above pole `j`.
    pub fn root(&self, j: usize) -> f64 {
        self.origins[j] + self.offsets[j]
    }

    /// Component `i` of every eigenvector. The vectors are not yet of length 1.
    pub fn components_along(&self, i: usize, components: &mut [f64]) {
        divide_by_distances(self.weights[i], self.poles[i], &self.origins, &self.offsets, components);
    }

    /// The origin and offset of the root just above pole `j`.
    ///
    /// A tangent fits f badly, so each step solves a [`Model`] that has the two poles round the root. It
    /// takes the value and slope of f, with the poles on each side lumped into the nearest (Li's middle way).
    fn find_root(&self, j: usize) -> (f64, f64) {
        let (d, z) = (&self.poles[..], &self.weights[..]);
        let sums_at = |origin, offset| {
            [
                sum_of_poles(&d[..j + 1], z, origin, offset),
                sum_of_poles(&d[j + 1..], &z[j + 1..], origin, offset),
            ]
        };
        // The last root is within ρzᵀz of its pole. A pole without weight, well beyond that, closes its gap.
        let (gap, next_weight) =
            if j + 1 < d.len() { (d[j + 1] - d[j], z[j + 1]) } else { (4.0 * self.rho * dot(z, z), 0.0) };

        // The sign of f halfway tells which pole is nearer. The first model has their own weights.
        let [(below, _), (above, _)] = sums_at(d[j], gap / 2.0);
        let (f, squares) = (1.0 / self.rho + below + above, [z[j] * z[j], next_weight * next_weight]);
        let (near, far, gap) = if f >= 0.0 { (0, 1, gap) } else { (1, 0, -gap) };
        let origin = d[j + near];
        let constant = f + (squares[near] - squares[far]) / (gap / 2.0);
        let mut guess = Model { constant, near: squares[near], far: squares[far], gap }.root();

        // The root lies between these two offsets.
        let (mut inner, mut outer) = (0.0, gap / 2.0);
        for step in 0.. {
            let is_inside = |x: f64| (x - inner) * sign(gap) > 0.0 && (outer - x) * sign(gap) > 0.0;
            let x = if is_inside(guess) && step < PATIENCE { guess } else { (inner + outer) / 2.0 };
            if !is_inside(x) {
                break;
            }
            let sums = sums_at(origin, x);
            let f = 1.0 / self.rho + sums[0].0 + sums[1].0;
            if f.abs() <= f64::EPSILON * (1.0 / self.rho - sums[0].0 + sums[1].0) {
                return (origin, x);
            }
            *(if (f > 0.0) == (gap > 0.0) { &mut outer } else { &mut inner }) = x;

            let (near_slope, far_slope, rest) = (sums[near].1, sums[far].1, gap - x);
            let constant = f + x * near_slope - rest * far_slope;
            guess = Model { constant, near: x * x * near_slope, far: rest * rest * far_slope, gap }.root();
            if (guess - x).abs() <= LAST_STEP * x.abs() {
                return (origin, guess);
            }
        }
        (origin, outer)
    }

    /// The zᵢ for which the computed roots are exact, but for a factor √ρ that all share. Vectors made from
    /// it are orthogonal however close the roots, as those from the given z are not (Gu and Eisenstat).
    ///
    /// By Löwner's formula ρzᵢ² = (λᵢ − dᵢ) Π (dᵢ − λⱼ) / (dᵢ − dⱼ), over all j ≠ i.
    fn recomputed_weight(&self, i: usize) -> f64 {
        let Self { poles: d, origins, offsets, .. } = self;
        let before = product_of_ratios(d[i], &d[..i], origins, offsets);
        let after = product_of_ratios(d[i], &d[i + 1..], &origins[i + 1..], &offsets[i + 1..]);
        sign(self.weights[i]) * ((origins[i] - d[i] + offsets[i]) * before * after).sqrt()
    }
}

/// constant + near / (0 − x) + far / (gap − x), where x is the offset.
struct Model {
    constant: f64,
    near: f64,
    far: f64,
    gap: f64,
}

impl Model {
    /// Its root between 0 and `gap`. That solves a quadratic, taken in whichever form does not cancel.
    fn root(self) -> f64 {
        let Self { constant, near, far, gap } = self;
        let pull = constant * gap + far;
        let (sum, radical) = (pull + near, ((pull - near) * (pull - near) + 4.0 * near * far).sqrt());
        if sum > 0.0 { 2.0 * near * gap / (sum + radical) } else { (sum - radical) / (2.0 * constant) }
    }
}
