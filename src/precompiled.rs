//! Makes the library's copy of each [shared](crate::field::sharing) function, for the fields that most programs use.
//!
//! This file names entry points that reach those functions. One that is missed costs a user time to compile, and
//! changes no result. GF(3) borrows the code of the shared finite field, so its copies compile that field too.

use std::hint::black_box;

use crate::algebra::Algebra;
use crate::microlocal::{Microsupport, Morse};
use crate::prelude::*;
use crate::{LongExactSequence, Peeling, SheafBuilder, Untagged as U};

/// Rust compiles whatever a static refers to, and the linker drops what no program calls.
#[expect(dead_code, reason = "it is there to be compiled")]
static COMPILED: [fn(); 3] = [library::<Gf2>, library::<Gf3>, library::<Rational>];

macro_rules! compile {
    ($($function:expr),* $(,)?) => { $(black_box($function as *const ());)* };
}

fn kernels<F: Field>() {
    compile! {
        Matrix::<F>::mul, Matrix::<F>::rank, Matrix::<F>::kernel, Matrix::<F>::inverse, Matrix::<F>::independent_rows,
        InjectiveComplex::<F>::peel, InjectiveComplex::<F>::peeling, InjectiveComplex::<F>::hypercohomology,
        InjectiveComplex::<F>::to_hypercohomology, InjectiveComplex::<F>::cohomology_sheaf,
        Peeling::<F>::inclusion, Peeling::<F>::projection, Peeling::<F>::homotopy,
        <Pullback as Functor<F>>::morphism, SheafBuilder::<F>::build, Sheaf::<F>::resolve,
        InjectiveComplex::<F>::cohomology_sheaves, InjectiveComplex::<F>::stalks, InjectiveComplex::<F>::stalk_at,
        Derived::<F>::is_isomorphic, Derived::<F>::decompose, Morse::<F>::barcode,
        InjectiveComplex::<F>::invertible_covers, Derived::<F>::tensor, Morphism::<F>::tensor,
        Morphism::<F>::sheaf_hom, ChainMap::<F>::null_homotopy, Derived::<F>::truncate_at_least,
        Triangle::<F>::new, Triangle::<F>::long_exact_sequence, Morse::<F>::table, isomorphic::<F, U>, distinguished::<F, U>,
        Draw::<F>::sheaf, Draw::<F>::object, GradedComplex::<F>::homology, Module::<F>::decompose, Zigzag::barcode::<F>,
        persistence::Barcode::<F>::cycles,
    }
}

fn library<F: Field>() {
    kernels::<F>();
    sheaves::<F>();
    derived::<F>();
    functors::<F>();
    morse_theory::<F>();
    persistence::<F>();
    theories::<F>();
    testing::<F>();
}

fn sheaves<F: Field>() {
    compile! {
        SheafBuilder::<F>::set_stalk, SheafBuilder::<F>::set_rows,
        SheafComplex::<F>::checked_resolve, Sheaf::<F>::constant_on, Sheaf::<F>::direct_sum,
        Sheaf::<F>::to_string, SheafMap::<F>::kernel, SheafMap::<F>::cokernel, SheafMap::<F>::resolve,
        SheafComplex::<F>::resolve, Matrix::<F>::to_string, Matrix::<F>::add,
        FundamentalGroup::local_system::<F>, FundamentalGroup::monodromy::<F>,
    }
}

fn derived<F: Field>() {
    compile! {
        InjectiveComplex::<F>::from_matrices, InjectiveComplex::<F>::direct_sum, Derived::<F>::try_constant,
        Derived::<F>::direct_sum, Derived::<F>::to_string,
        Derived::<F>::truncation_triangle, Derived::<F>::truncate_at_most, Derived::<F>::cohomology, Derived::<F>::multiplicities,
        Morphism::<F>::is_zero, Morphism::<F>::inverse, Morphism::<F>::cone, Morphism::<F>::octahedron,
        Morphism::<F>::direct_sum, Morphism::<F>::on_hypercohomology, Morphism::<F>::to_string,
        hom::<F, U>, hom_dimensions::<F, U>, Hom::<F>::basis, Hom::<F>::coordinates, Hom::<F>::morphism,
        Triangle::<F>::rotate, LongExactSequence::<F>::to_string,
    }
}

