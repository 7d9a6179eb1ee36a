//! Just enough JSON to write glTF without a dependency.

use std::fmt::{self, Display, Write};

/// The members of an object. A value is anything that prints as JSON, as numbers and glam's vectors do.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Object(String);

impl Object {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn set(&mut self, key: &str, value: &dyn Display) {
        let comma = if self.0.is_empty() { "" } else { "," };
        let _ = write!(self.0, "{comma}\"{key}\":{value}");
    }

    pub fn with(mut self, key: &str, value: impl Display) -> Self {
        self.set(key, &value);
        self
    }

    /// Adds a string, unless it is empty.
    pub fn with_text(self, key: &str, text: &str) -> Self {
        if text.is_empty() { self } else { self.with(key, Text(text)) }
    }

    /// Adds an array, unless it is empty, which glTF forbids.
    pub fn list(&mut self, key: &str, values: impl IntoIterator<Item = impl Display>) {
        let values: Vec<String> = values.into_iter().map(|value| value.to_string()).collect();
        if !values.is_empty() {
            self.set(key, &format_args!("[{}]", values.join(",")));
        }
    }

    pub fn with_list(mut self, key: &str, values: impl IntoIterator<Item = impl Display>) -> Self {
        self.list(key, values);
        self
    }
}

impl Display for Object {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{{{}}}", self.0)
    }
}

/// Adds an object to an array, and returns its index.
pub(super) fn push(array: &mut Vec<Object>, object: Object) -> usize {
    array.push(object);
    array.len() - 1
}

/// Prints as a JSON string.
pub(super) struct Text<'a>(pub &'a str);

impl Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for c in self.0.chars() {
            match c {
                '"' | '\\' => write!(f, "\\{c}")?,
                ..' ' => write!(f, "\\u{:04x}", u32::from(c))?,
                _ => f.write_char(c)?,
            }
        }
        f.write_char('"')
    }
}
