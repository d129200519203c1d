//! Each function that this release added, with its types. All of this only has to compile. The few that return
//! `impl Trait` are in `traits.rs`.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::path::Path;
use std::time::Duration;

use posheaf::algebra::{Algebra, Arrow, Bracket, Presentation, Quiver, Relation, Vertex};
use posheaf::budget::{Budget, Progress};
use posheaf::depth::{Depth, Obstruction, Property};
use posheaf::functor::natural::{AnyFunctor, Identity, Shift, Square, Transformation};
use posheaf::functor::{Functor, IntegralTransform, LeftAdjoint, Perversity};
use posheaf::io::{FileSpace, Format, ReadOptions, Reading, Remedy, Warning};
use posheaf::laws::{Draw, Verdict};
use posheaf::monodromy::FundamentalGroup;
use posheaf::num_bigint::BigInt;
use posheaf::persistence::{
    Bar, Cell, CellComplex, Chain, ConleyComplex, ExtendedBar, ExtendedBarcode, Grade, GradePoset, GradedComplex,
    Module, ModuleSummand, SignedBar, ToGrade, Value, Zigzag, ZigzagBar, ZigzagBarcode,
};
use posheaf::perverse::{Specialization, TStructure};
use posheaf::render::Hasse;
use posheaf::representation::{AuslanderReitenQuiver, CalabiYau, ExceptionalSequence, Shifted, TiltingEquivalence};
use posheaf::spaces::Dynkin;
use posheaf::spectral::{Bidegree, Page, SpectralSequence};
use posheaf::{
    Closed, Degree, Derived, Element, ElementName, Error, Field, Fp, GradedDimension, Hom, Inclusion, InjectiveComplex,
    Isomorphism, LabeledMatrix, LocallyClosed, Matrix, MonotoneMap, Morphism, Open, Poset, Rational, Result, Runtime,
    Sheaf, SheafMap, SimplicialComplex, SimplicialMap, Space, Subset, Triangle, Untagged, io, microlocal, persistence,
};

/// Calls each function of a type or a module, on arguments of these types. The caller is generic wherever the
/// function is, with the bounds in brackets and no others. Nothing calls it in turn, so no code is made for it.
macro_rules! signatures {
    (mod $module:path; $($functions:tt)*) => {
        const _: () = {
            use $module as module;
            signatures!(@each [] [module] $($functions)*);
        };
    };
    (impl $generics:tt $owner:ty; $($functions:tt)*) => {
        signatures!(@each $generics [<$owner>] $($functions)*);
    };
    (@each $generics:tt $owner:tt
        $(fn $name:ident $(<$($given:ident),*>)? ($($arguments:tt)*) -> $result:ty $(where $bounds:tt)?;)*
    ) => {
        $(signatures!(@one $generics $owner $name [$($($given)*)?] ($($arguments)*) $result; $($bounds)?);)*
    };
    (@one [$($($generics:tt)+)?] [$($owner:tt)*] $name:ident [$($given:ident)*]
        ($($argument:ident: $type:ty),* $(,)?) $result:ty; $([$($bounds:tt)*])?
    ) => {
        const _: () = {
            fn caller<$($($generics)+,)? $($($bounds)*)?>($($argument: $type),*) {
                let _: $result = $($owner)*::$name::<$($given),*>($($argument),*);
            }
        };
    };
}

signatures! {
    impl [F: Field, S] Derived<F, S>;
    fn intermediate_extension<T>(this: &Derived<F, S>, i: &Inclusion<S, T>, t: &TStructure<T>) -> Result<Derived<F, T>>
        where [T];
}

signatures! {
    impl [F: Field, T] Derived<F, T>;
    fn almost_split_triangle(this: &Derived<F, T>) -> Result<Triangle<F, T>>;
    fn cohomology(this: &Derived<F, T>, n: Degree) -> Derived<F, T>;
    fn endomorphism_algebra(this: &Derived<F, T>) -> Result<Algebra<F, T>>;
    fn ext_algebra(this: &Derived<F, T>) -> Result<Algebra<F, T>>;
    fn is_exceptional(this: &Derived<F, T>) -> Result<bool>;
    fn is_perverse(this: &Derived<F, T>, t: &TStructure<T>) -> Result<bool>;
    fn is_tilting(this: &Derived<F, T>) -> Result<bool>;
    fn left_mutation(this: &Derived<F, T>, through: &Derived<F, T>) -> Result<Derived<F, T>>;
    fn perverse_cohomology(this: &Derived<F, T>, t: &TStructure<T>, n: Degree) -> Result<Derived<F, T>>;
    fn perverse_truncate_at_least(this: &Derived<F, T>, t: &TStructure<T>, n: Degree) -> Result<Derived<F, T>>;
    fn perverse_truncate_at_most(this: &Derived<F, T>, t: &TStructure<T>, n: Degree) -> Result<Derived<F, T>>;
    fn perverse_truncation_triangle(this: &Derived<F, T>, t: &TStructure<T>, n: Degree) -> Result<Triangle<F, T>>;
    fn right_mutation(this: &Derived<F, T>, through: &Derived<F, T>) -> Result<Derived<F, T>>;
    fn simple(space: &impl Space<Tag = T>, element: impl ElementName) -> Result<Derived<F, T>>;
}

signatures! {
    impl [] Error;
    fn remedy(this: &Error) -> Option<Remedy>;
}

signatures! {
    impl [const SLOT: usize] Fp<Runtime<SLOT>>;
    fn modulus() -> Result<u64>;
}

signatures! {
    impl [F: Field, T] Hom<F, T>;
    fn iter(this: &Hom<F, T>) -> std::slice::Iter<'_, Morphism<F, T>>;
    fn random(this: &Hom<F, T>, seed: u64) -> Morphism<F, T>;
}

signatures! {
    impl [S, T] Inclusion<S, T>;
    fn composed<U>(this: &Inclusion<S, T>, next: &Inclusion<T, U>) -> Result<Inclusion<S, U>> where [U];
}

signatures! {
    impl [F: Field] InjectiveComplex<F>;
    fn evcxr_display(this: &InjectiveComplex<F>) -> ();
}

signatures! {
    impl [F: Field] LabeledMatrix<F>;
    fn evcxr_display(this: &LabeledMatrix<F>) -> ();
}

signatures! {
    impl [F: Field] Matrix<F>;
    fn checked_identity(size: usize) -> Result<Matrix<F>>;
    fn checked_zero(rows: usize, columns: usize) -> Result<Matrix<F>>;
    fn evcxr_display(this: &Matrix<F>) -> ();
}

