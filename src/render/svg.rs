//! Hasse diagrams as SVG.

use super::Hasse;
use super::canvas::{Canvas, Font, Point};
use super::hasse::Node;
use super::layout::Layout;
use super::style::{INK, Stroke};
use crate::linalg::Id;
use crate::{Error, Result, limits};

const PADDING: Point = (7.0, 4.0);

fn size(node: &Node) -> Point {
    let (name, notes) = (Font::NAME.measure(&node.name), Font::NOTE.measure(&node.notes));
    (name.0.max(notes.0) + 2.0 * PADDING.0, name.1 + notes.1 + 2.0 * PADDING.1)
}

impl Hasse {
    /// An SVG document on a white background, laid out in layers with few crossings.
    ///
    /// A diagram past [`limits::SVG_ELEMENTS`] or [`limits::SVG_LINES`] is refused before it is laid
    /// out. [`to_dot`](Self::to_dot) takes any size.
    pub fn to_svg(&self) -> Result<String> {
        let too_large = |error: Error| error.within("the diagram is too large for SVG, but can be written as DOT");
        limits::check("the number of elements", self.poset.len(), limits::SVG_ELEMENTS).map_err(too_large)?;
        let nodes: Vec<Node> = self.poset.ids().map(|x| self.node(x)).collect();
        let sizes: Vec<Point> = nodes.iter().map(size).collect();
        let (ends, strokes): (Vec<_>, Vec<_>) = self.lines().map(|(x, y, stroke)| ((x.raw(), y.raw()), stroke)).unzip();
        let layout = Layout::new(&self.poset, &sizes, &ends).map_err(too_large)?;

        let mut canvas = Canvas::default();
        let mut lines: Vec<_> = layout.paths.iter().zip(strokes).collect();
        lines.sort_by_key(|(_, stroke)| *stroke != Stroke::PLAIN);
        lines.into_iter().for_each(|(path, stroke)| canvas.line(path, stroke));
        for ((node, size), (x, y)) in nodes.iter().zip(sizes).zip(layout.centres) {
            let top = y - size.1 / 2.0;
            canvas.group(r#"class="element""#, |canvas| {
                canvas.rectangle((x - size.0 / 2.0, top), size, node.fill, Some(INK));
                canvas.text((x, top + PADDING.1), "middle", Font::NAME, &node.name);
                canvas.text((x, top + PADDING.1 + Font::NAME.measure(&node.name).1), "middle", Font::NOTE, &node.notes);
            });
        }
        if nodes.is_empty() {
            let text = ["the empty poset".to_owned()];
            canvas.text((0.0, 0.0), "start", Font::NOTE, &text);
            return Ok(canvas.page(Font::NOTE.measure(&text), &self.title, &self.legend));
        }
        Ok(canvas.page(layout.size, &self.title, &self.legend))
    }
}
