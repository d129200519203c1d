//! Every law, with random inputs that meet its hypotheses.

use std::fmt;

use super::{Draw, Verdict, duality, functor, microlocal, natural, resolution, summands, tensor, triangulated};
use crate::functor::natural::{self as maps, AnyFunctor, Square};
use crate::functor::{
    Composite, ExceptionalPullback, LeftPushforward, Perversity, ProperPullback, ProperPushforward, Pullback,
    Pushforward, Serre, SheafHom, Tensor,
};
use crate::{
    ChainMap, Derived, DirectSum, Field, Inclusion, MonotoneMap, Morphism, Poset, SheafComplexMap, SimplicialComplex,
    SimplicialMap,
};

/// A law with a way to draw its inputs.
#[derive(Clone)]
pub struct Law<F: Field> {
    pub(super) name: &'static str,
    pub(super) property: fn(&Draw<F>) -> Verdict,
}

impl<F: Field> Law<F> {
    /// Its module and function, such as `triangulated::rotation`, and then any variant.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// Draws inputs and checks the law on them.
    pub fn check(&self, any: &Draw<F>) -> Verdict {
        (self.property)(any)
    }
}

impl<F: Field> fmt::Debug for Law<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

/// Lines of the form `law(arguments), where name = value, …;`, in which `$any` is the [`Draw`].
macro_rules! laws {
    ($any:ident; $($module:ident::$law:ident $(::<$field:ty>)? ($($argument:expr),*) $(as $variant:literal)?
        $(where $($name:pat = $value:expr),*)?;)*) => {
        vec![$(Law {
            name: concat!(stringify!($module), "::", stringify!($law) $(, ", ", $variant)?),
            property: |$any: &Draw<F>| {
                $($(let $name = $value;)*)?
                $module::$law $(::<$field>)? ($($argument),*)
            },
        }),*]
    };
}
pub(super) use laws;

/// The [`natural::Family`] of a functor, its comparison, and the method that composes its maps.
macro_rules! family {
    ($functor:ident, $compose:ident, $then:ident) => {
        natural::Family {
            functor: |f| AnyFunctor::new($functor::new(f)),
            compose: maps::$compose,
            then: |f, g| f.$then(g),
        }
    };
}

/// All the laws about sheaves. Those about the field itself are in [`field`](super::field).
///
/// ```
/// use posheaf::{Gf2, laws};
/// let runner = laws::Runner::default().with_cases(1).with_size(16);
/// for law in laws::all::<Gf2>() {
///     assert!(runner.refute(|any| law.check(any)).is_none(), "{}", law.name());
/// }
/// ```
pub fn all<F: Field>() -> Vec<Law<F>> {
    [foundations(), super::theories::all()].concat()
}

