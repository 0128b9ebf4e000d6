//! Floating-point helpers that neither overflow nor underflow on the way to a result that fits.
//!
//! They use only operations that IEEE 754 rounds exactly, so every platform gives the same bits.

/// A sum of squares in this range lost nothing to overflow or underflow.
const SAFE_SQUARES: std::ops::Range<f64> = 1e-280..1e300;

/// +1 or −1, with sign(0) = +1.
pub fn sign(x: f64) -> f64 {
    if x >= 0.0 { 1.0 } else { -1.0 }
}

pub fn largest_magnitude(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |largest, x| if x.abs() > largest { x.abs() } else { largest })
}

/// The Euclidean length of `values`, if it can be had without rescaling.
#[inline]
pub fn plain_norm(values: &[f64]) -> Option<f64> {
    let squares: f64 = values.iter().map(|x| x * x).sum();
    SAFE_SQUARES.contains(&squares).then(|| squares.sqrt())
}

/// The Euclidean length of `values`.
#[inline]
pub fn norm(values: &[f64]) -> f64 {
    plain_norm(values).unwrap_or_else(|| rescaled_norm(values))
}

#[cold]
fn rescaled_norm(values: &[f64]) -> f64 {
    let scale = Scale::to_unit(largest_magnitude(values));
    scale.undo(values.iter().map(|&x| scale.apply(x) * scale.apply(x)).sum::<f64>().sqrt())
}

/// The whole part of log₂|x|, for a normal `x`; −1023 for a subnormal one or zero.
pub fn exponent(x: f64) -> i32 {
    ((x.to_bits() >> 52) & 0x7ff) as i32 - 1023
}

/// 2 to a power in −1022..=1023.
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// Multiplication by a power of two, which changes no digit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    factor: f64,
    inverse: f64,
}

impl Scale {
    const NONE: Self = Self::by_exponent(0);

    const fn by_exponent(exponent: i32) -> Self {
        Self { factor: power_of_two(exponent), inverse: power_of_two(-exponent) }
    }

    /// Brings `size` near 1 (within 2⁻⁵² of it, if it is subnormal).
    pub fn to_unit(size: f64) -> Self {
        Self::by_exponent((-exponent(size)).clamp(-1022, 1022))
    }

    /// The scale a solver works at. A huge matrix gets just the headroom its sums need, so that its
    /// small entries survive. A tiny one is lifted, so that underflow is far below its rounding.
    pub fn for_solving(largest: f64) -> Self {
        match exponent(largest) {
            1000.. => Self::by_exponent(-24),
            ..-100 if largest > 0.0 => Self::to_unit(largest),
            _ => Self::NONE,
        }
    }

    pub fn apply(self, x: f64) -> f64 {
        x * self.factor
    }

    pub fn undo(self, x: f64) -> f64 {
        x * self.inverse
    }

    pub fn apply_to(self, values: &mut [f64]) {
        if self != Self::NONE {
            values.iter_mut().for_each(|x| *x = self.apply(*x));
        }
    }

    pub fn undo_on(self, values: &mut [f64]) {
        Self { factor: self.inverse, inverse: self.factor }.apply_to(values);
    }
}
