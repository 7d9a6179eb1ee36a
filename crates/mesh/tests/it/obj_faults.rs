use crate::obj_read::POINTS;
use crate::support::*;
use mesh::obj::{self, Error};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

#[test]
fn errors_give_the_line_and_the_cause() {
    let cases = [
        ("v 1 2", "but has 2 numbers"),
        ("v 1 2 3.1+e2", "`3.1+e2` is not a number"),
        ("v 1,5 2 3", "decimal points"),
        ("v 1 2 nan", "`nan` is not a number"),
        ("v 1 2 -1.#IND", "`-1.#IND` is not a number"),
        ("v 1 2 1e39", "`1e39` is too large"),
        ("v 1 2 1e99999999999999999999", "is too large"),
        ("v 1 2 1e", "`1e` is not a number"),
        ("v 1 2 -.", "`-.` is not a number"),
        ("v 1 2 3\u{7F}", "`3?` is not a number"),
        ("f 1 2 0", "`0` names no vertex"),
        ("f 1 2 -4", "`-4` names no vertex"),
        ("f 1 2 4294967299", "names no vertex"),
        ("f 1 2 99999999999999999999999", "names no vertex"),
        ("f 1 2 4000000000", "uses vertex 4000000000, but the file has 3"),
        ("f 1 2 3.5", "`3.5` is not a face corner"),
        ("f 1 2 /3", "`/3` is not a face corner"),
        ("f 1 2 3/1/1/1", "is not a face corner"),
        (&format!("f{}", " 1".repeat(obj::MAX_FACE_CORNERS + 1)), "at most 16384 corners"),
        (&format!("v {}", "x".repeat(1_000_000)), "xxx...` is not a number"),
    ];
    for (statement, cause) in cases {
        let error = obj::from_bytes(format!("{POINTS}{statement}\nf 1 2 3").as_bytes()).unwrap_err();
        let message = error.to_string();
        assert!(matches!(error, Error::Invalid { line: 4, .. }), "{message}");
        assert!(
            message.starts_with("line 4: ") && message.contains(cause) && message.len() < 120,
            "{message}"
        );
    }
}

#[test]
fn a_file_without_faces_says_so() {
    let lines = format!("{POINTS}l 1 2 3\np 1");
    for file in
        [&b""[..], b"\xFF\xFE", &[0; 99], lines.as_bytes(), b"solid stl\nfacet normal 0 0 1", b"\x89PNG\r\n"]
    {
        assert!(obj::from_bytes(file).unwrap_err().to_string().contains("no faces"));
    }
}

#[test]
fn what_is_left_out_is_a_warning() {
    let cases = [
        ("l 1 2", "line 4: points, lines"),
        ("vp 0.5", "line 4: points, lines"),
        ("usemap wood", "line 4: unknown statements"),
        ("vt nan nan", "line 4: malformed texture coordinates"),
        ("vt -1.#IND00 -1.#IND00\nf 1/1 2/1 3/1", "line 4: malformed texture coordinates"),
        ("vt", "line 4: malformed texture coordinates"),
        ("vn 1 2", "line 4: malformed normals"),
        ("v 1 2 3 4 5", "line 4: malformed vertex colours"),
        ("v 1 2 3 nan nan nan", "line 4: malformed vertex colours"),
        ("f 1 2", "line 4: faces with fewer than three corners"),
        ("shadow_obj x", "line 4: unknown statements are left out, starting with `shadow_obj`"),
        ("f 1/9 2/9 3/-9", "line 4: texture coordinates"),
        ("f 1//1 2//2 3//3\nvn 0 0 0\nvn -1.#IND -1.#IND -1.#IND\nvn 1 nan 0", "line 4: normals"),
    ];
    for (statement, warning) in cases {
        let model = obj::from_bytes(format!("{POINTS}{statement}\nf 1 2 3").as_bytes()).unwrap();
        assert!(
            matches!(&model.warnings[..], [only] if only.to_string().starts_with(warning)),
            "{:?}",
            model.warnings
        );
        assert_eq!((model.mesh.normals(), model.mesh.uvs()), (None, None));
    }
}

#[test]
fn a_flood_of_names_costs_a_bounded_number_of_lookups_and_warnings() {
    let libraries: String = (0..5000).map(|i| format!("mtllib {i}\n")).collect();
    let mut lookups = 0;
    let model = obj::from_bytes_with(format!("{libraries}{POINTS}f 1 2 3").as_bytes(), |_| {
        lookups += 1;
        None
    });
    assert_eq!((lookups, model.unwrap().warnings.len()), (1024, 32));
}

#[test]
fn too_many_huge_concave_faces_are_refused() {
    let corners = obj::MAX_FACE_CORNERS;
    let zigzag: String = (3..=corners).map(|x| format!("v {x} {} 0\n", 1 + x % 2)).collect();
    let face: String = (1..=corners).map(|i| format!(" {i}")).collect();
    let file = format!("v {corners} 0 0\nv 0 0 0\n{zigzag}{}", format!("f{face}\n").repeat(5));
    let message = obj::from_bytes(file.as_bytes()).unwrap_err().to_string();
    assert!(message.starts_with("line 16389: the file has too many large concave faces"), "{message}");
}

#[test]
fn a_file_past_the_limit_is_refused_unread() {
    assert!(matches!(obj::from_bytes(&vec![0; obj::MAX_BYTES + 1]), Err(Error::TooLarge)));
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(obj::MAX_BYTES as u64 + 1).unwrap();
    assert!(obj::from_path(file.path()).unwrap_err().to_string().contains("512 MiB"));
    assert!(matches!(obj::from_path(file.path().join("missing.obj")), Err(Error::Io(_))));
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_damaged_file_gives_a_valid_mesh_or_an_error(
        edits in vec((any::<Index>(), 0..4_usize, select(&b"0123456789-+e./\\# \n\r\0\xFFfv"[..])), 1..5),
    ) {
        let mut file = [&include_bytes!("../data/cabin.obj")[..], include_bytes!("../data/cabin.mtl")].concat();
        for (place, removed, byte) in edits {
            let at = place.index(file.len() - removed);
            file.splice(at..at + removed, [byte]);
        }
        match obj::from_bytes_with(&file, |_| Some(file.clone())) {
            Ok(model) => assert_valid(&model.mesh),
            Err(error) => assert!(!error.to_string().contains(char::is_control)),
        }
    }
}
