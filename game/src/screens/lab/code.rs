//! The projection matrix as source code.

use super::pipeline::Pipeline;

/// Each language's name, and what goes before and after the sixteen numbers.
pub const LANGUAGES: [[&str; 3]; 3] = [
    ["Rust", "let projection = glam::Mat4::from_cols_array(&[", "]);"],
    ["GLSL", "const mat4 projection = mat4(", ");"],
    ["JavaScript", "const projection = new Float32Array([", "]);"],
];

/// The shortest digits that read back as the same float, always with a point.
fn literals(values: &[f32]) -> String {
    let literal = |value: &f32| {
        let digits = (value + 0.0).to_string();
        if digits.contains('.') { digits } else { digits + ".0" }
    };
    values.iter().map(literal).collect::<Vec<_>>().join(", ")
}

pub fn source(pipeline: &Pipeline, [_, before, after]: [&str; 3]) -> String {
    let volume = pipeline.volume;
    let [near, far] = [volume.near(), volume.far()].map(|distance| distance + pipeline.setback);
    let faces = literals(&[volume.left(), volume.right(), volume.bottom(), volume.top(), near, far]);
    let shift = match pipeline.setback {
        0.0 => String::new(),
        setback => format!(" * translate({})", literals(&[0.0, 0.0, -setback])),
    };
    let call = if pipeline.setup.perspective { "frustum" } else { "ortho" };
    let columns = pipeline.projection.to_cols_array_2d().map(|column| literals(&column)).join(",\n    ");
    format!("// {call}({faces}){shift}, one column to a line\n{before}\n    {columns}\n{after}\n")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::screens::lab::pipeline::tests::pipeline;
    use crate::screens::lab::setup::Setup;

    #[test]
    fn glsl_is_written_column_by_column() {
        let pipeline = pipeline(Setup { faces: [0.0, 4.0, -1.0, 1.0, 2.0, 10.0], ..Setup::START });
        let expected = "// ortho(0.0, 4.0, -1.0, 1.0, 2.0, 10.0), one column to a line
const mat4 projection = mat4(
    0.5, 0.0, 0.0, 0.0,
    0.0, 1.0, 0.0, 0.0,
    0.0, 0.0, -0.25, 0.0,
    -1.0, 0.0, -1.5, 1.0
);
";
        assert_eq!(source(&pipeline, LANGUAGES[1]), expected);
    }

    #[test]
    fn the_numbers_read_back_exactly_and_the_comment_gives_the_same_matrix() {
        let numbers =
            |text: &str| text.split(',').map(|word| word.trim().parse().unwrap()).collect::<Vec<f32>>();
        let pipeline = pipeline(Setup { perspective: true, corrected: true, ..Setup::START });
        for language in LANGUAGES {
            let source = source(&pipeline, language);
            let between = |from: &str, to: &str| source.split_once(from).unwrap().1.split_once(to).unwrap().0;
            let (copied, f) = (numbers(between(language[1], language[2])), numbers(between("frustum(", ")")));
            assert_eq!(copied, pipeline.projection.to_cols_array());
            assert_eq!(
                copied,
                projmath::frustum(f[0], f[1], f[2], f[3], f[4], f[5]).unwrap().to_cols_array()
            );
        }
    }
}
