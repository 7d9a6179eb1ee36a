//! Packages the game for players.

use std::path::Path;

use crate::archive::{self, Entry};
use crate::metadata::Metadata;
use crate::{cargo, files, notices, process};

const PROFILE: &str = "ship";
const VERSION: &str = env!("CARGO_PKG_VERSION");

#[derive(Clone, Copy, PartialEq)]
enum System {
    Linux,
    Windows,
    MacOs,
}

impl System {
    fn of(target: &str) -> Result<Self, String> {
        let systems =
            [("-linux-gnu", Self::Linux), ("-windows-", Self::Windows), ("-apple-darwin", Self::MacOs)];
        let found = systems.into_iter().find(|(part, _)| target.contains(part)).map(|(_, system)| system);
        found.ok_or(format!(
            "`{target}` is not a target for Linux with glibc, Windows or macOS, such as x86_64-pc-windows-gnu"
        ))
    }

    fn program(self) -> &'static str {
        if self == Self::Windows { "seaview.exe" } else { "seaview" }
    }

    fn how_to_start(self) -> &'static str {
        match self {
            Self::Linux => include_str!("../package/linux.txt"),
            Self::Windows => include_str!("../package/windows.txt"),
            Self::MacOs => include_str!("../package/macos.txt"),
        }
    }

    /// The program and its documents, as the system expects them.
    fn entries(self, program: Vec<u8>, mut texts: Vec<(&str, String)>) -> Vec<Entry> {
        let mut path = self.program().to_owned();
        let readme = include_str!("../package/README.txt").replace("{{start}}", self.how_to_start().trim());
        texts.push(("README.txt", readme.replace("{{version}}", VERSION)));
        if self == Self::MacOs {
            path.insert_str(0, "Seaview.app/Contents/MacOS/");
            let properties = include_str!("../package/Info.plist").replace("{{version}}", VERSION);
            texts.push(("Seaview.app/Contents/Info.plist", properties));
        }
        let line_end = if self == Self::Windows { "\r\n" } else { "\n" };
        let documents = texts.into_iter().map(|(name, text)| Entry {
            path: name.to_owned(),
            contents: text.replace('\n', line_end).into_bytes(),
            executable: false,
        });
        documents.chain([Entry { path, contents: program, executable: true }]).collect()
    }
}

pub fn run(root: &Path, arguments: &[String]) -> Result<(), String> {
    let words: Vec<&str> = arguments.iter().flat_map(|argument| argument.splitn(2, '=')).collect();
    let target = match words[..] {
        [] => cargo::host()?,
        ["--target", target] => target.to_owned(),
        _ => return Err("dist takes at most --target TRIPLE".to_owned()),
    };
    let system = System::of(&target)?;
    let mut build = cargo::build_game(root, &target, PROFILE)?;
    if target.ends_with("-msvc") {
        // Windows does not come with the Visual C++ runtime.
        build.arg("--config").arg(format!("target.{target}.rustflags=['-Ctarget-feature=+crt-static']"));
    }
    process::run(&mut build)?;

    let metadata = Metadata::read(root, &target)?;
    let program = files::read(&metadata.target_directory.join(&target).join(PROFILE).join(system.program()))?;
    let texts = vec![
        ("LICENSE-MIT.txt", files::read_text(&root.join("LICENSE-MIT"))?),
        ("LICENSE-APACHE.txt", files::read_text(&root.join("LICENSE-APACHE"))?),
        (notices::FILE_NAME, notices::gather(root, &metadata)?),
    ];
    let (name, entries) = (format!("seaview-{VERSION}-{target}"), system.entries(program, texts));
    let (extension, packed) = match system {
        System::Windows => ("zip", archive::zip(&name, &entries)),
        _ => ("tar.gz", archive::tar_gz(&name, &entries)),
    };
    let packed = packed.map_err(|error| format!("cannot pack {name}: {error}"))?;
    let path = metadata.target_directory.join("dist").join(format!("{name}.{extension}"));
    files::write(&path, &packed)?;
    println!("The package is {} ({} KB)", path.display(), packed.len().div_ceil(1000));
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::io::read_to_string;

    use super::*;

    #[test]
    fn a_mac_package_holds_an_app_that_names_its_program() {
        let entries = System::of("aarch64-apple-darwin").unwrap().entries(b"code".to_vec(), Vec::new());
        let packed = archive::tar_gz("top", &entries).unwrap();
        let mut archive = tar::Archive::new(flate2::read::GzDecoder::new(packed.as_slice()));
        let (headings, texts): (Vec<_>, Vec<_>) = (archive.entries().unwrap().map(Result::unwrap))
            .map(|file| {
                let heading =
                    format!("{:o} {}", file.header().mode().unwrap(), file.path().unwrap().display());
                (heading, read_to_string(file).unwrap())
            })
            .unzip();
        let expected = [
            "644 top/README.txt",
            "644 top/Seaview.app/Contents/Info.plist",
            "755 top/Seaview.app/Contents/MacOS/seaview",
        ];
        assert_eq!(headings, expected);
        assert!(texts[1].contains("<key>CFBundleExecutable</key><string>seaview</string>"));
        assert!(texts.iter().all(|text| !text.contains("{{")));
        assert_eq!(texts[2], "code");
    }

    #[test]
    fn targets_without_a_desktop_are_refused() {
        for target in ["wasm32-unknown-unknown", "aarch64-linux-android", "aarch64-apple-ios"] {
            assert!(System::of(target).is_err(), "{target}");
        }
    }
}
