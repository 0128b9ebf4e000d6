//! The data behind the pictures. Nothing here changes a run, and all of it is in the matrix's own units.

pub mod accuracy;
pub mod bounds;
pub mod jacobi;
pub mod perturbation;
pub mod picture;
pub mod qr;
pub mod quadric;

use std::borrow::Cow;

use crate::basis::Basis;
use crate::stepper::{Look, Stepper};

/// What only one method knows how to say. Each has its file in this folder.
pub trait Insight: Stepper {
    type Details;
    type Forecast;
    type Stall;

    /// The last step and its working, and whatever else the captions and highlights need.
    fn details(&self) -> Self::Details;

    /// The product of the steps so far, if the method keeps one.
    fn basis(&self, look: Look) -> Option<Cow<'_, Basis>>;

    /// The rate of convergence that theory predicts.
    fn forecast(&self) -> Option<Self::Forecast> {
        None
    }

    /// Why the run is slow or stuck, if it is.
    fn stall(&self) -> Option<Self::Stall> {
        None
    }
}
