//! stl_io is not used for text: it stops silently after the first solid, and drops names, line numbers and
//! the detail of far coordinates.

use super::facets;
use crate::Mesh;
use crate::files::{Error, Format, Loss, Scanner, Source, Warnings, origin, quote, text};
use crate::glam::DVec3;
use crate::model::{Model, Part};
use std::fmt::Write;

pub(crate) fn read(bytes: &[u8], source: &mut Source<'_>) -> Result<Model, Error> {
    let text = text::decode(bytes);
    let mut scanner = Scanner::new(&text);
    let comments = source.comments(scanner.comments());
    // Each solid's name and first corner.
    let mut solids: Vec<(String, usize)> = Vec::new();
    let mut corners: Vec<DVec3> = Vec::new();
    let (mut facet_start, mut is_open) = (0, false);
    while let Some(keyword) = scanner.keyword() {
        let is = |word: &str| keyword.eq_ignore_ascii_case(word.as_bytes());
        let starts = |word: &str| {
            keyword.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word.as_bytes()))
        };
        if is("vertex") {
            corners.push(scanner.position()?);
            source.check_triangles(corners.len() / 3)?;
        } else if is("facet") || is("endloop") || is("endfacet") || starts("endsolid") || starts("solid") {
            let count = corners.len() - std::mem::replace(&mut facet_start, corners.len());
            if count != 0 && count != 3 {
                return Err(scanner.invalid(format!("a facet needs 3 vertices, but has {count}")));
            }
            is_open = !starts("endsolid");
            if is("facet") {
                skip_normal(&mut scanner);
            } else if starts("solid") {
                let name = text::name(&keyword["solid".len()..]) + &scanner.name();
                solids.push((source.warnings.shortened(name), corners.len()));
                source.check_parts(solids.len())?;
            } else if !is_open {
                scanner.skip_statement();
            }
        } else if is("color") {
            source.warnings.at(scanner.line, "colours are left out");
            scanner.skip_statement();
        } else if !is("outer") && !is("loop") {
            let word = quote(&text::name(&keyword[..keyword.len().min(256)]));
            return Err(scanner.invalid(format!("{word} is not a word of STL")));
        }
    }
    if corners.len() != facet_start {
        return Err(scanner.invalid("the file is cut short within a facet"));
    }
    if is_open {
        source.warnings.add("the file has no `endsolid`, so it may have been cut short");
    }

    let edges = (0..corners.len() as u32).filter(|corner| corner % 3 != 2).map(|corner| [corner, corner + 1]);
    let (origin, mut corners) = origin::localize(&corners, edges, &mut source.warnings);
    let mut parts = Vec::new();
    for (name, start) in solids.into_iter().rev() {
        if start < corners.len() {
            parts.push(Part::new(name, Mesh::from_soup(&corners[start..])?));
        } else {
            source.warnings.add(&format!("the solid {} has no facets, and is left out", quote(&name)));
        }
        corners.truncate(start);
    }
    parts.reverse();
    Ok(Model { parts, origin, comments, ..Model::new() })
}

/// The normal is not used, so it may be NaN or absent. The rest of the facet may follow on its line.
fn skip_normal(scanner: &mut Scanner<'_>) {
    while scanner.has_word() && !scanner.clone().word().eq_ignore_ascii_case(b"outer") {
        scanner.word();
    }
}

pub(crate) fn write(model: &Model, warnings: &mut Warnings) -> Vec<u8> {
    for loss in [
        Loss::Parents,
        Loss::Materials,
        Loss::Textures,
        Loss::Normals,
        Loss::Uvs,
        Loss::Colors,
        Loss::Comments,
    ] {
        loss.report(model, Format::StlText, warnings);
    }
    let mut file = String::new();
    for part in model.parts.iter().filter(|part| !part.mesh.is_empty()) {
        let name = warnings.writable_name(&part.name);
        let _ = writeln!(file, "solid {name}");
        for (normal, corners) in facets(&part.mesh) {
            let _ = writeln!(file, "facet normal {} {} {}\n outer loop", normal.x, normal.y, normal.z);
            for corner in corners {
                let _ = writeln!(file, "  vertex {}", origin::Placed(model.origin, corner));
            }
            file += " endloop\nendfacet\n";
        }
        let _ = writeln!(file, "endsolid {name}");
    }
    file.into_bytes()
}
