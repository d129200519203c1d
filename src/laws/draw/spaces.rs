//! Random spaces, maps and subsets.

use std::collections::BTreeMap;

use super::recipe::letter;
use super::{Draw, Rng, Step, topology};
use crate::field::sharing::{apply, shared};
use crate::linalg::Id;
use crate::poset::ElementId;
use crate::{Element, Field, LocallyClosed, MonotoneMap, Open, Poset, SimplicialComplex, SimplicialMap, Subset};

pub(super) const VALID: &str = "every recipe builds a valid value";

/// Mostly in the upper half of `0..=most`, since small cases are found by shrinking.
pub(super) fn count(rng: &mut Rng, most: usize) -> usize {
    if rng.chance(1, 16) { rng.within(0..=most) } else { rng.within(most.div_ceil(2)..=most) }
}

/// Some of the `images`, with repeats, in their order.
fn ascending(most: usize, images: &[Element], rng: &mut Rng) -> Vec<Element> {
    let mut chosen: Vec<usize> = (0..count(rng, most)).filter_map(|_| rng.choose(0..images.len())).collect();
    chosen.sort_unstable();
    chosen.into_iter().map(|i| images[i].clone()).collect()
}

/// The values of a monotone map, if there is one. All lie below one element, so there is always a way to go on.
fn monotone_images(source: &Poset, target: &Poset, rng: &mut Rng) -> Option<Vec<Element>> {
    let top = rng.choose(target.maximal_ids())?;
    let range = target.at(top).closure();
    let mut images: Vec<Element> = Vec::new();
    for x in source.ids() {
        let allowed = || range.elements().filter(|y| source.down()[x].iter().all(|lower| images[lower.index()] <= *y));
        // The lower of two leaves room for the elements above.
        let image = [rng.choose(allowed())?, rng.choose(allowed())?].into_iter().min_by_key(Element::index)?;
        images.push(image);
    }
    Some(images)
}

impl<F: Field> Draw<F> {
    /// A poset, with letters for names. It may be empty, and need not be connected or graded.
    /// At the default size about a quarter are circles, spheres or spaces with torsion.
    #[apply(shared)]
    pub fn poset(&self) -> Poset {
        self.given(self.without_field(|any| any.over(&Poset::point())).source().clone())
    }

    /// A monotone map to `target` from a new poset.
    #[apply(shared)]
    pub fn map_to(&self, target: &Poset) -> MonotoneMap {
        self.given(self.without_field(|any| any.over(target)))
    }

    /// Maps between new posets, each of which can be followed by the next: `let [f, g] = any.composable_maps()`.
    pub fn composable_maps<const N: usize>(&self) -> [MonotoneMap; N] {
        let mut target = self.poset();
        let mut maps: [MonotoneMap; N] = std::array::from_fn(|_| {
            let map = self.map_to(&target);
            target = map.source().clone();
            map
        });
        maps.reverse();
        maps
    }

    /// The space of `topology` to propose, if any. Its request has no other effect on a value.
    fn model<S>(&self, of_kind: fn(usize, usize, &mut Rng) -> Option<S>) -> Option<S> {
        let step = self.step(|rng| rng.index(topology::KINDS));
        of_kind(step.below(topology::KINDS), self.scale, &mut Rng::new(step.code))
    }

    /// Letters with their images, from a proposal of those in order. An image that has gone becomes the first.
    fn points(
        &self,
        images: &[Element],
        mut propose: impl FnMut(&mut Rng) -> Vec<Element>,
    ) -> BTreeMap<String, Element> {
        let steps = self.steps(|rng| {
            let step = |(i, image): (usize, Element)| Step::named([letter(i).to_string(), image.name()]);
            propose(rng).into_iter().enumerate().map(step).collect()
        });
        let point = |step: &Step| {
            let image = images.iter().find(|y| step.names.get(1) == Some(&y.name())).or(images.first())?;
            Some((step.names.first().filter(|name| matches!(name.as_bytes(), [b'a'..=b'z']))?.clone(), image.clone()))
        };
        steps.iter().filter_map(point).collect()
    }

