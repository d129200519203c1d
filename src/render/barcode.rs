//! Barcodes as SVG.

use super::canvas::{Canvas, Font};
use super::names;
use super::style::{BLUE, FAINT, Key, Stroke};
use crate::linalg::Id;
use crate::microlocal::Barcode;
use crate::poset::ElementId;
use crate::{Result, limits};

/// The least and the greatest width of the axis, and the room that one level asks for.
const AXIS: (f64, f64) = (360.0, 900.0);
const LEVEL: f64 = 44.0;
const ROW: f64 = 14.0;
const GAP: f64 = 8.0;

impl Barcode {
    /// An SVG document with a band for each degree, in which a bar spans the levels where its class
    /// is not zero. Levels are evenly spaced; when their names do not all fit, some are left out.
    /// More bars than [`limits::SVG_ELEMENTS`] are refused.
    ///
    /// ```
    /// use posheaf::microlocal::Filtration;
    /// use posheaf::{Derived, Gf2, MonotoneMap, SimplicialComplex};
    /// let circle = SimplicialComplex::sphere(1)?;
    /// let height = MonotoneMap::lower_star(&circle, [(0, 0.0), (1, 0.5), (2, 1.0)])?;
    /// let barcode = Derived::<Gf2>::constant(&circle).morse(&height)?.barcode(Filtration::SublevelStar)?;
    /// assert!(barcode.to_svg()?.contains("sublevel * barcode over GF(2)"));
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    pub fn to_svg(&self) -> Result<String> {
        limits::check("the number of bars in an SVG picture", self.bars().len(), limits::SVG_ELEMENTS)?;
        let levels = self.levels();
        let name = |level: usize| levels.name(ElementId::at(level));
        let bands: Vec<_> = self.bars().chunk_by(|a, b| a.degree == b.degree).collect();
        let degrees: Vec<String> = bands.iter().map(|band| format!("H^{}", band[0].degree)).collect();
        let left = Font::NAME.measure(&degrees).0 + GAP;
        let size = |level: usize| Font::NOTE.measure(&names::lines(&name(level)));
        // With more levels than these, the axis has its greatest width anyway.
        let room = (0..levels.len().min((AXIS.1 / LEVEL) as usize + 1)).map(|level| size(level).1 + GAP);
        let width = (room.fold(LEVEL, f64::max) * levels.len() as f64).clamp(AXIS.0, AXIS.1);
        let step = width / levels.len().max(1) as f64;
        let x = |level: usize| left + step * level as f64;

        let (mut canvas, mut y) = (Canvas::default(), 0.0);
        for (band, degree) in bands.into_iter().zip(degrees) {
            let height = ROW * band.len() as f64 + 2.0 * GAP;
            canvas.rectangle((left, y), (width, height), FAINT, None);
            canvas.text((left - GAP, y + GAP - 2.0), "end", Font::NAME, std::slice::from_ref(&degree));
            for (i, bar) in band.iter().enumerate() {
                let (start, end) = (bar.positions.start, bar.positions.end);
                // However many levels there are, a bar stays visible.
                let size = ((x(end) - x(start)).max(1.5), ROW - 6.0);
                canvas.group(r#"class="bar""#, |canvas| {
                    canvas.tooltip(&format!("{degree}: [{}, {}]", name(start), name(end - 1)));
                    canvas.rectangle((x(start), y + GAP + ROW * i as f64 + 3.0), size, BLUE, None);
                });
            }
            y += height + GAP / 2.0;
        }

        canvas.line(&[(left, y), (left + width, y)], Stroke::PLAIN);
        // Names lie along the axis if they all fit, and else stand across it.
        let lying = (0..levels.len()).all(|level| size(level).0 + GAP <= step);
        let (mut free, mut depth, mut right) = (0.0, 0.0_f64, left + width);
        for level in 0..levels.len() {
            let middle = x(level) + step / 2.0;
            if middle < free {
                continue;
            }
            let (lines, size) = (names::lines(&name(level)), size(level));
            let (along, across) = if lying { size } else { (size.1, size.0) };
            if middle - along / 2.0 < free {
                continue;
            }
            canvas.line(&[(middle, y), (middle, y + GAP / 2.0)], Stroke::PLAIN);
            let (turn, top, anchor) = if lying { (0, 0.0, "middle") } else { (-90, -along / 2.0, "end") };
            let place = format!(r#"class="level" transform="translate({middle:.1} {:.1}) rotate({turn})""#, y + GAP);
            canvas.group(&place, |canvas| canvas.text((0.0, top), anchor, Font::NOTE, &lines));
            free = middle + along / 2.0 + GAP / 2.0;
            (depth, right) = (depth.max(across), right.max(free));
        }
        let heading = format!("{} barcode over {}", self.filtration(), self.field());
        let legend = [(Key::Note, crate::counted(self.bars().len(), "bar"))];
        Ok(canvas.page((right, y + GAP + depth), &heading, &legend))
    }
}
