//! The order within each layer, chosen to keep crossings few.
//!
//! The least number is NP-hard to find. This sorts by barycentres and swaps neighbours, from
//! several starts, and keeps the best order that it meets.

use crate::linalg::Lists;

/// The starts times the size of the graph, so that a large one gets a single start.
const BUDGET: usize = 6_000;
const MOST_STARTS: usize = 40;
const SWEEPS: usize = 12;
const SWAP_PASSES: usize = 4;

/// A graph whose edges each join a layer to the next.
pub(super) struct Layered {
    pub(super) layer: Vec<u32>,
    pub(super) up: Lists,
    pub(super) down: Lists,
}

impl Layered {
    /// The vertices of each layer, from left to right.
    pub(super) fn order(&self) -> Vec<Vec<u32>> {
        let starts = (BUDGET / (1 + self.layer.len() + self.up.items().len())).clamp(1, MOST_STARTS);
        let (mut fewest, mut best) = (usize::MAX, Vec::new());
        let mut random = fastrand::Rng::with_seed(0);
        for start in 0..starts {
            let mut order = Order::by_search(self, (start > 0).then_some(&mut random));
            for sweep in 0..=SWEEPS {
                let crossings = order.crossings();
                if crossings < fewest {
                    (fewest, best) = (crossings, order.rows.clone());
                }
                if fewest == 0 {
                    return best;
                }
                order.sort_by_barycentres((start + sweep) % 2 == 0);
                order.swap_neighbours(sweep % 4 >= 2);
            }
        }
        best
    }

    pub(super) fn neighbours(&self, v: u32) -> impl Iterator<Item = u32> + '_ {
        self.up[v as usize].iter().chain(&self.down[v as usize]).copied()
    }
}

struct Order<'a> {
    graph: &'a Layered,
    rows: Vec<Vec<u32>>,
    place: Vec<usize>,
}

impl<'a> Order<'a> {
    /// In the order of a depth-first search, which keeps components apart and untangles paths and
    /// rooted trees. Without `random`, it sets out from an end if there is one.
    fn by_search(graph: &'a Layered, mut random: Option<&mut fastrand::Rng>) -> Self {
        let mut stack: Vec<u32> = (0..graph.layer.len() as u32).rev().collect();
        stack.sort_by_key(|&v| graph.neighbours(v).count() <= 1);
        let mut rows = vec![Vec::new(); graph.layer.iter().max().map_or(0, |&top| top as usize + 1)];
        let (mut place, mut fresh) = (vec![usize::MAX; stack.len()], 0);
        loop {
            if let Some(random) = &mut random {
                // Drawn as `u32`, for the same picture whatever the word size.
                (fresh..stack.len()).for_each(|i| stack.swap(i, random.u32(fresh as u32..=i as u32) as usize));
            }
            let Some(v) = stack.pop() else { return Order { graph, rows, place } };
            fresh = stack.len();
            if place[v as usize] == usize::MAX {
                let row = &mut rows[graph.layer[v as usize] as usize];
                place[v as usize] = row.len();
                row.push(v);
                stack.extend(graph.neighbours(v));
                stack[fresh..].reverse();
            }
        }
    }

    fn places(&self, vertices: &[u32]) -> Vec<usize> {
        let mut places: Vec<usize> = vertices.iter().map(|&v| self.place[v as usize]).collect();
        places.sort_unstable();
        places
    }

    /// Edges listed by their lower ends cross where their upper ends are out of order.
    fn crossings(&self) -> usize {
        let mut count = 0;
        for row in &self.rows {
            let mut ends = Vec::new();
            for end in row.iter().flat_map(|&v| self.places(&self.graph.up[v as usize])) {
                let at = ends.partition_point(|&other| other <= end);
                count += ends.len() - at;
                ends.insert(at, end);
            }
        }
        count
    }

    /// Sorts each layer by the mean place of its neighbours in the one before. A vertex with none stays.
    fn sort_by_barycentres(&mut self, upwards: bool) {
        let (edges, layers) = (if upwards { &self.graph.down } else { &self.graph.up }, self.rows.len());
        for step in 1..layers {
            let row = &mut self.rows[if upwards { step } else { layers - 1 - step }];
            let mean =
                |ends: &[u32]| ends.iter().map(|&w| self.place[w as usize] as f64).sum::<f64>() / ends.len() as f64;
            let slots: Vec<usize> = (0..row.len()).filter(|&i| !edges[row[i] as usize].is_empty()).collect();
            let mut moving: Vec<_> = slots.iter().map(|&i| (mean(&edges[row[i] as usize]), row[i])).collect();
            moving.sort_by(|a, b| a.0.total_cmp(&b.0));
            for (i, (_, v)) in slots.into_iter().zip(moving) {
                (row[i], self.place[v as usize]) = (v, i);
            }
        }
    }

    /// Swaps neighbours where that saves crossings. Swapping on `ties` too leads off a plateau.
    fn swap_neighbours(&mut self, ties: bool) {
        let inversions = |left: &[Vec<usize>; 2], right: &[Vec<usize>; 2]| -> usize {
            (0..2).flat_map(|side| left[side].iter().map(move |a| right[side].partition_point(|b| b < a))).sum()
        };
        for layer in 0..self.rows.len() {
            let ends = |&v: &u32| [&self.graph.up, &self.graph.down].map(|edges| self.places(&edges[v as usize]));
            let mut ends: Vec<_> = self.rows[layer].iter().map(ends).collect();
            for pass in 0..SWAP_PASSES {
                for step in 1..ends.len() {
                    let i = if pass % 2 == 0 { step } else { ends.len() - step };
                    let (now, swapped) = (inversions(&ends[i - 1], &ends[i]), inversions(&ends[i], &ends[i - 1]));
                    if swapped < now || ties && pass == 0 && swapped == now && now > 0 {
                        ends.swap(i - 1, i);
                        self.rows[layer].swap(i - 1, i);
                    }
                }
            }
            self.rows[layer].iter().enumerate().for_each(|(i, &v)| self.place[v as usize] = i);
        }
    }
}
