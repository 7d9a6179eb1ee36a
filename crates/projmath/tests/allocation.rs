//! The batch loops never allocate. Without `std` the crate could not; this covers the default build.

#![allow(unsafe_code)]

use projmath::{batch, glam::Mat4, glam::Vec3};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every request goes unchanged to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are the ones that `System` needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: `pointer` came from `System`.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn transforming_allocates_nothing() {
    for len in [3, 8, 1000] {
        let start = ALLOCATIONS.get();
        let (input, mut output) = std::hint::black_box((vec![Vec3::ONE; len], vec![Vec3::ONE; len]));
        batch::transform_points(&Mat4::IDENTITY, &input, &mut output).unwrap();
        batch::project_points(&Mat4::IDENTITY, &input, &mut output).unwrap();
        batch::transform_directions_in_place(&Mat4::IDENTITY, &mut output).unwrap();
        batch::transform_normals_in_place(&Mat4::IDENTITY, &mut output).unwrap();
        let (layout, mut floats) =
            (batch::VertexLayout::new(6, 0).unwrap().with_normal(3).unwrap(), [1.0; 600]);
        batch::transform_vertices_in_place(&Mat4::IDENTITY, layout, &mut floats).unwrap();
        batch::point_bounds(&Mat4::IDENTITY, &input).unwrap();
        assert_eq!(ALLOCATIONS.get() - start, 2, "only the two vectors");
    }
}
