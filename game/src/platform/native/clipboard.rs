//! The system's clipboard.

#[cfg(not(target_os = "linux"))]
pub use miniquad::window::{clipboard_get as read, clipboard_set as write};
#[cfg(target_os = "linux")]
pub use x11::{read, write};

/// miniquad's own waits for ever on a program that does not answer, and does not list its formats, which
/// other programs ask for before they paste.
#[cfg(target_os = "linux")]
mod x11 {
    use std::sync::LazyLock;
    use std::time::Duration;

    use x11_clipboard::Clipboard;

    const PATIENCE: Duration = Duration::from_secs(2);

    static CLIPBOARD: LazyLock<Option<Clipboard>> = LazyLock::new(|| Clipboard::new().ok());

    pub fn read() -> Option<String> {
        let clipboard = CLIPBOARD.as_ref()?;
        let atoms = &clipboard.getter.atoms;
        let bytes = clipboard.load(atoms.clipboard, atoms.utf8_string, atoms.property, PATIENCE).ok()?;
        Some(String::from_utf8_lossy(&bytes).into_owned())
    }

    pub fn write(text: &str) {
        if let Some(clipboard) = CLIPBOARD.as_ref() {
            let atoms = &clipboard.setter.atoms;
            // It fails only if another program takes the clipboard at the same moment.
            let _ = clipboard.store(atoms.clipboard, atoms.utf8_string, text);
        }
    }
}
