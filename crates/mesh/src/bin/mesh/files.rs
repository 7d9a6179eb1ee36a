use mesh::{Mesh, glb, obj};
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

/// Reads an OBJ file, and prints its warnings.
pub fn read(path: &Path) -> Result<Mesh, String> {
    if ["glb", "gltf", "stl", "ply", "fbx"].iter().any(|extension| has_extension(path, extension)) {
        return Err(format!("{}: only OBJ files can be read", path.display()));
    }
    let model = obj::from_path(path).map_err(|error| format!("{}: {error}", path.display()))?;
    for warning in &model.warnings {
        let _ = writeln!(io::stderr(), "warning: {}: {warning}", path.display());
    }
    Ok(model.mesh)
}

/// A path whose extension names a format that can be written.
pub struct Output<'a>(&'a Path);

impl<'a> Output<'a> {
    pub fn new(path: &'a Path) -> Result<Self, String> {
        if has_extension(path, "glb") || has_extension(path, "obj") {
            Ok(Self(path))
        } else {
            Err(format!("{}: the output's name must end in .glb or .obj", path.display()))
        }
    }

    pub fn write(&self, mesh: &Mesh) -> Result<(), String> {
        let bytes = if has_extension(self.0, "glb") { glb::to_bytes(mesh) } else { Ok(obj::to_bytes(mesh)) };
        let written = bytes.map_err(io::Error::other).and_then(|bytes| replace(self.0, &bytes));
        written.map_err(|error| format!("cannot write {}: {error}", self.0.display()))
    }
}

/// Writes beside the file and then renames, so that the path holds the old file or the whole new one.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Write through a symbolic link rather than over it.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let old = fs::metadata(&path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file() || old.permissions().readonly()) {
        return Err(io::Error::other("it is read-only, or not a regular file"));
    }
    let draft = path.with_file_name(format!(".mesh-{}.tmp", std::process::id()));
    let mut file = File::create_new(&draft)?;
    let written = file.write_all(bytes).and_then(|()| file.sync_all());
    let written = written.and_then(|()| old.map_or(Ok(()), |old| file.set_permissions(old.permissions())));
    drop(file);
    written.and_then(|()| fs::rename(&draft, &path)).inspect_err(|_| drop(fs::remove_file(&draft)))
}
