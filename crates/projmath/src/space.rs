//! Spaces as types, so that the compiler checks the order of transforms. They cost nothing at run time.
//!
//! A point travels [`Model`] → [`World`] → [`Eye`] → [`Clip`] → [`Window`]. Any type of your own can
//! name another space.
//!
//! ```
//! use projmath::glam::{Mat4, Vec3};
//! use projmath::space::{Clip, Model, Point, Transform, World};
//! use projmath::{OrthoCamera, Viewport};
//!
//! let camera = OrthoCamera::new(Viewport::from_size(800.0, 600.0)?);
//! let model = Transform::<Model, World>::from_matrix(Mat4::from_translation(Vec3::X));
//!
//! let to_clip = camera.projection_transform() * camera.view_transform() * model;
//! let corner: Point<Clip> = to_clip * Point::<Model>::new(Vec3::ONE);
//! let uniform: Mat4 = to_clip.matrix();
//! # Ok::<(), projmath::Error>(())
//! ```
//!
//! The wrong order does not compile:
//!
//! ```compile_fail,E0308
//! use projmath::{OrthoCamera, Viewport};
//!
//! let camera = OrthoCamera::new(Viewport::from_size(800.0, 600.0)?);
//! let wrong = camera.projection_transform().then(camera.view_transform());
//! # Ok::<(), projmath::Error>(())
//! ```
//!
//! ```compile_fail,E0277
//! use projmath::{OrthoCamera, Viewport};
//!
//! let camera = OrthoCamera::new(Viewport::from_size(800.0, 600.0)?);
//! let wrong = camera.view_transform() * camera.projection_transform();
//! # Ok::<(), projmath::Error>(())
//! ```

use crate::{Error, check};
use core::{fmt, marker::PhantomData, ops::Mul};
use glam::{Mat4, Vec3};

/// An object's own coordinates.
#[derive(Debug)]
pub enum Model {}
/// The scene's coordinates.
#[derive(Debug)]
pub enum World {}
/// The eye is at the origin and looks down −Z.
#[derive(Debug)]
pub enum Eye {}
/// What a projection gives. A [`Point`] here has been divided by w, so it is in normalised device coordinates.
#[derive(Debug)]
pub enum Clip {}
/// Pixels from the top-left corner with y down, and depth from 0 to 1.
#[derive(Debug)]
pub enum Window {}

/// A matrix that carries points from the space `From` to the space `To`.
#[repr(transparent)]
pub struct Transform<From, To>(Mat4, PhantomData<fn(From) -> To>);

/// A position in the space `S`.
#[repr(transparent)]
pub struct Point<S>(Vec3, PhantomData<fn() -> S>);

impl<From, To> Transform<From, To> {
    /// Declares which spaces a matrix joins.
    pub const fn from_matrix(matrix: Mat4) -> Self {
        Self(matrix, PhantomData)
    }

    /// The plain matrix.
    pub const fn matrix(self) -> Mat4 {
        self.0
    }

    /// This transform followed by `next`: the same as `next * self`.
    pub fn then<Next>(self, next: Transform<To, Next>) -> Transform<From, Next> {
        next * self
    }

    /// The way back, by general inversion. For a projection, its `inverse_matrix` is more exact.
    ///
    /// # Errors
    /// If the matrix is not finite or has no inverse that fits in 32-bit floats.
    pub fn inverse(self) -> Result<Transform<To, From>, Error> {
        check::finite_matrix(&self.0)?;
        let determinant = self.0.determinant();
        let inverse = (determinant.is_finite() && determinant != 0.0).then(|| self.0.inverse());
        inverse.filter(|matrix| matrix.is_finite()).map(Transform::from_matrix).ok_or(Error::Singular)
    }
}

impl<S> Point<S> {
    /// Declares which space a position is in.
    pub const fn new(position: Vec3) -> Self {
        Self(position, PhantomData)
    }

    /// The plain position.
    pub const fn position(self) -> Vec3 {
        self.0
    }
}

impl<A, B, C> Mul<Transform<A, B>> for Transform<B, C> {
    type Output = Transform<A, C>;

    fn mul(self, first: Transform<A, B>) -> Self::Output {
        Transform::from_matrix(self.0 * first.0)
    }
}

/// Transforms the point and divides by w.
impl<From, To> Mul<Point<From>> for Transform<From, To> {
    type Output = Point<To>;

    fn mul(self, point: Point<From>) -> Point<To> {
        Point::new(self.0.project_point3(point.0))
    }
}

/// `derive` would ask the same traits of the spaces, which are only labels.
macro_rules! value_traits {
    ($name:ident<$($space:ident),+>) => {
        impl<$($space),+> Copy for $name<$($space),+> {}

        impl<$($space),+> Clone for $name<$($space),+> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($space),+> PartialEq for $name<$($space),+> {
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        impl<$($space),+> fmt::Debug for $name<$($space),+> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.0).finish()
            }
        }
    };
}
value_traits!(Transform<From, To>);
value_traits!(Point<S>);
