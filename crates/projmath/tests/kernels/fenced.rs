//! Slices that touch a forbidden page, so that even a stray read is a crash.

#![allow(unsafe_code)]

use projmath::glam::Vec3;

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
            operation.assert_matches_f64(kernel, matrix, input, output);
            operation.in_place(kernel, matrix, input).unwrap();
            assert_eq!(input, output);
        }
    });
}
