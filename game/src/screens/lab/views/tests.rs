//! The views, driven without a window.

use projmath::glam::{Vec2, Vec3, vec2};

use crate::input::Gesture;
use crate::screens::lab::Lab;
use crate::screens::lab::pages::Page;
use crate::screens::lab::setup::{Face, Setup};
use crate::widgets::Ui;

fn pass(lab: &mut Lab, ui: &mut Ui, pixels: Vec2, gesture: Gesture) {
    ui.animated = false;
    ui.begin(pixels, 1.0, gesture, 0.0);
    let layout = lab.refresh(ui);
    lab.show_views(ui, &layout, 0.0);
    ui.end();
}

fn drag(lab: &mut Lab, ui: &mut Ui, pixels: Vec2, from: Vec2, by: Vec2) {
    for gesture in
        [Gesture::Press(from), Gesture::Drag { from, at: from + by, by }, Gesture::Release, Gesture::None]
    {
        pass(lab, ui, pixels, gesture);
    }
}

#[test]
fn each_tag_drags_its_own_face_on_a_desktop_and_on_a_phone() {
    for pixels in [vec2(1280.0, 720.0), vec2(360.0, 640.0)] {
        for face in Face::ALL {
            let (mut lab, mut ui) = (Lab::new(), Ui::new());
            pass(&mut lab, &mut ui, pixels, Gesture::None);
            let id = format!("tag-{}", face.name());
            let from = ui.shown().iter().find(|widget| widget.id == id).unwrap().rect.center();
            // Each of the three directions runs rightward or upward on the screen.
            drag(
                &mut lab,
                &mut ui,
                pixels,
                from,
                if face.axis() == 1 { Vec2::NEG_Y } else { Vec2::X } * 20.0,
            );
            let grown = Face::ALL.map(|other| lab.bench.setup.face(other) > Setup::START.face(other));
            assert_eq!(grown, Face::ALL.map(|other| other == face), "{face:?} at {pixels}");
        }
    }
}

#[test]
fn an_object_dragged_in_the_inset_stays_under_the_pointer() {
    let (mut lab, mut ui, pixels) = (Lab::new(), Ui::new(), vec2(1280.0, 720.0));
    lab.turn_to(Page::Object);
    pass(&mut lab, &mut ui, pixels, Gesture::None);
    let inset = lab.refresh(&ui).inset;
    drag(&mut lab, &mut ui, pixels, inset.center(), inset.size() / 4.0);
    assert_eq!(lab.bench.setup.pose.position, Vec3::new(1.0, -1.0, 0.0));
}

#[test]
fn a_degenerate_box_keeps_the_last_good_picture() {
    let (mut lab, mut ui) = (Lab::new(), Ui::new());
    for left in [1.0, 2.0] {
        lab.bench.setup.faces[0] = left;
        pass(&mut lab, &mut ui, vec2(800.0, 600.0), Gesture::None);
    }
    assert_eq!(lab.bench.picture().projection, projmath::ortho(1.0, 2.0, -2.0, 2.0, 2.0, 8.0).unwrap());
    assert_eq!(lab.bench.problem, Some(projmath::Error::Equal("left", "right")));
}

#[test]
fn no_typed_number_and_no_drag_leads_to_a_picture_that_is_not_finite() {
    const NUMBERS: [f32; 12] =
        [0.0, 1e-30, 0.001, -0.001, 1.0, -2.0, 5.0, 179.99, 999.999, 1000.0, -1000.0, 3e38];
    let (mut lab, mut ui, random) = (Lab::new(), Ui::new(), quad_rand::RandGenerator::new());
    let below = |limit: usize| random.rand() as usize % limit;
    let mut accepted = 0;
    for _ in 0..4000 {
        let mut setup = lab.bench.pipeline.setup;
        let number = NUMBERS[below(NUMBERS.len())];
        match below(23) {
            index @ 0..6 => setup.faces[index] = number,
            index @ 6..15 => setup.look[index / 3 - 2][index % 3] = number,
            15 => setup.field_of_view = number,
            16 => setup.aspect = number,
            17 => setup.pose.size = number,
            18 => setup.pose.position[below(3)] = number,
            19 => setup.corrected ^= true,
            20 | 21 => setup.set_blend([number, below(100) as f32 / 100.0][below(2)]),
            _ => setup.set_perspective(!setup.perspective),
        }
        (lab.bench.setup, lab.scrubber.shown) = (setup, below(11) as f32 / 2.0);
        lab.page = [Page::Volume, Page::Object, Page::Eye, Page::Pipeline, Page::Aspect][below(5)];
        let pixels = [vec2(1280.0, 720.0), vec2(344.0, 480.0), vec2(560.0, 310.0)][below(3)];
        let point = || pixels * vec2(below(100) as f32, below(100) as f32) / 150.0;
        drag(&mut lab, &mut ui, pixels, point(), point() - point());
        accepted += usize::from(lab.bench.problem.is_none());

        let frame = &ui.paint.frame;
        assert!(
            frame.quads.as_flattened().iter().all(|corner| Vec2::from(corner.position).is_finite()),
            "{setup:?}"
        );
        for scene in frame.scenes() {
            let mut matrices = scene.items.iter().map(|item| scene.projection * scene.view * item.transform);
            assert!(matrices.all(|matrix| matrix.is_finite()), "{setup:?}");
        }
    }
    assert!(accepted > 2000, "only {accepted} setups were drawn");
}
