use core::fmt;

/// Why an input was refused. It prints as a short sentence that names the parameter.
///
/// ```
/// let error = projmath::ortho(2.0, 2.0, -1.0, 1.0, 0.0, 1.0).unwrap_err();
/// assert_eq!(error.to_string(), "left and right must differ");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The named parameter is NaN or infinite.
    NotFinite(&'static str),
    /// The named parameter is zero or negative.
    NotPositive(&'static str),
    /// The named vector has no length, so it gives no direction.
    ZeroVector(&'static str),
    /// The two named parameters are equal, which leaves nothing between them.
    Equal(&'static str, &'static str),
    /// The two named parameters are so close that the matrix would overflow.
    TooClose(&'static str, &'static str),
    /// The two named parameters are so far apart that the matrix would overflow.
    TooFarApart(&'static str, &'static str),
    /// A parameter breaks a rule of its own.
    OutOfRange {
        /// The parameter's name.
        parameter: &'static str,
        /// What it must be, in words.
        expected: &'static str,
    },
    /// `up` lies along the line of sight, so it cannot say which way is up.
    UpAlongView,
    /// The matrix flattens space and has no inverse.
    Singular,
    /// The matrix has a perspective part, and the function does no divide.
    NotAffine,
    /// The output slice is not as long as the input.
    LengthMismatch {
        /// The input's length.
        input: usize,
        /// The output's length.
        output: usize,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotFinite(name) => write!(f, "{name} must be finite"),
            Self::NotPositive(name) => write!(f, "{name} must be greater than zero"),
            Self::ZeroVector(name) => write!(f, "{name} must not be the zero vector"),
            Self::Equal(a, b) => write!(f, "{a} and {b} must differ"),
            Self::TooClose(a, b) => write!(f, "{a} and {b} are too close together"),
            Self::TooFarApart(a, b) => write!(f, "{a} and {b} are too far apart"),
            Self::OutOfRange { parameter, expected } => write!(f, "{parameter} must be {expected}"),
            Self::UpAlongView => f.write_str("up must not lie along the line from eye to target"),
            Self::Singular => f.write_str("the matrix flattens space, so it has no inverse"),
            Self::NotAffine => f.write_str("the matrix must be affine, with a bottom row of 0 0 0 1"),
            Self::LengthMismatch { input, output } => {
                write!(f, "the input has {input} elements but the output has {output}")
            }
        }
    }
}

impl core::error::Error for Error {}
