//! The words and numbers of text files, one statement to a line.

use super::{Error, quote, text};
use crate::glam::DVec3;

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();
const NO_BREAK_SPACE: &[u8] = "\u{A0}".as_bytes();

#[derive(Clone)]
pub(crate) struct Scanner<'a> {
    rest: &'a [u8],
    /// The line that the next byte is on.
    pub line: u32,
}

fn is_line_end(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

/// Control characters count as blanks, which covers the NUL and Ctrl-Z that end some files.
fn is_blank(byte: u8) -> bool {
    byte <= b' ' && !is_line_end(byte)
}

fn skip_while(bytes: &[u8], test: impl Fn(u8) -> bool) -> &[u8] {
    &bytes[bytes.iter().position(|&byte| !test(byte)).unwrap_or(bytes.len())..]
}

/// Whether a backslash before `rest` is the last thing on its line.
fn is_end_of_line(rest: &[u8]) -> bool {
    skip_while(rest, is_blank).first().is_none_or(|&byte| is_line_end(byte))
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Self { rest: text, line: 1 }
    }

    pub fn invalid(&self, cause: impl Into<String>) -> Error {
        Error::at(self.line, cause)
    }

    /// An error about the next word.
    #[cold]
    pub fn invalid_word(&self, cause: &str) -> Error {
        let word = self.clone().word();
        self.invalid(format!("{} {cause}", quote(&text::name(&word[..word.len().min(256)]))))
    }

    /// Moves to the start of the next line.
    fn end_line(&mut self) {
        self.rest = match skip_while(self.rest, |byte| !is_line_end(byte)) {
            // Two conversions to Windows line endings leave a doubled carriage return.
            [b'\r', b'\r', b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..] | [_, rest @ ..] | rest @ [] => rest,
        };
        self.line += 1;
    }

    /// Moves to the next word of this statement, and tells whether there is one.
    #[inline]
    pub fn has_word(&mut self) -> bool {
        loop {
            match self.rest {
                [b' ', rest @ ..] => self.rest = rest,
                [] | [b'\n' | b'\r' | b'#', ..] => return false,
                [b'\\', rest @ ..] if is_end_of_line(rest) => self.end_line(),
                [..b' ' | 0xA0, rest @ ..] => self.rest = rest,
                rest if rest.starts_with(NO_BREAK_SPACE) => self.rest = &rest[NO_BREAK_SPACE.len()..],
                // Joining files leaves marks in the middle too.
                rest if rest.starts_with(BYTE_ORDER_MARK) => self.rest = &rest[BYTE_ORDER_MARK.len()..],
                _ => return true,
            }
        }
    }

    /// Moves to the next statement, if there is one. The one before must have been read or skipped to its end.
    #[inline]
    pub fn has_statement(&mut self) -> bool {
        while !self.has_word() {
            if self.rest.is_empty() {
                return false;
            }
            self.end_line();
        }
        true
    }

    /// The comments that come before the next statement.
    pub fn comments(&mut self) -> impl Iterator<Item = String> {
        std::iter::from_fn(|| {
            while !self.has_word() && !self.rest.is_empty() {
                let line =
                    &self.rest[..self.rest.len() - skip_while(self.rest, |byte| !is_line_end(byte)).len()];
                self.end_line();
                if let [b'#', comment @ ..] = line {
                    return Some(text::name(comment.trim_ascii()));
                }
            }
            None
        })
    }

    /// The first word of the next statement.
    #[inline]
    pub fn keyword(&mut self) -> Option<&'a [u8]> {
        if !self.has_statement() {
            return None;
        }
        let length = (1..self.rest.len()).find(|&i| ends_word(&self.rest[i..])).unwrap_or(self.rest.len());
        self.rest.split_off(..length)
    }

    pub fn word(&mut self) -> &'a [u8] {
        let length = self.rest.len() - skip_while(self.rest, |byte| byte > b' ').len();
        self.rest.split_off(..length).unwrap_or_default()
    }

    /// Moves to the next word of a statement that holds names, where `#` may begin a word.
    fn has_name_word(&mut self) -> bool {
        loop {
            self.rest = skip_while(self.rest, is_blank);
            match self.rest {
                [b'\\', rest @ ..] if is_end_of_line(rest) => self.end_line(),
                [b'#', rest @ ..] if rest.first().is_none_or(|&byte| byte <= b' ') => return false,
                rest => return rest.first().is_some_and(|&byte| !is_line_end(byte)),
            }
        }
    }

    /// The rest of the statement as one name. 3ds Max writes `Material #1`, so only a lone `#` starts a
    /// comment; a Shift JIS letter can end in the byte for `\`, so only a lone `\` continues the line.
    pub fn name(&mut self) -> String {
        let mut name = Vec::new();
        let mut gap = self.rest;
        while self.has_name_word() {
            let gap_length = gap.len() - self.rest.len();
            if !name.is_empty() {
                let spaces = gap[..gap_length].iter().all(|&byte| byte == b' ');
                name.resize(name.len() + if spaces { gap_length } else { 1 }, b' ');
            }
            name.extend_from_slice(self.word());
            gap = self.rest;
        }
        text::name(&name)
    }

    pub fn skip_statement(&mut self) {
        while self.has_name_word() {
            self.word();
        }
    }

    /// The next word as a number within the range of f32. [`Self::has_word`] must have been true.
    #[inline]
    pub fn number(&mut self) -> Result<f64, Error> {
        let (number, rest) = decimal(self.rest).ok_or_else(|| self.not_a_number())?;
        if !(number as f32).is_finite() {
            return Err(self.invalid_word("is too large a number"));
        }
        self.rest = rest;
        Ok(number)
    }

    /// Whether the next word is one of the ways in which programs print NaN and infinity.
    pub fn is_at_nan(&self) -> bool {
        let is_nan =
            |part: &[u8]| [b"nan", b"ind", b"inf"].iter().any(|word| part.eq_ignore_ascii_case(*word));
        self.clone().word().windows(3).any(is_nan)
    }

    /// The next three numbers of the statement.
    #[inline]
    pub fn position(&mut self) -> Result<DVec3, Error> {
        let mut position = [0.0; 3];
        for (count, coordinate) in position.iter_mut().enumerate() {
            if !self.has_word() {
                return Err(self.invalid(format!("a vertex needs x y z, but has {count} numbers")));
            }
            *coordinate = self.number()?;
        }
        Ok(position.into())
    }

    /// Reads the rest of the statement into `numbers`, and returns how many it held.
    #[inline]
    pub fn numbers(&mut self, numbers: &mut [f32]) -> Result<usize, Error> {
        let mut count = 0;
        while self.has_word() {
            let number = self.number()?;
            if let Some(slot) = numbers.get_mut(count) {
                *slot = number as f32;
            }
            count += 1;
        }
        Ok(count)
    }

    #[cold]
    fn not_a_number(&self) -> Error {
        let has_comma = self.clone().word().contains(&b',');
        self.invalid_word(if has_comma {
            "is not a number: the format has decimal points, and no commas"
        } else {
            "is not a number"
        })
    }

    /// A face's corner: its position, UV and normal indices as written, each 0 if absent.
    #[inline]
    pub fn corner(&mut self) -> Result<[i64; 3], Error> {
        let (mut indices, mut rest) = ([0; 3], self.rest);
        for (i, index) in indices.iter_mut().enumerate() {
            if let Some(parsed) = integer(rest) {
                (*index, rest) = parsed;
            }
            match rest {
                [b'/', after @ ..] if i < 2 => rest = after,
                _ => break,
            }
        }
        if !ends_word(rest) || self.rest[0] == b'/' || rest.len() == self.rest.len() {
            return Err(self.invalid_word("is not a face corner such as 1, 1/2, 1//3 or 1/2/3"));
        }
        self.rest = rest;
        Ok(indices)
    }
}

