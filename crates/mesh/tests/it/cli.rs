use serde_json::Value;
use std::fs;
use std::process::Command;
use tempfile::TempDir;

struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// What the command printed: its output on success, and its errors on failure.
    fn run(&self, arguments: &[&str]) -> Result<String, String> {
        let output =
            Command::new(env!("CARGO_BIN_EXE_mesh")).args(arguments).current_dir(&self.0).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        assert_ne!(output.status.code(), Some(101), "it panicked");
        if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
    }

    fn info(&self, name: &str) -> Value {
        serde_json::from_str(&self.run(&["info", name, "--json"]).unwrap()).unwrap()
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), bytes).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }
}

#[test]
fn shape_writes_either_format() {
    let folder = Folder::new();
    folder.run(&["shape", "torus", "tore à.GLB"]).unwrap();
    assert!(folder.read("tore à.GLB").starts_with(b"glTF"));
    folder.run(&["shape", "box", "box.obj"]).unwrap();
    let info = folder.info("box.obj");
    let figures =
        ["vertices", "triangles", "area", "volume", "acmr"].map(|name| info[name].as_f64().unwrap());
    assert_eq!(figures, [24.0, 12.0, 6.0, 1.0, 2.0]);
    assert!(folder.run(&["info", "box.obj"]).unwrap().contains("watertight         true"));
}

#[test]
fn warnings_stay_out_of_the_json() {
    let folder = Folder::new();
    folder.write("a.obj", "mtllib gone.mtl\nv 0 0 0\nv 3e38 0 0\nv 0 3e38 0\nf 1 2 3");
    let info = folder.info("a.obj");
    assert!(info["area"].as_f64().unwrap() > 4e76 && info["volume"].is_null());
}

#[test]
fn optimize_prints_what_info_then_measures_even_in_place() {
    use mesh::Shape;
    let folder = Folder::new();
    folder.write("a.obj", mesh::obj::to_bytes(&mesh::shapes::Torus::default().build().unwrap()));
    let before = folder.info("a.obj");
    let printed = folder.run(&["optimize", "a.obj", "a.obj"]).unwrap();
    let after = folder.info("a.obj");
    let acmr = [&before, &after].map(|info| info["acmr"].as_f64().unwrap());
    assert!(acmr[0] > 1.0 && acmr[1] < 0.65);
    assert_eq!((&before["area"], &before["triangles"]), (&after["area"], &after["triangles"]));
    assert_eq!(printed.lines().count(), 2);
    assert!(
        printed.lines().zip(acmr).all(|(line, acmr)| line.contains(&format!("ACMR {acmr:.3}"))),
        "{printed}"
    );
}

#[test]
fn a_failure_names_its_cause_and_leaves_the_output_alone() {
    let folder = Folder::new();
    folder.write("bad.obj", "v 0 0 0\nv 1 x 0");
    folder.write("out.obj", "precious");
    fs::create_dir(folder.0.path().join("folder.obj")).unwrap();
    let cases: [(&[&str], &str); 6] = [
        (&["optimize", "bad.obj", "out.obj"], "bad.obj: line 2: `x` is not a number"),
        (&["optimize", "gone.obj", "out.obj"], "gone.obj: "),
        (&["shape", "box", "out.glb", "--text"], "GLB is binary"),
        (&["shape", "box", "out.fbx"], "must end in .obj, .glb, .gltf, .stl or .ply"),
        (&["shape", "box", "gone/out.obj"], "cannot write gone/out.obj"),
        (&["shape", "box", "folder.obj"], "not a regular file"),
    ];
    for (arguments, cause) in cases {
        let message = folder.run(arguments).unwrap_err();
        assert!(message.contains(cause) && message.lines().count() == 1, "{message}");
    }
    assert!(folder.run(&["shape", "teapot", "out.obj"]).unwrap_err().contains("torus"));
    assert_eq!((folder.read("out.obj"), fs::read_dir(&folder.0).unwrap().count()), (b"precious".into(), 3));
}

#[cfg(unix)]
#[test]
fn a_write_that_is_cut_short_leaves_the_old_file_and_no_draft() {
    let folder = Folder::new();
    folder.write("out.obj", "precious");
    let with_small_disk = r#"trap '' XFSZ; ulimit -f 1; exec "$0" shape torus out.obj"#;
    let output = Command::new("sh")
        .args(["-c", with_small_disk, env!("CARGO_BIN_EXE_mesh")])
        .current_dir(&folder.0)
        .output();
    assert!(String::from_utf8(output.unwrap().stderr).unwrap().contains("cannot write out.obj"));
    assert_eq!((folder.read("out.obj"), fs::read_dir(&folder.0).unwrap().count()), (b"precious".into(), 1));
}

