//! The `mesh` command: builds shapes, and inspects, converts and optimises models.

mod arguments;
mod files;
mod info;
mod progress;

use clap::ArgMatches;
use files::{Input, Output};
use mesh::files::Format;
use mesh::{Model, Simplification};
use progress::Progress;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// The size of the first-in, first-out cache behind every ACMR that is printed.
const CACHE_ENTRIES: usize = 16;

fn main() -> ExitCode {
    let printed = run(&arguments::command().get_matches()).and_then(|report| {
        match io::stdout().write_all(report.as_bytes()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(format!("cannot print: {error}")),
            _ => Ok(()),
        }
    });
    let Err(cause) = printed else { return ExitCode::SUCCESS };
    let _ = writeln!(io::stderr(), "error: {cause}");
    ExitCode::FAILURE
}

/// Does the work, and returns what to print.
fn run(matches: &ArgMatches) -> Result<String, String> {
    let (subcommand, arguments) = matches.subcommand().expect("clap requires a subcommand");
    let path = |name| arguments.get_one::<PathBuf>(name).expect("clap requires the path");
    let progress = &Progress::start();
    let read = |name| {
        let allowed: Vec<PathBuf> = arguments.get_many("allow").into_iter().flatten().cloned().collect();
        Input::read(path(name), &allowed, progress)
    };
    if subcommand == "info" {
        let input = read("FILE")?;
        progress.begin("measuring");
        return info::report(&input.loaded, arguments.get_flag("json")).map_err(|error| error.to_string());
    }

    let output = Output::new(path("OUT"), arguments.get_flag("text"))?;
    let written = |model: &Model| format!("{}: {}\n", path("OUT").display(), summary(model));
    if subcommand == "shape" {
        let model = shape(arguments.get_one::<String>("NAME").expect("clap requires the name"), path("OUT"))?;
        return output.write(&model, None, progress).map(|()| written(&model));
    }
    let mut input = read("IN")?;
    let report = match subcommand {
        "optimize" => optimize(&mut input, arguments.get_one("simplify").copied(), progress)?,
        _ => written(&input.loaded.model),
    };
    output.write(&input.loaded.model, Some(&input), progress).map(|()| report)
}

fn shape(name: &str, out: &Path) -> Result<Model, String> {
    let shape = mesh::shapes::by_name(name).ok_or_else(|| format!("there is no shape named {name}"))?;
    let mut mesh = shape.build().map_err(|error| error.to_string())?;
    // Nobody who asks for STL needs a warning that it has only triangles.
    if Format::from_path(out) == Some(Format::Stl) {
        mesh.remove_normals();
        mesh.remove_uvs();
        mesh.weld_exact();
    }
    mesh.optimize();
    Ok(mesh.into())
}

fn optimize(input: &mut Input<'_>, ratio: Option<f32>, progress: &Progress) -> Result<String, String> {
    let mut report = format!("before: {}\n", summary(&input.loaded.model));
    let error = ratio.map(|ratio| simplify(input, ratio, progress)).transpose()?;
    let (parts, mut unused) = (input.loaded.model.parts.len(), 0);
    for (index, part) in input.loaded.model.parts.iter_mut().enumerate() {
        progress.begin(format!("ordering for the vertex cache, {}%", index * 10 / parts * 10));
        part.mesh.weld_exact();
        let welded = part.mesh.vertex_count();
        part.mesh.optimize();
        unused += welded - part.mesh.vertex_count();
    }
    if unused > 0 {
        let cause = format!("vertices that no face uses are left out: {unused}");
        progress.say(&format!("warning: {cause}"));
        input.record_loss(&cause);
    }
    report += &format!("after:  {}\n", summary(&input.loaded.model));
    report.extend(error.map(|error| format!("deviation: about {error:.2e}, in the model's units\n")));
    Ok(report)
}

/// Returns the estimated error.
fn simplify(input: &mut Input<'_>, ratio: f32, progress: &Progress) -> Result<f32, String> {
    let model = &mut input.loaded.model;
    let before = model.triangle_count();
    progress.begin(format!("simplifying {before} triangles"));
    let error = model.simplify(Simplification::to_ratio(ratio)).map_err(|error| error.to_string())?;
    let (after, wanted) = (model.triangle_count(), (before as f64 * f64::from(ratio)).ceil());
    if after as f64 > 1.05 * wanted {
        progress.say(&format!("warning: {after} triangles remain, not {wanted}: seams, small parts and the joins between parts are kept"));
    }
    if after < before {
        input.record_loss("simplifying removes triangles");
    }
    Ok(error)
}

/// Each part is a draw of its own, so each starts with an empty cache.
fn summary(model: &Model) -> String {
    let (mut vertices, mut transformed, mut used) = (0, 0.0, 0.0);
    for part in &model.parts {
        let cache = part.mesh.cache_stats(CACHE_ENTRIES);
        vertices += part.mesh.vertex_count();
        transformed += cache.transformed as f64;
        used += cache.transformed as f64 / cache.atvr.max(1.0);
    }
    let triangles = model.triangle_count();
    let (acmr, atvr) = (transformed / triangles as f64, transformed / used);
    format!("{vertices} vertices, {triangles} triangles, ACMR {acmr:.3}, ATVR {atvr:.3}")
}
