//! A checked setup as matrices, and the way that a point travels through them.

use projmath::glam::{Mat4, Quat, Vec2, Vec3, vec2, vec3};
use projmath::{AspectPolicy, Camera, ClipConvention, Error, Frustum, ViewVolume, Viewport};

use super::setup::{Face, Setup};

const CLIP: ClipConvention = ClipConvention::OPENGL;
/// The lab's own limits, within which everything that it draws is finite.
const LARGEST_NUMBER: f32 = 1000.0;
const LEAST_EXTENT: f32 = 0.000_5;
/// Turns NDC's left-handed z round, so that the outside view does not turn inside out on the way there.
const FLIP_Z: Vec3 = vec3(1.0, 1.0, -1.0);

/// The spaces, in order. A position on the way is a number from 0 to 5.
pub const STAGES: [&str; 6] = ["Model", "World", "Eye", "Centred", "NDC", "Window"];
pub const WORLD: f32 = 1.0;
pub const EYE: f32 = 2.0;
pub const NDC: f32 = 4.0;
pub const WINDOW: f32 = 5.0;

/// How far `stage` has come along the step that ends at `end`, from 0 to 1, slowing at both ends.
pub fn progress(stage: f32, end: f32) -> f32 {
    let part = (stage - end + 1.0).clamp(0.0, 1.0);
    part * part * (3.0 - 2.0 * part)
}

/// Transforms a point and divides by w. There is no answer for a point level with or behind a
/// perspective eye.
pub fn carry(matrix: &Mat4, point: Vec3) -> Option<Vec3> {
    let carried = *matrix * point.extend(1.0);
    Some(carried.truncate() / carried.w).filter(|point| carried.w > 1e-6 && point.abs().max_element() < 1e12)
}

#[derive(Clone, Copy)]
pub struct Pipeline {
    pub setup: Setup,
    pub model: Mat4,
    pub view: Mat4,
    pub projection: Mat4,
    pub inverse_projection: Mat4,
    /// In perspective, the step that squeezes the frustum into `volume`.
    pub squeeze: Option<Mat4>,
    /// How far a frustum's apex is behind the eye: zero, except part of the way to orthographic.
    pub setback: f32,
    /// The box that is centred and scaled.
    pub volume: ViewVolume,
    /// The viewing volume's corners in eye space.
    pub corners: [Vec3; 8],
    pub viewport: Viewport,
}

impl Pipeline {
    /// `pixels` is the size of the picture.
    pub fn new(setup: Setup, pixels: Vec2) -> Result<Self, Error> {
        check_limits(&setup)?;
        let viewport = Viewport::from_size(pixels.x, pixels.y)?;
        let [left, right, bottom, top, near, far] = setup.faces;
        let asked = if setup.perspective {
            let frustum = Frustum::perspective(setup.field_of_view.to_radians(), setup.aspect, near, far)?;
            ViewVolume::centered(vec2(frustum.width(), frustum.height()), near, far)?
        } else {
            ViewVolume::new(left, right, bottom, top, near, far)?
        };
        let size = vec2(asked.width(), asked.height());
        for (axis, extent) in size.extend(asked.depth()).to_array().into_iter().enumerate() {
            if extent < LEAST_EXTENT {
                return Err(Error::TooClose(Face::ALL[2 * axis].name(), Face::ALL[2 * axis + 1].name()));
            }
        }
        let mut volume = asked;
        if setup.corrected {
            let margin = (AspectPolicy::Contain.apply(size, viewport)?.size / size - 1.0) / 2.0;
            volume = asked.sub_volume(-margin, 1.0 + margin)?;
        }
        let [eye, target, up] = setup.look;
        let mut pipeline = Self {
            setup,
            model: setup.pose.matrix(),
            view: projmath::look_at(eye, target, up)?,
            projection: volume.matrix(CLIP),
            inverse_projection: volume.inverse_matrix(CLIP),
            squeeze: None,
            setback: 0.0,
            volume,
            corners: volume.corners(),
            viewport,
        };
        if setup.perspective {
            pipeline.open_into_frustum()?;
        }
        Ok(pipeline)
    }

