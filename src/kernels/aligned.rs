//! Doubles that start on a 16-byte boundary. The allocator promises only 8, and a pair that
//! straddles a boundary takes longer to store.

use std::ops::{Deref, DerefMut};

#[derive(Clone, Debug, Default)]
pub struct Aligned(Vec<AlignedPair>);

#[derive(Clone, Copy, Debug)]
#[repr(C, align(16))]
struct AlignedPair([f64; 2]);

impl Aligned {
    /// An odd length is rounded up.
    pub fn zeros(length: usize) -> Self {
        Self(vec![AlignedPair([0.0; 2]); length.div_ceil(2)])
    }
}

#[allow(unsafe_code)]
impl Deref for Aligned {
    type Target = [f64];

    #[inline(always)]
    fn deref(&self) -> &[f64] {
        // SAFETY: each element is exactly two doubles with no padding, and the borrow is passed on.
        unsafe { std::slice::from_raw_parts(self.0.as_ptr().cast(), 2 * self.0.len()) }
    }
}

#[allow(unsafe_code)]
impl DerefMut for Aligned {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [f64] {
        // SAFETY: as in `deref`.
        unsafe { std::slice::from_raw_parts_mut(self.0.as_mut_ptr().cast(), 2 * self.0.len()) }
    }
}