fn foundations<F: Field>() -> Vec<Law<F>> {
    laws! { any;
        triangulated::category(&f, &any.morphism(f.source(), f.target()), &g, &h) where [f, g, h] = path(any);
        triangulated::hom_spaces(&f, &g) where [f, g] = path(any);
        triangulated::sign_conventions(&chain_map(any));
        triangulated::cones(&f, &any.isomorphism_from(f.target())) where [f] = path(any);
        triangulated::rotation(&f.cone()) where [f] = path(any);
        triangulated::completion(&f, &g, &h) where [f, g, h] = path(any);
        triangulated::octahedron(&f, &g) where [f, g] = path(any);
        triangulated::long_exact_sequences(&g.cone(), f.source()) where [f, g] = path(any);
        triangulated::null_homotopy(&chain_map(any));
        triangulated::peeling(chain_map(any).cone().0.target());
        triangulated::recollement(&a, &any.open(a.poset())) where [a] = objects(any);
        triangulated::truncation(&a, any.integer(1)) where [a] = objects(any);
        triangulated::short_exact_sequence(&f.kernel()) as "kernel" where f = any.sheaf_map(&any.poset());
        triangulated::short_exact_sequence(&f.image()) as "image" where f = any.sheaf_map(&any.poset());

        resolution::uniqueness(&any.sheaf(&any.poset()));
        resolution::minimization(&any.complex(&any.poset()));
        resolution::augmentation(&any.sheaf(&any.poset()).into()) as "sheaf";
        resolution::augmentation(&SheafComplexMap::from(any.sheaf_map(&any.poset())).cone()) as "two terms";
        resolution::augmentation(&a.projective_resolution().to_sheaves()) as "projectives" where [a] = objects(any);
        resolution::naturality(&any.sheaf_map(&any.poset()));
        resolution::projective_resolution(&a) where [a] = objects(any);
        resolution::hom_dimension(&a, &b) where [a, b] = objects(any);
        resolution::multiplicities::<F>(&any.simplicial_complex());
        resolution::ext_of_simples::<F>(&any.poset());

        functor::cylinder(&f, &any.object(f.target())) where f = map(any);
        functor::pushforwards_compose(&f, &g, &any.object(f.source())) where g = map(any), f = any.map_to(g.source());
        functor::pullbacks_compose(&f, &g, &any.object(g.target())) where g = map(any), f = any.map_to(g.source());
        functor::inclusions_compose(&i, &j, &any.object(i.source()), &any.object(j.target()))
            where j = inclusion(any), i = any.locally_closed(j.source()).inclusion();
        functor::extension_by_zero(&set, &any.object(set.subposet())) where set = any.locally_closed(&any.poset());
        functor::base_change(&f, &any.object(f.source()), &any.open(f.target()), &any.locally_closed(f.target()))
            where f = map(any);
        functor::stalks_of_pushforward(&f, &any.sheaf(f.source())) where f = map(any);
        functor::exact_on_sheaves(&f, &any.locally_closed(f.target()), &any.sheaf(f.target())) where f = map(any);

        functor::exact_functor(&Pushforward::new(&f), &triple(any, f.source())) as "Rf_*" where f = map(any);
        functor::exact_functor(&Pullback::new(&f), &triple(any, f.target())) as "f^*" where f = map(any);
        functor::exact_functor(&ProperPushforward::new(&i), &triple(any, i.source())) as "i_!" where i = inclusion(any);
        functor::exact_functor(&ProperPullback::new(&i), &triple(any, i.target())) as "i^!" where i = inclusion(any);
        functor::exact_functor(&ExceptionalPullback::new(&f), &triple(any, f.target())) as "f^×" where f = map(any);
        functor::exact_functor(&LeftPushforward::new(&f), &triple(any, f.source())) as "Lf_♯" where f = map(any);
        functor::exact_functor(&Serre::new(&poset, 1), &triple(any, &poset)) as "S" where poset = any.poset();
        functor::exact_functor(&Serre::new(&poset, -1), &triple(any, &poset)) as "S⁻¹" where poset = any.poset();
        functor::exact_functor(&Tensor::new(&a), &triple(any, a.poset())) as "⊗" where [a] = objects(any);
        functor::exact_functor(&SheafHom::new(&a), &triple(any, a.poset())) as "RHom" where [a] = objects(any);
        functor::exact_functor(&Composite::new(Pullback::new(&f), Pushforward::new(&f)), &triple(any, f.target()))
            as "Rf_* f^*" where f = map(any);
        functor::adjunction(&Pullback::new(&f), &any.morphism_on(f.target()), &any.morphism_on(f.source()))
            as "f^* ⊣ Rf_*" where f = map(any);
        functor::adjunction(&Pushforward::new(&f), &any.morphism_on(f.source()), &any.morphism_on(f.target()))
            as "Rf_* ⊣ f^×" where f = map(any);
        functor::adjunction(&LeftPushforward::new(&f), &any.morphism_on(f.source()), &any.morphism_on(f.target()))
            as "Lf_♯ ⊣ f^*" where f = map(any);
        functor::adjunction(&ProperPushforward::new(&i), &any.morphism_on(i.source()), &any.morphism_on(i.target()))
            as "i_! ⊣ i^!" where i = inclusion(any);

        functor::adjunction(&Tensor::new(&b), &any.morphism_on(b.poset()), &any.morphism_on(b.poset()))
            as "⊗ ⊣ RHom" where [b] = objects(any);
        functor::adjunction(&both, &any.morphism_on(g.target()), &any.morphism_on(f.source()))
            as "a composite" where [f, g] = any.composable_maps(), both = Composite::new(Pullback::new(&g), Pullback::new(&f));

        natural::identities(&any.morphism_on(f.target()), &f) where f = map(any);
        natural::isomorphism(&maps::compose_pullbacks(&f, &g)?, &any.morphism_on(g.target()))
            as "f^* g^*" where [f, g] = any.composable_maps();
        natural::isomorphism(&maps::compose_exceptional_pullbacks(&f, &g)?, &any.morphism_on(g.target()))
            as "f^× g^×" where [f, g] = any.composable_maps();
        natural::isomorphism(&maps::compose_pushforwards(&f, &g)?, &any.morphism_on(f.source()))
            as "Rg_* Rf_*" where [f, g] = any.composable_maps();
        natural::isomorphism(&maps::compose_left_pushforwards(&f, &g)?, &any.morphism_on(f.source()))
            as "Lg_♯ Lf_♯" where [f, g] = any.composable_maps();
        natural::isomorphism(&maps::compose_proper_pullbacks(&i, &j)?, &any.morphism_on(j.target()))
            as "i^! j^!" where [i, j] = nested(any);
        natural::isomorphism(&maps::compose_proper_pushforwards(&i, &j)?, &any.morphism_on(i.source()))
            as "j_! i_!" where [i, j] = nested(any);
        natural::pullbacks_associate(&family!(Pullback, compose_pullbacks, then), [&f, &g, &h], &any.object(h.target()))
            as "f^*" where [f, g, h] = any.composable_maps();
        natural::pullbacks_associate(&times, [&f, &g, &h], &any.object(h.target())) as "f^×"
            where [f, g, h] = any.composable_maps(), times = family!(ExceptionalPullback, compose_exceptional_pullbacks, then);
        natural::pullbacks_associate(&shriek, [&i, &j, &k], &any.object(k.target())) as "i^!"
            where [i, j, k] = nested(any), shriek = family!(ProperPullback, compose_proper_pullbacks, composed);
        natural::pushforwards_associate(&star, [&f, &g, &h], &any.object(f.source())) as "Rf_*"
            where [f, g, h] = any.composable_maps(), star = family!(Pushforward, compose_pushforwards, then);
        natural::pushforwards_associate(&sharp, [&f, &g, &h], &any.object(f.source())) as "Lf_♯"
            where [f, g, h] = any.composable_maps(), sharp = family!(LeftPushforward, compose_left_pushforwards, then);
        natural::pushforwards_associate(&shriek, [&i, &j, &k], &any.object(i.source())) as "i_!"
            where [i, j, k] = nested(any), shriek = family!(ProperPushforward, compose_proper_pushforwards, composed);
        natural::mates(&f, &g, &any.object(f.source()), &any.object(g.target())) where [f, g] = any.composable_maps();
        natural::isomorphism(&maps::cylinder(&f), &any.morphism_on(f.target())) as "cylinder" where f = map(any);
        natural::cylinder(&f, &any.morphism_on(f.target())) where f = map(any);

        natural::naturality(&maps::base_change(&square), &any.morphism_on(square.right().source()))
            as "base change" where square = any.square_on(&map(any))?;
        natural::base_change_is_a_mate(&square, &any.object(square.right().source()))
            where square = any.square_on(&map(any))?;
        natural::isomorphism(&maps::base_change(&Square::over(&f, &any.open(f.target()))?), &any.morphism_on(f.source()))
            as "base change to an open set" where f = map(any);
        natural::isomorphism(&maps::base_change(&square), &any.morphism_on(i.source()))
            as "base change of a closed inclusion" where i = any.open(&any.poset()).complement().inclusion(),
            square = Square::fibre_product(&i, &any.map_to(i.target()))?;
        natural::isomorphism(&maps::base_change(&square), &any.morphism_on(f.source()))
            as "base change of a simplicial map" where f = simplicial(any),
            square = Square::fibre_product(&f, &any.map_to(f.target()))?;
        natural::isomorphism(&maps::proper_pullback_base_change(&f, &set)?, &any.morphism_on(f.source()))
            as "base change of i^!" where f = map(any), set = any.locally_closed(f.target());
        natural::isomorphism(&maps::proper_pushforward_base_change(&f, &set)?, &any.morphism_on(set.subposet()))
            as "base change of i_!" where f = map(any), set = any.locally_closed(f.target());
        natural::pasting_across(&any.square_on(next.left())?, &next, &any.object(next.right().source()))
            where next = any.square_on(&map(any))?;
        natural::pasting_down(&square, &below, &any.object(f.source()))
            where below = any.square_on(&map(any))?, f = any.map_to(below.right().source()),
            square = Square::fibre_product(&f, below.top())?;

        natural::isomorphism(&maps::tensor_unit(f.source().poset())?, &f) as "A ⊗ k" where [f] = path(any);
        natural::associator(&std::array::from_fn(|_| any.morphism_on(&poset))) where poset = any.poset();
        natural::pentagon(&objects(any));
        natural::triangle(&a, &b) where [a, b] = objects(any);
        natural::hexagon(&objects(any));
        natural::isomorphism(&maps::pullback_of_tensor(&f, &any.object(f.target()))?, &any.morphism_on(f.target()))
            as "f^*(A ⊗ B)" where f = map(any);
        natural::monoidal_pullback(&any.map_to(three[0].poset()), &three) where three = objects(any);
        natural::naturality(&maps::projection_formula(&f, &any.object(f.target()))?, &any.morphism_on(f.source()))
            as "projection" where f = map(any);
        natural::isomorphism(&maps::projection_formula(&f, &any.object(f.target()))?, &any.morphism_on(f.source()))
            as "projection along a simplicial map" where f = simplicial(any);
        natural::isomorphism(&maps::projection_formula(&i, &any.object(i.target()))?, &any.morphism_on(i.source()))
            as "projection along a closed inclusion" where i = any.open(&any.poset()).complement().inclusion();
        natural::projection_is_a_mate(&f, &any.object(f.source()), &any.object(f.target())) where f = map(any);
        natural::kunneth(&f, &g, &any.morphism_on(f.source()), &any.morphism_on(g.source()))
            where f = map(any), g = map(any);
        natural::kunneth_is_a_mate(&f, &g, &any.object(f.source()), &any.object(g.source()))
            where f = map(any), g = map(any);
        natural::currying(&a, &to_b, &any.morphism_from(&a.tensor(to_b.target())?))
            where [to_b] = path(any), a = any.object(to_b.source().poset());

        natural::serre_pairing(&f) where [f] = path(any);
        natural::naturality(&maps::double_dual(), &f) as "A → DDA" where [f] = path(any);
        natural::isomorphism(&maps::double_dual(), &any.morphism_on(&any.simplicial_complex())) as "A → DDA";
        natural::double_dual(&a) where [a] = objects(any);
        natural::dual_of_shift(&f, any.integer(2) as i32, any.integer(2) as i32) where [f] = path(any);
        natural::truncation(&f, &g, any.integer(1)) where [f, g] = path(any);

        tensor::unit(&a) where [a] = objects(any);
        tensor::associativity(&a, &b, &c) where [a, b, c] = objects(any);
        tensor::symmetry(&f, &any.morphism_on(f.source().poset())) where [f] = path(any);
        tensor::interchange(&f, &any.morphism_on(f.source().poset())) where [f] = path(any);
        tensor::tensor_hom_adjunction(&a, &b, &c) where [a, b, c] = objects(any);
        tensor::pullback(&any.map_to(a.poset()), &a, &b) where [a, b] = objects(any);
        tensor::pushforward_of_hom(&f, &any.object(f.source()), &any.object(f.target())) where f = map(any);
        tensor::kunneth(&a, &b) where [a] = objects(any), [b] = objects(any);
        tensor::projection_formula(&f, &any.object(f.source()), &any.object(f.target())) where f = simplicial(any);

        duality::serre_duality(f.source(), &g) where [f, g] = path(any);
        duality::serre_functor(&a) where [a] = objects(any);
        duality::grothendieck_group(&a, &b) where [a, b] = objects(any);
        duality::exceptional_pullback(&f, &any.object(f.target())) where f = map(any);
        duality::open_and_closed(&any.open(a.poset()).complement(), &a) where [a] = objects(any);
        duality::verdier_functor(&f, &g) where [f, g] = path(any);
        duality::verdier_duality(&space, &any.object(&space)) where space = any.simplicial_complex();
        duality::simplicial_maps(&f, &any.object(f.source()), &any.object(f.target())) where f = simplicial(any);
        duality::compact_supports(&space, &any.locally_closed(&space), &any.object(&space))
            where space = any.simplicial_complex();
        duality::poincare_duality::<F>(&space, &any.open(&space)) where space = any.manifold();
        duality::intersection_on_manifold::<F>(&any.manifold(), &perversity(any));
        duality::cone_formula::<F>(&pure(&any.simplicial_complex())?, &perversity(any));
        duality::cone_formula::<F>(&any.manifold().suspension("n", "s")?, &perversity(any)) as "singular link";
        duality::intersection_duality::<F>(&orientable(any)?.suspension("n", "s")?, &perversity(any));

        microlocal::supports(&a) where [a] = objects(any);
        microlocal::microsupport(&a, &any.locally_closed(a.poset())) where [a] = objects(any);
        microlocal::strict_microsupport(&a, &any.locally_closed(a.poset())) where a = any.object(&small_poset(any)?);
        microlocal::propagation(&a) where [a] = objects(any);
        microlocal::stratification(&a) where [a] = objects(any);
        microlocal::morse_table(&any.object(f.source()), &f) where f = map(any);
        microlocal::morse_table(&a, &any.filtration(a.poset())) as "chain" where [a] = objects(any);
        microlocal::morse_maps(&any.object(f.source()), &f) where f = map(any);
        microlocal::morse_theorem(&any.object(f.source()), &f) where f = map(any);
        microlocal::morse_theorem(&a, &any.filtration(a.poset())) as "chain" where [a] = objects(any);
        microlocal::morse_inequalities(&any.object(f.source()), &f) where f = map(any);
        microlocal::barcodes(&a, &any.filtration(a.poset())) where [a] = objects(any);
        microlocal::classical_morse_theory::<F>(&any.discrete_morse_function(&any.simplicial_complex()));

        summands::decomposition(scrambled_sum(any)?.1.target());
        summands::krull_schmidt(&parts, sum.target()) where (parts, sum) = scrambled_sum(any)?;
        summands::intervals(any.isomorphism_from(&any.object(&any.zigzag())).target());
        summands::isomorphism_is_found(&scrambled_sum(any)?.1);
        summands::isomorphism_is_exact(f.cone().third_object(), any.isomorphism_from(g.cone().third_object()).target())
            where [f] = path(any), g = any.morphism(f.source(), f.target());
    }
}

