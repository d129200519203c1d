//! The operations that are also keys of worksheets.

use super::common::*;
use crate::functor::euler_form;
use crate::runtime::dynamic::key::{End, Key};

const EXTERNAL_TENSOR: Key = Key { name: "external_tensor", others: &[], end: End::Anywhere };
const INTERMEDIATE_EXTENSION: Key =
    Key { name: "intermediate_extension", others: &["along", "perversity"], end: End::Source };

table! {
    "Poset" {
        /// The poset with the same elements in the opposite order.
        opposite(this: Poset) -> Poset, key Key::new("opposite", &[]) => this.opposite();
        /// The product poset, whose elements are named (x,y).
        /// `other`: The second factor.
        product(this: Poset, other: Poset) -> Poset, key Key::new("product", &[]) => this.product(&other)?;
    }
    "SimplicialComplex" {
        /// The intersection complex for the stratification by skeleta, with the generic stalk in degree 0.
        /// `perversity`: One of the four words, or its value at each codimension.
        /// Refused if the complex is not pure, or the values are no perversity.
        intersection_complex(this: SimplicialComplex, perversity: Perversity, field: Over<F>) -> Derived<F>,
            key Key::new("intersection", &["perversity"]) => this.intersection_complex(&perversity)?;
        /// The dimensions of the Borel–Moore homology of a locally closed set, with H_n in degree n.
        borel_moore_homology(this: SimplicialComplex, set: LocallyClosed, field: Over<F>) -> GradedDimension,
            key Key::new("borel_moore", &["on"]) => this.borel_moore_homology::<F>(&set)?;
    }
    "InjectiveComplex" {
        /// The dimension of the hypercohomology in each degree where it is not zero.
        hypercohomology(this: InjectiveComplex<F>) -> GradedDimension, key Key::new("hypercohomology", &[]) => this.hypercohomology();
        /// The dimensions of the cohomology of each stalk that has any, by element and degree.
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
        /// Whether this object and another are isomorphic in D^b. Both answers are exact.
        is_isomorphic(this: Derived<F>, other: Derived<F>) -> bool, key Key::new("isomorphic", &[]) => this.is_isomorphic(&other)?;
        /// The cohomology sheaf Hⁿ A, resolved, as an object in degree 0.
        /// `n`: The degree of the cohomology.
        cohomology(this: Derived<F>, n: Degree) -> Derived<F>, key Key::new("cohomology", &["degree"]) => this.cohomology(n);
        /// The derived direct image Rf_* A. Its stalk at y is the hypercohomology of A on the preimage of the star of
        /// y.
        /// `f`: A map from the poset of A.
        pushforward(this: Derived<F>, f: MonotoneMap) -> Derived<F>, key Key::along("pushforward", End::Source) => this.pushforward(&f)?;
        /// The pullback f^* A, whose stalk at x is that of A at f(x).
        /// `f`: A map into the poset of A.
        pullback(this: Derived<F>, f: MonotoneMap) -> Derived<F>, key Key::along("pullback", End::Target) => this.pullback(&f)?;
        /// The extension by zero i_! A.
        /// `i`: An inclusion of the poset of A as a locally closed set.
        proper_pushforward(this: Derived<F>, i: Inclusion) -> Derived<F>, key Key::along("proper_pushforward", End::Source)
            => this.proper_pushforward(&i)?;
        /// The part i^! A of this object that has its support in a locally closed set.
        /// `i`: The inclusion of that set in the poset of A.
        proper_pullback(this: Derived<F>, i: Inclusion) -> Derived<F>, key Key::along("proper_pullback", End::Target)
            => this.proper_pullback(&i)?;
        /// The image Lf_♯ A under the left adjoint of f^*. Its stalk at y is the homotopy colimit of A over the x with
        /// f(x) ≤ y.
        /// `f`: A map from the poset of A.
        left_pushforward(this: Derived<F>, f: MonotoneMap) -> Derived<F>, key Key::along("left_pushforward", End::Source)
            => this.left_pushforward(&f)?;
        /// The image f^× A under the right adjoint of Rf_*.
        /// `f`: A map into the poset of A.
        exceptional_pullback(this: Derived<F>, f: MonotoneMap) -> Derived<F>, key Key::along("exceptional_pullback", End::Target)
            => this.exceptional_pullback(&f)?;
        /// The shift A[n], which has A^(d+n) in degree d. `a[n]` gives it too.
        /// `n`: The number of degrees by which it moves down.
        shift(this: Derived<F>, n: Degree) -> Derived<F>, key Key::new("shift", &["by"]) => this.checked_shift(n)?;
        /// Its image under a power of the Serre functor S, for which Hom(A, B) is dual to Hom(B, SA).
        serre(this: Derived<F>, power: i32 = 1) -> Derived<F>, key Key::new("serre", &["power"]) => this.serre(power)?;
        /// The Auslander–Reiten translate τA = (SA)[−1] in D^b.
        auslander_reiten_translate(this: Derived<F>) -> Derived<F>, key Key::new("auslander_reiten", &[])
            => this.auslander_reiten_translate()?;
        /// The Verdier dual DA = RHom(A, ω). On a simplicial complex DDA ≅ A, and on other posets that can fail.
        verdier_dual(this: Derived<F>) -> Derived<F>, key Key::new("verdier_dual", &[]) => this.verdier_dual()?;
        /// The tensor product A ⊗ B, stalk by stalk.
        tensor(this: Derived<F>, other: Derived<F>) -> Derived<F>, key Key::new("tensor", &[]) => this.tensor(&other)?;
        /// The sheaf Hom RHom(A, B), as an object on the same poset.
        sheaf_hom(this: Derived<F>, other: Derived<F>) -> Derived<F>, key Key::new("sheaf_hom", &[]) => this.sheaf_hom(&other)?;
        /// The external tensor product A ⊠ B, on the product of the two posets.
        /// `other`: The object B, on any poset.
        external_tensor(this: Derived<F>, other: Derived<F>) -> Derived<F>, key EXTERNAL_TENSOR => this.external_tensor(&other)?;
        /// The left mutation L_E A, which is the cone of the evaluation RHom(E, A) ⊗ E → A.
        /// `through`: The object E, on the same poset.
        left_mutation(this: Derived<F>, through: Derived<F>) -> Derived<F>, key Key::new("left_mutation", &["through"])
            => this.left_mutation(&through)?;
        /// The right mutation R_E A, which is the cone of the coevaluation, shifted by [−1].
        /// `through`: The object E, on the same poset.
        right_mutation(this: Derived<F>, through: Derived<F>) -> Derived<F>, key Key::new("right_mutation", &["through"])
            => this.right_mutation(&through)?;
        /// The constant sheaf, as its minimal injective resolution.
        constant(space: Poset, field: Over<F>) -> Derived<F>, key Key::new("constant", &[])
            => Derived::constant(&space);
        /// The indecomposable injective [x], which is the field on the closure of x.
        injective(space: Poset, element: Name, field: Over<F>) -> Derived<F>, key Key::new("injective", &["at"])
            => Derived::injective(&space, element)?;
        /// The simple sheaf, which is the field at one element and zero elsewhere, resolved.
        simple(space: Poset, element: Name, field: Over<F>) -> Derived<F>, key Key::new("simple", &["at"])
            => Derived::simple(&space, element)?;
        /// The dualizing complex ω, which is the image of the constant sheaf under the Serre functor.
        dualizing(space: Poset, field: Over<F>) -> Derived<F>, key Key::new("dualizing", &[])
            => Derived::dualizing(&space);
        /// The truncation τ≤n A.
        /// `n`: The highest degree whose cohomology sheaf is kept.
        truncate_at_most(this: Derived<F>, n: Degree) -> Derived<F>, key Key::new("truncate", &["at_most"])
            => this.truncate_at_most(n);
        /// The truncation τ≥n A.
        /// `n`: The lowest degree whose cohomology sheaf is kept.
        truncate_at_least(this: Derived<F>, n: Degree) -> Derived<F>, key Key::new("truncate", &["at_least"])
            => this.truncate_at_least(n);
        /// The truncation ᵖτ≤n A for a perversity.
        /// `n`: The highest perverse degree that is kept.
        perverse_truncate_at_most(this: Derived<F>, t: TStructure, n: Degree) -> Derived<F>,
            key Key::new("perverse_truncate", &["perversity", "at_most"]) => this.perverse_truncate_at_most(&t, n)?;
        /// The truncation ᵖτ≥n A for a perversity.
        /// `n`: The lowest perverse degree that is kept.
        perverse_truncate_at_least(this: Derived<F>, t: TStructure, n: Degree) -> Derived<F>,
            key Key::new("perverse_truncate", &["perversity", "at_least"]) => this.perverse_truncate_at_least(&t, n)?;
        /// The perverse cohomology ᵖHⁿ A, shifted into the heart.
        /// `n`: The perverse degree.
        perverse_cohomology(this: Derived<F>, t: TStructure, n: Degree) -> Derived<F>,
            key Key::new("perverse_cohomology", &["perversity", "degree"]) => this.perverse_cohomology(&t, n)?;
        /// The intermediate extension i_!* A, which is the image of ᵖH⁰ i_! A → ᵖH⁰ Ri_* A.
        /// `i`: An inclusion of the poset of A.
        /// `t`: A t-structure on the target of i.
        /// Refused if A is not perverse for the restriction of t.
        intermediate_extension(this: Derived<F>, i: Inclusion, t: TStructure) -> Derived<F>, key INTERMEDIATE_EXTENSION
            => this.intermediate_extension(&i, &t)?;
        /// The pairs x ≤ y between which every restriction is an isomorphism on cohomology.
        propagation_set(this: Derived<F>) -> Vec<(Element, Element)>, key Key::new("propagation", &[])
            => this.propagation_set();
    }
    "Morphism" {
        /// Its image under the derived direct image Rf_*.
        /// `f`: A map from its poset.
        pushforward(this: Morphism<F>, f: MonotoneMap) -> Morphism<F>, key Key::along("pushforward", End::Source)
            => Pushforward::new(&f).morphism(&this)?;
        /// Its image under the pullback f^*.
        /// `f`: A map into its poset.
        pullback(this: Morphism<F>, f: MonotoneMap) -> Morphism<F>, key Key::along("pullback", End::Target)
            => Pullback::new(&f).morphism(&this)?;
        /// Its image under the extension by zero i_!.
        /// `i`: An inclusion of its poset as a locally closed set.
        proper_pushforward(this: Morphism<F>, i: Inclusion) -> Morphism<F>, key Key::along("proper_pushforward", End::Source)
            => ProperPushforward::new(&i).morphism(&this)?;
        /// Its image under i^!.
        /// `i`: The inclusion of a locally closed set in its poset.
        proper_pullback(this: Morphism<F>, i: Inclusion) -> Morphism<F>, key Key::along("proper_pullback", End::Target)
            => ProperPullback::new(&i).morphism(&this)?;
        /// Its image under Lf_♯, the left adjoint of f^*.
        /// `f`: A map from its poset.
        left_pushforward(this: Morphism<F>, f: MonotoneMap) -> Morphism<F>, key Key::along("left_pushforward", End::Source)
            => LeftPushforward::new(&f).morphism(&this)?;
        /// Its image under f^×, the right adjoint of Rf_*.
        /// `f`: A map into its poset.
        exceptional_pullback(this: Morphism<F>, f: MonotoneMap) -> Morphism<F>, key Key::along("exceptional_pullback", End::Target)
            => ExceptionalPullback::new(&f).morphism(&this)?;
        /// The shifted morphism A[n] → B[n], which `f[n]` gives too.
        /// `n`: The number of degrees by which it moves down.
        shift(this: Morphism<F>, n: Degree) -> Morphism<F>, key Key::new("shift", &["by"]) => {
            let (source, target) = (this.source().checked_shift(n)?, this.target().checked_shift(n)?);
            Morphism::trusted(&source, &target, this.matrix().clone())
        };
        /// Its image under a power of the Serre functor.
        serre(this: Morphism<F>, power: i32 = 1) -> Morphism<F>, key Key::new("serre", &["power"])
            => Serre::new(this.source().poset(), power).morphism(&this)?;
        /// Its image under the Auslander–Reiten translate τ.
        auslander_reiten_translate(this: Morphism<F>) -> Morphism<F>, key Key::new("auslander_reiten", &[])
            => this.auslander_reiten_translate()?;
        /// For a morphism A → B, the Verdier dual morphism DB → DA.
        verdier_dual(this: Morphism<F>) -> Morphism<F>, key Key::new("verdier_dual", &[]) => this.verdier_dual()?;
        /// The tensor product f ⊗ g of two morphisms.
        tensor(this: Morphism<F>, other: Morphism<F>) -> Morphism<F>, key Key::new("tensor", &[]) => this.tensor(&other)?;
        /// For this morphism A′ → A and another B → B′, the morphism RHom(A, B) → RHom(A′, B′).
        sheaf_hom(this: Morphism<F>, other: Morphism<F>) -> Morphism<F>, key Key::new("sheaf_hom", &[]) => this.sheaf_hom(&other)?;
        /// The external tensor product f ⊠ g, on the product of the two posets.
        /// `other`: The morphism g, on any poset.
        external_tensor(this: Morphism<F>, other: Morphism<F>) -> Morphism<F>, key EXTERNAL_TENSOR => this.external_tensor(&other)?;
        /// The identity morphism of an object.
        identity(object: Derived<F>) -> Morphism<F>, key Key::new("identity", &[]) => Morphism::identity(&object);
        /// The object that it starts from.
        source(this: Morphism<F>) -> Derived<F>, key Key::new("source", &[]) => this.source().clone();
        /// The object that it goes to.
        target(this: Morphism<F>) -> Derived<F>, key Key::new("target", &[]) => this.target().clone();
    }
    "" {
        /// The dimension of Hom(A, B[n]) for every n where it is not zero. It is quicker than `hom`, since it finds no
        /// basis.
        hom_dimensions(source: Derived<F>, target: Derived<F>) -> GradedDimension, key Key::new("hom", &[])
            => hom_dimensions(&source, &target)?;
        /// The alternating sum of the dimensions of Hom(A, B[n]), from the two classes alone.
        euler_form(source: Derived<F>, target: Derived<F>) -> i64, key Key::new("euler_form", &[]) => euler_form(&source, &target)?;
    }
}
