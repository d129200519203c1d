//! Small spaces with loops, torsion or high cohomology, which random relations almost never make.
//!
//! One of them is only ever *proposed*: it enters the recipe as ordinary elements and relations,
//! or facets. So it shrinks like any other space, to the part of it that a failure needs.

use super::Rng;
use super::spaces::VALID;
use crate::{Poset, SimplicialComplex};

/// How many kinds of space there are to choose from. Most stand for none of those here.
pub(super) const KINDS: usize = 32;

/// The scale from which there is torsion, whose smallest examples are larger than the other spaces.
const TORSION_SCALE: usize = 7;

/// The poset of this kind, if there is one at this scale.
pub(super) fn poset(kind: usize, scale: usize, rng: &mut Rng) -> Option<Poset> {
    let poset = match kind {
        1 | 2 if scale >= TORSION_SCALE => wound_disc(2),
        3 if scale >= TORSION_SCALE => wound_disc(3),
        4 | 5 if scale >= 4 => Poset::crown(rng.within(2..=scale / 2)).expect(VALID),
        6 if scale >= 5 => layers(&[2, 3]),
        7 if scale >= 6 => layers(&[2; 3]),
        8 | 9 if scale >= 7 => layers(&[2; 4]),
        _ => return None,
    };
    Some(if rng.chance(1, 2) { poset.opposite() } else { poset })
}

/// The simplicial complex of this kind, if there is one at this scale.
pub(super) fn complex(kind: usize, scale: usize, rng: &mut Rng) -> Option<SimplicialComplex> {
    let complex = match kind {
        1 | 2 if scale >= TORSION_SCALE => SimplicialComplex::moore_space(2, 1),
        3 if scale >= TORSION_SCALE => SimplicialComplex::moore_space(3, 1),
        4 if scale >= 5 => SimplicialComplex::nonorientable_surface(1, 1),
        5 | 6 if scale >= 5 => SimplicialComplex::sphere(rng.within(1..=3)),
        _ => return None,
    };
    Some(complex.expect(VALID))
}

/// Layers of these widths, each wholly below the next. Layers of two make a sphere.
fn layers(widths: &[usize]) -> Poset {
    let layer = |width: usize| Poset::new(0..width, []).expect(VALID);
    widths.iter().fold(layer(0), |below, &width| below.join(&layer(width)).expect(VALID).0)
}

/// The `4 · turns + 5` cells of a disc whose boundary winds round a circle of two edges, cut into
/// sectors. Its first homology is `Z/turns`. Two turns give the smallest poset with torsion.
fn wound_disc(turns: usize) -> Poset {
    let sectors = 2 * turns;
    let mut covers = Vec::new();
    for i in 0..sectors {
        let (vertex, spoke, sector) = (format!("vertex {}", i % 2), format!("spoke {i}"), format!("sector {i}"));
        covers.push(("centre".to_owned(), spoke.clone()));
        covers.push((vertex.clone(), spoke.clone()));
        covers.push((vertex.clone(), "edge 0".to_owned()));
        covers.push((vertex, "edge 1".to_owned()));
        covers.push((spoke, sector.clone()));
        covers.push((format!("spoke {}", (i + 1) % sectors), sector.clone()));
        covers.push((format!("edge {}", i % 2), sector));
    }
    Poset::from_relations(covers).expect(VALID)
}
