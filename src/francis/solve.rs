//! The same steps, run to the end without stopping at each move of the bulge.

use super::Francis;
use crate::error::{Error, ErrorCode, Result};

/// LAPACK's allowance, for no fewer than ten eigenvalues. About two are usual.
const SWEEPS_PER_EIGENVALUE: usize = 30;

impl Francis {
    /// Ends in the same bits as stepping would, or gives up.
    pub fn solve(&mut self) -> Result<()> {
        let limit = SWEEPS_PER_EIGENVALUE * self.h.rows().max(10);
        let mut sweeps = 0;
        while self.step().is_some() {
            let Some(chase) = &mut self.chase else { continue };
            if sweeps == limit {
                let message = format!("QR did not converge in {limit} sweeps. Try the transposed matrix.");
                return Err(Error::new(ErrorCode::NoConvergence, message));
            }
            chase.finish(&mut self.h, &mut self.basis);
            sweeps += 1;
        }
        Ok(())
    }
}
