//! The operations that are also keys of worksheets.

use super::common::*;
use crate::functor::euler_form;
use crate::runtime::dynamic::key::{End, Key};

const EXTERNAL_TENSOR: Key = Key { name: "external_tensor", others: &[], end: End::Anywhere };
const INTERMEDIATE_EXTENSION: Key =
    Key { name: "intermediate_extension", others: &["along", "perversity"], end: End::Source };

table! {
    "Poset" {
        /// The same elements in the opposite order.
        opposite(this: Poset) -> Poset, key Key::new("opposite", &[]) => this.opposite();
        /// The product, with the elements (x,y).
        product(this: Poset, other: Poset) -> Poset, key Key::new("product", &[]) => this.product(&other)?;
    }
    "SimplicialComplex" {
        /// The intersection complex of a pure complex for its skeleta, with the generic stalk in degree 0.
        intersection_complex(this: SimplicialComplex, perversity: Perversity, field: Over<F>) -> Derived<F>,
            key Key::new("intersection", &["perversity"]) => this.intersection_complex(&perversity)?;
        /// The Borel–Moore homology of a locally closed set.
        borel_moore_homology(this: SimplicialComplex, set: LocallyClosed, field: Over<F>) -> GradedDimension,
            key Key::new("borel_moore", &["on"]) => this.borel_moore_homology::<F>(&set)?;
    }
    "InjectiveComplex" {
        /// The dimension of the hypercohomology in each degree.
        hypercohomology(this: InjectiveComplex<F>) -> GradedDimension, key Key::new("hypercohomology", &[]) => this.hypercohomology();
        /// The cohomology of the stalk, at each element where it is not zero.
        stalks(this: InjectiveComplex<F>) -> Pairs<Element, GradedDimension>, key Key::new("stalks", &[]) => Pairs(this.stalks());
        /// The number of indecomposable injectives in each degree.
        generators(this: InjectiveComplex<F>) -> GradedDimension, key Key::new("generators", &[]) => this.generators();
        /// The poset that it lives on.
        poset(this: InjectiveComplex<F>) -> Poset, key Key::new("underlying", &[]) => this.poset().clone();
    }
    "Derived" {
        /// How often [x] occurs in each degree, at each element x where it does.
        multiplicities(this: Derived<F>) -> Pairs<Element, GradedDimension>, key Key::new("multiplicities", &[])
            => Pairs(this.multiplicities());
        /// Whether the two are isomorphic in D^b. Both answers are exact.
        is_isomorphic(this: Derived<F>, other: Derived<F>) -> bool, key Key::new("isomorphic", &[]) => this.is_isomorphic(&other)?;
        /// The cohomology sheaf of a degree, resolved, in degree 0.
        cohomology(this: Derived<F>, n: Degree) -> Derived<F>, key Key::new("cohomology", &["degree"]) => this.cohomology(n);
        /// Rf_* A.
        pushforward(this: Derived<F>, f: MonotoneMap) -> Derived<F>, key Key::along("pushforward", End::Source) => this.pushforward(&f)?;
        /// f^* A.
        pullback(this: Derived<F>, f: MonotoneMap) -> Derived<F>, key Key::along("pullback", End::Target) => this.pullback(&f)?;
        /// i_! A, the extension by zero along a locally closed inclusion.
        proper_pushforward(this: Derived<F>, i: Inclusion) -> Derived<F>, key Key::along("proper_pushforward", End::Source)
            => this.proper_pushforward(&i)?;
        /// i^! A, the part with support in a locally closed set.
        proper_pullback(this: Derived<F>, i: Inclusion) -> Derived<F>, key Key::along("proper_pullback", End::Target)
            => this.proper_pullback(&i)?;
        /// Lf_♯ A, for the left adjoint of f^*.
        left_pushforward(this: Derived<F>, f: MonotoneMap) -> Derived<F>, key Key::along("left_pushforward", End::Source)
            => this.left_pushforward(&f)?;
        /// f^× A, for the right adjoint of Rf_*.
        exceptional_pullback(this: Derived<F>, f: MonotoneMap) -> Derived<F>, key Key::along("exceptional_pullback", End::Target)
            => this.exceptional_pullback(&f)?;
        /// A[n], which has A^(d+n) in degree d.
        shift(this: Derived<F>, n: Degree) -> Derived<F>, key Key::new("shift", &["by"]) => this.checked_shift(n)?;
        /// A power of the Serre functor, which may be negative.
        serre(this: Derived<F>, power: i32 = 1) -> Derived<F>, key Key::new("serre", &["power"]) => this.serre(power)?;
        /// τA = (SA)[−1].
        auslander_reiten_translate(this: Derived<F>) -> Derived<F>, key Key::new("auslander_reiten", &[])
            => this.auslander_reiten_translate()?;
        /// DA = RHom(A, ω).
        verdier_dual(this: Derived<F>) -> Derived<F>, key Key::new("verdier_dual", &[]) => this.verdier_dual()?;
        /// A ⊗ B.
        tensor(this: Derived<F>, other: Derived<F>) -> Derived<F>, key Key::new("tensor", &[]) => this.tensor(&other)?;
        /// RHom(A, B), as an object on the same space.
        sheaf_hom(this: Derived<F>, other: Derived<F>) -> Derived<F>, key Key::new("sheaf_hom", &[]) => this.sheaf_hom(&other)?;
        /// A ⊠ B, on the product of the two spaces.
        external_tensor(this: Derived<F>, other: Derived<F>) -> Derived<F>, key EXTERNAL_TENSOR => this.external_tensor(&other)?;
        /// L_E A, the cone of the evaluation RHom(E, A) ⊗ E → A.
        left_mutation(this: Derived<F>, through: Derived<F>) -> Derived<F>, key Key::new("left_mutation", &["through"])
            => this.left_mutation(&through)?;
        /// R_E A, the cone of the coevaluation shifted by [−1].
        right_mutation(this: Derived<F>, through: Derived<F>) -> Derived<F>, key Key::new("right_mutation", &["through"])
            => this.right_mutation(&through)?;
        /// The constant sheaf, as its minimal injective resolution.
        constant(space: Poset, field: Over<F>) -> Derived<F>, key Key::new("constant", &[])
            => Derived::constant(&space);
        /// The indecomposable injective [x], which is the field on the closure of x.
        injective(space: Poset, element: Name, field: Over<F>) -> Derived<F>, key Key::new("injective", &["at"])
            => Derived::injective(&space, element)?;
        /// The field at one element, resolved.
        simple(space: Poset, element: Name, field: Over<F>) -> Derived<F>, key Key::new("simple", &["at"])
            => Derived::simple(&space, element)?;
        /// The dualizing complex ω.
        dualizing(space: Poset, field: Over<F>) -> Derived<F>, key Key::new("dualizing", &[])
            => Derived::dualizing(&space);
        /// τ≤n A.
        truncate_at_most(this: Derived<F>, n: Degree) -> Derived<F>, key Key::new("truncate", &["at_most"])
            => this.truncate_at_most(n);
        /// τ≥n A.
        truncate_at_least(this: Derived<F>, n: Degree) -> Derived<F>, key Key::new("truncate", &["at_least"])
            => this.truncate_at_least(n);
        /// ᵖτ≤n A.
        perverse_truncate_at_most(this: Derived<F>, t: TStructure, n: Degree) -> Derived<F>,
            key Key::new("perverse_truncate", &["perversity", "at_most"]) => this.perverse_truncate_at_most(&t, n)?;
        /// ᵖτ≥n A.
        perverse_truncate_at_least(this: Derived<F>, t: TStructure, n: Degree) -> Derived<F>,
            key Key::new("perverse_truncate", &["perversity", "at_least"]) => this.perverse_truncate_at_least(&t, n)?;
        /// ᵖHⁿ A, shifted into the heart.
        perverse_cohomology(this: Derived<F>, t: TStructure, n: Degree) -> Derived<F>,
            key Key::new("perverse_cohomology", &["perversity", "degree"]) => this.perverse_cohomology(&t, n)?;
        /// i_!* A, for a t-structure on the target of i.
        intermediate_extension(this: Derived<F>, i: Inclusion, t: TStructure) -> Derived<F>, key INTERMEDIATE_EXTENSION
            => this.intermediate_extension(&i, &t)?;
        /// The covers along which the restriction is an isomorphism on cohomology.
        propagation_set(this: Derived<F>) -> Vec<(Element, Element)>, key Key::new("propagation", &[])
            => this.propagation_set();
    }
    "Morphism" {
        /// Rf_* of this morphism.
        pushforward(this: Morphism<F>, f: MonotoneMap) -> Morphism<F>, key Key::along("pushforward", End::Source)
            => Pushforward::new(&f).morphism(&this)?;
        /// f^* of this morphism.
        pullback(this: Morphism<F>, f: MonotoneMap) -> Morphism<F>, key Key::along("pullback", End::Target)
            => Pullback::new(&f).morphism(&this)?;
        /// i_! of this morphism.
        proper_pushforward(this: Morphism<F>, i: Inclusion) -> Morphism<F>, key Key::along("proper_pushforward", End::Source)
            => ProperPushforward::new(&i).morphism(&this)?;
        /// i^! of this morphism.
        proper_pullback(this: Morphism<F>, i: Inclusion) -> Morphism<F>, key Key::along("proper_pullback", End::Target)
            => ProperPullback::new(&i).morphism(&this)?;
        /// Lf_♯ of this morphism.
        left_pushforward(this: Morphism<F>, f: MonotoneMap) -> Morphism<F>, key Key::along("left_pushforward", End::Source)
            => LeftPushforward::new(&f).morphism(&this)?;
        /// f^× of this morphism.
        exceptional_pullback(this: Morphism<F>, f: MonotoneMap) -> Morphism<F>, key Key::along("exceptional_pullback", End::Target)
            => ExceptionalPullback::new(&f).morphism(&this)?;
        /// The morphism from A[n] to B[n].
        shift(this: Morphism<F>, n: Degree) -> Morphism<F>, key Key::new("shift", &["by"]) => {
            let (source, target) = (this.source().checked_shift(n)?, this.target().checked_shift(n)?);
            Morphism::trusted(&source, &target, this.matrix().clone())
        };
        /// A power of the Serre functor, on this morphism.
        serre(this: Morphism<F>, power: i32 = 1) -> Morphism<F>, key Key::new("serre", &["power"])
            => Serre::new(this.source().poset(), power).morphism(&this)?;
        /// τ of this morphism.
        auslander_reiten_translate(this: Morphism<F>) -> Morphism<F>, key Key::new("auslander_reiten", &[])
            => this.auslander_reiten_translate()?;
        /// The morphism from DB to DA.
        verdier_dual(this: Morphism<F>) -> Morphism<F>, key Key::new("verdier_dual", &[]) => this.verdier_dual()?;
        /// The tensor product of two morphisms.
        tensor(this: Morphism<F>, other: Morphism<F>) -> Morphism<F>, key Key::new("tensor", &[]) => this.tensor(&other)?;
        /// RHom of two morphisms, which is contravariant in this one.
        sheaf_hom(this: Morphism<F>, other: Morphism<F>) -> Morphism<F>, key Key::new("sheaf_hom", &[]) => this.sheaf_hom(&other)?;
        /// The external tensor product of two morphisms.
        external_tensor(this: Morphism<F>, other: Morphism<F>) -> Morphism<F>, key EXTERNAL_TENSOR => this.external_tensor(&other)?;
        /// The identity of an object.
        identity(object: Derived<F>) -> Morphism<F>, key Key::new("identity", &[]) => Morphism::identity(&object);
        /// The domain.
        source(this: Morphism<F>) -> Derived<F>, key Key::new("source", &[]) => this.source().clone();
        /// The codomain.
        target(this: Morphism<F>) -> Derived<F>, key Key::new("target", &[]) => this.target().clone();
    }
    "" {
        /// The dimension of Hom(A, B[n]) for every n.
        hom_dimensions(source: Derived<F>, target: Derived<F>) -> GradedDimension, key Key::new("hom", &[])
            => hom_dimensions(&source, &target)?;
        /// The alternating sum of those dimensions.
        euler_form(source: Derived<F>, target: Derived<F>) -> i64, key Key::new("euler_form", &[]) => euler_form(&source, &target)?;
    }
}
