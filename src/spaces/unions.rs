//! Spaces that are put together from two others.

use super::{check_size, simplicial_map, vertex};
use crate::linalg::{Id, Lists, indices};
use crate::poset::{ElementId, as_vertex_names};
use crate::{ElementName, Inclusion, MonotoneMap, Poset, Result, SimplicialComplex, budget, limits};

/// The elements or vertices of two spaces in one list.
struct SideBySide {
    names: Vec<String>,
    /// The place in the list of those on the left, and of those on the right.
    places: [Vec<u32>; 2],
}

impl SideBySide {
    /// `shared` is a pair of positions that become one.
    fn new(left: Vec<String>, right: Vec<String>, shared: Option<(u32, u32)>) -> Self {
        let mut names = Vec::new();
        let mut places = [indices(0..left.len()), Vec::new()];
        for name in left {
            budget::step(16);
            budget::push(&mut names, format!("l:{name}"));
        }
        for (name, position) in right.into_iter().zip(0..) {
            budget::step(16);
            match shared {
                Some((on_left, on_right)) if on_right == position => places[1].push(on_left),
                _ => {
                    places[1].push(names.len() as u32);
                    budget::push(&mut names, format!("r:{name}"));
                }
            }
        }
        SideBySide { names, places }
    }
}

impl Poset {
    /// The disjoint union, with the two inclusions. Its elements are named `l:x` and `r:y`.
    pub fn disjoint_union(&self, other: &Poset) -> Result<(Poset, [Inclusion; 2])> {
        glue_posets([self, other], None, Vec::new())
    }

    /// The [disjoint union](Self::disjoint_union) with the two base points made one, which has the left name.
    pub fn wedge(
        &self,
        base: impl ElementName,
        other: &Poset,
        other_base: impl ElementName,
    ) -> Result<(Poset, [Inclusion; 2])> {
        glue_posets([self, other], Some((self.id(base)?.raw(), other.id(other_base)?.raw())), Vec::new())
    }

    /// The [disjoint union](Self::disjoint_union) with all of `self` below all of `other`, also
    /// called the ordinal sum. Its order complex is the join of theirs.
    pub fn join(&self, other: &Poset) -> Result<(Poset, [Inclusion; 2])> {
        let tops: Vec<ElementId> = self.maximal_ids().collect();
        let bottoms: Vec<ElementId> = other.ids().filter(|&y| other.down()[y].is_empty()).collect();
        limits::check("the number of covers", tops.len().saturating_mul(bottoms.len()), limits::ENTRIES)?;
        let mut across = Vec::new();
        budget::reserve(&mut across, tops.len() * bottoms.len());
        for x in tops {
            budget::step(bottoms.len());
            across.extend(bottoms.iter().map(|y| (x.raw(), u32::at(self.len() + y.index()))));
        }
        glue_posets([self, other], None, across)
    }
}

/// The order that the two parts generate, together with more `relations` between places in the list of both.
fn glue_posets(
    parts: [&Poset; 2],
    shared: Option<(u32, u32)>,
    mut relations: Vec<(u32, u32)>,
) -> Result<(Poset, [Inclusion; 2])> {
    check_size(parts[0].len().checked_add(parts[1].len()))?;
    let [left, right] = parts.map(|part| part.ids().map(|x| part.name(x)).collect());
    let SideBySide { names, places } = SideBySide::new(left, right, shared);
    for (part, place) in parts.iter().zip(&places) {
        budget::reserve(&mut relations, part.up().items().len());
        relations.extend(part.up().pairs().map(|(x, y)| (place[x.index()], place[y.index()])));
    }
    let whole = Poset::from_indexed(names.clone(), &relations)?;
    let inclusion = |side: usize| -> Result<Inclusion> {
        let images = places[side].iter().map(|place| whole.find(&names[place.index()])).collect::<Result<_>>()?;
        MonotoneMap::trusted(parts[side], &whole, images).try_into()
    };
    let inclusions = [inclusion(0)?, inclusion(1)?];
    Ok((whole, inclusions))
}

