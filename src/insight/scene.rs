//! Where a run stands, in the terms that captions and highlights need.

use crate::run::solver::{Look, Solver};
use crate::run::{Run, Status};
use crate::step::{Step, Working};

#[derive(Clone, Debug)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Serialize), serde(rename_all = "camelCase"))]
pub struct Scene {
    pub index: u64,
    /// The furthest index that the run has reached.
    pub frontier: u64,
    pub status: Status,
    pub sweeps: f64,
    pub rotations: u64,
    pub reflections: u64,
    pub operations: u64,
    pub step: Option<Step>,
    pub working: Option<Working>,
    /// The first and last row of the block that QR is working on.
    pub block: Option<[usize; 2]>,
    /// The entry beside the diagonal in that block's last row.
    pub last_entry: Option<f64>,
    /// The bulge's column; its row is two further down.
    pub bulge: Option<usize>,
    /// The shift of the sweep under way.
    pub shift: Option<f64>,
    /// Whether the reader chose that shift, or the pivot just rotated.
    pub chosen: bool,
    /// A shift that the reader chose for a sweep still to begin.
    pub waiting_shift: Option<f64>,
    pub between_sweeps: bool,
    /// The rows whose diagonal entry is a finished eigenvalue.
    pub finished: Vec<usize>,
}

impl Run {
    pub(crate) fn scene(&self) -> Scene {
        let state = &self.state;
        let qr = state.solver.qr();
        let unscale = |x| self.scale.undo(x);
        let chosen = match qr {
            Some(qr) => qr.shift_was_chosen(),
            None => {
                matches!(state.solver, Solver::Jacobi(_))
                    && self.index().checked_sub(1).is_some_and(|at| self.history.choice_at(at).is_some())
            }
        };
        Scene {
            index: self.index(),
            frontier: self.history.frontier(),
            status: self.status(),
            sweeps: state.sweeps(),
            rotations: state.counts.rotations,
            reflections: state.counts.reflections,
            operations: state.counts.operations,
            step: state.last.as_ref().map(|last| last.step.map_sizes(unscale)),
            working: state.last.as_ref().map(|last| last.working.clone().map_sizes(unscale)),
            block: qr.and_then(|qr| qr.block()).map(|block| [block.lo, block.hi]),
            last_entry: qr.and_then(|qr| Some(unscale(qr.tridiagonal().off[qr.block()?.hi - 1]))),
            bulge: qr.and_then(|qr| qr.bulge()).map(|(column, _)| column),
            shift: qr.and_then(|qr| qr.current_shift()).map(unscale),
            chosen,
            waiting_shift: state.chosen_shift.map(unscale),
            between_sweeps: qr.is_some_and(|qr| qr.is_between_sweeps()),
            finished: (0..self.order()).filter(|&i| self.is_finished(i)).collect(),
        }
    }

    fn is_finished(&self, i: usize) -> bool {
        match &self.state.solver {
            Solver::Jacobi(jacobi) => jacobi.is_finished(i),
            Solver::Householder(_) => false,
            Solver::Qr(qr) => {
                let off = &qr.tridiagonal().off;
                let in_block = qr.block().is_some_and(|block| (block.lo..=block.hi).contains(&i));
                !in_block && off[i.saturating_sub(1)..off.len().min(i + 1)].iter().all(|&x| x == 0.0)
            }
        }
    }

    /// Each row's Gershgorin interval: all the centres, then all the radii. Together the intervals
    /// hold every eigenvalue and, because the matrix is symmetric, each holds at least one.
    pub(crate) fn gershgorin(&self) -> Vec<f64> {
        let n = self.order();
        let mut intervals = vec![0.0; 2 * n];
        self.state.solver.visit(Look::Similar, &mut |strip| {
            strip.for_each(|i, j, x| if i == j { intervals[i] = x } else { intervals[n + i] += x.abs() });
        });
        self.scale.undo_on(&mut intervals);
        intervals
    }

    /// The largest difference from another QR run on the same matrix, off-diagonal signs aside.
    pub(crate) fn distance(&self, other: &Self) -> Option<f64> {
        let (a, b) = (self.state.solver.qr()?.tridiagonal(), other.state.solver.qr()?.tridiagonal());
        let diagonal = a.diagonal.iter().zip(&b.diagonal).map(|(x, y)| (x - y).abs());
        let off = a.off.iter().zip(&b.off).map(|(x, y)| (x.abs() - y.abs()).abs());
        Some(self.scale.undo(diagonal.chain(off).fold(0.0, f64::max)))
    }
}

#[cfg(test)]
mod tests {
    use crate::{Method, Options, eigvalsh, gallery, steps};

    #[test]
    fn gershgorin_intervals_are_honest_at_every_step() {
        let m = gallery("random", Some(7), Some(4)).unwrap();
        let values = eigvalsh(m.clone()).unwrap();
        let default = Options::default();
        for options in [default, default.implicit(false), default.method(Method::Jacobi)] {
            let mut run = steps(m.clone(), options).unwrap();
            while run.next().is_some() {
                let intervals = run.gershgorin();
                let holds = |i: usize, value: f64| (intervals[i] - value).abs() <= intervals[7 + i] + 1e-13;
                assert!(values.iter().all(|&value| (0..7).any(|i| holds(i, value))));
                assert!((0..7).all(|i| values.iter().any(|&value| holds(i, value))));
                assert!(run.scene().finished.iter().all(|&i| intervals[7 + i] < 1e-13));
            }
            assert_eq!(run.scene().finished.len(), 7);
        }
    }
}
