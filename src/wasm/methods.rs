//! From a method's name and options to its run.

use wasm_bindgen::JsValue;

use super::any_run::AnyRun;
use super::convert::Fallible;
use super::options;
use crate::matrix::{Matrix, Symmetric};
use crate::steps::symmetric::{Either, steps};

pub fn start(m: Matrix, settings: &JsValue) -> Fallible<Box<dyn AnyRun>> {
    let options = options::run_options(settings)?;
    Ok(match steps(Symmetric::new(m)?, options)?.0 {
        Either::Jacobi(runner) => Box::new(runner),
        Either::Qr(runner) => Box::new(runner),
    })
}