signatures! {
    impl [S, T] MonotoneMap<S, T>;
    fn mapping_cone(this: &MonotoneMap<S, T>) -> Result<(Poset, Inclusion)>;
    fn product<U, V>(this: &MonotoneMap<S, T>, other: &MonotoneMap<U, V>) -> Result<MonotoneMap> where [U, V];
}

signatures! {
    impl [F: Field, T] Morphism<F, T>;
    fn curry(this: &Morphism<F, T>, a: &Derived<F, T>, b: &Derived<F, T>) -> Result<Morphism<F, T>>;
    fn evcxr_display(this: &Morphism<F, T>) -> ();
    fn uncurry(this: &Morphism<F, T>, b: &Derived<F, T>, c: &Derived<F, T>) -> Result<Morphism<F, T>>;
}

signatures! {
    impl [] Poset;
    fn bruhat_order(n: usize) -> Result<Poset>;
    fn closed_where(this: &Poset, test: impl FnMut(&Element) -> bool) -> Result<Closed>;
    fn crown(n: usize) -> Result<Poset>;
    fn cubical_complex(boxes: impl IntoIterator<Item = impl IntoIterator<Item = RangeInclusive<i32>>>) -> Result<Poset>;
    fn disjoint_union(this: &Poset, other: &Poset) -> Result<(Poset, [Inclusion; 2])>;
    fn dynkin(diagram: Dynkin) -> Result<Poset>;
    fn evcxr_display(this: &Poset) -> ();
    fn fence(len: usize) -> Result<Poset>;
    fn join(this: &Poset, other: &Poset) -> Result<(Poset, [Inclusion; 2])>;
    fn locally_closed_where(this: &Poset, test: impl FnMut(&Element) -> bool) -> Result<LocallyClosed>;
    fn open_where(this: &Poset, test: impl FnMut(&Element) -> bool) -> Result<Open>;
    fn partition_lattice(n: usize) -> Result<Poset>;
    fn quotient(
        this: &Poset,
        sets: impl IntoIterator<Item = impl IntoIterator<Item = impl ElementName>>,
    ) -> Result<(Poset, MonotoneMap)>;
    fn subset_where(this: &Poset, test: impl FnMut(&Element) -> bool) -> Subset;
    fn weak_order(n: usize) -> Result<Poset>;
    fn wedge(
        this: &Poset,
        base: impl ElementName,
        other: &Poset,
        other_base: impl ElementName,
    ) -> Result<(Poset, [Inclusion; 2])>;
}

signatures! {
    impl [F: Field] Sheaf<F>;
    fn is_locally_constant(this: &Sheaf<F>) -> bool;
    fn new(
        poset: &Poset,
        stalks: impl IntoIterator<Item = (impl ElementName, usize)>,
        restrictions: impl IntoIterator<Item = (impl ElementName, impl ElementName, impl Into<Matrix<F>>)>,
    ) -> Result<Sheaf<F>>;
}

signatures! {
    impl [F: Field] SheafMap<F>;
    fn from_fn<M>(source: &Sheaf<F>, target: &Sheaf<F>, component: impl FnMut(&Element) -> M) -> Result<SheafMap<F>>
        where [M: Into<Matrix<F>>];
}

signatures! {
    impl [] SimplicialComplex;
    fn chessboard_complex(rows: usize, columns: usize) -> Result<SimplicialComplex>;
    fn complex_projective_plane() -> SimplicialComplex;
    fn disjoint_union(
        this: &SimplicialComplex,
        other: &SimplicialComplex,
    ) -> Result<(SimplicialComplex, [Inclusion; 2])>;
    fn dunce_hat() -> SimplicialComplex;
    fn join(this: &SimplicialComplex, other: &SimplicialComplex) -> Result<(SimplicialComplex, [Inclusion; 2])>;
    fn lens_space(p: usize, q: usize) -> Result<SimplicialComplex>;
    fn link(this: &SimplicialComplex, simplex: impl ElementName) -> Result<(SimplicialComplex, Inclusion)>;
    fn matching_complex(n: usize) -> Result<SimplicialComplex>;
    fn moore_space(order: usize, degree: usize) -> Result<SimplicialComplex>;
    fn nonorientable_surface(genus: usize, holes: usize) -> Result<SimplicialComplex>;
    fn orientable_surface(genus: usize, holes: usize) -> Result<SimplicialComplex>;
    fn poincare_sphere() -> SimplicialComplex;
    fn quotient(
        this: &SimplicialComplex,
        sets: impl IntoIterator<Item = impl IntoIterator<Item = impl ElementName>>,
    ) -> Result<(SimplicialComplex, SimplicialMap)>;
    fn real_projective_space(n: usize) -> Result<SimplicialComplex>;
    fn simplicial_product(
        this: &SimplicialComplex,
        other: &SimplicialComplex,
    ) -> Result<(SimplicialComplex, [SimplicialMap; 2])>;
    fn wedge(
        this: &SimplicialComplex,
        base: impl ElementName,
        other: &SimplicialComplex,
        other_base: impl ElementName,
    ) -> Result<(SimplicialComplex, [Inclusion; 2])>;
}

signatures! {
    impl [] SimplicialMap;
    fn from_fn<N>(
        source: &SimplicialComplex,
        target: &SimplicialComplex,
        image: impl FnMut(&Element) -> N,
    ) -> Result<SimplicialMap> where [N: ElementName];
}

signatures! {
    impl [F: Field, T] Triangle<F, T>;
    fn verdier_dual(this: &Triangle<F, T>) -> Result<Triangle<F, T>>;
}

signatures! {
    mod posheaf::algebra;
    fn massey_product<F, T>(x: &Morphism<F, T>, y: &Morphism<F, T>, z: &Morphism<F, T>) -> Result<Bracket<F, T>>
        where [F: Field, T];
    fn toda_bracket<F, T>(u: &Morphism<F, T>, v: &Morphism<F, T>, w: &Morphism<F, T>) -> Result<Bracket<F, T>>
        where [F: Field, T];
}