impl Folder {
    fn with_shed() -> Self {
        let folder = Self::new();
        for name in ["shed.obj", "shed.mtl", "planks.png"] {
            folder.write(name, fs::read(crate::models::data(name)).unwrap());
        }
        folder
    }

    fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }
}

#[test]
fn optimizing_in_place_keeps_names_materials_texture_and_alpha() {
    let folder = Folder::with_shed();
    let before = folder.info("shed.obj");
    folder.run(&["optimize", "shed.obj", "shed.obj"]).unwrap();
    let both = folder.text("shed.obj") + &folder.text("shed.mtl");
    for line in [
        "o Façade",
        "o Window",
        "usemtl glass",
        "newmtl planks",
        "map_Kd planks.png",
        "d 0.3",
        "v 500000.1 5400000.1 10",
    ] {
        assert!(both.lines().any(|written| written == line), "{line} is not in {both}");
    }
    assert_eq!((folder.info("shed.obj"), fs::read_dir(&folder.0).unwrap().count()), (before.clone(), 3));
    assert_eq!(
        (&before["min"][1], &before["parts"], &before["textures"]),
        (&5_400_000.1.into(), &2.into(), &1.into())
    );
}

#[test]
fn every_command_takes_every_format_whatever_the_file_is_called() {
    let folder = Folder::new();
    for arguments in ["a.obj", "a.glb", "a.gltf", "a.stl", "a.ply", "b.stl --text", "b.ply --text"] {
        let (name, flag): (_, Vec<_>) = (
            &arguments[..arguments.find(' ').unwrap_or(arguments.len())],
            arguments.split(' ').skip(1).collect(),
        );
        folder.run(&[&["shape", "box", name], &flag[..]].concat()).unwrap();
        let format = folder.info(name)["format"].clone();
        assert_eq!(format.as_str().unwrap().starts_with("text"), !flag.is_empty());
        folder.run(&["optimize", name, name]).unwrap();
        folder.write("mystery.obj", folder.read(name));
        assert_eq!(folder.info("mystery.obj")["format"], format);
        folder.run(&["convert", "mystery.obj", "out.glb"]).unwrap();
        assert_eq!(folder.info("out.glb")["volume"], 1, "{name}");
    }
}

#[test]
fn an_input_is_not_replaced_with_less_than_it_held() {
    let folder = Folder::with_shed();
    folder.run(&["shape", "icosphere", "ball.glb"]).unwrap();
    folder.write("wire.obj", folder.text("shed.obj") + "l 1 2\n");
    folder.write("really-obj.stl", folder.read("shed.obj"));
    let cases: [(&[&str], &str); 3] = [
        (&["optimize", "wire.obj", "./wire.obj"], "lines"),
        (&["convert", "really-obj.stl", "really-obj.stl"], "cannot hold"),
        (&["optimize", "ball.glb", "ball.glb", "--simplify", "0.5"], "simplifying"),
    ];
    for (arguments, loss) in cases {
        let before = folder.read(arguments[1]);
        let message = folder.run(arguments).unwrap_err();
        let last = message.lines().last().unwrap();
        assert!(last.contains("replaced with less") && last.contains(loss), "{message}");
        assert_eq!(folder.read(arguments[1]), before);
    }
}

#[test]
fn simplify_takes_a_share_or_a_percentage() {
    let folder = Folder::new();
    folder.run(&["shape", "torus", "a.stl"]).unwrap();
    let triangles = |name| folder.info(name)["triangles"].as_f64().unwrap();
    for ratio in ["0.25", "25%"] {
        folder.run(&["optimize", "--simplify", ratio, "a.stl", "b.stl"]).unwrap();
        assert!((0.24..=0.25).contains(&(triangles("b.stl") / triangles("a.stl"))));
    }
    for ratio in ["0", "25", "nan"] {
        assert!(
            folder
                .run(&["optimize", "--simplify", ratio, "a.stl", "b.stl"])
                .unwrap_err()
                .contains("such as 0.25")
        );
    }
}

#[cfg(unix)]
#[test]
fn slow_work_shows_progress() {
    use std::io::{BufRead, BufReader, Write};
    use std::process::Stdio;
    let mut command = Command::new(env!("CARGO_BIN_EXE_mesh"));
    command.args(["info", "/dev/stdin"]).stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // The input is held back until the command has spoken.
    let line = BufReader::new(child.stderr.as_mut().unwrap()).lines().next().unwrap().unwrap();
    child.stdin.take().unwrap().write_all(b"v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3").unwrap();
    assert!(line.ends_with("s] reading /dev/stdin") && child.wait().unwrap().success(), "{line}");
}
