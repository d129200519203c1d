//! The faces of a simplicial complex as a trie, and their enumeration from facets.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::names::NameList;
use crate::linalg::{Id, Lists, NONE, indices};
use crate::{Result, budget, limits, parallel};

/// Faces by dimension, then in lexicographic order, so vertex `v` is face `v`.
pub(crate) struct Faces {
    vertices: NameList,
    /// Each face is an earlier one (`NONE` for a vertex) with one later vertex added.
    prefix: Vec<u32>,
    last: Vec<u32>,
    /// The faces that extend face `f` are `extensions[f]..extensions[f + 1]`.
    extensions: Vec<u32>,
    /// Where each dimension starts, and the last one ends.
    starts: Vec<usize>,
    /// Every name in full, when those of vertices have spaces and so a name cannot be split.
    spelled: Option<NameList>,
}

impl Faces {
    pub(crate) fn len(&self) -> usize {
        self.last.len()
    }

    /// One more than the top dimension.
    pub(crate) fn dimensions(&self) -> usize {
        self.starts.len() - 1
    }

    pub(crate) fn of_dimension(&self, dimension: usize) -> Range<usize> {
        if dimension < self.dimensions() {
            self.starts[dimension]..self.starts[dimension + 1]
        } else {
            self.len()..self.len()
        }
    }

    pub(crate) fn dimension(&self, face: impl Id) -> usize {
        self.starts.partition_point(|&start| start <= face.index()) - 1
    }

    fn descending_vertices(&self, face: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(face), |&face| Some(self.prefix[face as usize]).filter(|&prefix| prefix != NONE))
            .map(|face| self.last[face as usize])
    }

    /// The vertices of a face, ascending.
    pub(crate) fn vertices(&self, face: impl Id) -> Vec<u32> {
        let mut vertices: Vec<u32> = self.descending_vertices(face.raw()).collect();
        vertices.reverse();
        vertices
    }

    pub(super) fn vertex_names(&self, face: u32) -> impl Iterator<Item = &str> {
        self.vertices(face).into_iter().map(|v| self.vertices.names[v as usize].as_str())
    }

    pub(super) fn name(&self, face: u32) -> String {
        self.vertex_names(face).collect::<Vec<_>>().join(" ")
    }

    pub(super) fn is_face(&self, face: u32, simplex: u32) -> bool {
        let mut rest = self.descending_vertices(simplex);
        self.descending_vertices(face).all(|v| rest.find(|&w| w <= v) == Some(v))
    }

    /// The face with these ascending vertices.
    pub(crate) fn find(&self, vertices: &[u32]) -> Option<u32> {
        let (&first, later) = vertices.split_first()?;
        later.iter().try_fold(first, |face, v| {
            let (start, end) = (*self.extensions.get(face.index())?, *self.extensions.get(face.index() + 1)?);
            Some(start + u32::at(self.last[start.index()..end.index()].binary_search(v).ok()?))
        })
    }

    pub(super) fn find_name(&self, name: &str) -> Option<u32> {
        self.spelled
            .as_ref()
            .and_then(|spelled| spelled.find(name))
            .or_else(|| self.find_named(name.split_whitespace()))
    }

    /// The face whose vertices have these names, in any order.
    pub(super) fn find_named<'a>(&self, names: impl Iterator<Item = &'a str>) -> Option<u32> {
        /// A simplex with more vertices has more faces than can be numbered.
        const MOST: usize = 32;
        let (mut vertices, mut len) = ([0; MOST], 0);
        for name in names {
            *vertices.get_mut(len)? = self.vertices.find(name)?;
            len += 1;
        }
        vertices[..len].sort_unstable();
        self.find(&vertices[..len])
    }

    /// All the faces of ascending `facets` on distinct `vertices`, and the boundary of each.
    pub(super) fn enumerate(vertices: Vec<String>, facets: &Lists, limit: usize) -> Result<(Faces, Lists)> {
        let _stage = budget::Stage::start("listing the faces", 0);
        let count = vertices.len();
        let spaced = vertices.iter().any(|name| name.is_empty() || name.contains(char::is_whitespace));
        let mut faces = Faces {
            vertices: NameList::new(vertices),
            prefix: vec![NONE; count],
            last: indices(0..count),
            extensions: vec![count as u32],
            starts: vec![0],
            spelled: None,
        };
        let tails = Tails::new(facets)?;
        let mut places = Lists::group(
            count,
            tails.vertex.iter().copied().zip(0..).filter(|&(_, place)| tails.first(place) == place),
        );
        let mut boundaries = Lists::empty(count);
        while places.len() > 0 {
            let start = faces.len() - places.len();
            let at_least = places.iter().fold(start, |sum, places| sum.saturating_add(tails.extension_bound(places)));
            limits::check_faces("the number of faces", at_least, limit)?;
            faces.starts.push(faces.len());
            let grain = parallel::grain(places.len(), 4 * places.items().len());
            let pieces = parallel::pieces(0..places.len(), grain, |range| tails.extend(&places, range));
            places = Lists::default();
            let found = pieces.iter().map(|piece| piece.places.len()).sum();
            budget::reserve(&mut faces.prefix, found);
            budget::reserve(&mut faces.last, found);
            for piece in pieces {
                for last in piece.last.iter() {
                    for _ in last {
                        faces.prefix.push(u32::at(faces.extensions.len() - 1));
                    }
                    faces.extensions.push(u32::at(faces.prefix.len()));
                }
                faces.last.extend_from_slice(piece.last.items());
                places.append(&piece.places);
            }
            faces.add_boundaries(faces.len() - places.len()..faces.len(), &mut boundaries);
        }
        if spaced {
            faces.spelled = Some(NameList::checked((0..faces.len() as u32).map(|face| faces.name(face)).collect())?);
        }
        Ok((faces, boundaries))
    }

    /// Appends the boundaries of some faces. That of `τ v` is `τ`, then `ρ v` for each `ρ` in the boundary of `τ`,
    /// which ascends.
    fn add_boundaries(&self, range: Range<usize>, boundaries: &mut Lists) {
        let width = self.dimensions() + 1;
        let pieces = parallel::pieces(range.clone(), parallel::grain(range.len(), 2 * width * range.len()), |range| {
            let mut piece = Lists::default();
            piece.reserve(range.len(), width * range.len());
            for face in range {
                let (prefix, v) = (self.prefix[face], self.last[face]);
                let extend = |&side: &u32| {
                    let (start, end) = (self.extensions[side as usize], self.extensions[side as usize + 1]);
                    start + self.last[start as usize..end as usize].partition_point(|&w| w < v) as u32
                };
                let sides = boundaries[prefix as usize].iter().map(extend);
                piece.push([prefix].into_iter().chain(sides).chain((width == 2).then_some(v)));
            }
            piece
        });
        boundaries.reserve(range.len(), width * range.len());
        pieces.iter().for_each(|piece| boundaries.append(piece));
    }
}

