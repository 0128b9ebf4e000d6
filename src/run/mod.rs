//! A solver that can be stepped, steered and wound back.

mod history;
pub(crate) mod solver;
pub(crate) mod state;
pub(crate) mod trace;

use crate::eigh::scaled;
use crate::error::{Error, Number, Result};
use crate::float::{Scale, largest_magnitude};
use crate::matrix::{Matrix, Symmetric};
use crate::options::{Options, check_tolerance};
use crate::spectral::Spectrum;
use crate::step::Step;
use history::History;
use solver::{Look, Solver};
use state::State;
use trace::Trace;

/// A chosen shift may be this many times n · max|m|, a bound on the eigenvalues. Subtracting a larger
/// one from the diagonal would wipe out its digits.
const FARTHEST_SHIFT: f64 = 1000.0;

/// Whether a run has more steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum Status {
    /// There is another step to take.
    Running,
    /// Everything off the diagonal is negligible.
    Converged,
    /// It has used up [`Options::max_sweeps`].
    Limit,
}

/// A decision taken out of the algorithm's hands.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Choice {
    /// For Jacobi: zero this entry now.
    Pivot(usize, usize),
    /// For QR: use this shift in the next sweep to begin, be that on this step or a later one.
    Shift(f64),
}

/// Starts a run. Nothing is computed until a step is asked for.
///
/// ```
/// use eigenscope::{Options, Status, Step, Symmetric, steps};
///
/// let swap = Symmetric::from_rows(&[[0.0, 1.0], [1.0, 0.0]])?;
/// let mut run = steps(swap, Options::default())?;
/// let sweeps = run.by_ref().filter(|step| matches!(step, Step::Sweep { .. })).count();
/// assert_eq!((sweeps, run.status()), (1, Status::Converged));
/// # Ok::<(), eigenscope::Error>(())
/// ```
pub fn steps(m: Symmetric, options: Options) -> Result<Run> {
    check_tolerance(options.tolerance)?;
    let (input, scale) = scaled(m);
    let state = State::new(input.clone(), options);
    let largest_entry = largest_magnitude(input.data());
    let (history, trace) = (History::new(input.rows()), Trace::new(&state));
    Ok(Run { input, largest_entry, scale, options, state, history, trace })
}

/// A solver at work: an iterator of [`Step`]s whose matrix can be looked at between them.
///
/// ```
/// use eigenscope::{Method, Options, gallery, steps};
///
/// let m = gallery("tour", None, None)?;
/// let mut run = steps(m.clone(), Options::default().method(Method::Jacobi))?;
/// assert_eq!(run.matrix()[(1, 4)], 8.0);
/// run.next();
/// assert_eq!(run.matrix()[(1, 4)], 0.0);
/// run.seek(0);
/// assert_eq!(&run.matrix(), m.matrix());
/// # Ok::<(), eigenscope::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Run {
    /// At the working scale, like everything below it.
    pub(crate) input: Matrix,
    pub(crate) largest_entry: f64,
    pub(crate) scale: Scale,
    pub(crate) options: Options,
    pub(crate) state: State,
    pub(crate) history: History,
    pub(crate) trace: Trace,
}

impl Run {
    /// The number of steps taken.
    pub fn index(&self) -> u64 {
        self.state.counts.steps
    }

    /// Whether there are more steps.
    pub fn status(&self) -> Status {
        self.state.status(&self.options)
    }

    /// Takes a step with a choice of your own. A new choice replaces whatever once followed this step.
    ///
    /// ```
    /// use eigenscope::{Choice, Method, Options, gallery, steps};
    ///
    /// let mut run = steps(gallery("tour", None, None)?, Options::default().method(Method::Jacobi))?;
    /// run.step_with(Choice::Pivot(0, 2))?;
    /// assert_eq!(run.matrix()[(0, 2)], 0.0);
    /// # Ok::<(), eigenscope::Error>(())
    /// ```
    pub fn step_with(&mut self, choice: Choice) -> Result<Option<Step>> {
        if self.status() != Status::Running {
            return Ok(None);
        }
        let (choice, index) = (self.checked(choice)?, self.index());
        if self.history.choice_at(index) != Some(choice) {
            self.history.branch(index, choice);
            self.trace.truncate(index);
        }
        Ok(self.next())
    }

