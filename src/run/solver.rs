//! Whichever algorithm is at work, behind one face. Everything here is at the working scale.

use std::borrow::Cow;

use crate::basis::Basis;
use crate::householder::Householder;
use crate::jacobi::Jacobi;
use crate::matrix::Matrix;
use crate::options::{Method, Options};
use crate::qr::Qr;

#[derive(Clone, Debug)]
pub enum Solver {
    Jacobi(Jacobi),
    Householder(Householder),
    Qr(Qr),
}

/// Which matrix to look at. They differ only during an explicit sweep.
#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    /// As it stands, shifted and half multiplied.
    Shown,
    /// The latest that has M's eigenvalues.
    Similar,
}

impl Solver {
    pub fn new(matrix: Matrix, options: Options) -> Self {
        let mut solver = match options.method {
            Method::Jacobi => Self::Jacobi(Jacobi::new(matrix, options.pivot, options.tolerance)),
            Method::Qr => Self::Householder(Householder::new(matrix)),
        };
        solver.begin_qr_if_tridiagonal(options);
        solver
    }

    pub fn begin_qr_if_tridiagonal(&mut self, options: Options) {
        if let Self::Householder(Householder { reduction, basis }) = self
            && reduction.next_column().is_none()
        {
            let basis = std::mem::replace(basis, Basis::identity(0));
            *self = Self::Qr(Qr::new(reduction.tridiagonal(), basis, options));
        }
    }

    pub fn order(&self) -> usize {
        self.basis().vectors().rows()
    }

    pub fn qr(&self) -> Option<&Qr> {
        if let Self::Qr(qr) = self { Some(qr) } else { None }
    }

    pub fn basis(&self) -> &Basis {
        match self {
            Self::Jacobi(jacobi) => jacobi.basis(),
            Self::Householder(householder) => &householder.basis,
            Self::Qr(qr) => qr.basis(),
        }
    }

    /// The V that goes with [`Look::Similar`].
    pub fn similar_basis(&self) -> Cow<'_, Basis> {
        let mut basis = Cow::Borrowed(self.basis());
        if let Some(sweep) = self.qr().and_then(Qr::explicit_sweep) {
            for (k, rotation) in sweep.applied_to_basis().rev() {
                basis.to_mut().rotate(k, k + 1, rotation.inverse());
            }
        }
        basis
    }

    /// The eigenvalue estimates, unsorted.
    pub fn diagonal(&self) -> Vec<f64> {
        match self {
            Self::Jacobi(jacobi) => jacobi.matrix().diagonal(),
            Self::Householder(householder) => householder.reduction.tridiagonal().diagonal,
            Self::Qr(qr) => qr.tridiagonal().diagonal.clone(),
        }
    }

    /// Hands over the matrix in pieces, leaving out what is known to be zero.
    pub fn visit(&self, look: Look, visit: &mut dyn FnMut(Strip<'_>)) {
        for row in 0..self.order() {
            let mut mirrored = |col, entries: &[f64]| visit(Strip { row, col, entries, mirrored: true });
            match self {
                Self::Jacobi(jacobi) => mirrored(row, &jacobi.matrix().row(row)[row..]),
                Self::Householder(Householder { reduction, .. }) => {
                    mirrored(row, &[reduction.diagonal(row)]);
                    mirrored(row + 1, reduction.right_of_diagonal(row));
                }
                Self::Qr(qr) => visit_band(qr, row, look, visit),
            }
        }
    }
}

/// Consecutive entries of one row.
pub struct Strip<'a> {
    pub row: usize,
    pub col: usize,
    pub entries: &'a [f64],
    /// Whether they also stand in the transposed places.
    pub mirrored: bool,
}

impl Strip<'_> {
    /// Calls `visit(row, column, entry)` once for each place that the strip fills.
    #[inline]
    pub fn for_each(&self, mut visit: impl FnMut(usize, usize, f64)) {
        for (col, &entry) in (self.col..).zip(self.entries) {
            visit(self.row, col, entry);
            if self.mirrored && col != self.row {
                visit(col, self.row, entry);
            }
        }
    }
}

fn visit_band(qr: &Qr, row: usize, look: Look, visit: &mut dyn FnMut(Strip<'_>)) {
    let t = qr.tridiagonal();
    if look == Look::Shown
        && let Some(band) = qr.explicit_sweep().and_then(|sweep| sweep.band(row))
    {
        let col = row.saturating_sub(1);
        let entries = &band[usize::from(row == 0)..(t.order() + 1 - row).min(4)];
        return visit(Strip { row, col, entries, mirrored: false });
    }
    let beside = t.off.get(row).copied().unwrap_or(0.0);
    let bulge = qr.bulge().filter(|&(col, _)| col == row).map_or(0.0, |(_, bulge)| bulge);
    let band = [t.diagonal[row], beside, bulge];
    visit(Strip { row, col: row, entries: &band[..(t.order() - row).min(3)], mirrored: true });
}
