//! The data behind the pictures. Nothing here changes a run, and all of it is in the matrix's own units.

pub mod accuracy;
pub mod forecast;
pub mod perturbation;
pub mod picture;
pub mod quadric;
pub mod scene;
