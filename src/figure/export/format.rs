//! The formats, and how much each can carry.

use crate::choice::{Choice, choice};
use crate::figure::Scene;
use crate::notation::grouped;

choice! {
    /// A kind of file.
    pub enum Format {
        Svg = "svg", "SVG";
        Png = "png", "PNG";
        Tikz = "tikz", "TikZ";
        Dot = "dot", "DOT";
        Json = "json", "JSON";
        Csv = "csv", "CSV";
        Gap = "gap", "GAP";
        Text = "text", "Text";
    }
}

/// Why a figure does not fit its format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum TooLarge {
    #[error(
        "This is too large for {}, which carries up to {} discs.",
        .0.label(),
        grouped(.0.max_discs())
    )]
    Discs(Format),
    #[error(
        "This is too large for {}, which carries up to {} nodes of this tree.",
        format.label(),
        grouped(most)
    )]
    Nodes { format: Format, most: u32 },
    #[error(
        "This is too large for {}: it measures {} by {}, and the limit is {} each way.",
        format.label(),
        grouped(width),
        grouped(height),
        grouped(format.max_side())
    )]
    Sides { format: Format, width: u32, height: u32 },
}

impl Format {
    /// Whether it is a picture of a scene, and not a list of nodes.
    pub fn is_picture(self) -> bool {
        matches!(self, Self::Svg | Self::Png | Self::Tikz)
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Tikz => "tex",
            Self::Gap => "g",
            Self::Text => "txt",
            _ => self.key(),
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Svg => "image/svg+xml",
            Self::Png => "image/png",
            Self::Tikz => "application/x-tex",
            Self::Dot => "text/vnd.graphviz",
            Self::Json => "application/json",
            Self::Csv => "text/csv",
            // Browsers add `.txt` to the name of any file that claims to be plain text.
            Self::Gap => "application/x-gap",
            Self::Text => "text/plain",
        }
    }

    /// The most discs in one file.
    pub fn max_discs(self) -> u32 {
        match self {
            // A disc takes about 670 of pdflatex's five million words of memory, and LaTeX
            // itself nearly two million. This leaves a million for the rest of a paper.
            Self::Tikz => 3_000,
            // rsvg-convert loads a million elements, and a disc may be two.
            Self::Svg | Self::Png => 300_000,
            // What a tab can hold. The command line streams, and has no limit.
            _ => 50_000_000,
        }
    }

    pub fn max_side(self) -> u32 {
        match self {
            // The largest page of a PDF, in points, and a little under TeX's largest length.
            Self::Tikz => 14_400,
            // The largest canvas that all browsers paint, in pixels.
            Self::Png => 16_384,
            _ => u32::MAX,
        }
    }

    pub fn check_discs(self, discs: u64) -> Result<(), TooLarge> {
        if discs > self.max_discs().into() { Err(TooLarge::Discs(self)) } else { Ok(()) }
    }

    pub(super) fn check_sides(self, scene: &Scene) -> Result<(), TooLarge> {
        let (width, height) = (scene.width.ceil() as u32, scene.height.ceil() as u32);
        if width.max(height) > self.max_side() {
            return Err(TooLarge::Sides { format: self, width, height });
        }
        Ok(())
    }
}
