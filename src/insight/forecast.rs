//! What the eigenvalues say about a QR run's future: how slow it will be, or why it will never end.

use crate::options::Shift;
use crate::qr::diagonalise;
use crate::run::Run;
use crate::spectral::ascending_order;
use crate::tridiagonal::{Block, Tridiagonal};

/// From this ratio up, sixteen digits take over a hundred unshifted sweeps.
const SLOW_RATIO: f64 = 0.7;
/// Sweeps to watch before calling anything a stall.
const PATIENCE: u64 = 3;

/// Without a shift, entry i shrinks by |λᵢ₊₁ / λᵢ| each sweep, the eigenvalues being in falling order
/// of magnitude. This describes the entry that will take longest.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Serialize))]
pub struct Forecast {
    /// The entry's column.
    pub index: usize,
    /// Its size when the forecast was made.
    pub size: f64,
    pub larger: f64,
    pub smaller: f64,
    pub ratio: f64,
    /// Infinite if the two eigenvalues are of equal magnitude.
    pub sweeps: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Serialize), serde(tag = "cause", rename_all = "kebab-case"))]
pub enum Stall {
    EqualMagnitude { larger: f64, smaller: f64 },
    Midway { shift: f64, below: f64, above: f64 },
    RatioNearOne { larger: f64, smaller: f64, ratio: f64, sweeps: f64 },
}

fn block_eigenvalues(t: &Tridiagonal, block: Block) -> Option<Vec<f64>> {
    let mut part = t.part(block);
    diagonalise(&mut part, None).ok()?;
    Some(part.diagonal)
}

impl Run {
    /// The forecast for unshifted sweeps, as made before the first. Takes O(n²).
    pub(crate) fn opening_forecast(&self) -> Option<Forecast> {
        self.forecast(&self.trace.qr_start.as_ref()?.1)
    }

    /// Why the run is slow or stuck, if it is. Takes O(n²).
    pub(crate) fn stall(&self) -> Option<Stall> {
        let qr = self.state.solver.qr().filter(|_| self.state.counts.sweeps >= PATIENCE)?;
        let t = &qr.without_bulge();
        match self.options.shift {
            Shift::None => {
                let Forecast { larger, smaller, ratio, sweeps, .. } = self.forecast(t)?;
                if sweeps.is_infinite() {
                    return Some(Stall::EqualMagnitude { larger, smaller });
                }
                (ratio >= SLOW_RATIO).then_some(Stall::RatioNearOne { larger, smaller, ratio, sweeps })
            }
            Shift::Simple => self.shift_stuck_midway(t, qr.block()?),
            Shift::Wilkinson => None,
        }
    }

    fn forecast(&self, t: &Tridiagonal) -> Option<Forecast> {
        let mut slowest: Option<Forecast> = None;
        let mut end = t.order() - 1;
        while let Some(block) = t.last_unreduced_block(end) {
            let values = block_eigenvalues(t, block)?;
            let falling = ascending_order(&values.iter().map(|x| -x.abs()).collect::<Vec<_>>());
            for (index, pair) in (block.lo..).zip(falling.windows(2)) {
                let forecast =
                    self.forecast_entry(index, t.off[index].abs(), values[pair[0]], values[pair[1]]);
                if slowest.is_none_or(|slowest| forecast.sweeps > slowest.sweeps) {
                    slowest = Some(forecast);
                }
            }
            end = block.lo;
        }
        slowest
    }

    fn forecast_entry(&self, index: usize, size: f64, larger: f64, smaller: f64) -> Forecast {
        let ratio = if larger == 0.0 { 0.0 } else { (smaller / larger).abs() };
        let goal = (self.options.tolerance * (larger.abs() + smaller.abs())).max(f64::MIN_POSITIVE);
        let sweeps = if size <= goal {
            0.0
        } else if 1.0 - ratio <= 2.0 * self.order() as f64 * f64::EPSILON {
            f64::INFINITY
        } else {
            ((goal.ln() - size.ln()) / ratio.ln()).ceil()
        };
        let [size, larger, smaller] = [size, larger, smaller].map(|x| self.scale.undo(x));
        Forecast { index, size, larger, smaller, ratio, sweeps }
    }

    fn shift_stuck_midway(&self, t: &Tridiagonal, block: Block) -> Option<Stall> {
        let (shift, values) = (t.diagonal[block.hi], block_eigenvalues(t, block)?);
        let below = values.iter().copied().filter(|&x| x <= shift).reduce(f64::max)?;
        let above = values.iter().copied().filter(|&x| x > shift).reduce(f64::min)?;
        let gap = above - below;
        let is_midway =
            (shift - below.midpoint(above)).abs() <= 1e-9 * gap && gap > 1e-9 * self.largest_entry;
        let [shift, below, above] = [shift, below, above].map(|x| self.scale.undo(x));
        is_midway.then_some(Stall::Midway { shift, below, above })
    }
}

#[cfg(test)]
mod tests {
    use super::Stall;
    use crate::{Options, Run, Shift, Step, gallery, steps};

    fn after_five_sweeps(example: &str, shift: Shift) -> Run {
        let mut run = steps(gallery(example, None, None).unwrap(), Options::default().shift(shift)).unwrap();
        run.by_ref().filter(|step| matches!(step, Step::Sweep { .. })).nth(4);
        run
    }

    #[test]
    fn names_each_cause() {
        let stall = |example, shift| after_five_sweeps(example, shift).stall();
        assert!(matches!(stall("swap", Shift::None), Some(Stall::EqualMagnitude { .. })));
        assert!(matches!(stall("second-difference", Shift::Simple), Some(Stall::Midway { shift: 2.0, .. })));
        assert!(matches!(stall("tour", Shift::None), Some(Stall::RatioNearOne { .. })));
        assert_eq!(stall("covariance", Shift::None), None);
        assert_eq!(stall("tour", Shift::Simple), None);
        assert_eq!(stall("second-difference", Shift::Wilkinson), None);
    }

    #[test]
    fn the_cause_does_not_change_inside_a_sweep() {
        for (example, shift) in [("rosser", Shift::None), ("second-difference", Shift::Simple)] {
            let mut run = after_five_sweeps(example, shift);
            let cause = run.stall().map(|stall| std::mem::discriminant(&stall));
            assert!(cause.is_some());
            for _ in 0..20 {
                run.next();
                assert_eq!(run.stall().map(|stall| std::mem::discriminant(&stall)), cause);
            }
        }
    }

    #[test]
    fn predicts_the_sweeps_to_within_a_tenth() {
        for example in ["tour", "second-difference", "springs"] {
            let mut run = after_five_sweeps(example, Shift::None);
            let predicted = run.opening_forecast().unwrap().sweeps;
            run.seek(u64::MAX);
            assert!((predicted / run.state.sweeps() - 1.0).abs() < 0.1, "{example}: {predicted}");
        }
    }
}
