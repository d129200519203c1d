//! Random sheaves, complexes, objects and morphisms.

use super::local_systems::{has_loops, twisted};
use super::spaces::{VALID, count};
use super::{Draw, Rng, Step, signed};
use crate::field::sharing::{apply, shared};
use crate::linalg::{Id, indices, indices_where};
use crate::poset::ElementId;
use crate::{
    ChainMap, Degree, Derived, Element, Field, GradedMap, InjectiveComplex, Isomorphism, Matrix, Morphism, Poset,
    Sheaf, SheafMap, ext, hom, hom_dimensions,
};

/// How many of the highest elements are tried, for the simple sheaf with the longest resolution.
const TRIED: usize = 3;

/// Two sheaves, in the degrees 0 and `n − 1`, glued by a class in `Extⁿ` for a high `n ≥ 2`, if the
/// poset has one. They are constant where that has such a class, and otherwise simple.
fn highest_extension<F: Field>(poset: &Poset, step: &Step) -> Option<Derived<F>> {
    let constant = Derived::<F>::constant(poset);
    let (lower, upper, n) = match constant.hypercohomology().iter().next_back()? {
        (n @ 2.., _) => (constant.clone(), constant, n),
        _ => {
            // The multiplicity of `[x]` in degree `n` is the dimension of `Extⁿ` from the simple sheaf at `x`.
            let length = |resolution: &Derived<F>| resolution.generators().iter().next_back().map_or(0, |(n, _)| n);
            let lower = poset.elements().rev().take(TRIED).map(|y| Sheaf::simple(&y).resolve()).max_by_key(length)?;
            let n = Some(length(&lower)).filter(|&n| n >= 2)?;
            let upper = Sheaf::simple(lower.labels(n).first()?).resolve();
            (lower, upper, n)
        }
    };
    let classes = ext(&upper, &lower, n).expect(VALID);
    let mut coordinates = step.scalars(classes.dimension());
    // Whatever the code shrinks to, the extension must not split.
    coordinates[0] = F::one();
    let cone = classes.morphism(&coordinates).expect(VALID).cone();
    Some(cone.third_object().checked_shift(-n).expect(VALID))
}

impl<F: Field> Draw<F> {
    /// A sheaf. On a poset with loops, half are [local systems](Self::local_system) of rank 1 or 2.
    #[apply(shared)]
    pub fn sheaf(&self, poset: &Poset) -> Sheaf<F> {
        let image = self.image(poset, self.scale / 2 + 1);
        let step = self.step(|rng| if has_loops(poset) { [0, 0, 0, 0, 1, 1, 1, 2][rng.index(8)] } else { 0 });
        self.given(match step.below(3) {
            0 => image,
            rank => twisted(poset, rank, &step),
        })
    }

    /// Every sheaf is the image of a map from projectives to injectives. Each step adds one of each.
    fn image(&self, poset: &Poset, most: usize) -> Sheaf<F> {
        let steps = self.steps(|rng| {
            let pair = |rng: &mut Rng| {
                let x = [rng.choose(poset.ids())?, rng.choose(poset.ids())?].into_iter().min()?;
                let star = poset.at(x).star();
                let y = [rng.choose(star.members())?, rng.choose(star.members())?].into_iter().max()?;
                Some(Step::new([poset.name(x), poset.name(*y)], 0, rng))
            };
            (0..count(rng, most)).filter_map(|_| pair(rng)).collect()
        });
        let pairs: Vec<_> =
            steps.iter().filter_map(|step| Some((step.element(0, poset)?, step.element(1, poset)?, step))).collect();
        let mut matrix = Matrix::zero(0, pairs.len());
        pairs.iter().for_each(|(.., step)| matrix.push_dense(step.scalars(pairs.len())));
        let sum = |summands: Vec<Sheaf<F>>| {
            summands.iter().fold(Sheaf::zero(poset), |sum, summand| sum.direct_sum(summand).expect(VALID))
        };
        let projective = sum(pairs.iter().map(|(x, ..)| Sheaf::projective(x)).collect());
        let injective = sum(pairs.iter().map(|(_, y, _)| Sheaf::injective(y)).collect());
        let component = |x: Element| {
            let rows = indices_where(pairs.len(), |i: u32| x <= pairs[i.index()].1);
            let columns = indices_where(pairs.len(), |j: u32| pairs[j.index()].0 <= x);
            (x, matrix.select(&rows, &columns))
        };
        SheafMap::new(&projective, &injective, poset.elements().map(component)).expect(VALID).image().source().clone()
    }

