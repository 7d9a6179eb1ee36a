//! The rows of a PLY file's body, as numbers of one type.
//!
//! Text is read with this crate's scanner, since ply-rs refuses `nan` and `.5`, and rounds far coordinates
//! that are declared as `float`.

use super::header::Header;
use crate::files::{Error, Scanner, quote};
use ply_rs_bw::parser::Parser;
use ply_rs_bw::ply::{ElementDef, Encoding, Property, PropertyAccess, PropertyAccessResult, PropertyType};

#[derive(Default)]
pub(super) struct Row {
    numbers: Vec<f64>,
    /// Where each property's numbers end.
    ends: Vec<usize>,
}

impl Row {
    pub fn list(&self, column: usize) -> &[f64] {
        &self.numbers[column.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[column]]
    }

    pub fn number(&self, column: usize) -> f64 {
        self.list(column)[0]
    }

    fn push<T: Into<f64> + Copy>(&mut self, numbers: &[T]) {
        self.numbers.extend(numbers.iter().map(|&number| number.into()));
        self.ends.push(self.numbers.len());
    }
}

impl PropertyAccess for Row {
    fn new() -> Self {
        Self { numbers: Vec::with_capacity(12), ends: Vec::with_capacity(12) }
    }

    fn set_property(&mut self, _: &str, property: Property) -> PropertyAccessResult {
        match property {
            Property::Char(number) => self.push(&[number]),
            Property::UChar(number) => self.push(&[number]),
            Property::Short(number) => self.push(&[number]),
            Property::UShort(number) => self.push(&[number]),
            Property::Int(number) => self.push(&[number]),
            Property::UInt(number) => self.push(&[number]),
            Property::Float(number) => self.push(&[number]),
            Property::Double(number) => self.push(&[number]),
            Property::ListChar(numbers) => self.push(&numbers),
            Property::ListUChar(numbers) => self.push(&numbers),
            Property::ListShort(numbers) => self.push(&numbers),
            Property::ListUShort(numbers) => self.push(&numbers),
            Property::ListInt(numbers) => self.push(&numbers),
            Property::ListUInt(numbers) => self.push(&numbers),
            Property::ListFloat(numbers) => self.push(&numbers),
            Property::ListDouble(numbers) => self.push(&numbers),
        }
        PropertyAccessResult::Set
    }
}

pub(super) struct Body<'a> {
    encoding: Encoding,
    binary: &'a [u8],
    text: Scanner<'a>,
    /// Whether a line of text had more than its element's properties.
    has_surplus: bool,
}

impl<'a> Body<'a> {
    pub fn new(header: &Header, bytes: &'a [u8]) -> Self {
        let mut text = Scanner::new(bytes);
        text.line += header.lines;
        Self { encoding: header.encoding, binary: bytes, text, has_surplus: false }
    }

    /// Visits each row of the next element. A visit's error is the cause, in words that follow the row's name.
    pub fn each(
        &mut self,
        element: &ElementDef,
        visit: &mut dyn FnMut(&Row) -> Result<(), String>,
    ) -> Result<(), Error> {
        // Rows of nothing take no room, so there could be any number.
        let count = if element.properties.is_empty() { 0 } else { element.count };
        let (parser, mut row) = (Parser::<Row>::new(), Row::default());
        for index in 0..count {
            let cut_short = || {
                Error::invalid(format!(
                    "the file is cut short: it has {index} of {count} rows of {}",
                    quote(&element.name)
                ))
            };
            match self.encoding {
                Encoding::Ascii if !self.text.has_statement() => return Err(cut_short()),
                Encoding::Ascii => self.read_line(element, &mut row)?,
                Encoding::BinaryBigEndian => {
                    row =
                        parser.read_big_endian_element(&mut self.binary, element).map_err(|_| cut_short())?
                }
                Encoding::BinaryLittleEndian => {
                    row = parser
                        .read_little_endian_element(&mut self.binary, element)
                        .map_err(|_| cut_short())?;
                }
            }
            visit(&row).map_err(|cause| Error::Invalid {
                line: (self.encoding == Encoding::Ascii).then_some(self.text.line as usize),
                cause: format!("{} {index} {cause}", element.name),
            })?;
        }
        Ok(())
    }

    fn read_line(&mut self, element: &ElementDef, row: &mut Row) -> Result<(), Error> {
        row.numbers.clear();
        row.ends.clear();
        for property in element.properties.values() {
            let is_list = matches!(property.data_type, PropertyType::List(..));
            let length = if is_list { self.number(element)? } else { 1.0 };
            if length < 0.0 || length.fract() != 0.0 {
                return Err(self.text.invalid("a list's length is not a whole number"));
            }
            for _ in 0..length as u32 {
                row.numbers.push(self.number(element)?);
            }
            row.ends.push(row.numbers.len());
        }
        self.has_surplus |= self.text.has_word();
        self.text.skip_statement();
        Ok(())
    }

    fn number(&mut self, element: &ElementDef) -> Result<f64, Error> {
        if !self.text.has_word() {
            return Err(self.text.invalid(format!("a row of {} has too few numbers", quote(&element.name))));
        }
        self.text.number().or_else(|error| {
            let is_nan = self.text.is_at_nan();
            self.text.word();
            if is_nan { Ok(f64::NAN) } else { Err(error) }
        })
    }

    /// Whether the file holds more than its header declares.
    pub fn has_more(mut self) -> bool {
        match self.encoding {
            Encoding::Ascii => self.has_surplus || self.text.has_statement(),
            _ => !self.binary.trim_ascii().is_empty(),
        }
    }
}