signatures! {
    impl [F: Field, T] Algebra<F, T>;
    fn basis(this: &Algebra<F, T>) -> Vec<(Degree, Morphism<F, T>)>;
    fn coordinates(this: &Algebra<F, T>, morphism: &Morphism<F, T>) -> Result<Vec<F>>;
    fn dimension(this: &Algebra<F, T>) -> usize;
    fn dimensions(this: &Algebra<F, T>) -> GradedDimension;
    fn morphism(this: &Algebra<F, T>, element: &[F], n: Degree) -> Result<Morphism<F, T>>;
    fn object(this: &Algebra<F, T>) -> &Derived<F, T>;
    fn presentation(this: &Algebra<F, T>) -> Result<Presentation<F, T>>;
    fn product(this: &Algebra<F, T>, x: &[F], y: &[F]) -> Result<Vec<F>>;
    fn quiver(this: &Algebra<F, T>) -> Result<Quiver<F, T>>;
    fn radical(this: &Algebra<F, T>) -> Result<Vec<(Degree, Morphism<F, T>)>>;
    fn structure_constants(this: &Algebra<F, T>) -> &Matrix<F>;
    fn unit(this: &Algebra<F, T>) -> Vec<F>;
}

signatures! {
    impl [F: Field, T] Bracket<F, T>;
    fn contains(this: &Bracket<F, T>, morphism: &Morphism<F, T>) -> Result<bool>;
    fn contains_zero(this: &Bracket<F, T>) -> bool;
    fn indeterminacy(this: &Bracket<F, T>) -> Vec<Morphism<F, T>>;
    fn representative(this: &Bracket<F, T>) -> &Morphism<F, T>;
}

signatures! {
    impl [F: Field, T] Presentation<F, T>;
    fn generators(this: &Presentation<F, T>) -> &[(Degree, Morphism<F, T>)];
    fn relations(this: &Presentation<F, T>) -> &[Relation<F>];
}

signatures! {
    impl [F: Field, T] Quiver<F, T>;
    fn arrows(this: &Quiver<F, T>) -> &[Arrow<F, T>];
    fn evcxr_display(this: &Quiver<F, T>) -> ();
    fn to_svg(this: &Quiver<F, T>) -> Result<String>;
    fn vertices(this: &Quiver<F, T>) -> &[Vertex<F, T>];
}

signatures! {
    impl [F: Field] Relation<F>;
    fn terms(this: &Relation<F>) -> &[(F, Vec<usize>)];
}