    /// A map between two new sheaves.
    #[apply(shared)]
    pub fn sheaf_map(&self, poset: &Poset) -> SheafMap<F> {
        let [a, b] = [(); 2].map(|()| self.image(poset, self.scale / 2 + 1).resolve());
        self.given(self.class(&a, &b).on_cohomology_sheaf(0))
    }

    /// A complex of injectives that need not be minimal.
    #[apply(shared)]
    pub fn complex(&self, poset: &Poset) -> InjectiveComplex<F> {
        self.given(self.grow(&self.start(poset), false))
    }

    /// An object of D^b.
    #[apply(shared)]
    pub fn object(&self, poset: &Poset) -> Derived<F> {
        self.given(Derived::trusted(self.grow(&self.start(poset), true)))
    }

    /// What an object grows from. Growth alone seldom makes long exact stretches, monodromy or higher extensions.
    fn start(&self, poset: &Poset) -> InjectiveComplex<F> {
        let step = self.step(|rng| rng.index(8));
        let sheaf = self.image(poset, self.scale / 4 + 1);
        let start = match step.below(8) {
            0 | 1 => Sheaf::zero(poset).resolve(),
            2 => Sheaf::constant(poset).resolve(),
            3 => twisted(poset, 1, &step).resolve(),
            4 => sheaf.resolve(),
            _ => highest_extension(poset, &step).unwrap_or_else(|| sheaf.resolve()),
        };
        start.complex().shifted(signed(self.step(|rng| rng.index(3)).below(3) as u64))
    }

    /// Adds generators one by one, each with a random row among those that keep `d² = 0`.
    fn grow(&self, start: &InjectiveComplex<F>, minimal: bool) -> InjectiveComplex<F> {
        const DEGREES: usize = 32;
        let poset = start.poset();
        let reaches = |x: ElementId, label: ElementId| poset.leq(x, label) && !(minimal && x == label);
        let (mut labels, mut degrees) = (start.label_ids().to_vec(), start.grading().degrees().collect::<Vec<_>>());
        let lowest = degrees.first().copied().unwrap_or(0);
        let steps = self.steps(|rng| {
            let mut placed: Vec<_> = labels.iter().zip(&degrees).map(|(&x, d)| (x, (d - lowest) as usize)).collect();
            for _ in 0..count(rng, self.scale.saturating_sub(start.len() / 2).max(2)) {
                // Most go where an earlier generator can map to them.
                let places = placed
                    .iter()
                    .flat_map(|&(y, d)| poset.ids().filter(move |&x| reaches(x, y)).map(move |x| (x, d + 1)));
                let next = rng.choose(places).filter(|_| rng.chance(3, 5));
                let fresh = rng.choose(poset.ids()).max(rng.choose(poset.ids())).map(|x| (x, rng.index(3) / 2));
                placed.extend(next.or(fresh));
            }
            let mut new = placed.split_off(start.len());
            crate::budget::sort_by_cached_key(&mut new, |&(_, degree)| degree);
            new.into_iter().map(|(x, degree)| Step::new([poset.name(x)], degree, rng)).collect()
        });
        let mut d = Matrix::clone(start.d());
        d.set_columns(start.len() + steps.len());
        for (x, step) in steps.iter().filter_map(|step| Some((step.element(0, poset)?.id, step))) {
            let degree = lowest + step.below(DEGREES) as Degree;
            let sources =
                indices_where(labels.len(), |j: u32| degrees[j.index()] == degree - 1 && reaches(x, labels[j.index()]));
            let allowed = d.select_rows(&sources).left_kernel();
            let mut mix = Matrix::zero(0, allowed.rows());
            mix.push_dense(step.scalars(allowed.rows()));
            d.append(mix.times(&allowed).times(&Matrix::selection(&sources, d.columns())));
            labels.push(x);
            degrees.push(degree);
        }
        InjectiveComplex::sorted(poset, &labels, &degrees, d.block(0..labels.len(), 0..labels.len())).0
    }

