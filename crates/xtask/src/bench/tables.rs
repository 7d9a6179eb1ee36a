//! The results as Markdown tables, padded so that they also read well in a terminal.

use super::measure::Results;

/// Each size's benchmark group and heading.
pub const SIZES: [(&str, &str); 5] = [
    ("points-8", "8 points"),
    ("points-1000", "1 thousand"),
    ("points-16000", "16 thousand"),
    ("points-1000000", "1 million"),
    ("points-10000000", "10 million"),
];
pub const OURS: &str = "projmath";
pub const COPY: &str = "memory copy";

pub fn is_glam(name: &str) -> bool {
    name.starts_with("glam")
}

pub fn is_peer(name: &str) -> bool {
    !name.starts_with(OURS) && name != COPY
}

/// Every contender, fastest first at the size that best shows the arithmetic.
fn contenders(results: &Results) -> impl Iterator<Item = &str> {
    results.ranking("points-16000").into_iter().map(|(name, _)| name)
}

pub fn times(results: &Results) -> Result<String, String> {
    let rows =
        contenders(results).map(|name| row(name, |group| Ok(format!("{:.3}", results.time(group, name)?))));
    by_size("Nanoseconds a point", rows.collect())
}

pub fn ratios(results: &Results) -> Result<String, String> {
    let ratio = |label: &str, over: &dyn Fn(&str) -> bool, under: &str| {
        row(label, |group| Ok(format!("{:.2}×", results.fastest(group, over)? / results.time(group, under)?)))
    };
    let mut rows = vec![ratio("Speed over the best glam loop", &is_glam, OURS)];
    for name in contenders(results) {
        if let Some(kernel) = name.strip_prefix("projmath ") {
            rows.push(ratio(&format!("… forced to `{kernel}`"), &is_glam, name));
        }
    }
    rows.push(ratio("Speed over the fastest peer", &is_peer, OURS));
    rows.push(ratio("Time over the memory copy's (lower is better)", &|name| name == OURS, COPY));
    if results.time(SIZES[0].0, "projmath avx2").is_ok() {
        rows.push(ratio("… the same, forced to `avx2`", &|name| name == "projmath avx2", COPY));
    }
    by_size("`transform_points`", rows)
}

pub fn operations(results: &Results) -> Result<String, String> {
    let rows = [
        ("in-place", "`transform_points_in_place`"),
        ("project", "`project_points`"),
        ("directions", "`transform_directions`"),
        ("normals", "`transform_normals`"),
        ("bounds-12", "`point_bounds`"),
    ];
    beside_peers(results, &rows, &["glam"], None)
}

pub fn vertices(results: &Results) -> Result<String, String> {
    let rows = [
        ("positions-24", "Positions, 24 bytes"),
        ("positions-32", "Positions, 32 bytes"),
        ("positions-36", "Positions, 36 bytes"),
        ("positions-48", "Positions, 48 bytes"),
        ("both-24", "Positions and normals, 24 bytes"),
        ("both-32", "Positions and normals, 32 bytes"),
        ("both-36", "Positions and normals, 36 bytes"),
        ("both-48", "Positions and normals, 48 bytes"),
        ("copied-32", "Positions to a separate buffer, 32 bytes"),
        ("bounds-32", "`vertex_bounds`, 32 bytes"),
    ];
    beside_peers(results, &rows, &["glam"], results.time(rows[0].0, "projmath avx2").ok().map(|_| "avx2"))
}

pub fn wasm(results: &Results) -> Result<String, String> {
    let rows = [
        ("packed", "Packed points"),
        ("positions", "Positions, 32 bytes"),
        ("both", "Positions and normals, 32 bytes"),
    ];
    beside_peers(results, &rows, &["glam", "gl-matrix"], None)
}

/// For each group and label: our time, each library's best, and our speed over the fastest of them.
fn beside_peers(
    results: &Results,
    rows: &[(&str, &str)],
    libraries: &[&str],
    kernel: Option<&str>,
) -> Result<String, String> {
    let mut heading: Vec<_> = [&["Nanoseconds a vertex", OURS], libraries, &["Speed over the best"]]
        .concat()
        .into_iter()
        .map(String::from)
        .collect();
    heading.extend(kernel.map(|kernel| format!("… forced to `{kernel}`")));
    let mut table = vec![heading];
    for &(group, label) in rows {
        let (ours, best) = (results.time(group, OURS)?, results.fastest(group, is_peer)?);
        let mut cells = vec![label.to_owned(), format!("{ours:.3}")];
        for library in libraries {
            cells.push(format!("{:.3}", results.fastest(group, |name| name.starts_with(library))?));
        }
        cells.push(format!("{:.2}×", best / ours));
        if let Some(kernel) = kernel {
            cells.push(format!("{:.2}×", best / results.time(group, &format!("{OURS} {kernel}"))?));
        }
        table.push(cells);
    }
    Ok(markdown(&table))
}

fn row(label: &str, cell: impl Fn(&str) -> Result<String, String>) -> Result<Vec<String>, String> {
    [Ok(label.to_owned())].into_iter().chain(SIZES.map(|(group, _)| cell(group))).collect()
}

fn by_size(title: &str, rows: Vec<Result<Vec<String>, String>>) -> Result<String, String> {
    let heading = [title].into_iter().chain(SIZES.map(|(_, heading)| heading)).map(String::from).collect();
    Ok(markdown(&[Ok(heading)].into_iter().chain(rows).collect::<Result<Vec<_>, _>>()?))
}

/// The first row is the heading. The first column is words and the others are numbers.
fn markdown(rows: &[Vec<String>]) -> String {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let line = |row: &Vec<String>| {
        let numbers: String = (1..row.len()).map(|i| format!(" {:>1$} |", row[i], width(i))).collect();
        format!("| {:<1$} |{numbers}\n", row[0], width(0))
    };
    let rule =
        (0..rows[0].len()).map(|i| "-".repeat(width(i) - 1) + if i == 0 { "-" } else { ":" }).collect();
    [&rows[0], &rule].into_iter().chain(&rows[1..]).map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ratios_take_the_fastest_sample_of_the_best_rival() {
        let mut results = Results::default();
        assert!(ratios(&results).is_err());
        let samples = [(OURS, 3.0), (OURS, 2.0), (OURS, 5.0), ("projmath sse2", 4.0), (COPY, 1.6)];
        for (name, time) in samples.into_iter().chain([("glam a", 12.0), ("glam b", 10.0), ("cgmath", 6.0)]) {
            SIZES.into_iter().for_each(|(group, _)| results.record(group, name, time));
        }
        let table = ratios(&results).unwrap();
        let first_column: Vec<_> =
            table.lines().skip(2).map(|line| line.split('|').nth(2).unwrap().trim()).collect();
        assert_eq!(first_column, ["5.00×", "2.50×", "3.00×", "1.25×"]);
    }
}