signatures! {
    impl [] Budget;
    fn cancel(this: &Budget) -> ();
    fn memory(this: Budget, bytes: u64) -> Budget;
    fn new() -> Budget;
    fn on_progress(this: Budget, listener: impl Fn(&Progress) + Send + Sync + 'static) -> Budget;
    fn run<T>(this: &Budget, work: impl FnOnce() -> Result<T>) -> Result<T> where [T];
    fn run_parallel<T>(this: &Budget, work: impl FnOnce() -> Result<T> + Send) -> Result<T> where [T: Send];
    fn time(this: Budget, limit: Duration) -> Budget;
}

signatures! {
    impl [] Depth;
    fn depth(this: &Depth) -> usize;
    fn is_buchsbaum(this: &Depth) -> bool;
    fn is_cohen_macaulay(this: &Depth) -> bool;
    fn is_gorenstein_star(this: &Depth) -> bool;
    fn krull_dimension(this: &Depth) -> usize;
    fn obstruction(this: &Depth, property: Property) -> Option<Obstruction>;
    fn of_sheaf<F>(sheaf: &Sheaf<F>) -> Result<Depth> where [F: Field];
    fn of_space<F>(space: &Poset) -> Result<Depth> where [F: Field];
}

signatures! {
    mod posheaf::functor;
    fn integral_transform<F, X, Y>(
        kernel: &Derived<F>,
        source: &X,
        target: &Y,
    ) -> Result<IntegralTransform<F, X::Tag, Y::Tag>> where [F: Field, X: Space, Y: Space];
}

signatures! {
    mod posheaf::functor::natural;
    fn associator<F, T>(b: &Derived<F, T>, c: &Derived<F, T>) -> Result<Transformation<F, T, T>>
        where [F: Field, T: 'static];
    fn base_change<F>(square: &Square) -> Transformation<F> where [F: Field];
    fn compose_exceptional_pullbacks<F, S, T, U>(
        f: &MonotoneMap<S, T>,
        g: &MonotoneMap<T, U>,
    ) -> Result<Transformation<F, U, S>> where [F: Field, S: 'static, T: 'static, U: 'static];
    fn compose_left_pushforwards<F, S, T, U>(
        f: &MonotoneMap<S, T>,
        g: &MonotoneMap<T, U>,
    ) -> Result<Transformation<F, S, U>> where [F: Field, S: 'static, T: 'static, U: 'static];
    fn compose_proper_pullbacks<F, S, T, U>(
        i: &Inclusion<S, T>,
        j: &Inclusion<T, U>,
    ) -> Result<Transformation<F, U, S>> where [F: Field, S: 'static, T: 'static, U: 'static];
    fn compose_proper_pushforwards<F, S, T, U>(
        i: &Inclusion<S, T>,
        j: &Inclusion<T, U>,
    ) -> Result<Transformation<F, S, U>> where [F: Field, S: 'static, T: 'static, U: 'static];
    fn compose_pullbacks<F, S, T, U>(f: &MonotoneMap<S, T>, g: &MonotoneMap<T, U>) -> Result<Transformation<F, U, S>>
        where [F: Field, S: 'static, T: 'static, U: 'static];
    fn compose_pushforwards<F, S, T, U>(
        f: &MonotoneMap<S, T>,
        g: &MonotoneMap<T, U>,
    ) -> Result<Transformation<F, S, U>> where [F: Field, S: 'static, T: 'static, U: 'static];
    fn counit<F, L>(left: &L) -> Transformation<F, L::Target, L::Target>
        where [F: Field, L: LeftAdjoint<F, Right: Send + Sync> + Clone + Send + Sync + 'static];
    fn cylinder<F, S, T>(f: &MonotoneMap<S, T>) -> Transformation<F, T, S> where [F: Field, S: 'static, T: 'static];
    fn double_dual<F, T>() -> Transformation<F, T, T> where [F: Field, T: 'static];
    fn dual_of_shift<F, T>(a: &Derived<F, T>, n: i32) -> Result<Isomorphism<F, T>> where [F: Field, T];
    fn from_truncation<F, T>(n: Degree) -> Transformation<F, T, T> where [F: Field, T: 'static];
    fn kunneth<F>(f: &MonotoneMap, g: &MonotoneMap, b: &Derived<F>) -> Result<Transformation<F>> where [F: Field];
    fn projection_formula<F, S, T>(f: &MonotoneMap<S, T>, b: &Derived<F, T>) -> Result<Transformation<F, S, T>>
        where [F: Field, S: 'static, T: 'static];
    fn proper_pullback_base_change<F>(f: &MonotoneMap, set: &LocallyClosed) -> Result<Transformation<F>>
        where [F: Field];
    fn proper_pushforward_base_change<F>(f: &MonotoneMap, set: &LocallyClosed) -> Result<Transformation<F>>
        where [F: Field];
    fn pullback_of_tensor<F, S, T>(f: &MonotoneMap<S, T>, b: &Derived<F, T>) -> Result<Transformation<F, T, S>>
        where [F: Field, S: 'static, T: 'static];
    fn serre_pairing<F, T>(a: &Derived<F, T>, b: &Derived<F, T>) -> Result<Matrix<F>> where [F: Field, T];
    fn serre_trace<F, T>(morphism: &Morphism<F, T>) -> Result<F> where [F: Field, T];
    fn tensor_unit<F, T>(space: &impl Space<Tag = T>) -> Result<Transformation<F, T, T>> where [F: Field, T: 'static];
    fn to_truncation<F, T>(n: Degree) -> Transformation<F, T, T> where [F: Field, T: 'static];
    fn unit<F, L>(left: &L) -> Transformation<F, L::Source, L::Source>
        where [F: Field, L: LeftAdjoint<F, Right: Send + Sync> + Clone + Send + Sync + 'static];
}

signatures! {
    impl [F: Field, S: 'static, T: 'static] AnyFunctor<F, S, T>;
    fn from_fn(
        object: impl Fn(&Derived<F, S>) -> Result<Derived<F, T>> + Send + Sync + 'static,
        morphism: impl Fn(&Morphism<F, S>) -> Result<Morphism<F, T>> + Send + Sync + 'static,
    ) -> AnyFunctor<F, S, T>;
    fn new(functor: impl Functor<F, Source = S, Target = T> + Send + Sync + 'static) -> AnyFunctor<F, S, T>;
    fn then<U>(
        this: &AnyFunctor<F, S, T>,
        next: impl Functor<F, Source = T, Target = U> + Send + Sync + 'static,
    ) -> AnyFunctor<F, S, U> where [U: 'static];
}

signatures! {
    impl [T] Identity<T>;
    fn new() -> Identity<T>;
}

signatures! {
    impl [T] Shift<T>;
    fn new(n: i32) -> Shift<T>;
}

signatures! {
    impl [] Square;
    fn bottom(this: &Square) -> &MonotoneMap;
    fn fibre_product<X, Y, Z>(right: &MonotoneMap<X, Z>, bottom: &MonotoneMap<Y, Z>) -> Result<Square> where [X, Y, Z];
    fn left(this: &Square) -> &MonotoneMap;
    fn new<W, X, Y, Z>(
        top: &MonotoneMap<W, X>,
        left: &MonotoneMap<W, Y>,
        right: &MonotoneMap<X, Z>,
        bottom: &MonotoneMap<Y, Z>,
    ) -> Result<Square> where [W, X, Y, Z];
    fn over<X, Y>(right: &MonotoneMap<X, Y>, set: &LocallyClosed) -> Result<Square> where [X, Y];
    fn right(this: &Square) -> &MonotoneMap;
    fn top(this: &Square) -> &MonotoneMap;
}

signatures! {
    impl [F: Field, S: 'static, T: 'static] Transformation<F, S, T>;
    fn at(this: &Transformation<F, S, T>, object: &Derived<F, S>) -> Result<Morphism<F, T>>;
    fn followed_by<U>(
        this: &Transformation<F, S, T>,
        functor: impl Functor<F, Source = T, Target = U> + Send + Sync + 'static,
    ) -> Transformation<F, S, U> where [U: 'static];
    fn horizontal<U>(this: &Transformation<F, S, T>, next: &Transformation<F, T, U>) -> Transformation<F, S, U>
        where [U: 'static];
    fn identity(functor: impl Functor<F, Source = S, Target = T> + Send + Sync + 'static) -> Transformation<F, S, T>;
    fn inverse(this: &Transformation<F, S, T>) -> Transformation<F, S, T>;
    fn left_mate<G, M, L, H>(
        this: &Transformation<F, S, T>,
        first: (&G, &M),
        second: (&L, &H),
    ) -> Transformation<F, L::Source, M::Target> where [
        G: Functor<F, Source = L::Source, Target = T> + Clone + Send + Sync + 'static,
        M: LeftAdjoint<F, Source = T, Right: Send + Sync> + Clone + Send + Sync + 'static,
        L: LeftAdjoint<F, Target = S, Right: Send + Sync> + Clone + Send + Sync + 'static,
        H: Functor<F, Source = S, Target = M::Target> + Clone + Send + Sync + 'static,
    ];
    fn new(
        source: impl Functor<F, Source = S, Target = T> + Send + Sync + 'static,
        target: impl Functor<F, Source = S, Target = T> + Send + Sync + 'static,
        component: impl Fn(&Derived<F, S>) -> Result<Morphism<F, T>> + Send + Sync + 'static,
    ) -> Transformation<F, S, T>;
    fn preceded_by<R>(
        this: &Transformation<F, S, T>,
        functor: impl Functor<F, Source = R, Target = S> + Send + Sync + 'static,
    ) -> Transformation<F, R, T> where [R: 'static];
    fn right_mate<G, M, L, H>(
        this: &Transformation<F, S, T>,
        first: (&G, &M),
        second: (&L, &H),
    ) -> Transformation<F, L::Target, G::Target> where [
        G: Functor<F, Source = S> + Clone + Send + Sync + 'static,
        M: LeftAdjoint<F, Source = G::Target, Target = T, Right: Send + Sync> + Clone + Send + Sync + 'static,
        L: LeftAdjoint<F, Source = S, Right: Send + Sync> + Clone + Send + Sync + 'static,
        H: Functor<F, Source = L::Target, Target = T> + Clone + Send + Sync + 'static,
    ];
    fn source(this: &Transformation<F, S, T>) -> &AnyFunctor<F, S, T>;
    fn target(this: &Transformation<F, S, T>) -> &AnyFunctor<F, S, T>;
    fn then(this: &Transformation<F, S, T>, next: &Transformation<F, S, T>) -> Transformation<F, S, T>;
}

signatures! {
    mod posheaf::io;
    fn parse_filtration<F>(bytes: impl AsRef<[u8]>) -> Result<io::Filtration<F>> where [F: Field];
    fn read_filtration<F>(path: impl AsRef<Path>) -> Result<io::Filtration<F>> where [F: Field];
}

signatures! {
    impl [] FileSpace;
    fn reading(this: &FileSpace) -> Reading;
    fn warnings(this: &FileSpace) -> &[Warning];
}

signatures! {
    impl [] ReadOptions;
    fn format(this: ReadOptions, format: Format) -> ReadOptions;
    fn header(this: ReadOptions, header: bool) -> ReadOptions;
    fn index_column(this: ReadOptions, index_column: bool) -> ReadOptions;
    fn padding(this: ReadOptions, padding: bool) -> ReadOptions;
    fn separator(this: ReadOptions, separator: char) -> ReadOptions;
}

signatures! {
    impl [F: Field] Draw<F>;
    fn composable_maps<N>(this: &Draw<F>) -> [MonotoneMap; N] where [const N: usize];
    fn local_system(this: &Draw<F>, poset: &Poset, rank: usize) -> Sheaf<F>;
    fn square_on(this: &Draw<F>, right: &MonotoneMap) -> Result<Square>;
}

signatures! {
    mod posheaf::laws::algebra;
    fn cup_product<F>(poset: &Poset) -> Verdict where [F: Field];
    fn incidence_algebra<F>(poset: &Poset) -> Verdict where [F: Field];
    fn presentation<F>(algebra: &Algebra<F>) -> Verdict where [F: Field];
    fn radical<F>(algebra: &Algebra<F>) -> Verdict where [F: Field];
    fn structure_constants<F>(algebra: &Algebra<F>) -> Verdict where [F: Field];
    fn toda<F>(u: &Morphism<F>, v: &Morphism<F>, w: &Morphism<F>) -> Verdict where [F: Field];
}

signatures! {
    mod posheaf::laws::depth;
    fn criteria<F>(complex: &SimplicialComplex) -> Verdict where [F: Field];
    fn sheaves<F>(complex: &SimplicialComplex, sheaf: &Sheaf<F>, closed: &Closed) -> Verdict where [F: Field];
}

signatures! {
    mod posheaf::laws::natural;
    fn isomorphism<F, S, T>(alpha: &Transformation<F, S, T>, f: &Morphism<F, S>) -> Verdict
        where [F: Field, S: 'static, T: 'static];
    fn naturality<F, S, T>(alpha: &Transformation<F, S, T>, f: &Morphism<F, S>) -> Verdict
        where [F: Field, S: 'static, T: 'static];
}

signatures! {
    mod posheaf::laws::perverse;
    fn axioms<F>(t: &TStructure, a: &Derived<F>, b: &Derived<F>, n: Degree) -> Verdict where [F: Field];
    fn cycles<F>(specialization: &Specialization, f: &Morphism<F>) -> Verdict where [F: Field];
    fn deligne<F>(complex: &SimplicialComplex, perversity: &Perversity) -> Verdict where [F: Field];
    fn duality<F>(t: &TStructure, a: &Derived<F>, n: Degree) -> Verdict where [F: Field];
    fn functors<F>(t: &TStructure, f: &Morphism<F>, g: &Morphism<F>, n: Degree) -> Verdict where [F: Field];
    fn heart<F>(t: &TStructure, morphism: &Morphism<F>, other: &Derived<F>, n: Degree) -> Verdict where [F: Field];
    fn intermediate_extension<F>(t: &TStructure, i: &Inclusion, morphism: &Morphism<F>, n: Degree) -> Verdict
        where [F: Field];
    fn jordan_holder<F>(t: &TStructure, a: &Derived<F>, n: Degree) -> Verdict where [F: Field];
    fn stratified_factors<F>(t: &TStructure, a: &Derived<F>, strata: &[LocallyClosed], n: Degree) -> Verdict
        where [F: Field];
}

signatures! {
    mod posheaf::laws::representation;
    fn almost_split<F>(object: &Derived<F>, other: &Derived<F>) -> Verdict where [F: Field];
    fn braids<F>(sequence: &ExceptionalSequence<F>, i: usize) -> Verdict where [F: Field];
    fn equivalence<F>(functor: &TiltingEquivalence<F>, morphisms: &[Morphism<F>; 3]) -> Verdict where [F: Field];
    fn indecomposables<F>(object: &Derived<F>) -> Verdict where [F: Field];
    fn invariants<F>(a: &Derived<F>) -> Verdict where [F: Field];
    fn mutations<F>(a: &Derived<F>, e: &Derived<F>) -> Verdict where [F: Field];
    fn transform<F>(kernel: &Derived<F>, target: &Poset, f: &Morphism<F>) -> Verdict where [F: Field];
}

signatures! {
    mod posheaf::laws::spectral;
    fn converges<F>(sequence: &SpectralSequence<F>, limit: &GradedDimension) -> Verdict where [F: Field];
    fn function<F>(a: &Derived<F>, f: &MonotoneMap) -> Verdict where [F: Field];
    fn hypercohomology<F>(a: &Derived<F>) -> Verdict where [F: Field];
    fn leray<F>(a: &Derived<F>, f: &MonotoneMap) -> Verdict where [F: Field];
    fn local_to_global<F>(a: &Derived<F>, b: &Derived<F>) -> Verdict where [F: Field];
    fn mayer_vietoris<F>(a: &Derived<F>, cover: &[Open]) -> Verdict where [F: Field];
    fn tower<F>(morphisms: &[Morphism<F>]) -> Verdict where [F: Field];
}

signatures! {
    impl [] microlocal::Barcode;
    fn evcxr_display(this: &microlocal::Barcode) -> ();
}

signatures! {
    impl [] FundamentalGroup;
    fn base(this: &FundamentalGroup) -> Element;
    fn covering(
        this: &FundamentalGroup,
        sheets: usize,
        permutations: &[impl AsRef<[usize]>],
    ) -> Result<(Poset, MonotoneMap)>;
    fn local_system<F>(this: &FundamentalGroup, rank: usize, matrices: &[Matrix<F>]) -> Result<Sheaf<F>>
        where [F: Field];
    fn monodromy<F>(this: &FundamentalGroup, sheaf: &Sheaf<F>) -> Result<Vec<Matrix<F>>> where [F: Field];
    fn new(space: &impl Space, base: impl ElementName) -> Result<FundamentalGroup>;
    fn poset(this: &FundamentalGroup) -> &Poset;
}

signatures! {
    impl [F: Field] persistence::Barcode<F>;
    fn bars(this: &persistence::Barcode<F>) -> &[Bar];
    fn cycles(this: &persistence::Barcode<F>) -> Vec<Chain<F>>;
    fn evcxr_display(this: &persistence::Barcode<F>) -> ();
    fn to_svg(this: &persistence::Barcode<F>) -> String;
}

signatures! {
    impl [] Cell;
    fn centre(this: &Cell) -> Vec<f64>;
    fn cofaces(this: &Cell) -> Vec<Cell>;
    fn dimension(this: &Cell) -> usize;
    fn faces(this: &Cell) -> Vec<Cell>;
    fn position(this: &Cell) -> usize;
    fn vertices(this: &Cell) -> Vec<Cell>;
}

signatures! {
    impl [] CellComplex;
    fn cell(this: &CellComplex, name: impl Display) -> Result<Cell>;
    fn cubical_complex(
        boxes: impl IntoIterator<Item = impl IntoIterator<Item = RangeInclusive<i32>>>,
    ) -> Result<CellComplex>;
}

signatures! {
    impl [F: Field] Chain<F>;
    fn degree(this: &Chain<F>) -> Degree;
    fn entries(this: &Chain<F>) -> &[(usize, F)];
}

signatures! {
    impl [F: Field] ConleyComplex<F>;
    fn complex(this: &ConleyComplex<F>) -> &GradedComplex<F>;
    fn connection_matrix(this: &ConleyComplex<F>, degree: Degree) -> Matrix<F>;
    fn evcxr_display(this: &ConleyComplex<F>) -> ();
    fn homotopy(this: &ConleyComplex<F>, degree: Degree) -> Matrix<F>;
    fn inclusion(this: &ConleyComplex<F>, degree: Degree) -> Matrix<F>;
    fn indices(this: &ConleyComplex<F>) -> Vec<(Grade, GradedDimension)>;
    fn projection(this: &ConleyComplex<F>, degree: Degree) -> Matrix<F>;
}

signatures! {
    impl [] ExtendedBar;
    fn level_set_bar(this: &ExtendedBar) -> Bar;
}

signatures! {
    impl [F: Field] ExtendedBarcode<F>;
    fn bars(this: &ExtendedBarcode<F>) -> &[ExtendedBar];
    fn cycles(this: &ExtendedBarcode<F>) -> Vec<Chain<F>>;
    fn evcxr_display(this: &ExtendedBarcode<F>) -> ();
    fn new<V>(cells: impl Into<CellComplex>, value: impl FnMut(&Cell) -> V) -> Result<ExtendedBarcode<F>>
        where [V: Display];
    fn to_svg(this: &ExtendedBarcode<F>) -> String;
}

signatures! {
    impl [] Grade;
    fn values(this: &Grade) -> &[Value];
}

signatures! {
    impl [] GradePoset;
    fn element(this: &GradePoset, grade: impl ToGrade) -> Result<Element>;
    fn grade(this: &GradePoset, element: impl ElementName) -> Result<Grade>;
    fn new<F>(like: &GradedComplex<F>, grades: impl IntoIterator<Item = impl ToGrade>) -> Result<GradePoset>
        where [F: Field];
    fn of<F>(complexes: impl IntoIterator<Item = &'a GradedComplex<F>>) -> Result<GradePoset> where ['a, F: Field];
    fn poset(this: &GradePoset) -> &Poset;
}

signatures! {
    impl [F: Field] GradedComplex<F>;
    fn barcode(this: &GradedComplex<F>) -> Result<persistence::Barcode<F>>;
    fn barcode_along(
        this: &GradedComplex<F>,
        base: impl ToGrade,
        direction: impl ToGrade,
    ) -> Result<persistence::Barcode<F>>;
    fn boundary(this: &GradedComplex<F>, degree: Degree) -> Matrix<F>;
    fn conley_complex(this: &GradedComplex<F>) -> Result<ConleyComplex<F>>;
    fn from_cells<G>(cells: impl Into<CellComplex>, grade: impl FnMut(&Cell) -> G) -> Result<GradedComplex<F>>
        where [G: ToGrade];
    fn from_derived(grades: &GradePoset, object: &Derived<F>) -> Result<GradedComplex<F>>;
    fn from_dual(grades: &GradePoset, dual: &Derived<F>) -> Result<GradedComplex<F>>;
    fn from_flow<I>(cells: impl Into<CellComplex>, flow: impl FnMut(&Cell) -> I) -> Result<GradedComplex<F>>
        where [I: IntoIterator<Item = Cell>];
    fn from_multicritical<I>(cells: impl Into<CellComplex>, grades: impl FnMut(&Cell) -> I) -> Result<GradedComplex<F>>
        where [I: IntoIterator<Item: ToGrade>];
    fn from_multivector_field(
        cells: impl Into<CellComplex>,
        multivectors: impl IntoIterator<Item = impl IntoIterator<Item = Cell>>,
    ) -> Result<GradedComplex<F>>;
    fn from_vertices<G>(cells: impl Into<CellComplex>, grade: impl FnMut(&Cell) -> G) -> Result<GradedComplex<F>>
        where [G: ToGrade];
    fn function_rips(
        values: &[f64],
        distance: impl FnMut(usize, usize) -> f64,
        radius: f64,
        dimension: usize,
    ) -> Result<GradedComplex<F>>;
    fn generators(this: &GradedComplex<F>) -> GradedDimension;
    fn grades(this: &GradedComplex<F>, degree: Degree, position: usize) -> Result<Vec<Grade>>;
    fn homology(this: &GradedComplex<F>, degree: Degree) -> Result<Module<F>>;
    fn new(
        terms: impl IntoIterator<Item = (Degree, impl IntoIterator<Item = impl ToGrade>)>,
        boundaries: impl IntoIterator<Item = (Degree, impl Into<Matrix<F>>)>,
    ) -> Result<GradedComplex<F>>;
    fn parameters(this: &GradedComplex<F>) -> Option<usize>;
    fn to_derived(this: &GradedComplex<F>, grades: &GradePoset) -> Result<Derived<F>>;
    fn to_dual(this: &GradedComplex<F>, grades: &GradePoset) -> Result<Derived<F>>;
}

signatures! {
    impl [F: Field] Module<F>;
    fn barcode(this: &Module<F>) -> Result<persistence::Barcode<F>>;
    fn barcode_along(this: &Module<F>, base: impl ToGrade, direction: impl ToGrade) -> Result<persistence::Barcode<F>>;
    fn betti(this: &Module<F>) -> Vec<usize>;
    fn cycles(this: &Module<F>) -> Vec<Chain<F>>;
    fn decompose(this: &Module<F>) -> Result<Vec<ModuleSummand<F>>>;
    fn dimension(this: &Module<F>, at: impl ToGrade) -> Result<usize>;
    fn evcxr_display(this: &Module<F>) -> ();
    fn from_presentation(
        generators: impl IntoIterator<Item = impl ToGrade>,
        relations: impl IntoIterator<Item = impl ToGrade>,
        matrix: impl Into<Matrix<F>>,
    ) -> Result<Module<F>>;
    fn grades(this: &Module<F>, term: usize) -> Vec<Grade>;
    fn hom(this: &Module<F>, target: &Module<F>) -> Result<Vec<Matrix<F>>>;
    fn hom_dimensions(this: &Module<F>, target: &Module<F>) -> Result<GradedDimension>;
    fn is_interval(this: &Module<F>) -> bool;
    fn is_isomorphic(this: &Module<F>, other: &Module<F>) -> Result<bool>;
    fn is_zero(this: &Module<F>) -> bool;
    fn parameters(this: &Module<F>) -> Option<usize>;
    fn rank(this: &Module<F>, from: impl ToGrade, to: impl ToGrade) -> Result<usize>;
    fn resolution(this: &Module<F>) -> GradedComplex<F>;
    fn signed_barcode(this: &Module<F>) -> Result<Vec<SignedBar>>;
    fn to_scc(this: &Module<F>) -> Result<String>;
    fn to_svg(this: &Module<F>) -> Result<String>;
}

signatures! {
    impl [F: Field] ModuleSummand<F>;
    fn inclusion(this: &ModuleSummand<F>) -> Matrix<F>;
    fn is_proved_indecomposable(this: &ModuleSummand<F>) -> bool;
    fn module(this: &ModuleSummand<F>) -> &Module<F>;
    fn projection(this: &ModuleSummand<F>) -> Matrix<F>;
}

signatures! {
    impl [] Value;
    fn new(number: impl Display) -> Result<Value>;
    fn to_f64(this: &Value) -> f64;
    fn to_rational(this: &Value) -> Rational;
}

signatures! {
    impl [] Zigzag;
    fn barcode<F>(this: &Zigzag) -> ZigzagBarcode<F> where [F: Field];
    fn delete(this: &mut Zigzag, vertices: impl IntoIterator<Item = usize>) -> Result<&mut Zigzag>;
    fn insert(this: &mut Zigzag, vertices: impl IntoIterator<Item = usize>) -> Result<&mut Zigzag>;
    fn new() -> Zigzag;
    fn steps(this: &Zigzag) -> usize;
}

signatures! {
    impl [F: Field] ZigzagBarcode<F>;
    fn bars(this: &ZigzagBarcode<F>) -> &[ZigzagBar];
    fn cycles(this: &ZigzagBarcode<F>, bar: usize) -> Result<Vec<(RangeInclusive<usize>, Chain<F>)>>;
    fn evcxr_display(this: &ZigzagBarcode<F>) -> ();
    fn steps(this: &ZigzagBarcode<F>) -> usize;
    fn to_svg(this: &ZigzagBarcode<F>) -> String;
}

signatures! {
    impl [] Specialization;
    fn generic_part(this: &Specialization) -> &Open;
    fn nearby_cycles<F>(this: &Specialization) -> AnyFunctor<F> where [F: Field];
    fn new(generic: &Open) -> Specialization;
    fn of_function<S, T>(f: &MonotoneMap<S, T>, level: impl ElementName) -> Result<Specialization> where [S, T];
    fn special_fibre(this: &Specialization) -> &LocallyClosed;
    fn triangle<F>(this: &Specialization, object: &Derived<F>) -> Result<Triangle<F>> where [F: Field];
    fn vanishing_cycles<F>(this: &Specialization) -> AnyFunctor<F> where [F: Field];
}

signatures! {
    impl [T: 'static] TStructure<T>;
    fn at_least<F>(this: &TStructure<T>, n: Degree) -> AnyFunctor<F, T, T> where [F: Field];
    fn at_most<F>(this: &TStructure<T>, n: Degree) -> AnyFunctor<F, T, T> where [F: Field];
    fn cohomology<F>(this: &TStructure<T>, n: Degree) -> AnyFunctor<F, T, T> where [F: Field];
    fn from_truncation<F>(this: &TStructure<T>, n: Degree) -> Transformation<F, T, T> where [F: Field];
    fn intermediate_extension<F, S>(this: &TStructure<T>, i: &Inclusion<S, T>) -> AnyFunctor<F, S, T>
        where [F: Field, S: 'static];
    fn to_truncation<F>(this: &TStructure<T>, n: Degree) -> Transformation<F, T, T> where [F: Field];
}

signatures! {
    impl [T] TStructure<T>;
    fn cokernel<F>(this: &TStructure<T>, f: &Morphism<F, T>) -> Result<Morphism<F, T>> where [F: Field];
    fn composition_factors<F>(this: &TStructure<T>, object: &Derived<F, T>) -> Result<Vec<(Element, usize)>>
        where [F: Field];
    fn dual(this: &TStructure<T>) -> Result<TStructure<T>>;
    fn from_fn(space: &impl Space<Tag = T>, perversity: impl FnMut(&Element) -> Degree) -> Result<TStructure<T>>;
    fn image<F>(this: &TStructure<T>, f: &Morphism<F, T>) -> Result<(Morphism<F, T>, Morphism<F, T>)> where [F: Field];
    fn intersection_complex<F>(
        this: &TStructure<T>,
        stratum: &LocallyClosed,
        coefficients: &Sheaf<F>,
    ) -> Result<Derived<F, T>> where [F: Field];
    fn is_at_least<F>(this: &TStructure<T>, object: &Derived<F, T>, n: Degree) -> Result<bool> where [F: Field];
    fn is_at_most<F>(this: &TStructure<T>, object: &Derived<F, T>, n: Degree) -> Result<bool> where [F: Field];
    fn kernel<F>(this: &TStructure<T>, f: &Morphism<F, T>) -> Result<Morphism<F, T>> where [F: Field];
    fn new(
        space: &impl Space<Tag = T>,
        perversity: impl IntoIterator<Item = (impl ElementName, Degree)>,
    ) -> Result<TStructure<T>>;
    fn perversity(this: &TStructure<T>, element: impl ElementName) -> Result<Degree>;
    fn poset(this: &TStructure<T>) -> &Poset;
    fn restricted<S>(this: &TStructure<T>, i: &Inclusion<S, T>) -> Result<TStructure<S>> where [S];
    fn simple<F>(this: &TStructure<T>, element: impl ElementName) -> Result<Derived<F, T>> where [F: Field];
    fn stratified(space: &impl Space<Tag = T>, strata: &[(LocallyClosed, Degree)]) -> Result<TStructure<T>>;
    fn stratified_factors<F>(
        this: &TStructure<T>,
        object: &Derived<F, T>,
        strata: &[LocallyClosed],
    ) -> Result<Vec<Derived<F>>> where [F: Field];
}

signatures! {
    impl [] TStructure;
    fn goresky_macpherson(
        complex: &SimplicialComplex,
        strata: &[LocallyClosed],
        perversity: &Perversity,
    ) -> Result<TStructure>;
    fn middle(complex: &SimplicialComplex) -> TStructure;
}

signatures! {
    impl [] Hasse;
    fn conley_morse_graph<F>(conley: &ConleyComplex<F>) -> Result<Hasse> where [F: Field];
    fn evcxr_display(this: &Hasse) -> ();
}

signatures! {
    mod posheaf::representation;
    fn calabi_yau_dimension<F>(poset: &Poset, max_power: usize) -> Result<Option<CalabiYau>> where [F: Field];
    fn coevaluation<F, T>(a: &Derived<F, T>, e: &Derived<F, T>) -> Result<Morphism<F, T>> where [F: Field, T];
    fn coxeter_polynomial(poset: &Poset) -> Result<Vec<BigInt>>;
    fn evaluation<F, T>(a: &Derived<F, T>, e: &Derived<F, T>) -> Result<Morphism<F, T>> where [F: Field, T];
    fn global_dimension<F>(poset: &Poset) -> Result<usize> where [F: Field];
    fn hochschild_cohomology<F>(poset: &Poset) -> Result<GradedDimension> where [F: Field];
    fn is_exceptional_sequence<F, T>(objects: &[Derived<F, T>]) -> Result<bool> where [F: Field, T];
}

signatures! {
    impl [F: Field, T] AuslanderReitenQuiver<F, T>;
    fn component(object: &Derived<F, T>, depth: usize) -> Result<AuslanderReitenQuiver<F, T>>;
    fn evcxr_display(this: &AuslanderReitenQuiver<F, T>) -> ();
    fn middle_term(this: &AuslanderReitenQuiver<F, T>, object: usize) -> Option<&[Shifted]>;
    fn new(space: &impl Space<Tag = T>) -> Result<AuslanderReitenQuiver<F, T>>;
    fn objects(this: &AuslanderReitenQuiver<F, T>) -> &[Derived<F, T>];
    fn to_dot(this: &AuslanderReitenQuiver<F, T>) -> String;
    fn to_svg(this: &AuslanderReitenQuiver<F, T>) -> Result<String>;
    fn translate(this: &AuslanderReitenQuiver<F, T>, object: usize) -> Option<Shifted>;
}

signatures! {
    impl [F: Field, T] ExceptionalSequence<F, T>;
    fn is_full(this: &ExceptionalSequence<F, T>) -> Result<bool>;
    fn is_strong(this: &ExceptionalSequence<F, T>) -> Result<bool>;
    fn left_mutation(this: &ExceptionalSequence<F, T>, i: usize) -> Result<ExceptionalSequence<F, T>>;
    fn new(space: &impl Space<Tag = T>, objects: &[Derived<F, T>]) -> Result<ExceptionalSequence<F, T>>;
    fn objects(this: &ExceptionalSequence<F, T>) -> &[Derived<F, T>];
    fn right_mutation(this: &ExceptionalSequence<F, T>, i: usize) -> Result<ExceptionalSequence<F, T>>;
}

signatures! {
    impl [F: Field, T: 'static] TiltingEquivalence<F, T>;
    fn inverse(this: &TiltingEquivalence<F, T>) -> Result<AnyFunctor<F, T, Untagged>>;
}

signatures! {
    impl [F: Field, T] TiltingEquivalence<F, T>;
    fn new(tilting: &Derived<F, T>) -> Result<TiltingEquivalence<F, T>>;
    fn poset(this: &TiltingEquivalence<F, T>) -> &Poset;
    fn summand(this: &TiltingEquivalence<F, T>, element: impl ElementName) -> Result<&Derived<F, T>>;
}

signatures! {
    impl [F: Field] Page<F>;
    fn differential(this: &Page<F>, p: Degree, q: Degree) -> Matrix<F>;
    fn dimension(this: &Page<F>, p: Degree, q: Degree) -> usize;
    fn number(this: &Page<F>) -> usize;
    fn ranks(this: &Page<F>) -> Vec<(Bidegree, usize)>;
    fn terms(this: &Page<F>) -> Vec<(Bidegree, usize)>;
}

signatures! {
    impl [F: Field] SpectralSequence<F>;
    fn closed_mayer_vietoris<T>(object: &Derived<F, T>, cover: &[Closed]) -> Result<SpectralSequence<F>> where [T];
    fn degenerates_at(this: &SpectralSequence<F>) -> usize;
    fn evcxr_display(this: &SpectralSequence<F>) -> ();
    fn filtered<T>(tower: &[Morphism<F, T>]) -> Result<SpectralSequence<F>> where [T];
    fn filtration(this: &SpectralSequence<F>, n: Degree, p: Degree) -> Result<Matrix<F>>;
    fn first_page(this: &SpectralSequence<F>) -> usize;
    fn hypercohomology<T>(object: &Derived<F, T>) -> Result<SpectralSequence<F>> where [T];
    fn leray<S, T>(object: &Derived<F, S>, f: &MonotoneMap<S, T>) -> Result<SpectralSequence<F>> where [S, T];
    fn limit(this: &SpectralSequence<F>) -> GradedDimension;
    fn local_to_global<T>(source: &Derived<F, T>, target: &Derived<F, T>) -> Result<SpectralSequence<F>> where [T];
    fn mayer_vietoris<T>(object: &Derived<F, T>, cover: &[Open]) -> Result<SpectralSequence<F>> where [T];
    fn of_function<S, T>(object: &Derived<F, S>, f: &MonotoneMap<S, T>) -> Result<SpectralSequence<F>> where [S, T];
    fn page(this: &SpectralSequence<F>, r: usize) -> Result<Page<F>>;
    fn to_latex(this: &SpectralSequence<F>) -> Result<String>;
    fn to_svg(this: &SpectralSequence<F>) -> Result<String>;
}
