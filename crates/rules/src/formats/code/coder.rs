//! A binary arithmetic coder in base 32.
//!
//! One function both writes and reads each part of a code, so the two cannot drift apart: every call
//! takes the value to write, which a reader ignores, and returns the value written or read.

const DIGIT_BITS: u32 = 5;
const STATE_DIGITS: usize = 12;
const TOP_SHIFT: u32 = DIGIT_BITS * (STATE_DIGITS as u32 - 1);
const STATE_MASK: u64 = (1 << (TOP_SHIFT + DIGIT_BITS)) - 1;

pub(super) struct Coder<'a> {
    low: u64,
    high: u64,
    /// A reader also writes, which tells a code from one with digits added or missing.
    written: Vec<u8>,
    input: Option<Input<'a>>,
}

struct Input<'a> {
    window: u64,
    rest: std::slice::Iter<'a, u8>,
}

impl Input<'_> {
    fn shift(&mut self) {
        self.window =
            self.window << DIGIT_BITS & STATE_MASK | self.rest.next().map_or(0, |&digit| digit.into());
    }
}

impl<'a> Coder<'a> {
    pub fn writer() -> Self {
        Self { low: 0, high: STATE_MASK, written: Vec::new(), input: None }
    }

    pub fn reader(digits: &'a [u8]) -> Self {
        let mut input = Input { window: 0, rest: digits.iter() };
        for _ in 0..STATE_DIGITS {
            input.shift();
        }
        Self { input: Some(input), ..Self::writer() }
    }

    /// A choice with odds of `no` to `yes`, both above 0.
    pub fn bit(&mut self, bit: bool, no: u32, yes: u32) -> bool {
        let split = self.low + (self.high - self.low) / (u64::from(no) + u64::from(yes)) * u64::from(no);
        let bit = self.input.as_ref().map_or(bit, |input| input.window > split);
        if bit {
            self.low = split + 1;
        } else {
            self.high = split;
        }
        while self.low >> TOP_SHIFT == self.high >> TOP_SHIFT {
            self.written.push((self.low >> TOP_SHIFT) as u8);
            self.low = self.low << DIGIT_BITS & STATE_MASK;
            self.high = self.high << DIGIT_BITS & STATE_MASK | 31;
            if let Some(input) = &mut self.input {
                input.shift();
            }
        }
        bit
    }

    /// A choice that is nearly always true.
    pub fn usually(&mut self, bit: bool) -> bool {
        self.bit(bit, 1, 7)
    }

    /// One of `0..count`, all equally likely.
    pub fn below(&mut self, value: u32, count: u32) -> u32 {
        let (mut low, mut high) = (0, count);
        while high - low > 1 {
            let middle = low + (high - low) / 2;
            if self.bit(value >= middle, middle - low, high - middle) {
                low = middle;
            } else {
                high = middle;
            }
        }
        low
    }

    /// The digits, ending with one that falls in the final interval when zeros follow it.
    pub fn finish(mut self) -> Vec<u8> {
        self.written.push((self.high >> TOP_SHIFT) as u8);
        self.written
    }
}
