//! The one-channel texture that glyph quads sample.

use std::ops::Range;

/// A square of bytes, which remembers the rows that the GPU's copy lacks.
pub struct Coverage {
    texels: Vec<u8>,
    changed_rows: Range<usize>,
}

impl Default for Coverage {
    fn default() -> Self {
        Self { texels: vec![0; Self::SIDE * Self::SIDE], changed_rows: 0..0 }
    }
}

impl Coverage {
    pub const SIDE: usize = 2048;

    pub fn clear(&mut self) {
        self.texels.fill(0);
        self.changed_rows = 0..Self::SIDE;
    }

    /// Writes rows of `width` bytes, with the first at (`x`, `y`).
    pub fn write(&mut self, [x, y]: [usize; 2], width: usize, bytes: &[u8]) {
        for (row, bytes) in bytes.chunks(width).enumerate() {
            self.texels[(y + row) * Self::SIDE + x..][..width].copy_from_slice(bytes);
        }
        let first = if self.changed_rows.is_empty() { y } else { self.changed_rows.start.min(y) };
        self.changed_rows = first..self.changed_rows.end.max(y + bytes.len() / width);
    }

    pub(super) fn texels(&self) -> &[u8] {
        &self.texels
    }

    /// The rows written since the last call.
    pub(super) fn take_changed_rows(&mut self) -> Range<usize> {
        std::mem::take(&mut self.changed_rows)
    }
}