#[inline]
fn ends_word(rest: &[u8]) -> bool {
    match rest {
        [] | [..=b' ' | b'#' | 0xA0, ..] => true,
        [b'\\', rest @ ..] => is_end_of_line(rest),
        _ => rest.starts_with(NO_BREAK_SPACE),
    }
}

/// Whether the number is negative, and what follows its sign.
#[inline]
fn sign(bytes: &[u8]) -> (bool, &[u8]) {
    let negative = bytes.first() == Some(&b'-');
    (negative, &bytes[usize::from(negative | (bytes.first() == Some(&b'+')))..])
}

/// A whole number, which stops growing far past any index or exponent.
#[inline]
fn integer(bytes: &[u8]) -> Option<(i64, &[u8])> {
    let (negative, digits) = sign(bytes);
    let (mut value, mut rest) = (0, digits);
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        (value, rest) = ((value * 10 + i64::from(digit - b'0')).min(1 << 40), after);
    }
    (rest.len() < digits.len()).then_some((if negative { -value } else { value }, rest))
}

/// A decimal number that fills its word. It is right to fifteen digits,
/// without the 10 KB table that `str::parse` would add to a wasm build.
#[inline]
fn decimal(bytes: &[u8]) -> Option<(f64, &[u8])> {
    const FULL: u64 = 10_u64.pow(17);
    let (negative, unsigned) = sign(bytes);
    let (mut mantissa, mut exponent, mut rest) = (0, 0, unsigned);
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        if mantissa < FULL {
            mantissa = mantissa * 10 + u64::from(digit - b'0');
        } else {
            exponent += 1;
        }
        rest = after;
    }
    let has_point = rest.first() == Some(&b'.');
    if has_point {
        rest = &rest[1..];
        // Old Windows programs print infinity and NaN as `1.#INF` and `1.#IND`.
        if rest.first() == Some(&b'#') {
            return None;
        }
        while let [digit @ b'0'..=b'9', after @ ..] = rest {
            if mantissa < FULL {
                (mantissa, exponent) = (mantissa * 10 + u64::from(digit - b'0'), exponent - 1);
            }
            rest = after;
        }
    }
    if unsigned.len() - rest.len() == usize::from(has_point) {
        return None;
    }
    if let [b'e' | b'E', after @ ..] = rest {
        let (power, after) = integer(after)?;
        (exponent, rest) = (exponent + power, after);
    }
    let scale = power_of_ten(exponent.unsigned_abs());
    let size = if exponent < 0 { mantissa as f64 / scale } else { mantissa as f64 * scale };
    ends_word(rest).then_some((if negative { -size } else { size }, rest))
}

/// Exact up to 10²², and capped well past the range of f32.
#[inline]
fn power_of_ten(power: u64) -> f64 {
    const ONES: [f64; 8] = [1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7];
    const EIGHTS: [f64; 10] = [1.0, 1e8, 1e16, 1e24, 1e32, 1e40, 1e48, 1e56, 1e64, 1e72];
    let power = power.min(79) as usize;
    ONES[power % 8] * EIGHTS[power / 8]
}
