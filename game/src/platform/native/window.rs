//! The desktop window: miniquad's events become the game's.

use std::path::PathBuf;

use miniquad::{EventHandler, KeyCode, KeyMods, MouseButton, TouchPhase, date, window};
use projmath::glam::{Vec2, vec2};

use super::{clipboard, files, icon, report};
use crate::app::App;
use crate::input::{Button, Event, Key, Modifiers, Phase};
use crate::platform::shell::{self, Shell};
use crate::renderer::raw_gl;

/// What miniquad reports for one notch of a wheel.
const WHEEL_NOTCH: f32 = if cfg!(windows) {
    120.0
} else if cfg!(target_os = "macos") {
    10.0
} else {
    1.0
};
/// Seconds of each frame that the planner may have, at the least and at the most.
const THINKING: (f64, f64) = (0.006, 0.25);

/// How the window opens.
pub struct Options {
    pub size: Option<[u32; 2]>,
    pub screenshot: Option<PathBuf>,
}

struct Window {
    shell: Shell,
    options: Options,
    /// Where to write what is on the screen after each frame, for tests.
    probe: Option<PathBuf>,
    last_frame: f64,
    /// A frame has been asked for since the last was drawn.
    woken: bool,
    /// The planner had more to do at the last frame.
    thinking: bool,
}

/// Runs until the window is closed. `start` is called once there is a window for the game to talk to.
pub fn open(options: Options, start: impl FnOnce() -> App + 'static) -> Result<(), String> {
    #[cfg(target_os = "linux")]
    super::x11::check_display()?;
    let [window_width, window_height] = options.size.unwrap_or([1280, 720]).map(|length| length as i32);
    let conf = miniquad::conf::Conf {
        window_width,
        window_height,
        icon: Some(icon::icon()),
        ..shell::configuration()
    };

    // miniquad panics when it cannot make a window.
    let usual_hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(|panic| {
        fail(&format!(
            "cannot open an OpenGL window: {}",
            panic.payload_as_str().unwrap_or("no reason given")
        ))
    }));
    miniquad::start(conf, move || {
        std::panic::set_hook(usual_hook);
        let shell = Shell::new(start()).unwrap_or_else(|cause| fail(&cause));
        let probe = std::env::var_os("SEAVIEW_PROBE").map(PathBuf::from);
        let mut window =
            Window { shell, options, probe, last_frame: date::now(), woken: true, thinking: false };
        let (width, height) = window::screen_size();
        window.resize_event(width, height);
        Box::new(window)
    });
    Ok(())
}

fn fail(cause: &str) -> ! {
    std::process::exit(report(cause).into())
}

impl Window {
    fn send(&mut self, event: Event) {
        self.wake();
        self.shell.app.handle(event);
    }

    /// Asks for a frame unless one is on its way, as a second request would draw a second frame.
    fn wake(&mut self) {
        if self.shell.is_resting() && !std::mem::replace(&mut self.woken, true) {
            #[cfg(target_os = "linux")]
            super::x11::queue_blank_event();
            window::schedule_update();
        }
    }

    fn save_screenshot(&mut self, path: &std::path::Path) -> Result<(), String> {
        if let Some([width, height]) = self.options.size {
            // A window manager may not have granted the size.
            self.shell.app.handle(Event::Resized(vec2(width as f32, height as f32), 1.0));
        }
        // The pointer may happen to lie over the new window.
        self.shell.app.handle(Event::MouseLeft);
        self.shell.app.settle();
        let paint = &mut self.shell.app.ui.paint;
        let image = self.shell.renderer.capture(&paint.frame, &mut paint.atlas.coverage);
        files::write(path, &super::picture::to_png([image.width, image.height], &image.rgba)?)
    }
}

fn button(button: MouseButton) -> Button {
    match button {
        MouseButton::Left => Button::Primary,
        MouseButton::Right => Button::Secondary,
        _ => Button::Middle,
    }
}

fn modifiers(mods: KeyMods) -> Modifiers {
    // Windows reports AltGr as Ctrl with Alt.
    Modifiers { shift: mods.shift, command: (mods.ctrl && !mods.alt) || mods.logo }
}

impl EventHandler for Window {
    fn update(&mut self) {
        // Slow frames would otherwise starve the planner.
        let budget = ((date::now() - self.last_frame) / 2.0).clamp(THINKING.0, THINKING.1);
        let paused = self.shell.is_resting() && !self.thinking;
        self.thinking = self.shell.app.think(if paused { THINKING.0 } else { budget });
        if self.thinking {
            window::schedule_update();
        }
        self.last_frame = date::now();
    }