    /// Makes the box's near face that of a frustum.
    fn open_into_frustum(&mut self) -> Result<(), Error> {
        let (near, far, mut size) =
            (self.volume.near(), self.volume.far(), vec2(self.volume.width(), self.volume.height()));
        if self.setup.opening < 1.0 {
            let distance = self.setup.target_distance();
            let mut camera = Camera::orthographic(self.viewport, CLIP);
            camera.set_view_size(size.y * distance / near)?;
            camera.set_field_of_view(2.0 * size.y.atan2(2.0 * near) * self.setup.opening.max(0.001))?;
            // The camera's target is the origin, so its eye's z is its distance.
            let apex = camera.eye().map_or(distance, |eye| eye.z);
            self.setback = apex - distance;
            size *= (near + self.setback) / apex * distance / near;
            self.volume = ViewVolume::centered(size, near, far)?;
        }
        let (half, back) = (size / 2.0, Vec3::Z * self.setback);
        let frustum = Frustum::new(-half.x, half.x, -half.y, half.y, near + back.z, far + back.z)?;
        self.projection = frustum.matrix(CLIP) * Mat4::from_translation(-back);
        self.inverse_projection = Mat4::from_translation(back) * frustum.inverse_matrix(CLIP);
        self.squeeze = Some(self.volume.inverse_matrix(CLIP) * self.projection);
        self.corners = frustum.corners().map(|corner| corner + back);
        Ok(())
    }

    pub fn world_to_clip(&self) -> Mat4 {
        self.projection * self.view
    }

    /// Eye space to centred space. Dividing a matrix through moves no point, and keeps w near 1.
    fn centring(&self) -> Mat4 {
        let squeeze =
            self.squeeze.map_or(Mat4::IDENTITY, |squeeze| squeeze / (self.setback - self.volume.center().z));
        self.volume.translation() * squeeze
    }

    /// A point of the model in each of the [`STAGES`].
    pub fn coordinates(&self, point: Vec3) -> [Option<Vec3>; 6] {
        let window = self.viewport.matrix(CLIP);
        let mut point = Some(point);
        [Mat4::IDENTITY, self.model, self.view, self.centring(), self.volume.scale(), window].map(|step| {
            point = point.and_then(|point| carry(&step, point));
            point
        })
    }

    /// Carries the world to where the outside view shows it at `stage`. From NDC on, z is drawn reversed,
    /// and the window is drawn upright with its shorter side two units long.
    pub fn world_to_stage(&self, stage: f32) -> Mat4 {
        let [placed, viewed, centred, scaled, shown] =
            [1.0, 2.0, 3.0, 4.0, 5.0].map(|end| progress(stage, end));
        if placed < 1.0 {
            return partly(&self.model, placed) * self.model.inverse();
        }
        let scale = self.volume.scale().transform_vector3(FLIP_Z);
        let window = (self.viewport.size() / self.viewport.size().min_element()).extend(0.05);
        Mat4::from_scale(Vec3::ONE.lerp(scale, scaled) * Vec3::ONE.lerp(window, shown))
            * (Mat4::IDENTITY * (1.0 - centred) + self.centring() * centred)
            * partly(&self.view, viewed)
    }
}

/// Part of a transform that keeps shapes. Blending its elements would squash what it turns.
fn partly(transform: &Mat4, amount: f32) -> Mat4 {
    let (scale, rotation, translation) = transform.to_scale_rotation_translation();
    let rotation = Quat::IDENTITY.lerp(rotation, amount);
    Mat4::from_scale_rotation_translation(Vec3::ONE.lerp(scale, amount), rotation, translation * amount)
}

fn check_limits(setup: &Setup) -> Result<(), Error> {
    let (pose, [eye, target, up]) = (setup.pose, setup.look.map(|vector| vector.abs().max_element()));
    let faces = Face::ALL.map(|face| (face.name(), setup.face(face)));
    let others = [
        ("the position", pose.position.abs().max_element()),
        ("turn", pose.turn),
        ("tilt", pose.tilt),
        ("eye", eye),
        ("target", target),
        ("up", up),
    ];
    let lens = [("aspect", setup.aspect)];
    let (faces, lens) = if setup.perspective { (&faces[4..], &lens[..]) } else { (&faces[..], &lens[..0]) };
    if let Some(&(parameter, _)) = faces.iter().chain(&others).find(|(_, value)| value.abs() > LARGEST_NUMBER)
    {
        return Err(Error::OutOfRange { parameter, expected: "from −1000 to 1000 in the lab" });
    }
    let sizes = [("size", pose.size)];
    match sizes.iter().chain(lens).find(|(_, value)| !(0.001..=LARGEST_NUMBER).contains(value)) {
        Some(&(parameter, _)) => {
            Err(Error::OutOfRange { parameter, expected: "from 0.001 to 1000 in the lab" })
        }
        None => Ok(()),
    }
}

