//! Moving one attribute of interleaved vertices to and from vectors.
//!
//! Each vertex is read as a *quad*: its three floats and whatever follows them. That fourth float takes
//! part in no arithmetic, and is written back as it was.

use super::lanes::{Lanes, Quads};
use core::mem::MaybeUninit;

/// The quads of `POINTS` vertices.
pub(super) type Gathered<L> = [<L as Lanes>::Vector; 4];

/// From quads to x, y, z and the fourth floats, and back: a 4×4 transpose within each 128 bits.
#[inline(always)]
pub(super) fn transpose<L: Quads>(lanes: L, [a, b, c, d]: Gathered<L>) -> Gathered<L> {
    let ([ac_low, ac_high], [bd_low, bd_high]) = (lanes.zip(a, c), lanes.zip(b, d));
    let ([x, y], [z, w]) = (lanes.zip(ac_low, bd_low), lanes.zip(ac_high, bd_high));
    [x, y, z, w]
}

/// # Safety
/// Four floats must be readable at `from`, and at each of the next `POINTS - 1` strides.
#[inline(always)]
pub(super) unsafe fn gather<L: Quads>(from: *const f32, stride: usize) -> Gathered<L> {
    const { assert!(size_of::<Gathered<L>>() == size_of::<L::Quad>() * L::POINTS) };
    let mut quads = MaybeUninit::<Gathered<L>>::uninit();
    // SAFETY: the caller vouches for the reads, and `POINTS` quads fill four vectors.
    unsafe {
        for vertex in 0..L::POINTS {
            let quad = from.add(vertex * stride).cast::<L::Quad>().read_unaligned();
            quads.as_mut_ptr().cast::<L::Quad>().add(vertex).write(quad);
        }
        quads.assume_init()
    }
}

/// Undoes [`gather`] for `N` attributes, whose offsets must ascend.
///
/// A quad's fourth float may be the next attribute's x, so the stores go up through memory and the later
/// one wins. With two attributes the last leaves out its fourth float, which may be the next block's.
///
/// # Safety
/// Four floats must be writable at each offset from `to`, and from each of the next `POINTS - 1` strides.
#[inline(always)]
pub(super) unsafe fn scatter<L: Quads, const N: usize>(
    to: *mut f32,
    stride: usize,
    attributes: [(usize, Gathered<L>); N],
) {
    for vertex in 0..L::POINTS {
        for (index, (offset, quads)) in attributes.iter().enumerate() {
            // SAFETY: the caller vouches for the writes, and four vectors are `POINTS` quads.
            unsafe {
                let (quad, place) =
                    (quads.as_ptr().cast::<L::Quad>().add(vertex), to.add(vertex * stride + offset));
                if vertex + 1 == L::POINTS && index == 1 {
                    place.cast::<[f32; 3]>().write(quad.cast::<[f32; 3]>().read());
                } else {
                    place.cast::<L::Quad>().write_unaligned(quad.read());
                }
            }
        }
    }
}

/// The vector in which every quad is these floats.
#[inline(always)]
pub(super) fn repeat<L: Quads>(quad: [f32; 4]) -> L::Vector {
    const { assert!(size_of::<L::Vector>() <= size_of::<[[f32; 4]; 4]>()) };
    // SAFETY: four quads fill the widest vector, and any bits are a valid one.
    unsafe { [quad; 4].as_ptr().cast::<L::Vector>().read_unaligned() }
}

#[inline(always)]
pub(super) fn floats_of<L: Lanes>(vector: &L::Vector) -> &[f32] {
    const { assert!(size_of::<L::Vector>() == L::POINTS * size_of::<f32>()) };
    // SAFETY: a vector is `POINTS` floats.
    unsafe { core::slice::from_raw_parts(core::ptr::from_ref(vector).cast(), L::POINTS) }
}
