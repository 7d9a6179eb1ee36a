//! The `mesh` command: builds shapes, and inspects and optimises OBJ files.

mod files;
mod info;

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use files::Output;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// The size of the first-in, first-out cache behind every ACMR that is printed.
const CACHE_ENTRIES: usize = 16;

fn command() -> Command {
    let path = |name, help| Arg::new(name).help(help).required(true).value_parser(value_parser!(PathBuf));
    let out = || path("OUT", "The file to write: .glb or .obj");
    let name = Arg::new("NAME").help("The shape").required(true).ignore_case(true);
    Command::new("mesh")
        .about("Builds shapes, and inspects and optimises OBJ files")
        .version(env!("CARGO_PKG_VERSION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommand(
            Command::new("shape")
                .about("Writes a built-in shape")
                .arg(name.value_parser(PossibleValuesParser::new(mesh::shapes::names())))
                .arg(out()),
        )
        .subcommand(
            Command::new("optimize")
                .about("Welds equal vertices and reorders for the vertex cache")
                .after_help("The result is one mesh. Material colours become vertex colours; groups and textures are not kept.")
                .arg(path("IN", "The OBJ file to read"))
                .arg(out()),
        )
        .subcommand(
            Command::new("info")
                .about("Prints a model's size, area, closedness and cache use")
                .arg(path("FILE", "The OBJ file to read"))
                .arg(Arg::new("json").long("json").help("Print one JSON object").action(ArgAction::SetTrue)),
        )
}

fn main() -> ExitCode {
    let printed =
        run(&command().get_matches()).and_then(|report| match io::stdout().write_all(report.as_bytes()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(format!("cannot print: {error}")),
            _ => Ok(()),
        });
    let Err(cause) = printed else { return ExitCode::SUCCESS };
    let _ = writeln!(io::stderr(), "error: {cause}");
    ExitCode::FAILURE
}

/// Does the work, and returns what to print.
fn run(matches: &ArgMatches) -> Result<String, String> {
    let (subcommand, arguments) = matches.subcommand().expect("clap requires a subcommand");
    let path = |name| arguments.get_one::<PathBuf>(name).expect("clap requires the path");
    match subcommand {
        "shape" => shape(arguments.get_one::<String>("NAME").expect("clap requires the name"), path("OUT")),
        "optimize" => optimize(path("IN"), path("OUT")),
        _ => Ok(info::report(&files::read(path("FILE"))?, arguments.get_flag("json"))),
    }
}

fn shape(name: &str, out: &Path) -> Result<String, String> {
    let output = Output::new(out)?;
    let shape = mesh::shapes::by_name(name).ok_or_else(|| format!("there is no shape named {name}"))?;
    let mut mesh = shape.build().map_err(|error| error.to_string())?;
    mesh.optimize();
    output.write(&mesh)?;
    Ok(format!("{}: {}\n", out.display(), summary(&mesh)))
}

fn optimize(input: &Path, out: &Path) -> Result<String, String> {
    let output = Output::new(out)?;
    let mut mesh = files::read(input)?;
    let before = summary(&mesh);
    mesh.weld_exact();
    mesh.optimize();
    output.write(&mesh)?;
    Ok(format!("before: {before}\nafter:  {}\n", summary(&mesh)))
}

fn summary(mesh: &mesh::Mesh) -> String {
    let (vertices, triangles, cache) =
        (mesh.vertex_count(), mesh.triangle_count(), mesh.cache_stats(CACHE_ENTRIES));
    format!("{vertices} vertices, {triangles} triangles, ACMR {:.3}, ATVR {:.3}", cache.acmr, cache.atvr)
}
