//! The `projmath` crate.
