//! A run, and the data that figures draw from it.

use js_sys::Reflect;
use wasm_bindgen::prelude::*;
use web_sys::Performance;

use super::convert::{Fallible, matrix_to_js, symmetric, to_js};
use super::options;
use super::spectrum::packed;
use crate::run::trace::Sample;
use crate::run::{Choice, Status};

/// Reading the clock costs as much as a small step, so it is read once per this many operations.
const OPERATIONS_PER_READING: u64 = 40_000;
/// What a step costs over and above its arithmetic, in the same units.
const STEP_OVERHEAD: u64 = 200;

#[wasm_bindgen]
pub struct Run(crate::Run);

#[wasm_bindgen]
impl Run {
    #[wasm_bindgen(constructor)]
    pub fn new(rows: usize, cols: usize, data: Vec<f64>, settings: &JsValue) -> Fallible<Run> {
        let options = options::run_options(settings)?;
        Ok(Self(crate::steps(symmetric(rows, cols, data)?, options)?))
    }

    pub fn step(&mut self, choice: &JsValue) -> Fallible<JsValue> {
        let step = match options::choice(choice)? {
            Some(choice) => self.0.step_with(choice)?,
            None => self.0.next(),
        };
        Ok(to_js(&step))
    }

    #[wasm_bindgen(js_name = runFor)]
    pub fn run_for(&mut self, milliseconds: &JsValue) -> Fallible<()> {
        let allowed = milliseconds.as_f64().filter(|&allowed| allowed >= 0.0);
        let allowed =
            allowed.ok_or_else(|| options::refusal("milliseconds", milliseconds, "a number, 0 or more"))?;
        self.advance_while(allowed, &|_| true)
    }

    /// Heads for step `index`, but gives up after `milliseconds`.
    pub fn seek(&mut self, index: &JsValue, milliseconds: f64) -> Fallible<()> {
        let whole = options::whole_number("the index", index)?;
        let index =
            whole.ok_or_else(|| options::refusal("the index", index, "a whole number, 0 or more"))? as u64;
        self.0.jump_towards(index);
        self.advance_while(milliseconds, &|run| run.index() < index)
    }

    /// Heads for this many sweeps or operations, and the deflations that follow, but gives up after
    /// `milliseconds`. Returns whether it is there, or at the end.
    #[wasm_bindgen(js_name = runUntil)]
    pub fn run_until(&mut self, sweeps: f64, operations: f64, milliseconds: f64) -> Fallible<bool> {
        let is_short = |run: &crate::Run| {
            let is_deflating = run.state.solver.qr().is_some_and(|qr| qr.is_deflating());
            is_deflating || (run.state.sweeps() < sweeps && (run.state.counts.operations as f64) < operations)
        };
        self.advance_while(milliseconds, &is_short)?;
        Ok(self.0.status() != Status::Running || !is_short(&self.0))
    }

    pub fn index(&self) -> f64 {
        self.0.index() as f64
    }

    pub fn status(&self) -> JsValue {
        to_js(&self.0.status())
    }

    pub fn matrix(&self) -> JsValue {
        matrix_to_js(&self.0.matrix())
    }

    pub fn basis(&self) -> JsValue {
        matrix_to_js(&self.0.basis())
    }

    pub fn spectrum(&self) -> Fallible<Vec<f64>> {
        Ok(packed(&self.0.spectrum()?))
    }

    fn advance_while(&mut self, milliseconds: f64, wanted: &dyn Fn(&crate::Run) -> bool) -> Fallible<()> {
        // Not `window.performance`: workers and Node have no window.
        let clock: Performance = Reflect::get(&js_sys::global(), &"performance".into())?.unchecked_into();
        let deadline = clock.now() + milliseconds;
        let work = |run: &crate::Run| run.state.counts.operations + STEP_OVERHEAD * run.index();
        let mut next_reading = 0;
        while wanted(&self.0) && self.0.next().is_some() {
            if work(&self.0) >= next_reading {
                if clock.now() >= deadline {
                    break;
                }
                next_reading = work(&self.0) + OPERATIONS_PER_READING;
            }
        }
        Ok(())
    }
}

/// For the figures; see `crate::insight`.
#[wasm_bindgen]
impl Run {
    pub fn scene(&self) -> JsValue {
        to_js(&self.0.scene())
    }

    pub fn picture(&self, side: usize) -> Vec<f64> {
        self.0.picture(side)
    }

    #[wasm_bindgen(js_name = basisPicture)]
    pub fn basis_picture(&self, side: usize) -> Vec<f64> {
        self.0.basis_picture(side)
    }

    pub fn entry(&self, row: usize, col: usize) -> f64 {
        self.0.entry(row, col)
    }

    #[wasm_bindgen(js_name = basisEntry)]
    pub fn basis_entry(&self, row: usize, col: usize) -> f64 {
        let n = self.0.order();
        if row < n && col < n { self.0.state.solver.basis().vectors()[(col, row)] } else { f64::NAN }
    }

    pub fn gershgorin(&self) -> Vec<f64> {
        self.0.gershgorin()
    }

    pub fn accuracy(&self, from: usize, to: usize) -> Vec<f64> {
        self.0.accuracy(from..to).to_vec()
    }

    pub fn distance(&self, other: &Run) -> Option<f64> {
        self.0.distance(&other.0)
    }

    pub fn forecast(&self) -> JsValue {
        to_js(&self.0.opening_forecast())
    }

    pub fn stall(&self) -> JsValue {
        to_js(&self.0.stall())
    }

    /// The columns of the entries that the samples follow.
    pub fn followed(&self) -> Vec<usize> {
        self.0.trace.followed.clone()
    }

    /// The samples so far and then the present, each as index, sweeps, operations, off-diagonal norm
    /// and the followed entries (NaN before the matrix is tridiagonal).
    pub fn samples(&self) -> Vec<f64> {
        let (run, mut table) = (&self.0, Vec::new());
        let present = run.trace.measure(&run.state);
        for sample in run.trace.up_to(run.index()).chain([&present]) {
            let Sample { index, sweeps, operations, off_norm, ref entries, .. } = *sample;
            table.extend([index as f64, sweeps, operations as f64, run.scale.undo(off_norm)]);
            table.extend(
                (0..run.trace.followed.len())
                    .map(|i| entries.get(i).map_or(f64::NAN, |&x| run.scale.undo(x))),
            );
        }
        table
    }

    /// The scrubber's marks up to the frontier, each as an index and the sweeps done by then.
    #[wasm_bindgen(js_name = sweepMarks)]
    pub fn sweep_marks(&self) -> Vec<f64> {
        self.0.trace.up_to(u64::MAX).flat_map(|sample| [sample.index as f64, sample.sweeps]).collect()
    }

    pub fn deflations(&self) -> Vec<f64> {
        self.0.trace.deflations.iter().map(|&index| index as f64).collect()
    }

    /// The reader's choices, each as its index, then k and l, or the shift and NaN.
    pub fn choices(&self) -> Vec<f64> {
        let row = |&(index, choice): &(u64, Choice)| match choice {
            Choice::Pivot(k, l) => [index as f64, k as f64, l as f64],
            Choice::Shift(shift) => [index as f64, self.0.scale.undo(shift), f64::NAN],
        };
        self.0.history.choices().iter().flat_map(row).collect()
    }
}