#[cfg(test)]
pub mod tests {
    use super::*;

    pub fn pipeline(setup: Setup) -> Pipeline {
        Pipeline::new(setup, vec2(200.0, 100.0)).unwrap()
    }

    #[test]
    fn a_point_passes_through_the_stages_as_worked_by_hand() {
        let mut setup = Setup { faces: [0.0, 4.0, -1.0, 3.0, 2.0, 10.0], ..Setup::START };
        (setup.pose.position, setup.pose.size) = (Vec3::Y, 3.0);
        let expected = [
            [1.0, 0.0, 0.0],
            [3.0, 1.0, 0.0],
            [3.0, 1.0, -5.0],
            [1.0, 0.0, 1.0],
            [0.5, 0.0, -0.25],
            [150.0, 50.0, 0.375],
        ];
        assert_eq!(pipeline(setup).coordinates(Vec3::X), expected.map(|point| Some(point.into())));
    }

    #[test]
    fn the_steps_add_up_to_projmaths_matrices() {
        let ortho = projmath::ortho(-1.0, 4.0, -1.0, 3.0, 2.0, 8.0).unwrap();
        let lens = projmath::perspective(45_f32.to_radians(), 1.0, 2.0, 8.0).unwrap();
        for (perspective, projection) in [(false, ortho), (true, lens)] {
            let ours = pipeline(Setup { perspective, ..Setup::OFF_CENTRE });
            let factors = ours.volume.scale() * ours.volume.translation() * ours.squeeze.unwrap_or_default();
            assert!(ours.projection.abs_diff_eq(projection, 1e-6) && factors.abs_diff_eq(projection, 1e-5));

            let point = vec3(0.3, -0.6, 0.2);
            let stages = ours.coordinates(point).map(Option::unwrap);
            assert!(stages[4].abs_diff_eq((projection * ours.view * ours.model).project_point3(point), 1e-5));
            for (stage, flip) in [Vec3::ONE, Vec3::ONE, Vec3::ONE, Vec3::ONE, FLIP_Z].into_iter().enumerate()
            {
                let drawn = carry(&ours.world_to_stage(stage as f32), stages[1]).unwrap();
                assert!(drawn.abs_diff_eq(stages[stage] * flip, 1e-4), "{}", STAGES[stage]);
            }
        }
    }

    #[test]
    fn correction_widens_the_volume_about_its_middle_and_keeps_flips() {
        let corrected = |faces| pipeline(Setup { faces, corrected: true, ..Setup::START }).volume;
        let wide = corrected([-3.0, 3.0, -3.0, 3.0, 1.0, 2.0]);
        assert_eq!((wide.right(), wide.top()), (6.0, 3.0));
        let flipped = corrected([4.0, 2.0, -1.0, 1.0, -1.0, 2.0]);
        assert_eq!((flipped.left(), flipped.right()), (5.0, 1.0));
    }

    #[test]
    fn a_point_behind_a_perspective_eye_has_no_place_in_the_picture() {
        let stages = pipeline(Setup { perspective: true, ..Setup::START }).coordinates(Vec3::Z * 4.0);
        assert_eq!(stages.map(|point| point.is_some()), [true, true, true, false, false, false]);
    }

    #[test]
    fn refusals_name_the_cause() {
        let cause = |change: fn(&mut Setup)| {
            let mut setup = Setup::START;
            change(&mut setup);
            Pipeline::new(setup, Vec2::ONE).err().unwrap().to_string()
        };
        assert_eq!(cause(|setup| setup.faces[0] = 2.0), "left and right must differ");
        assert_eq!(cause(|setup| setup.faces[5] = 2.00001), "near and far are too close together");
        assert_eq!(cause(|setup| setup.faces[3] = 1e30), "top must be from −1000 to 1000 in the lab");
        assert_eq!(cause(|setup| setup.pose.size = 0.0), "size must be from 0.001 to 1000 in the lab");
        assert_eq!(cause(|setup| setup.look[0] = Vec3::ZERO), "eye and target must differ");
        assert_eq!(cause(|s| (s.perspective, s.faces[4]) = (true, -1.0)), "near must be greater than zero");
    }
}
