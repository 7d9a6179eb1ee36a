//! Accents, encodings, spacing and line endings change nothing.

use mesh::obj::{self, Model};

const OBJ: &str = include_str!("../data/cabin.obj");
const MTL: &str = include_str!("../data/cabin.mtl");

fn read(obj: &[u8], mtl: &[u8]) -> Model {
    obj::from_bytes_with(obj, |_| Some(mtl.to_vec())).unwrap()
}

fn expected() -> Model {
    read(OBJ.as_bytes(), MTL.as_bytes())
}

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let mut all = vec![text.chars().map(|c| u8::try_from(c).unwrap()).collect()];
    for text in [text.to_owned(), format!("\u{FEFF}{text}")] {
        all.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        all.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        all.push(text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect());
        all.push(text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect());
        all.push(text.into_bytes());
    }
    all
}

#[test]
fn any_encoding_of_the_file_goes_with_any_of_its_library() {
    // Without the comment, a byte-order mark comes right before a statement that matters.
    for obj in encodings(OBJ.split_once('\n').unwrap().1) {
        for mtl in encodings(MTL) {
            assert_eq!(read(&obj, &mtl), expected());
        }
    }
}

#[test]
fn names_in_other_scripts_and_code_pages_still_match() {
    let (windows_1251, shift_jis_ending_in_backslash) = (&b"\xC4\xF3\xE1\xA0"[..], &b"\x95\x5C"[..]);
    for name in ["à Дуб 木 🌳".as_bytes(), b"plain", windows_1251, shift_jis_ending_in_backslash] {
        let rename = |text: &str| text.split("Chêne clair").map(str::as_bytes).collect::<Vec<_>>().join(name);
        assert_eq!(read(&rename(OBJ), &rename(MTL)), expected());
    }
}

#[test]
fn line_endings_and_spacing_change_nothing() {
    let endings = [
        "\r\n",
        "\r",
        "\r\r\n",
        " \t\n",
        "\n\n  \n",
        "\n\t ",
        " # note\n",
        "\n# C:\\folder\\\n",
        "\n\u{FEFF}",
    ];
    let spaces = ["\t", " \\\n", " \\ \r\n\t"];
    let changes = endings.map(|ending| ("\n", ending)).into_iter().chain(spaces.map(|space| (" ", space)));
    for (from, to) in changes.chain([(" 0", "   0"), (" 0", "\u{A0}0"), (" 0", "\\\n0"), ("\nv", "\nV")]) {
        let change = |text: &str| text.replace(from, to).into_bytes();
        assert_eq!(
            read(&change(OBJ.split_once('\n').unwrap().1), &change(MTL)),
            expected(),
            "{from:?} as {to:?}"
        );
    }
    for end in ["", "\n\u{1A}", "\0\0\0", " \\"] {
        assert_eq!(
            read(format!("{}{end}", OBJ.trim_end()).as_bytes(), MTL.as_bytes()),
            expected(),
            "{end:?}"
        );
    }
}

#[test]
fn errors_count_lines_as_an_editor_does() {
    for ending in ["\n", "\r\n", "\r"] {
        for file in encodings(&"# é\n\nv 1 \\\n 2 3\nv 1 2 \\\n x\n".replace('\n', ending)) {
            assert_eq!(obj::from_bytes(&file).unwrap_err().to_string(), "line 6: `x` is not a number");
        }
    }
}
