use std::time::Duration;

/// The processor time that `work` takes, page faults included, so that other programs' turns do not count.
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
#[allow(unsafe_code)]
pub fn stopwatch(work: impl FnOnce()) -> Duration {
    const CLOCK_THREAD_CPUTIME_ID: i32 = 3;
    unsafe extern "C" {
        fn clock_gettime(clock: i32, time: *mut [i64; 2]) -> i32;
    }
    let now = || {
        let mut time = [0; 2];
        // SAFETY: on 64-bit Linux a `timespec` is two 64-bit integers, and the call writes nothing else.
        assert_eq!(unsafe { clock_gettime(CLOCK_THREAD_CPUTIME_ID, &mut time) }, 0);
        Duration::new(time[0] as u64, time[1] as u32)
    };
    let start = now();
    work();
    now() - start
}

/// The time that `work` takes.
#[cfg(not(all(target_os = "linux", target_pointer_width = "64")))]
pub fn stopwatch(work: impl FnOnce()) -> Duration {
    let start = std::time::Instant::now();
    work();
    start.elapsed()
}