/// Objects on one poset.
pub(super) fn objects<F: Field, const N: usize>(any: &Draw<F>) -> [Derived<F>; N] {
    let poset = any.poset();
    std::array::from_fn(|_| any.object(&poset))
}

/// The lowest elements of a poset, few enough that all their subsets can be tried.
pub(super) fn small_poset<F: Field>(any: &Draw<F>) -> crate::Result<Poset> {
    let poset = any.poset();
    Ok(poset.subset(poset.elements().take(9))?.subposet().clone())
}

/// Composable morphisms.
pub(super) fn path<F: Field, const N: usize>(any: &Draw<F>) -> [Morphism<F>; N] {
    let [mut end] = objects(any);
    std::array::from_fn(|_| {
        let f = any.morphism_from(&end);
        end = f.target().clone();
        f
    })
}

/// `f`, a parallel morphism, and one that follows them.
pub(super) fn triple<F: Field>(any: &Draw<F>, poset: &Poset) -> [Morphism<F>; 3] {
    let f = any.morphism_on(poset);
    let (parallel, g) = (any.morphism(f.source(), f.target()), any.morphism_from(f.target()));
    [f, parallel, g]
}

fn chain_map<F: Field>(any: &Draw<F>) -> ChainMap<F> {
    let poset = any.poset();
    any.chain_map(&any.complex(&poset), &any.complex(&poset))
}

