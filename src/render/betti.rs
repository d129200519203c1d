//! Betti numbers over the Hilbert function, as SVG.

use super::plot::{CROWD, Plot, SIDE, Scale};
use super::style::{Key, MARKS, SHADES};
use crate::field::sharing::{apply, shared};
use crate::linalg::Id;
use crate::persistence::Module;
use crate::{Error, Field, Result};

/// The Hilbert function is sampled in the middle of each of this many cells along an axis.
const CELLS: usize = 240;

impl<F: Field> Module<F> {
    /// An SVG document. In two parameters it marks the grades of each term of the resolution, over the
    /// Hilbert function in shades of grey. In one it is the persistence diagram. More are refused.
    #[apply(shared)]
    pub fn to_svg(&self) -> Result<String> {
        let axes = match self.axes("a picture of a module")? {
            [_] => return Ok(self.barcode()?.to_svg()),
            [first, second] => [first, second],
            _ => return Err(Error::invalid("a picture of a module needs one or two parameters")),
        };
        let values = |point: &[u32]| [0, 1].map(|axis| axes[axis].values[point[axis].index()].to_f64());
        let terms: Vec<Vec<[f64; 2]>> = self.points().map(|points| points.iter().map(values).collect()).collect();
        let scales =
            [0, 1].map(|axis| Scale::around(terms.iter().flatten().map(|point| point[axis]), axes[axis].is_reversed));
        Ok(picture(&format!("Betti numbers over {}", F::name()), &terms, scales))
    }
}

fn picture(heading: &str, terms: &[Vec<[f64; 2]>], scales: [Scale; 2]) -> String {
    let mut plot = Plot::new(scales);
    let dimensions = hilbert_function(terms, scales);
    let most = dimensions.iter().flatten().copied().max().unwrap_or(0);
    // The least dimension of each shade. They grow geometrically where there are too many.
    let mut thresholds: Vec<i64> = Vec::new();
    for shade in 0..SHADES.len() {
        let geometric = (most as f64).powf(shade as f64 / SHADES.len() as f64).round() as i64;
        thresholds
            .extend(Some(geometric.max(thresholds.last().map_or(1, |last| last + 1))).filter(|&least| least <= most));
    }
    let shade = |dimension: &i64| thresholds.partition_point(|least| least <= dimension).checked_sub(1);

    plot.canvas.group(r#"class="hilbert" shape-rendering="crispEdges""#, |canvas| {
        for (up, row) in dimensions.iter().enumerate() {
            let mut across = 0;
            for run in row.chunk_by(|a, b| shade(a) == shade(b)) {
                let corner = Plot::place(across as f64 / CELLS as f64, (up + 1) as f64 / CELLS as f64);
                let size = (SIDE * run.len() as f64 / CELLS as f64, SIDE / CELLS as f64);
                if let Some(shade) = shade(&run[0]) {
                    canvas.rectangle(corner, size, SHADES[shade], None);
                }
                across += run.len();
            }
        }
    });
    let mut legend = Vec::new();
    let is_crowded = terms.iter().map(Vec::len).sum::<usize>() >= CROWD;
    for (term, (points, mark)) in terms.iter().zip(MARKS).enumerate() {
        plot.marks(points.iter().copied(), mark, &format!("betti-{term}"), is_crowded);
        legend.push((Key::Mark(mark), format!("β{term} = {}", points.len())));
    }
    legend.push((Key::Note, "a larger mark stands for several".to_owned()));
    for (shade, &least) in thresholds.iter().enumerate() {
        let greatest = thresholds.get(shade + 1).map_or(most, |next| next - 1);
        let range = if least == greatest { least.to_string() } else { format!("{least} to {greatest}") };
        legend.push((Key::Fill(SHADES[shade]), format!("dimension {range}")));
    }
    plot.page(heading, ["first parameter", "second parameter"], &legend)
}

/// The alternating sum of the Betti numbers below the middle of each cell, by rows from the bottom.
fn hilbert_function(terms: &[Vec<[f64; 2]>], scales: [Scale; 2]) -> Vec<Vec<i64>> {
    let mut sums = vec![vec![0; CELLS]; CELLS];
    for (points, sign) in terms.iter().zip([1, -1, 1]) {
        for point in points {
            let [across, up] = [0, 1].map(|axis| (scales[axis].fraction(point[axis]) * CELLS as f64).round() as usize);
            sums[up.min(CELLS - 1)][across.min(CELLS - 1)] += sign;
        }
    }
    let mut below = vec![0; CELLS];
    for row in &mut sums {
        let mut in_row = 0;
        for (sum, below) in row.iter_mut().zip(&mut below) {
            in_row += *sum;
            *below += in_row;
            *sum = *below;
        }
    }
    sums
}
