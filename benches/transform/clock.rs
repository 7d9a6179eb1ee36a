//! Timing that leaves out the time other programs hold the core. A call on ten million points outlasts
//! the scheduler's slice, so on a busy machine the wall clock would measure the neighbours.

use criterion::Bencher;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// In a virtual machine, processor time is corrected in lumps, which can take most of a short sample away.
const SHORT: Duration = Duration::from_millis(2);

/// `Bencher::iter`, on this thread's processor time where the system has that clock and the sample is long.
pub fn iter<T>(bencher: &mut Bencher, mut call: impl FnMut() -> T) {
    bencher.iter_custom(|calls| {
        let (start, wall) = (now(), Instant::now());
        for _ in 0..calls {
            black_box(call());
        }
        let (by_wall, by_processor) = (wall.elapsed(), now() - start);
        if by_processor < SHORT { by_wall } else { by_processor }
    });
}

#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
#[allow(unsafe_code)]
fn now() -> Duration {
    const CLOCK_THREAD_CPUTIME_ID: i32 = 3;
    unsafe extern "C" {
        fn clock_gettime(clock: i32, time: *mut [i64; 2]) -> i32;
    }
    let mut time = [0; 2];
    // SAFETY: on 64-bit Linux a `timespec` is two 64-bit integers, and `time` is writable.
    assert_eq!(unsafe { clock_gettime(CLOCK_THREAD_CPUTIME_ID, &raw mut time) }, 0);
    Duration::new(time[0] as u64, time[1] as u32)
}

#[cfg(not(all(target_os = "linux", target_pointer_width = "64")))]
fn now() -> Duration {
    static START: std::sync::OnceLock<Instant> = std::sync::OnceLock::new();
    START.get_or_init(Instant::now).elapsed()
}