    /// Goes back or forward to the state after `index` steps, bit for bit and with the choices made
    /// on the way. If the run ends sooner, it stops there.
    pub fn seek(&mut self, index: u64) {
        self.jump_towards(index);
        while self.index() < index && self.next().is_some() {}
    }

    /// Moves to the latest state at or before `index` that can be had without computing.
    pub(crate) fn jump_towards(&mut self, index: u64) {
        let must_go_back = index < self.index();
        match self.history.checkpoint_for(index) {
            Some(state) if must_go_back || state.counts.steps > self.index() => self.state = state.clone(),
            None if must_go_back => self.state = State::new(self.input.clone(), self.options),
            _ => {}
        }
    }

    /// The matrix as it stands, bulge and fill-in included. This is VᵀMV, except inside an explicit
    /// sweep, where the block is shifted and only partly multiplied.
    pub fn matrix(&self) -> Matrix {
        let mut m = Matrix::zeros(self.order(), self.order());
        self.state.solver.visit(Look::Shown, &mut |strip| strip.for_each(|i, j, x| m[(i, j)] = x + 0.0));
        self.scale.undo_on(m.data_mut());
        m.with_labels(self.input.labels().map(<[_]>::to_vec))
    }

    /// V so far. Its columns become the eigenvectors, in the order of the diagonal.
    pub fn basis(&self) -> Matrix {
        self.state.solver.basis().vectors().transposed()
    }

    /// The present estimates; inside an explicit sweep, those it started from. Fails only if an
    /// eigenvalue is too large for an `f64`.
    pub fn spectrum(&self) -> Result<Spectrum> {
        let solver = &self.state.solver;
        Spectrum::sorted(&solver.diagonal(), self.scale, &solver.similar_basis())
    }

    pub(crate) fn order(&self) -> usize {
        self.input.rows()
    }

    /// The choice in the form that is recorded: indices in order, the shift at the working scale.
    fn checked(&self, choice: Choice) -> Result<Choice> {
        let n = self.order();
        let refusal = match (choice, &self.state.solver) {
            (Choice::Pivot(k, l), Solver::Jacobi(jacobi)) => {
                if k == l || k.max(l) >= n {
                    format!(
                        "The pivot ({k}, {l}) is not off the diagonal. Use two different indices below {n}."
                    )
                } else if jacobi.matrix()[(k, l)] == 0.0 {
                    format!("Entry ({k}, {l}) is already zero. Choose another.")
                } else {
                    return Ok(Choice::Pivot(k.min(l), k.max(l)));
                }
            }
            (Choice::Pivot(..), _) => "Only Jacobi has pivots. Choose a shift, or change the method.".into(),
            (Choice::Shift(_), Solver::Jacobi(_)) => {
                "Only QR has shifts. Choose a pivot, or change the method.".into()
            }
            (Choice::Shift(shift), _) => {
                let farthest = FARTHEST_SHIFT * n as f64 * self.largest_entry;
                if self.scale.apply(shift).abs() <= farthest {
                    return Ok(Choice::Shift(self.scale.apply(shift)));
                }
                format!(
                    "The shift {} is nowhere near an eigenvalue. Choose one of the matrix's size.",
                    Number(shift)
                )
            }
        };
        Err(Error::bad_option(refusal))
    }
}

impl Iterator for Run {
    type Item = Step;

    /// Takes one step. After a [`seek`](Run::seek) back, it repeats the choice once made here, if any.
    fn next(&mut self) -> Option<Step> {
        if self.status() != Status::Running {
            return None;
        }
        let step = self.state.advance(self.history.choice_at(self.index()), &self.options)?;
        if self.index() > self.history.frontier() {
            self.history.extend(&self.state);
            self.trace.extend(step, &self.state);
        }
        Some(step.map_sizes(|x| self.scale.undo(x)))
    }
}
