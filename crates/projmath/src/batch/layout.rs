use crate::Error;

/// Where the position, and perhaps the normal, are in each vertex of an interleaved buffer.
///
/// Strides and offsets count floats, not bytes. The other attributes keep their bits, so they need not
/// really be floats.
///
/// ```
/// use projmath::batch::VertexLayout;
///
/// #[repr(C)]
/// struct Vertex {
///     position: [f32; 3],
///     color: [u8; 4],
///     normal: [f32; 3],
/// }
/// let layout = VertexLayout::new(7, 0)?.with_normal(4)?;
/// assert_eq!(layout.stride() * 4, size_of::<Vertex>());
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct VertexLayout {
    stride: usize,
    position: usize,
    normal: Option<usize>,
}

impl VertexLayout {
    /// Vertices of `stride` floats, whose position is the three from `position` on.
    ///
    /// # Errors
    /// If the position does not fit in the stride.
    pub const fn new(stride: usize, position: usize) -> Result<Self, Error> {
        if stride < 3 || position > stride - 3 {
            return Err(Error::OutOfRange { parameter: "stride", expected: "at least the offset plus 3" });
        }
        Ok(Self { stride, position, normal: None })
    }

    /// This layout with a normal in the three floats from `normal` on.
    ///
    /// # Errors
    /// If the normal does not fit in the stride, or overlaps the position.
    pub const fn with_normal(self, normal: usize) -> Result<Self, Error> {
        if normal > self.stride - 3 || normal.abs_diff(self.position) < 3 {
            let expected = "within the stride and clear of the position";
            return Err(Error::OutOfRange { parameter: "the normal", expected });
        }
        Ok(Self { normal: Some(normal), ..self })
    }

    /// The floats in a vertex.
    pub const fn stride(self) -> usize {
        self.stride
    }

    /// The index in a vertex of the position's x.
    pub const fn position(self) -> usize {
        self.position
    }

    /// The index in a vertex of the normal's x.
    pub const fn normal(self) -> Option<usize> {
        self.normal
    }

    /// How many vertices these floats are.
    pub(super) fn count(self, floats: &[f32]) -> Result<usize, Error> {
        if !floats.len().is_multiple_of(self.stride) {
            return Err(Error::OutOfRange {
                parameter: "the number of floats",
                expected: "a multiple of the stride",
            });
        }
        Ok(floats.len() / self.stride)
    }
}