    /// A morphism between two objects on one poset. Its chain map is a random one in its class.
    ///
    /// # Panics
    /// If the two are on different posets.
    #[apply(shared)]
    pub fn morphism(&self, source: &Derived<F>, target: &Derived<F>) -> Morphism<F> {
        self.given(Morphism::class(self.perturb(self.class(source, target).chain_map())))
    }

    /// A morphism to a new object, which is chosen so that there is likely to be a non-zero one.
    /// Draw composable morphisms from the first to the last.
    #[apply(shared)]
    pub fn morphism_from(&self, source: &Derived<F>) -> Morphism<F> {
        let (related, fresh) = (self.step(|rng| rng.index(3)).below(3) == 2, self.start(source.poset()));
        let target = Derived::trusted(self.grow(if related { source } else { &fresh }, true));
        let mut shifts: Vec<_> = hom_dimensions(source, &target).expect(VALID).iter().collect();
        crate::budget::sort_by_cached_key(&mut shifts, |&(n, dimension)| (std::cmp::Reverse(dimension), n.abs()));
        let choice = self.step(|rng| rng.index(6).saturating_sub(3)).below(shifts.len().max(1));
        self.morphism(source, &target.checked_shift(shifts.get(choice).map_or(0, |&(n, _)| n)).expect(VALID))
    }

    /// A morphism between two new objects.
    #[apply(shared)]
    pub fn morphism_on(&self, poset: &Poset) -> Morphism<F> {
        self.morphism_from(&self.object(poset))
    }

    /// A chain map between two complexes on one poset. At least a third are null-homotopic.
    ///
    /// # Panics
    /// If the two are on different posets.
    #[apply(shared)]
    pub fn chain_map(&self, source: &InjectiveComplex<F>, target: &InjectiveComplex<F>) -> ChainMap<F> {
        let (a, b) = (source.peeling(), target.peeling());
        let scalar = F::from_i64(self.step(|rng| rng.index(3)).below(3).min(1) as i64);
        let class = self.class(&a.object(), &b.object()).scale(&scalar);
        let map = a.projection().then(class.chain_map()).and_then(|map| map.then(&b.inclusion()));
        self.given(self.perturb(&map.expect(VALID)))
    }

    fn class(&self, source: &Derived<F>, target: &Derived<F>) -> Morphism<F> {
        let space = hom(source, target).expect("the two objects must be on one poset");
        space.morphism(&self.step(|_| 0).scalars(space.dimension())).expect(VALID)
    }

    /// Adds `d∘h + h∘d` for a random `h`.
    fn perturb(&self, map: &ChainMap<F>) -> ChainMap<F> {
        let (a, b) = (map.source(), map.target());
        let boundary = GradedMap::trusted(a, b, -1, self.graded(a, b, -1)).differential();
        ChainMap::trusted(a, b, map.matrix().plus(boundary.matrix()))
    }

    fn graded(&self, a: &InjectiveComplex<F>, b: &InjectiveComplex<F>, degree: Degree) -> Matrix<F> {
        let places = crate::laws::verdict::allowed_entries(a, b, degree);
        let entries = places.iter().zip(self.step(|_| 0).scalars(places.len())).map(|(&(i, j), value)| (i, j, value));
        Matrix::from_entries(b.len(), a.len(), entries).expect(VALID)
    }

    /// An isomorphism to the same object in a random basis, which hides how it was made.
    #[apply(shared)]
    pub fn isomorphism_from(&self, source: &Derived<F>) -> Isomorphism<F> {
        let mut order = indices(0..source.len());
        let mut rng = Rng::new(self.step(|_| 0).code);
        source.grading().iter().for_each(|(_, range)| rng.shuffle(&mut order[range]));
        let (random, identity) = (self.graded(source, source, 0), Matrix::identity(source.len()));
        let (lower, upper) = (random.filter(|i, j| i > j).plus(&identity), random.filter(|i, j| i < j).plus(&identity));
        let change = lower.times(&upper).select_rows(&order);
        let d = change.times(source.d()).times(&change.inverse().expect(VALID));
        let labels: Vec<_> = order.iter().map(|&generator| source.label(generator)).collect();
        let target = InjectiveComplex::trusted(source.poset(), labels, source.grading().clone(), d);
        self.given(Isomorphism::try_from(Morphism::trusted(source, &target, change)).expect(VALID))
    }
}