    fn over(&self, target: &Poset) -> MonotoneMap {
        let model = self.model(topology::poset);
        let images: Vec<Element> = target.elements().collect();
        let points = self.points(&images, |rng| match &model {
            Some(model) => monotone_images(model, target, rng).unwrap_or_default(),
            None => ascending(self.scale, &images, rng),
        });
        let allowed = |x: &String, y: &String| x < y && points.get(x).is_some_and(|x| points.get(y) >= Some(x));
        // Relations between adjacent layers make cycles and diamonds. Uniform ones make trees.
        let steps = self.steps(|rng| {
            if let Some(model) = &model {
                return model.up().pairs().map(|(x, y)| Step::named([letter(x.index()), letter(y.index())])).collect();
            }
            let (layers, density) = (rng.within(2..=4), rng.within(2..=4));
            let layer = |i: usize| i * layers / points.len();
            let mut steps = Vec::new();
            for ((i, x), (j, y)) in
                points.keys().enumerate().flat_map(|x| points.keys().enumerate().map(move |y| (x, y)))
            {
                let adjacent =
                    layer(i) + 1 == layer(j) && rng.chance(density, (points.len() / layers).max(density) + 1);
                if allowed(x, y) && (adjacent || rng.chance(1, points.len())) {
                    steps.push(Step::named([x, y]));
                }
            }
            steps
        });
        let relations = steps.iter().filter_map(|step| step.names.first().zip(step.names.get(1)));
        let source = Poset::new(points.keys(), relations.filter(|(x, y)| allowed(x, y))).expect(VALID);
        MonotoneMap::new(&source, target, &points).expect(VALID)
    }

    /// A poset whose Hasse diagram is a path: a zigzag, or a chain.
    pub fn zigzag(&self) -> Poset {
        let steps = self.steps(|rng| {
            let turns = rng.within(1..=2);
            (1..count(rng, self.scale)).map(|_| Step::unnamed(rng.index(turns), rng)).collect()
        });
        let arrow = |(i, step): (usize, &Step)| (i + step.below(2), i + 1 - step.below(2));
        self.given(Poset::new(0..=steps.len(), steps.iter().enumerate().map(arrow)).expect(VALID))
    }

    /// A simplicial complex of dimension at most 3. At the default size about one in ten has torsion.
    #[apply(shared)]
    pub fn simplicial_complex(&self) -> SimplicialComplex {
        self.given(self.without_field(|any| any.complex_over(&SimplicialComplex::simplex(0).expect(VALID))).0)
    }

    /// A new simplicial complex, with a simplicial map from it to `target`.
    #[apply(shared)]
    pub fn simplicial_map_to(&self, target: &SimplicialComplex) -> (SimplicialComplex, SimplicialMap) {
        let (source, map) = self.without_field(|any| any.complex_over(target));
        (self.given(source), self.given(map))
    }

    fn complex_over(&self, target: &SimplicialComplex) -> (SimplicialComplex, SimplicialMap) {
        let model = self.model(topology::complex);
        let vertices: Vec<Element> = target.simplices(0).collect();
        let points = self.points(&vertices, |rng| match &model {
            Some(model) => {
                // Every map of vertices to one simplex is simplicial.
                let facet = rng.choose(target.facets());
                let corners = || vertices.iter().filter(|&v| Some(v) <= facet.as_ref()).cloned();
                model.simplices(0).filter_map(|_| rng.choose(corners())).collect()
            }
            None => ascending(self.scale.div_ceil(2) + 2, &vertices, rng),
        });
        let steps = self.steps(|rng| {
            if let Some(model) = &model {
                let letters = |facet| model.faces().vertices(facet).into_iter().map(|v| letter(v.index()));
                return model.facet_ids().map(|facet| Step::named(letters(facet))).collect();
            }
            let facet = |_| {
                let image = rng.choose(target.facets())?;
                let size = [2, 2, 2, 3, 3, 3, 3, 4][rng.index(8)];
                Some(Step::named(rng.sample(points.keys().filter(|&v| points[v] <= image), size)))
            };
            (0..points.len()).filter_map(facet).collect()
        });
        let facet = |step: &Step| {
            let vertices: Vec<String> = points.keys().filter(|&v| step.names.contains(v)).cloned().collect();
            let fits = target.facets().any(|image| vertices.iter().all(|v| points[v] <= image));
            (fits && !vertices.is_empty()).then_some(vertices)
        };
        let source = SimplicialComplex::from_facets(steps.iter().filter_map(facet)).expect(VALID);
        let map = SimplicialMap::new(&source, target, source.simplices(0).map(|v| (v.name(), &points[&v.name()])));
        (source, map.expect(VALID))
    }

