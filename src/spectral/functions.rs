//! Whatever is done to the eigenvalues is done to the matrix: f(M) = V f(Λ) Vᵀ.

use super::Spectrum;
use crate::error::{Error, ErrorCode, Number, Result};
use crate::float::{Scale, exponent, largest_magnitude, power_of_two};
use crate::kernels::weighted_outer_products;
use crate::matrix::Matrix;
use crate::options::check_tolerance;

impl Spectrum {
    /// The product of the eigenvalues. It overflows or underflows only if the result itself does.
    ///
    /// ```
    /// # use eigenscope::{Symmetric, eigh};
    /// let spectrum = eigh(Symmetric::from_rows(&[[2.0, 1.0], [1.0, 2.0]])?)?;
    /// assert!((spectrum.determinant() - 3.0).abs() < 1e-14);
    /// # Ok::<(), eigenscope::Error>(())
    /// ```
    pub fn determinant(&self) -> f64 {
        let (mut digits, mut twos) = (1.0, 0);
        for &value in &self.values {
            let (value_digits, value_twos) = split(value);
            let (product, carry) = split(digits * value_digits);
            (digits, twos) = (product, twos + value_twos + carry);
        }
        let half = (twos / 2).clamp(-1000, 1000);
        digits * power_of_two(half) * power_of_two((twos - half).clamp(-1000, 1000)) + 0.0
    }

    /// The largest eigenvalue over the smallest, in magnitude; infinite if one is zero.
    ///
    /// ```
    /// # use eigenscope::{Symmetric, eigh};
    /// let spectrum = eigh(Symmetric::from_rows(&[[-8.0, 0.0], [0.0, 2.0]])?)?;
    /// assert_eq!(spectrum.condition_number(), 4.0);
    /// # Ok::<(), eigenscope::Error>(())
    /// ```
    pub fn condition_number(&self) -> f64 {
        let smallest = self.values.iter().fold(f64::INFINITY, |smallest, x| smallest.min(x.abs()));
        if smallest == 0.0 { f64::INFINITY } else { largest_magnitude(&self.values) / smallest }
    }

    /// f(M). Fails with [`ErrorCode::Domain`] at an eigenvalue where `f` is not finite.
    ///
    /// ```
    /// # use eigenscope::{Symmetric, eigh};
    /// let exp = eigh(Symmetric::from_rows(&[[0.0, 1.0], [1.0, 0.0]])?)?.apply(f64::exp)?;
    /// assert!((exp[(0, 1)] - 1.0_f64.sinh()).abs() < 1e-15);
    /// # Ok::<(), eigenscope::Error>(())
    /// ```
    pub fn apply(&self, f: impl FnMut(f64) -> f64) -> Result<Matrix> {
        self.compose(&self.values.iter().copied().map(f).collect::<Vec<_>>(), "The function")
    }

    /// M to any real power.
    ///
    /// A fractional power needs eigenvalues that are not negative. One that is negative by no more
    /// than rounding (n · eps · max|λ|) counts as zero, so a singular covariance matrix has a root.
    ///
    /// ```
    /// # use eigenscope::{Symmetric, eigh};
    /// let root = eigh(Symmetric::from_rows(&[[5.0, 4.0], [4.0, 5.0]])?)?.power(0.5)?;
    /// assert!((root[(0, 0)] - 2.0).abs() < 1e-14 && (root[(0, 1)] - 1.0).abs() < 1e-14);
    /// # Ok::<(), eigenscope::Error>(())
    /// ```
    pub fn power(&self, p: f64) -> Result<Matrix> {
        if !p.is_finite() {
            return Err(Error::bad_option(format!("The power is {}. Use a finite number.", Number(p))));
        }
        let rounding = default_tolerance(&self.values) * largest_magnitude(&self.values);
        let base = |x: f64| if p.fract() != 0.0 && (-rounding..0.0).contains(&x) { 0.0 } else { x };
        let powers: Vec<f64> = self.values.iter().map(|&x| base(x).powf(p)).collect();
        self.compose(&powers, &format!("The power {}", Number(p)))
    }

    /// The stable inverse: 1/λ where |λ| > tolerance · max|λ|, and 0 elsewhere. The default tolerance
    /// is n · eps.
    ///
    /// ```
    /// # use eigenscope::{Symmetric, eigh};
    /// let spectrum = eigh(Symmetric::from_rows(&[[2.0, 0.0], [0.0, 1e-9]])?)?;
    /// assert_eq!(spectrum.inverse(Some(1e-6))?.data(), [0.5, 0.0, 0.0, 0.0]);
    /// # Ok::<(), eigenscope::Error>(())
    /// ```
    pub fn inverse(&self, tolerance: Option<f64>) -> Result<Matrix> {
        self.compose(&reciprocals(&self.values, tolerance)?, "The inverse")
    }

    /// V diag(`images`) Vᵀ, where `function` names what made the images from the eigenvalues.
    pub(crate) fn compose(&self, images: &[f64], function: &str) -> Result<Matrix> {
        if let Some(i) = images.iter().position(|x| !x.is_finite()) {
            let message = format!(
                "{function} has no finite real value at the eigenvalue {}. \
                 Choose one that is defined there, or shift or scale the matrix.",
                Number(self.values[i])
            );
            return Err(Error::new(ErrorCode::Domain, message));
        }
        Ok(weighted_outer_products(images, &self.vectors))
    }
}

fn default_tolerance(values: &[f64]) -> f64 {
    values.len() as f64 * f64::EPSILON
}

/// The eigenvalues of the stable inverse.
pub fn reciprocals(values: &[f64], tolerance: Option<f64>) -> Result<Vec<f64>> {
    let cut = check_tolerance(tolerance.unwrap_or(default_tolerance(values)))? * largest_magnitude(values);
    Ok(values.iter().map(|&x| if x.abs() > cut { 1.0 / x } else { 0.0 }).collect())
}

/// x as digits · 2^twos, with the digits near 1.
fn split(x: f64) -> (f64, i32) {
    let scale = Scale::to_unit(x);
    (scale.apply(x), exponent(scale.undo(1.0)))
}
