//! Files for other programs. A [`Scene`] is drawn as SVG or TikZ, and a tree's nodes are listed
//! as text or data. To add a format, name it in [`Format`] and write it in a file here.

mod format;
mod listing;
mod png;
mod sheet;
mod svg;
mod tex_text;
mod tikz;

pub use format::{Format, TooLarge};
pub use listing::listing;
pub use png::with_link;
pub use sheet::Sheet;
pub use svg::svg;

use super::Scene;

/// The scene as the text of a file. A PNG begins as SVG, which the page then paints.
pub fn draw(scene: &Scene, format: Format, sheet: &Sheet) -> Result<String, TooLarge> {
    format.check_sides(scene)?;
    Ok(if format == Format::Tikz { tikz::tikz(scene, sheet) } else { svg(scene, sheet) })
}