fn functors<F: Field>() {
    adjunction::<F, Pullback>();
    adjunction::<F, Pushforward>();
    adjunction::<F, LeftPushforward>();
    adjunction::<F, ProperPushforward>();
    adjunction::<F, Tensor<F>>();
    compile! {
        <Serre as Functor<F>>::object, <Serre as Functor<F>>::morphism,
        Derived::<F>::braiding, Derived::<F>::verdier_dual, Morphism::<F>::verdier_dual,
        Derived::<F>::recollement_shriek, Derived::<F>::recollement_star,
        SimplicialComplex::dualizing_complex::<F>, SimplicialComplex::intersection_complex::<F>,
        natural::compose_pullbacks::<F, U, U, U>, natural::compose_pushforwards::<F, U, U, U>,
        natural::cylinder::<F, U, U>, natural::base_change::<F>, natural::projection_formula::<F, U, U>,
        natural::double_dual::<F, U>, natural::serre_pairing::<F, U>,
    }
}

fn adjunction<F: Field, L: LeftAdjoint<F>>() {
    compile!(L::object, L::morphism, L::unit, L::counit, L::Right::object, L::Right::morphism);
}

fn morse_theory<F: Field>() {
    compile! {
        Derived::<F>::microsupport, Microsupport::<F>::contains, Derived::<F>::morse::<U>,
        Morse::<F>::critical,
    }
}

fn persistence<F: Field>() {
    compile! {
        crate::files::read_with_format::<F>, GradedComplex::<F>::from_terms, GradedComplex::<F>::barcode,
        GradedComplex::<F>::to_derived, GradedComplex::<F>::to_dual, GradedComplex::<F>::from_derived,
        Module::<F>::cycles, Module::<F>::is_interval, Module::<F>::hom, Module::<F>::signed_barcode,
        Module::<F>::rank_between, Module::<F>::to_scc, Module::<F>::to_svg,
        persistence::ExtendedBarcode::<F>::cycles, persistence::ZigzagBarcode::<F>::cycles,
    }
}

fn theories<F: Field>() {
    compile! {
        TStructure::<U>::composition_factors::<F>, TStructure::<U>::stratified_factors::<F>,
        TStructure::<U>::image::<F>, TStructure::<U>::cohomology::<F>,
        SpectralSequence::<F>::leray::<U, U>, SpectralSequence::<F>::filtered::<U>, SpectralSequence::<F>::to_svg,
        SpectralSequence::<F>::hypercohomology::<U>, SpectralSequence::<F>::local_to_global::<U>,
        SpectralSequence::<F>::of_function::<U, U>, SpectralSequence::<F>::mayer_vietoris::<U>,
        SpectralSequence::<F>::closed_mayer_vietoris::<U>, Derived::<F>::ext_algebra, Algebra::<F>::quiver,
        Algebra::<F>::presentation, toda_bracket::<F, U>, Derived::<F>::left_mutation, Derived::<F>::right_mutation,
        Derived::<F>::almost_split_triangle, AuslanderReitenQuiver::<F>::component,
        TiltingEquivalence::<F>::new, TiltingEquivalence::<F>::inverse, TiltingEquivalence::<F>::morphism,
        TiltingEquivalence::<F>::object, AuslanderReitenQuiver::<F>::of_poset,
        representation::global_dimension::<F>, representation::calabi_yau_dimension::<F>,
    }
}

fn testing<F: Field>() {
    compile! {
        Draw::<F>::poset, Draw::<F>::map_to, Draw::<F>::open, Draw::<F>::locally_closed, Draw::<F>::simplicial_complex,
        Draw::<F>::simplicial_map_to, Draw::<F>::manifold, Draw::<F>::local_system, Draw::<F>::morphism,
        Draw::<F>::morphism_on, Draw::<F>::morphism_from, Draw::<F>::sheaf_map, Draw::<F>::chain_map, Draw::<F>::isomorphism_from, Draw::<F>::complex,
        laws::natural::isomorphism::<F, U, U>,
    }
}
