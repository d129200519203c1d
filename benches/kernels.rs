//! Criterion benchmarks of the face enumeration, the sweep and the peel.

#![allow(missing_docs, reason = "criterion's macros make public items")]

mod common;

use common::{local_system, projection, random_two_complex};
use criterion::{Criterion, criterion_group, criterion_main};
use posheaf::typenum::U3;
use posheaf::{Derived, Field, Fp, Gf2, Poset, Rational, SimplicialComplex, hom_dimensions};

const SIDE: usize = 12;

fn over<F: Field>(criterion: &mut Criterion) {
    let (torus, f) = projection(SIDE);
    let (k, below) = (Derived::<F>::constant(&torus), Derived::<F>::constant(f.target()));
    let skeleton = SimplicialComplex::simplex_skeleton(19, 3).unwrap();
    let random = Derived::<F>::constant(&random_two_complex(60, 2.9));
    let mut group = criterion.benchmark_group(F::name());
    group.sample_size(10);
    group.bench_function("sweep/torus", |b| b.iter(|| Derived::<F>::constant(&torus)));
    group.bench_function("sweep/skeleton", |b| b.iter(|| Derived::<F>::constant(&skeleton)));
    group.bench_function("sweep/pullback", |b| b.iter(|| below.pullback(&f)));
    group.bench_function("peel/hypercohomology", |b| b.iter(|| k.hypercohomology()));
    group.bench_function("peel/random 2-complex", |b| b.iter(|| random.hypercohomology()));
    group.bench_function("peel/pushforward", |b| b.iter(|| k.pushforward(&f)));
    group.bench_function("peel/hom", |b| b.iter(|| hom_dimensions(&k, &k)));
}

fn spaces_and_sheaves(criterion: &mut Criterion) {
    let sheaf = local_system::<Fp<U3>>(&SimplicialComplex::torus(3, 6).unwrap(), 6, 8);
    criterion.bench_function("faces/torus", |b| b.iter(|| SimplicialComplex::torus(3, SIDE)));
    criterion.bench_function("poset/grid", |b| b.iter(|| Poset::grid(100, 100)));
    criterion.bench_function("sweep/local system", |b| b.iter(|| sheaf.resolve()));
}

criterion_group!(kernels, over::<Gf2>, over::<Fp<U3>>, over::<Rational>, spaces_and_sheaves);
criterion_main!(kernels);
