//! The bar chart: one panel for each size, all on one scale.

use super::measure::Results;
use super::tables::{COPY, SIZES, is_peer};

const LEFT: f64 = 160.0;
const TOP: f64 = 92.0;
const PANEL: f64 = 190.0;
const LONGEST_BAR: f64 = 138.0;
const ROW: f64 = 24.0;

pub fn draw(results: &Results, machine: &str) -> Result<String, String> {
    let (sizes, rows) = (&SIZES[1..], results.ranking("points-16000"));
    let slowest =
        sizes.iter().flat_map(|(group, _)| results.ranking(group)).map(|(_, ns)| ns).fold(0.0, f64::max);
    let (width, height) = (LEFT + PANEL * sizes.len() as f64 + 10.0, TOP + ROW * rows.len() as f64 + 16.0);
    let machine = machine.replace('&', "&amp;").replace('<', "&lt;");
    let mut svg = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"
 font-family="sans-serif" font-size="13" fill="#26333c">
<rect width="100%" height="100%" rx="10" fill="#f7fafb"/>
<text x="20" y="30" font-size="17" font-weight="bold">Nanoseconds to transform a point (shorter is faster)</text>
<text x="20" y="51" fill="#5b6b76">Default build. {machine}</text>
"##
    );
    for (panel, (_, heading)) in sizes.iter().enumerate() {
        let (x, y) = (LEFT + PANEL * panel as f64, TOP - 10.0);
        svg += &format!("<text x=\"{x}\" y=\"{y}\" font-weight=\"bold\">{heading} points</text>\n");
    }
    for (row, &(name, _)) in rows.iter().enumerate() {
        let (colour, weight) = match name {
            COPY => ("#e3a23b", "normal"),
            _ if is_peer(name) => ("#b3bec5", "normal"),
            _ if name.contains(' ') => ("#7dbfcc", "normal"),
            _ => ("#0d7a91", "bold"),
        };
        let y = TOP + ROW * row as f64;
        let (label_x, baseline) = (LEFT - 10.0, y + 13.5);
        svg += &format!("<g font-weight=\"{weight}\">\n");
        svg += &format!("<text x=\"{label_x}\" y=\"{baseline}\" text-anchor=\"end\">{name}</text>\n");
        for (panel, (group, _)) in sizes.iter().enumerate() {
            let time = results.time(group, name)?;
            let (x, length) = (LEFT + PANEL * panel as f64, time / slowest * LONGEST_BAR);
            svg +=
                &format!(r#"<rect x="{x}" y="{y}" width="{length:.1}" height="18" rx="2" fill="{colour}"/>"#);
            svg += &format!("<text x=\"{:.1}\" y=\"{baseline}\">{time:.2}</text>\n", x + length + 5.0);
        }
        svg += "</g>\n";
    }
    Ok(svg + "</svg>\n")
}
