//! Colours and strokes. The colours are from Paul Tol's schemes for colour-blind readers.

pub(super) type Colour = &'static str;

pub(super) const PAPER: Colour = "#ffffff";
pub(super) const INK: Colour = "#111111";
pub(super) const FAINT: Colour = "#eeeeee";
pub(super) const BLUE: Colour = "#004488";
const GREY: Colour = "#888888";
const RED: Colour = "#cc3311";

/// Light enough to write on. The first are the easiest to tell apart.
pub(super) const FILLS: [Colour; 7] = ["#77aadd", "#ee8866", "#eedd88", "#44bb99", "#ffaabb", "#99ddff", "#aaaa00"];

/// How a line is drawn. Strokes differ in width or dashes too, so they survive printing in grey.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Stroke {
    pub(super) colour: Colour,
    pub(super) width: f64,
    pub(super) dashed: bool,
}

impl Stroke {
    pub(super) const PLAIN: Self = Stroke { colour: GREY, width: 1.0, dashed: false };
    pub(super) const BOLD: Self = Stroke { colour: BLUE, width: 3.5, dashed: false };
    pub(super) const DASHED: Self = Stroke { colour: RED, width: 1.5, dashed: true };
}

/// What a line of the legend explains.
#[derive(Clone, Copy, Debug)]
pub(super) enum Key {
    Note,
    Fill(Colour),
    Line(Stroke),
}