impl<S, T> MonotoneMap<S, T> {
    /// The mapping cone, with the inclusion of the target: the [cylinder](Self::cylinder), and an
    /// element `apex` above its source. For the inclusion of `A` in `X` it has the homotopy type of `X/A`.
    pub fn mapping_cone(&self) -> Result<(Poset, Inclusion)> {
        cone_off(self.retag())
    }
}

fn cone_off(map: MonotoneMap) -> Result<(Poset, Inclusion)> {
    let apex = check_size(Some(map.source().len() + map.target().len() + 1))? - 1;
    let cylinder = map.cylinder();
    let poset = cylinder.poset();
    let names = poset.ids().map(|x| poset.name(x)).chain(["apex".to_owned()]).collect();
    let covers = poset.up().pairs().map(|(x, y)| (x.raw(), y.raw()));
    let to_apex = cylinder.source_inclusion().images().iter().map(|x| (x.raw(), apex as u32));
    let cone = Poset::from_sorted(names, covers.chain(to_apex));
    let inclusion = MonotoneMap::trusted(map.target(), &cone, cylinder.target_inclusion().images().to_vec());
    Ok((cone, inclusion.try_into()?))
}

/// Which simplices the union of two complexes has.
#[derive(Clone, Copy)]
enum Simplices {
    OfEither,
    Joined,
}

impl SimplicialComplex {
    /// The disjoint union, with the two inclusions. Its vertices are named `l:u` and `r:v`.
    pub fn disjoint_union(&self, other: &Self) -> Result<(Self, [Inclusion; 2])> {
        glue_complexes([self, other], None, Simplices::OfEither)
    }

    /// The [disjoint union](Self::disjoint_union) with two vertices made one, which has the left name.
    pub fn wedge(
        &self,
        base: impl ElementName,
        other: &Self,
        other_base: impl ElementName,
    ) -> Result<(Self, [Inclusion; 2])> {
        glue_complexes([self, other], Some((vertex(self, base)?, vertex(other, other_base)?)), Simplices::OfEither)
    }

    /// The [disjoint union](Self::disjoint_union), and every union of a simplex from each side.
    pub fn join(&self, other: &Self) -> Result<(Self, [Inclusion; 2])> {
        glue_complexes([self, other], None, Simplices::Joined)
    }
}

fn glue_complexes(
    parts: [&SimplicialComplex; 2],
    shared: Option<(u32, u32)>,
    simplices: Simplices,
) -> Result<(SimplicialComplex, [Inclusion; 2])> {
    let in_both = match simplices {
        Simplices::OfEither => Some(0),
        Simplices::Joined => parts[0].len().checked_mul(parts[1].len()),
    };
    check_size(in_both.and_then(|count| count.checked_add(parts[0].len() + parts[1].len())))?;
    let SideBySide { names, places } = SideBySide::new(parts[0].vertex_names(), parts[1].vertex_names(), shared);
    let [left, right]: [Lists; 2] = [0, 1].map(|side| {
        let (part, place) = (parts[side], &places[side]);
        part.facet_ids().map(|facet| part.faces().vertices(facet).into_iter().map(|v| place[v.index()])).collect()
    });
    let mut facets = left.clone();
    facets.append(&right);
    if let Simplices::Joined = simplices {
        for first in left.iter() {
            for second in right.iter() {
                facets.push(first.iter().chain(second).copied());
            }
        }
    }
    let whole = SimplicialComplex::from_indexed(as_vertex_names(names), facets, limits::FACES)?;
    let inclusion = |side: usize| -> Result<Inclusion> {
        MonotoneMap::from(simplicial_map(parts[side], &whole, &|v| places[side][v.index()])?).try_into()
    };
    let inclusions = [inclusion(0)?, inclusion(1)?];
    Ok((whole, inclusions))
}