pub(super) fn map<F: Field>(any: &Draw<F>) -> MonotoneMap {
    any.map_to(&any.poset())
}

fn inclusion<F: Field>(any: &Draw<F>) -> Inclusion {
    any.locally_closed(&any.poset()).inclusion()
}

/// Composable inclusions, in the order of applying.
fn nested<F: Field, const N: usize>(any: &Draw<F>) -> [Inclusion; N] {
    let mut target = any.poset();
    let mut inclusions = std::array::from_fn(|_| {
        let inclusion = any.locally_closed(&target).inclusion();
        target = inclusion.source().clone();
        inclusion
    });
    inclusions.reverse();
    inclusions
}

fn simplicial<F: Field>(any: &Draw<F>) -> SimplicialMap {
    any.simplicial_map_to(&any.simplicial_complex()).1
}

pub(super) fn perversity<F: Field>(any: &Draw<F>) -> Perversity {
    match any.integer(2) {
        0 => Perversity::Zero,
        1 => Perversity::LowerMiddle,
        -1 => Perversity::UpperMiddle,
        2 => Perversity::Top,
        _ => Perversity::Values(vec![0, 0, 1, 2]),
    }
}

/// The simplices of top dimension, or an edge if that is not positive.
pub(super) fn pure(complex: &SimplicialComplex) -> crate::Result<SimplicialComplex> {
    match complex.dimension() {
        Some(n @ 1..) => SimplicialComplex::from_facets(complex.simplices(n).filter_map(|x| x.vertices())),
        _ => SimplicialComplex::simplex(1),
    }
}

/// A closed manifold that is orientable over the field.
fn orientable<F: Field>(any: &Draw<F>) -> crate::Result<SimplicialComplex> {
    let manifold = any.manifold();
    let top = Derived::<F>::constant(&manifold).hypercohomology()[manifold.dimension().unwrap_or(0) as crate::Degree];
    if top == 1 { Ok(manifold) } else { SimplicialComplex::torus(2, 3) }
}

/// `A`, `B` and `A` again, with an isomorphism from their sum. The repeat makes invertible
/// endomorphisms rare, and the summands not unique as subobjects.
fn scrambled_sum<F: Field>(any: &Draw<F>) -> crate::Result<([Derived<F>; 3], crate::Isomorphism<F>)> {
    let [a, b] = objects(any);
    let parts = [a.clone(), b, a];
    let sum = any.isomorphism_from(DirectSum::new(parts[0].poset(), &parts)?.object());
    Ok((parts, sum))
}
