//! Slices that touch a forbidden page, so that even a stray read is a crash.

#![allow(unsafe_code)]

use crate::vertices::layouts;
use projmath::batch::Kernel;
use projmath::glam::{Mat4, Vec3};

/// The points that fill whole pages between two forbidden ones. They are never freed.
fn fenced_points() -> &'static mut [Vec3] {
    // SAFETY: the mapping is new and five pages long. The middle three are made usable and hold zeros,
    // which are valid points.
    unsafe {
        let page = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let flags = libc::MAP_PRIVATE | libc::MAP_ANON;
        let mapping = libc::mmap(std::ptr::null_mut(), 5 * page, libc::PROT_NONE, flags, -1, 0);
        assert_ne!(mapping, libc::MAP_FAILED);
        let usable = mapping.byte_add(page);
        assert_eq!(libc::mprotect(usable, 3 * page, libc::PROT_READ | libc::PROT_WRITE), 0);
        std::slice::from_raw_parts_mut(usable.cast(), 3 * page / size_of::<Vec3>())
    }
}

#[test]
fn no_kernel_reads_or_writes_past_either_end() {
    let (input, output) = (fenced_points(), fenced_points());
    let end = input.len();
    crate::each_kernel_and_operation(|kernel, operation, matrix, random| {
        for range in (0..=100).flat_map(|len| [0..len, end - len..end]) {
            let (input, output) = (&mut input[range.clone()], &mut output[range]);
            input.fill_with(|| random.point(10.0));
            operation.copying(kernel, matrix, input, output).unwrap();
            assert_eq!(
                kernel.point_bounds(&Mat4::IDENTITY, input),
                Ok(projmath::Aabb::from_points(input.iter().copied()))
            );
            operation.assert_matches_f64(kernel, matrix, input, output);
            operation.in_place(kernel, matrix, input).unwrap();
            assert_eq!(input, output);
        }
    });
}

#[test]
fn no_kernel_reads_or_writes_past_the_first_or_last_vertex() {
    let [input, output] = [fenced_points(), fenced_points()].map(|points| {
        // SAFETY: a point is three floats.
        unsafe { std::slice::from_raw_parts_mut(points.as_mut_ptr().cast::<f32>(), points.len() * 3) }
    });
    let (end, matrix) = (input.len(), Mat4::from_translation(Vec3::ONE));
    for (kernel, layout) in Kernel::available()
        .flat_map(|kernel| layouts(&[3, 6, 7]).into_iter().map(move |layout| (kernel, layout)))
    {
        for range in (1..=34).map(|count| count * layout.stride()).flat_map(|len| [0..len, end - len..end]) {
            let (input, output) = (&mut input[range.clone()], &mut output[range]);
            input.fill(2.0);
            let bounds = kernel.vertex_bounds(&matrix, layout, input).unwrap().unwrap();
            kernel.transform_vertices(&matrix, layout, input, output).unwrap();
            kernel.transform_vertices_in_place(&matrix, layout, input).unwrap();
            assert_eq!((bounds.max, &input), (Vec3::splat(3.0), &output));
        }
    }
}
