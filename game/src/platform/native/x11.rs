//! Two things that miniquad's X11 backend needs done for it.

use std::ffi::{c_char, c_int, c_long, c_void};
use std::mem::ManuallyDrop;

use libloading::Library;

type Display = *mut c_void;

/// Says why no window can be opened, where miniquad would panic.
pub fn check_display() -> Result<(), String> {
    let name = std::env::var("DISPLAY").unwrap_or_default();
    if name.is_empty() {
        return Err("no display: DISPLAY is not set (the game needs X11 or XWayland)".to_owned());
    }
    // SAFETY: the signatures are Xlib's, and the library is never unloaded. Threads are initialised
    // before any other call, as Xlib demands.
    let opened = unsafe {
        let xlib = Library::new("libX11.so.6").map_err(|_| "no display: libX11.so.6 is not installed")?;
        let xlib = ManuallyDrop::new(xlib);
        let missing = |error| format!("no display: {error}");
        xlib.get::<unsafe extern "C" fn() -> c_int>("XInitThreads").map_err(missing)?();
        let open =
            xlib.get::<unsafe extern "C" fn(*const c_char) -> Display>("XOpenDisplay").map_err(missing)?;
        // It stays open: a server with no other client would reset as it closed.
        !open(std::ptr::null()).is_null()
    };
    if opened { Ok(()) } else { Err(format!("no display: cannot connect to the X server at {name}")) }
}

/// At rest, miniquad reads the events that are queued and then waits for one more before it draws, so a
/// click could go unseen. This queues that one more: an event of no known type, which it ignores.
pub fn queue_blank_event() -> Option<()> {
    // SAFETY: the signatures are those of GLX and Xlib, which miniquad keeps loaded. The display is
    // the one in use on this thread, and Xlib copies the event, which is an XEvent's 24 longs.
    unsafe {
        let (glx, xlib) = (Library::new("libGL.so.1").ok()?, Library::new("libX11.so.6").ok()?);
        let display = glx.get::<unsafe extern "C" fn() -> Display>("glXGetCurrentDisplay").ok()?();
        let put_back =
            xlib.get::<unsafe extern "C" fn(Display, *mut [c_long; 24]) -> c_int>("XPutBackEvent").ok()?;
        (!display.is_null()).then(|| put_back(display, &mut [0; 24])).map(drop)
    }
}
