//! Where the boxes and lines of a Hasse diagram go.

use super::canvas::Point;
use super::ordering::Layered;
use crate::linalg::{Id, Lists};
use crate::{Poset, Result, limits};

/// The space between neighbours in a layer.
const GAP: f64 = 18.0;
/// The least and the greatest space between layers. It grows with the lines, to keep them steep.
const RISE: (f64, f64) = (36.0, 600.0);
const ROUNDS: usize = 40;

/// Boxes in layers. Lines slant only between the layers, so none passes through a box.
pub(super) struct Layout {
    pub(super) size: Point,
    pub(super) centres: Vec<Point>,
    pub(super) paths: Vec<Vec<Point>>,
}

impl Layout {
    /// For boxes of these `sizes`, and `lines` that go up in the poset.
    pub(super) fn new(poset: &Poset, sizes: &[Point], lines: &[(u32, u32)]) -> Result<Self> {
        let mut layer = layers(poset);
        let climbed = lines.iter().map(|&(x, y)| (layer[y as usize] - layer[x as usize]) as usize);
        limits::check("the number of lines", climbed.fold(0, usize::saturating_add), limits::SVG_LINES)?;
        // A line gets a vertex of its own in each layer that it skips.
        let route = |&(x, y): &(u32, u32)| -> Vec<u32> {
            let first = layer.len() as u32;
            layer.extend(layer[x as usize] + 1..layer[y as usize]);
            [x].into_iter().chain(first..layer.len() as u32).chain([y]).collect()
        };
        let routes: Vec<_> = lines.iter().map(route).collect();
        let up = Lists::group(layer.len(), routes.iter().flat_map(|route| route.windows(2).map(|w| (w[0], w[1]))));
        let graph = Layered { down: up.transpose(layer.len()), up, layer };
        let size = |v: u32| sizes.get(v as usize).copied().unwrap_or_default();
        let rows = graph.order();
        let (xs, width) = spread(&graph, &rows, |v| size(v).0);

        let (mut bands, mut height) = (vec![(0.0, 0.0); rows.len()], 0.0);
        for (row, band) in rows.iter().zip(&mut bands).rev() {
            let edges = row.iter().flat_map(|&v| graph.up[v as usize].iter().map(move |&w| (v as usize, w as usize)));
            let run = edges.map(|(v, w)| (xs[v] - xs[w]).abs()).reduce(f64::max);
            let top = height + run.map_or(0.0, |run| (run / 2.5).clamp(RISE.0, RISE.1));
            height = top + row.iter().map(|&v| size(v).1).fold(0.0, f64::max);
            *band = (top, height);
        }
        let band = |v: u32| bands[graph.layer[v as usize] as usize];
        let centre = |v: u32| (xs[v as usize], (band(v).0 + band(v).1) / 2.0);
        let path = |route: &Vec<u32>| {
            let step = |w: &[u32]| [(xs[w[0] as usize], band(w[0]).0), (xs[w[1] as usize], band(w[1]).1)];
            let steps = route.windows(2).flat_map(step);
            [centre(route[0])].into_iter().chain(steps).chain([centre(route[route.len() - 1])]).collect()
        };
        let (centres, paths) = (u32::range(0..poset.len()).map(centre).collect(), routes.iter().map(path).collect());
        Ok(Layout { size: (width, height), centres, paths })
    }
}

/// The ranks, with an element raised where that shortens more covers than it stretches.
fn layers(poset: &Poset) -> Vec<u32> {
    let mut layer = poset.ranks();
    for x in poset.ids().rev().filter(|&x| poset.up()[x].len() > poset.down()[x].len()) {
        layer[x.index()] = poset.up()[x].iter().map(|y| layer[y.index()] - 1).min().unwrap_or(0);
    }
    layer
}

/// The centre of each vertex, as near the mean of its neighbours as its row allows, and the whole width.
fn spread(graph: &Layered, rows: &[Vec<u32>], width: impl Fn(u32) -> f64) -> (Vec<f64>, f64) {
    let mut xs = vec![0.0; graph.layer.len()];
    for round in 0..=ROUNDS {
        for step in 0..rows.len() {
            let row = &rows[if round % 2 == 0 { step } else { rows.len() - 1 - step }];
            let mut end = 0.0;
            let packed = row.iter().map(|&v| {
                end += width(v) + GAP;
                end - (width(v) + GAP) / 2.0
            });
            let packed: Vec<f64> = packed.collect();
            // The row is packed tight, and then shifted by amounts that never decrease along it.
            let wish = |(&v, packed): (&u32, &f64)| match graph.neighbours(v).count() as f64 {
                count if round > 0 && count > 0.0 => {
                    (graph.neighbours(v).map(|w| xs[w as usize]).sum::<f64>() / count - packed, count)
                }
                _ => (-end / 2.0, 1e-3),
            };
            let shifts = nearest_ascending(row.iter().zip(&packed).map(wish));
            row.iter().zip(packed).zip(shifts).for_each(|((&v, packed), shift)| xs[v as usize] = packed + shift);
        }
    }
    let sides = |sign: f64| (0..).zip(&xs).map(|(v, x)| sign * x + width(v) / 2.0).reduce(f64::max).unwrap_or(0.0);
    let (left, right) = (sides(-1.0), sides(1.0));
    (xs.iter().map(|x| x + left).collect(), left + right)
}

/// The ascending sequence nearest to `(value, weight)` pairs in least squares, by pooling adjacent violators.
fn nearest_ascending(wishes: impl Iterator<Item = (f64, f64)>) -> Vec<f64> {
    let mut pools: Vec<(f64, f64, usize)> = Vec::new();
    for (mut mean, mut weight) in wishes {
        let mut len = 1;
        while let Some((other, its_weight, its_len)) = pools.pop_if(|pool| pool.0 > mean) {
            mean = (mean * weight + other * its_weight) / (weight + its_weight);
            (weight, len) = (weight + its_weight, len + its_len);
        }
        pools.push((mean, weight, len));
    }
    pools.into_iter().flat_map(|(mean, _, len)| std::iter::repeat_n(mean, len)).collect()
}
