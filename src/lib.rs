//! Eigenvalues of real matrices, at once or one step at a time. Indices start at 0.
//!
//! For a symmetric matrix, [`eigh`] gives the decomposition M = VΛVᵀ as a [`Spectrum`]. [`steps`] gives a
//! [`Run`] of the same algorithms, which can be stepped, steered and wound back.
//!
//! For any square matrix, [`eig`] and [`schur`] give the answer, and [`francis_steps`] the run behind
//! them. [`plain_qr_steps`] and [`vector_steps`] are the iterations that courses teach first.
//!
//! ```
//! use eigenscope::{Options, Step, Symmetric, eigh, parse_matrix, steps};
//!
//! let m = Symmetric::new(parse_matrix("2 -1 0; -1 2 -1; 0 -1 2")?.matrix)?;
//! assert!((eigh(m.clone())?.values()[1] - 2.0).abs() < 1e-14);
//!
//! for step in steps(m, Options::default())? {
//!     if let Step::Shift { shift, .. } = step {
//!         println!("sweeping with shift {shift}");
//!     }
//! }
//! # Ok::<(), eigenscope::Error>(())
//! ```

// The data behind the pictures has only the wasm boundary as a caller. The wasm build checks it.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]

// Storage and arithmetic.
mod basis;
mod complex;
mod decimal;
mod error;
mod float;
mod kernels;
mod matrix;
mod problem;
mod random;
mod rotation;
mod tridiagonal;

// The algorithms.
mod francis;
mod householder;
mod jacobi;
mod options;
mod plain_qr;
mod qr;
mod shown;
mod step;
mod stepper;
mod vector;

// What is built on them.
mod check;
mod divide;
mod eigh;
mod gallery;
mod insight;
mod read;
mod run;
mod schur;
mod spectral;
mod steps;

#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod wasm;

pub use complex::Complex;
pub use eigh::{eigh, eigh_with, eigvalsh};
pub use error::{Error, ErrorCode, Place, Result};
pub use francis::FrancisStep;
pub use francis::stepped::FrancisOptions;
pub use gallery::{gallery, general_gallery};
pub use matrix::{MAX_ORDER, Matrix, Symmetric};
pub use options::{Method, Options, Pivot, Shift};
pub use plain_qr::stepped::PlainQrOptions;
pub use plain_qr::{PlainQrStep, Signs};
pub use read::{Parsed, ReadOptions, parse_matrix, parse_matrix_with};
pub use run::Status;
pub use schur::{Eigensystem, Schur, eig, schur};
pub use spectral::{Spectrum, left_inverse};
pub use step::{Side, Step};
pub use stepper::Choice;
pub use steps::francis::{FrancisRun, francis_steps};
pub use steps::plain_qr::{PlainQrRun, plain_qr_steps};
pub use steps::symmetric::{Run, steps};
pub use steps::vector::{VectorRun, vector_steps};
pub use vector::stepped::VectorOptions;
pub use vector::{Norm, VectorMethod, VectorStep};