/// The places in the flat list of facets. A face is extended by the vertices that follow the
/// places where it ends.
struct Tails<'a> {
    vertex: &'a [u32],
    /// How many vertices follow each place in its facet, saturating.
    following: Vec<u8>,
    /// The first place from which the rest of a facet reads the same. Large facets that overlap
    /// would otherwise each list their common faces again; small ones do not repay the table.
    same_as: Option<Vec<u32>>,
}

#[derive(Default)]
struct Extensions {
    /// For each face, the vertices that extend it.
    last: Lists,
    /// For each extension, the places where it ends.
    places: Lists,
}

impl<'a> Tails<'a> {
    fn new(facets: &'a Lists) -> Result<Self> {
        const SMALL: usize = 6;
        limits::check("the number of vertices listed in facets", facets.items().len(), NONE as usize)?;
        let following = facets.iter().flat_map(|facet| (0..facet.len()).rev().map(|n| n.min(63) as u8)).collect();
        let same_as = facets.iter().any(|facet| facet.len() > SMALL).then(|| {
            let (mut seen, mut same_as) = (FxHashMap::default(), vec![0; facets.items().len()]);
            for facet in 0..facets.len() {
                budget::step(16 * facets[facet].len());
                facets.range(facet as u32).rev().fold(NONE, |next, place| {
                    same_as[place] = *seen.entry((facets.items()[place], next)).or_insert(place as u32);
                    same_as[place]
                });
            }
            same_as
        });
        Ok(Tails { vertex: facets.items(), following, same_as })
    }

    #[inline]
    fn first(&self, place: u32) -> u32 {
        self.same_as.as_ref().map_or(place, |same_as| same_as[place as usize])
    }

    /// At least this many faces start with one that ends in these places, itself included. The sum
    /// over a dimension refuses a huge complex before its faces are listed.
    fn extension_bound(&self, places: &[u32]) -> usize {
        let most = places.iter().map(|&place| self.following[place as usize]).max().unwrap_or(0);
        1usize.checked_shl(most.into()).unwrap_or(usize::MAX)
    }

    fn extend(&self, places: &Lists, faces: Range<usize>) -> Extensions {
        let (mut found, mut next) = (Extensions::default(), Vec::<u64>::new());
        for face in faces {
            next.clear();
            for &place in &places[face] {
                let later = place + 1..place + 1 + u32::from(self.following[place as usize]);
                next.extend(
                    later.map(|place| u64::from(self.vertex[place as usize]) << 32 | u64::from(self.first(place))),
                );
            }
            next.sort_unstable();
            next.dedup();
            found.last.push(next.chunk_by(|a, b| a >> 32 == b >> 32).map(|group| {
                found
                    .places
                    .push(group.iter().map(|&key| key as u32).filter(|&place| self.following[place as usize] > 0));
                (group[0] >> 32) as u32
            }));
        }
        found
    }
}
