//! The pages, and what each has to teach.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Page {
    Volume,
    Matrix,
    Object,
    Eye,
    Pipeline,
    Perspective,
    Aspect,
    Subject,
    Challenges,
}

#[derive(Clone, Copy)]
pub struct Topic {
    pub page: Page,
    pub name: &'static str,
    pub heading: &'static str,
    pub lesson: &'static str,
    pub experiment: &'static str,
}

/// In the order of [`Page`].
pub const TOPICS: [Topic; 9] = [
    Topic {
        page: Page::Volume,
        name: "Volume",
        heading: "The viewing volume",
        lesson: "The eye sees what is inside the box, and nothing else. Move a face with its slider, type its number, or drag its tag in the view.",
        experiment: "Choose the quad as the subject, and take left past right: the picture is mirrored.",
    },
    Topic {
        page: Page::Matrix,
        name: "Matrix",
        heading: "From box to cube",
        lesson: "The matrix moves the volume's centre to the origin, then scales it to a cube from −1 to 1.",
        experiment: "Drag one tag, and see that it changes only the row of its own colour.",
    },
    Topic {
        page: Page::Object,
        name: "Object",
        heading: "Place the object",
        lesson: "Choose a tool, then drag the object in either view. Its place, turn and size make the model matrix.",
        experiment: "Move it along z. It keeps its size until you turn perspective on.",
    },
    Topic {
        page: Page::Eye,
        name: "Eye",
        heading: "Move the eye",
        lesson: "The volume is fixed to the eye, which stands somewhere in the world and looks at a target.",
        experiment: "Turn the sheet on, and choose the town as the subject: a plan and two elevations.",
    },
    Topic {
        page: Page::Pipeline,
        name: "Pipeline",
        heading: "From model to pixel",
        lesson: "Follow the yellow vertex through each space. Click or tap the object to choose another.",
        experiment: "Play it in perspective too, and watch the frustum become a box.",
    },
    Topic {
        page: Page::Perspective,
        name: "Perspective",
        heading: "Box or frustum",
        lesson: "A frustum widens with distance, so far things fill less of it. Its field of view, fov, is the angle from bottom to top, in degrees.",
        experiment: "Look along the rails and slide blend. They converge as the box opens, but the target keeps its size.",
    },
    Topic {
        page: Page::Aspect,
        name: "Aspect",
        heading: "Keep circles round",
        lesson: "The volume always fills the window, so a window of another shape stretches it. Correction widens the volume until their shapes agree.",
        experiment: "Drag the yellow corner of the picture with correction off, then with it on.",
    },
    Topic {
        page: Page::Subject,
        name: "Subject",
        heading: "Choose a subject",
        lesson: "With indices, triangles share their corners: fewer vertices are stored, and the GPU reuses those it has just transformed.",
        experiment: "The quad is the smallest case: two triangles have six corners, but need only four vertices.",
    },
    Topic {
        page: Page::Challenges,
        name: "Challenges",
        heading: "Five challenges",
        lesson: "Move the faces until the picture is right. Your work on the other pages is kept.",
        experiment: "Watch the outside view: whatever turns grey is outside the volume.",
    },
];