    fn draw(&mut self) {
        if let Some(path) = self.options.screenshot.take() {
            self.save_screenshot(&path).unwrap_or_else(|cause| fail(&cause));
            return window::order_quit();
        }
        let (width, height) = window::screen_size();
        self.shell.app.resize(vec2(width, height), window::dpi_scale());
        self.shell.frame();
        self.woken = false;
        if let Some(path) = &self.probe {
            if let Some(code) = raw_gl::take_error() {
                report(&format!("OpenGL error {code:#x}"));
            }
            let partial = path.with_extension("partial");
            let written =
                std::fs::write(&partial, self.shell.probe()).and_then(|()| std::fs::rename(partial, path));
            written.unwrap_or_else(|error| fail(&format!("cannot write {}: {error}", path.display())));
        }
    }

    fn resize_event(&mut self, width: f32, height: f32) {
        self.send(Event::Resized(vec2(width, height), window::dpi_scale()));
    }

    fn mouse_motion_event(&mut self, x: f32, y: f32) {
        self.send(Event::MouseMoved(vec2(x, y)));
    }

    fn mouse_wheel_event(&mut self, _: f32, y: f32) {
        self.send(Event::Wheel(y / WHEEL_NOTCH));
    }

    fn mouse_button_down_event(&mut self, pressed: MouseButton, x: f32, y: f32) {
        self.send(Event::MouseDown(button(pressed), vec2(x, y)));
    }

    fn mouse_button_up_event(&mut self, released: MouseButton, x: f32, y: f32) {
        self.send(Event::MouseUp(button(released), vec2(x, y)));
    }

    fn mouse_leave_event(&mut self) {
        self.send(Event::MouseLeft);
    }

    fn mouse_enter_event(&mut self, held: MouseButton, _: f32, _: f32) {
        if held == MouseButton::Unknown {
            self.send(Event::Interrupted);
        }
    }

    fn touch_event(&mut self, phase: TouchPhase, finger: u64, x: f32, y: f32) {
        let phase = match phase {
            TouchPhase::Started => Phase::Down,
            TouchPhase::Moved => Phase::Moved,
            TouchPhase::Ended => Phase::Up,
            TouchPhase::Cancelled => Phase::Cancelled,
        };
        self.send(Event::Touch(finger, phase, Vec2::new(x, y)));
    }

    fn char_event(&mut self, character: char, mods: KeyMods, _: bool) {
        let modifiers = modifiers(mods);
        let character = match character {
            // Windows sends Ctrl with a letter as a control character.
            '\u{1}'..='\u{1a}' if modifiers.command && cfg!(windows) => {
                char::from(b'a' - 1 + character as u8)
            }
            // macOS sends arrows and function keys as private characters.
            '\u{f700}'..='\u{f8ff}' => return,
            _ if character.is_control() => return,
            _ => character,
        };
        if modifiers.command && character.eq_ignore_ascii_case(&'v') {
            return self.send(Event::Paste(clipboard::read().unwrap_or_default()));
        }
        self.send(Event::Key(Key::Char(character), modifiers));
    }

    fn key_down_event(&mut self, code: KeyCode, mods: KeyMods, repeat: bool) {
        let key = match code {
            KeyCode::Enter | KeyCode::KpEnter if !repeat => Key::Enter,
            KeyCode::Escape if !repeat => Key::Escape,
            KeyCode::Tab => Key::Tab,
            KeyCode::Backspace => Key::Backspace,
            KeyCode::Delete => Key::Delete,
            KeyCode::Left => Key::Left,
            KeyCode::Right => Key::Right,
            KeyCode::Up => Key::Up,
            KeyCode::Down => Key::Down,
            KeyCode::PageUp => Key::PageUp,
            KeyCode::PageDown => Key::PageDown,
            _ => return,
        };
        self.send(Event::Key(key, modifiers(mods)));
    }

    fn window_minimized_event(&mut self) {
        self.send(Event::Interrupted);
    }

    fn window_restored_event(&mut self) {
        self.send(Event::Interrupted);
    }

    fn quit_requested_event(&mut self) {
        self.wake();
    }

    fn files_dropped_event(&mut self) {
        self.send(match (window::dropped_file_path(0), window::dropped_file_bytes(0)) {
            (Some(path), Some(bytes)) => Event::File(path.display().to_string(), Ok(bytes)),
            _ => {
                Event::File("The file".to_owned(), Err("the desktop gave no readable path for it".to_owned()))
            }
        });
    }
}
