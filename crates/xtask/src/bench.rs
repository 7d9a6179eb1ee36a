//! `cargo xtask bench`: measures the transform loops, prints the ratios, and rewrites the figures and the
//! chart of docs/performance.md.

mod chart;
mod measure;
mod tables;
mod wasm;

use measure::Build;
use std::{fs, path::Path};

const USAGE: &str = "usage: cargo xtask bench [--print]   (--print leaves docs/ as it is)";

/// Runs the command in the workspace at `root`.
pub fn run(root: &Path, args: &[String]) -> Result<(), String> {
    let print_only = match args {
        [] => false,
        [flag] if flag == "--print" => true,
        [flag] if flag == "--help" || flag == "-h" => {
            println!("{USAGE}");
            return Ok(());
        }
        _ => return Err(USAGE.to_owned()),
    };
    let web = wasm::run(root, &measure::target_folder(root))?;
    let (default, native) = (measure::run(root, Build::Default)?, measure::run(root, Build::Native)?);
    let machine = measure::machine();
    let mut sections = vec![
        ("machine", format!("{machine}.\n")),
        ("ratios", tables::ratios(&default)?),
        ("default build", tables::times(&default)?),
        ("other loops", tables::operations(&default)?),
        ("vertices", tables::vertices(&default)?),
        ("native ratios", tables::ratios(&native)?),
        ("native build", tables::times(&native)?),
    ];
    if let Some((web, node)) = web {
        sections.push(("wasm", format!("{}\nNode {node}.\n", tables::wasm(&web)?)));
    }
    for (name, text) in &sections {
        println!("\n{name}\n\n{text}");
    }
    if print_only {
        return Ok(());
    }

    let (page_path, chart_path) =
        (root.join("docs/performance.md"), root.join("docs/images/transform-speed.svg"));
    let mut page =
        fs::read_to_string(&page_path).map_err(|e| format!("cannot read {}: {e}", page_path.display()))?;
    for (name, text) in &sections {
        page = replace_section(&page, name, text)?;
    }
    for (path, text) in [(page_path, page), (chart_path, chart::draw(&default, &machine)?)] {
        fs::write(&path, text).map_err(|error| format!("cannot write {}: {error}", path.display()))?;
        println!("Wrote {}", path.display());
    }
    Ok(())
}

/// Replaces what lies between `<!-- bench: NAME -->` and the next `<!-- end -->`.
fn replace_section(page: &str, name: &str, text: &str) -> Result<String, String> {
    const END: &str = "<!-- end -->";
    let start = format!("<!-- bench: {name} -->");
    let missing = || format!("docs/performance.md needs {start} followed by {END}");
    let (before, rest) = page.split_once(&start).ok_or_else(missing)?;
    let (_, after) = rest.split_once(END).filter(|(old, _)| !old.contains("<!--")).ok_or_else(missing)?;
    Ok(format!("{before}{start}\n\n{text}\n{END}{after}"))
}

#[cfg(test)]
mod tests {
    use super::replace_section;

    #[test]
    fn only_the_named_section_changes() {
        let page = "a <!-- bench: x -->old<!-- end --> b <!-- bench: y -->kept<!-- end -->";
        let expected = "a <!-- bench: x -->\n\nnew\n<!-- end --> b <!-- bench: y -->kept<!-- end -->";
        assert_eq!(replace_section(page, "x", "new").unwrap(), expected);
    }

    #[test]
    fn a_lost_marker_never_costs_the_prose_after_it() {
        let page = "<!-- bench: x --> prose <!-- bench: y -->old<!-- end -->";
        assert!(replace_section(page, "x", "new").is_err());
        assert!(replace_section(page, "z", "new").is_err());
    }
}