    /// A connected closed manifold: a sphere of dimension 1 to 3, a projective plane or a torus,
    /// after a few stellar subdivisions.
    #[apply(shared)]
    pub fn manifold(&self) -> SimplicialComplex {
        let mut manifold = match self.step(|rng| rng.index(5)).below(5) {
            3 => SimplicialComplex::projective_plane(),
            4 => SimplicialComplex::torus(2, 3).expect(VALID),
            n => SimplicialComplex::sphere(n + 1).expect(VALID),
        };
        let centres =
            self.steps(|rng| (0..rng.within(0..=self.scale / 4)).map(|_| Step::unnamed(rng.index(999), rng)).collect());
        for (i, step) in centres.iter().enumerate() {
            let centre = manifold.at(ElementId::at(step.below(manifold.len())));
            let pieces = |facet: Element| {
                let all = facet.vertices().expect(VALID);
                let replace =
                    |old: String| all.iter().map(|v| if *v == old { format!("v{i}") } else { v.clone() }).collect();
                if centre <= facet {
                    centre.vertices().expect(VALID).into_iter().map(replace).collect()
                } else {
                    vec![all]
                }
            };
            manifold = SimplicialComplex::from_facets(manifold.facets().flat_map(pieces)).expect(VALID);
        }
        self.given(manifold)
    }

    fn subset(&self, poset: &Poset, most: usize) -> Subset {
        let steps = self.steps(|rng| {
            let size = count(rng, most);
            rng.sample(poset.elements(), size).iter().map(|x| Step::named([x])).collect()
        });
        let chosen = |x: &Element| steps.iter().any(|step| step.element(0, poset).as_ref() == Some(x));
        poset.subset(poset.elements().filter(chosen)).expect(VALID)
    }

    /// An open set. For a closed one, take its complement.
    #[apply(shared)]
    pub fn open(&self, poset: &Poset) -> Open {
        self.given(self.without_field(|any| any.subset(poset, poset.len().isqrt())).star())
    }

    /// A locally closed set.
    #[apply(shared)]
    pub fn locally_closed(&self, poset: &Poset) -> LocallyClosed {
        let set = self.without_field(|any| any.subset(poset, poset.len().isqrt() + 2));
        self.given(set.star().intersection(&set.closure()).expect(VALID))
    }

    /// A monotone map to a chain. Some of its fibres may be empty.
    pub fn filtration(&self, poset: &Poset) -> MonotoneMap {
        let steps = self.steps(|rng| {
            let step = |x: Element| Step::new([&x], rng.within(0..=x.index() * self.scale / poset.len() + 1), rng);
            poset.elements().map(step).collect()
        });
        let level = |x: &Element| {
            let below = steps.iter().filter(|step| step.element(0, poset).is_some_and(|y| y <= *x));
            below.map(|step| step.below(self.scale + 1)).max().unwrap_or(0)
        };
        let chain = Poset::chain(poset.elements().map(|x| level(&x) + 1).max().unwrap_or(0)).expect(VALID);
        self.given(MonotoneMap::from_fn(poset, &chain, level).expect(VALID))
    }

    /// A discrete Morse function in Forman's sense, [from an acyclic matching](MonotoneMap::from_matching).
    pub fn discrete_morse_function(&self, poset: &Poset) -> MonotoneMap {
        let steps = self.steps(|rng| {
            let mut covers: Vec<_> = poset.covers().map(|(x, y)| Step::named([x, y])).collect();
            rng.shuffle(&mut covers);
            covers.split_off(covers.len() / 3)
        });
        let mut pairs = Vec::new();
        for pair in steps.iter().filter_map(|step| step.element(0, poset).zip(step.element(1, poset))) {
            pairs.push(pair);
            if MonotoneMap::from_matching(poset, pairs.clone()).is_err() {
                pairs.pop();
            }
        }
        self.given(MonotoneMap::from_matching(poset, pairs).expect(VALID))
    }
}
