//! Typed runs of numbers in buffers.

use super::buffers::{Buffers, size};
use super::document::{Document, item};
use crate::files::Error;
use gltf_json::accessor::{ComponentType, GenericComponentType, IndexComponentType, Type};
use gltf_json::validation::Checked::Valid;
use std::ops::RangeInclusive;

/// Elements that are known to lie within their bytes.
#[derive(Clone, Copy)]
struct Run<'a> {
    bytes: &'a [u8],
    stride: usize,
    count: usize,
}

impl<'a> Run<'a> {
    fn new(
        (view, stride): (&'a [u8], Option<usize>),
        offset: usize,
        count: usize,
        width: usize,
    ) -> Option<Self> {
        let stride = Some(stride.unwrap_or(width)).filter(|&stride| stride >= width)?;
        let length =
            count.checked_sub(1).map_or(Some(0), |gaps| gaps.checked_mul(stride)?.checked_add(width))?;
        Some(Self { bytes: view.get(offset..)?.get(..length)?, stride, count })
    }

    fn element(&self, index: usize) -> &'a [u8] {
        &self.bytes[index * self.stride..]
    }
}

/// Values that replace those at some indices, which rise.
struct Sparse<'a> {
    indices: Run<'a>,
    index_type: ComponentType,
    values: Run<'a>,
}

pub(super) struct Accessor<'a> {
    pub count: usize,
    component: ComponentType,
    components: usize,
    normalized: bool,
    /// Without this, the values are zeros.
    dense: Option<Run<'a>>,
    sparse: Option<Sparse<'a>>,
}

#[inline]
fn integer(bytes: &[u8], component: ComponentType) -> u32 {
    match component {
        ComponentType::I8 | ComponentType::U8 => bytes[0].into(),
        ComponentType::I16 | ComponentType::U16 => u16::from_le_bytes([bytes[0], bytes[1]]).into(),
        ComponentType::U32 | ComponentType::F32 => {
            u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]])
        }
    }
}

impl<'a> Accessor<'a> {
    /// Checks that it lies within its buffers and has a number of components in `allowed`.
    pub fn new(
        index: usize,
        allowed: RangeInclusive<usize>,
        document: &Document,
        buffers: &'a Buffers<'_>,
    ) -> Result<Self, Error> {
        let accessor = item(&document.accessors, index, "accessor")?;
        let fault = |what: &str| Error::invalid(format!("accessor {index} {what}"));
        let (Valid(GenericComponentType(component)), Valid(kind)) = (accessor.component_type, accessor.type_)
        else {
            return Err(fault("has an unknown type"));
        };
        let components = kind.multiplicity();
        if !allowed.contains(&components) || kind == Type::Mat2 {
            return Err(fault("has the wrong type for its use"));
        }
        let (count, width) = (size(accessor.count), components * component.size());
        let run = |view: usize, offset, count, width| {
            Run::new(buffers.view(view)?, size(offset), count, width)
                .ok_or_else(|| fault("does not fit in its buffer view"))
        };
        let dense = accessor
            .buffer_view
            .map(|view| run(view.value(), accessor.byte_offset.unwrap_or_default(), count, width));
        let sparse = accessor.sparse.as_ref().map(|sparse| {
            let (indices, values, count) = (&sparse.indices, &sparse.values, size(sparse.count));
            let Valid(IndexComponentType(index_type)) = indices.component_type else {
                return Err(fault("has sparse indices of an unknown type"));
            };
            Ok(Sparse {
                indices: run(indices.buffer_view.value(), indices.byte_offset, count, index_type.size())?,
                index_type,
                values: run(values.buffer_view.value(), values.byte_offset, count, width)?,
            })
        });
        let (dense, sparse, normalized) = (dense.transpose()?, sparse.transpose()?, accessor.normalized);
        Ok(Self { count, component, components, normalized, dense, sparse })
    }

    /// Treats whole numbers as fractions of their range, as colours always are.
    pub fn normalized(self) -> Self {
        Self { normalized: true, ..self }
    }

    fn element(&self, index: usize) -> &[u8] {
        let replaced = self.sparse.as_ref().and_then(|Sparse { indices, index_type, values }| {
            let (mut low, mut high) = (0, indices.count);
            while low < high {
                let middle = low.midpoint(high);
                match (integer(indices.element(middle), *index_type) as usize).cmp(&index) {
                    std::cmp::Ordering::Less => low = middle + 1,
                    std::cmp::Ordering::Greater => high = middle,
                    std::cmp::Ordering::Equal => return Some(values.element(middle)),
                }
            }
            None
        });
        replaced.or(self.dense.map(|dense| dense.element(index))).unwrap_or(&[0; 16])
    }

    fn number(&self, bytes: &[u8]) -> f32 {
        let word = integer(bytes, self.component);
        let (value, most) = match self.component {
            ComponentType::F32 => return f32::from_bits(word),
            ComponentType::I8 => (f32::from(word as i8), 127.0),
            ComponentType::U8 => (word as f32, 255.0),
            ComponentType::I16 => (f32::from(word as i16), 32767.0),
            ComponentType::U16 => (word as f32, 65535.0),
            ComponentType::U32 => (word as f32, u32::MAX as f32),
        };
        if self.normalized { (value / most).max(-1.0) } else { value }
    }

    /// All the elements, or those at `picks`. A missing last component is 1.
    pub fn vectors<const N: usize, V: From<[f32; N]>>(&self, picks: &[u32]) -> Vec<V> {
        if let (Some(dense), None, ComponentType::F32, []) = (self.dense, &self.sparse, self.component, picks)
            && self.components == N
        {
            let floats = |element: &[u8]| {
                let words = &element.as_chunks::<4>().0[..N];
                V::from(std::array::from_fn(|i| f32::from_le_bytes(words[i])))
            };
            return dense.bytes.chunks(dense.stride).map(floats).collect();
        }
        let vector = |index: usize| {
            let element = self.element(index);
            let number = |i: usize| {
                if i < self.components { self.number(&element[i * self.component.size()..]) } else { 1.0 }
            };
            V::from(std::array::from_fn(number))
        };
        if picks.is_empty() {
            (0..self.count).map(vector).collect()
        } else {
            picks.iter().map(|&i| vector(i as usize)).collect()
        }
    }

    pub fn indices(&self) -> Result<Vec<u32>, Error> {
        Ok(match (self.component, self.dense.filter(|_| self.sparse.is_none())) {
            (ComponentType::F32, _) => return Err(Error::invalid("a mesh's indices are not whole numbers")),
            (ComponentType::U32, Some(Run { bytes, stride: 4, .. })) => {
                bytes.as_chunks().0.iter().map(|&word| u32::from_le_bytes(word)).collect()
            }
            (ComponentType::U16, Some(Run { bytes, stride: 2, .. })) => {
                bytes.as_chunks().0.iter().map(|&word| u16::from_le_bytes(word).into()).collect()
            }
            _ => (0..self.count).map(|index| integer(self.element(index), self.component)).collect(),
        })
    }
}
