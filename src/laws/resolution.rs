//! Resolutions are unique whichever route made them, and count what topology says they do.

use std::collections::HashMap;

use super::verdict::{degrees, equal, is_chain_map, is_complex};
use super::{Verdict, ensure, isomorphic};
use crate::field::sign;
use crate::injective::{Input, Resolved};
use crate::linalg::Id;
use crate::poset::ElementId;
use crate::{
    Degree, Derived, Field, GradedDimension, InjectiveComplex, Matrix, MonotoneMap, Poset, Result, Sheaf, SheafComplex,
    SheafComplexMap, SheafMap, SimplicialComplex, ext, hom_dimensions, literal,
};

/// The sweep, the paper's MakeExact and the peeled order-complex resolution give isomorphic minimal
/// complexes.
pub fn uniqueness<F: Field>(sheaf: &Sheaf<F>) -> Verdict {
    let (swept, made_exact) = (sheaf.resolve(), literal::resolution(sheaf)?);
    is_complex(&swept)?;
    ensure(swept.is_minimal() && made_exact.is_minimal(), "both resolutions are minimal")?;
    isomorphic(&swept, &made_exact.peel())?;
    isomorphic(&swept, &literal::order_complex_resolution(sheaf)?.peel())?;
    isomorphic(&Derived::<F>::constant(sheaf.poset()), &literal::resolution(&Sheaf::constant(sheaf.poset()))?.peel())
}

/// Peeling a complex, pulling it back along the identity and resolving its sheaves give isomorphic
/// objects.
pub fn minimization<F: Field>(complex: &InjectiveComplex<F>) -> Verdict {
    let (peeled, identity) = (complex.peel(), MonotoneMap::identity(complex.poset()));
    isomorphic(&peeled, &complex.to_sheaves().resolve())?;
    isomorphic(&peeled, &peeled.pullback(&identity)?)?;
    isomorphic(&peeled, &Resolved::new(Input::pullback(complex, identity))?.into_object())
}

/// The augmentation of a resolution is a quasi-isomorphism from the complex to the minimal one.
pub fn augmentation<F: Field>(complex: &SheafComplex<F>) -> Verdict {
    let resolution = complex.resolution();
    let augmentation = resolution.augmentation();
    for object in [resolution.object(), complex.resolve()] {
        is_complex(&object)?;
        ensure(object.is_minimal(), "the resolution is minimal")?;
        quasi_isomorphism(&augmentation, complex, &object.to_sheaves())?;
    }
    Ok(())
}

/// A map of sheaves resolves to a chain map that commutes with the two augmentations.
pub fn naturality<F: Field>(f: &SheafMap<F>) -> Verdict {
    let resolved = f.resolve();
    is_chain_map(resolved.chain_map())?;
    let [source, target] = [f.source(), f.target()].map(|sheaf| sheaf.resolution().augmentation().component(0));
    let lift = resolved.chain_map().to_sheaves().component(0);
    ensure(source.then(&lift)? == f.then(&target)?, "the resolved map extends the map")
}

/// The projective resolution is quasi-isomorphic to the object. It is minimal: the projective at
/// `x` occurs in degree `−n` as often as the dimension of `Extⁿ` to the simple sheaf at `x`.
pub fn projective_resolution<F: Field>(a: &Derived<F>) -> Verdict {
    let resolution = a.projective_resolution();
    quasi_isomorphism(&resolution.augmentation(), &resolution.to_sheaves(), &a.to_sheaves())?;
    for x in a.poset().elements() {
        let count = |(d, _): (Degree, usize)| (-d, resolution.labels(d).iter().filter(|&y| *y == x).count());
        let counts: GradedDimension = resolution.generators().iter().map(count).collect();
        equal(counts, hom_dimensions(a, &Sheaf::simple(&x).resolve())?, "projectives count Ext to the simple sheaf")?;
    }
    Ok(())
}

/// Rebuilds the sheaves, the complexes and the map through the checked constructors first.
fn quasi_isomorphism<F: Field>(f: &SheafComplexMap<F>, source: &SheafComplex<F>, target: &SheafComplex<F>) -> Verdict {
    let poset = source.poset();
    let sheaf = |old: &Sheaf<F>| Sheaf::from_fn(poset, |x| old.stalk(x.id).len(), |x, y| old.between(x.id, y.id));
    let map = |old: SheafMap<F>| {
        SheafMap::new(&sheaf(old.source())?, &sheaf(old.target())?, poset.elements().map(|x| (x.clone(), old.at(x.id))))
    };
    let maps = |old: &dyn Fn(Degree) -> SheafMap<F>| {
        let all = degrees([source, target].map(|complex| complex.terms().map(|(d, _)| (d, 1)).collect()));
        all.map(|d| Ok((d, map(old(d))?))).collect::<Result<Vec<_>>>()
    };
    let complex = |old: &SheafComplex<F>| SheafComplex::new(poset, [], maps(&|d| old.differential(d))?);
    let checked = SheafComplexMap::new(&complex(source)?, &complex(target)?, maps(&|d| f.component(d))?)?;
    ensure(checked.is_quasi_isomorphism(), "the augmentation is a quasi-isomorphism")
}

/// In every degree, Hom has the dimension that the dense system of the paper's appendix gives, and
/// is the hypercohomology of the sheaf Hom.
pub fn hom_dimension<F: Field>(a: &Derived<F>, b: &Derived<F>) -> Verdict {
    let (of_a, of_b) = (a.generators(), b.generators());
    let mut expected = Vec::new();
    for n in degrees([of_a.iter().flat_map(|(i, _)| of_b.iter().map(move |(j, _)| (j - i, 1))).collect()]) {
        let dense = literal::hom_dimension(a, b.checked_shift(n)?.complex())?;
        equal(ext(a, b, n)?.dimension(), dense, "Ext solves the dense system")?;
        expected.push((n, dense));
    }
    let expected: GradedDimension = expected.into_iter().collect();
    equal(&hom_dimensions(a, b)?, &expected, "Hom solves the dense system")?;
    equal(&a.sheaf_hom(b)?.hypercohomology(), &expected, "Hom is the hypercohomology of the sheaf Hom")
}

/// The reduced cohomology of a simplicial complex, given with its empty face, with `Hʲ` in degree `j + shift`.
fn reduced_cohomology<F: Field>(faces: &[Vec<u32>], shift: Degree) -> GradedDimension {
    let index: HashMap<&[u32], usize> = faces.iter().map(Vec::as_slice).zip(0..).collect();
    let rank_into = |size: usize| {
        let mut entries = Vec::new();
        for (i, face) in faces.iter().enumerate().filter(|(_, face)| face.len() == size) {
            let side = |k: usize| index[&[&face[..k], &face[k + 1..]].concat()[..]];
            entries.extend((0..size).map(|k| (i as u32, side(k) as u32, sign::<F>(k as i64))));
        }
        Matrix::from_triples(faces.len(), faces.len(), entries).rank()
    };
    let dimension =
        |size| faces.iter().filter(|face| face.len() == size).count() - rank_into(size) - rank_into(size + 1);
    (0..=faces.iter().map(Vec::len).max().unwrap_or(0))
        .map(|size| (size as Degree - 1 + shift, dimension(size)))
        .collect()
}

/// In the resolution of `k`, the multiplicity of `[σ]` in degree `d` is the dimension of the reduced
/// `H^(d−1)` of the link of `σ`, and of the compactly supported `H^(d + dim σ)` of its star.
pub fn multiplicities<F: Field>(complex: &SimplicialComplex) -> Verdict {
    let k = Derived::<F>::constant(complex);
    for x in complex.elements() {
        let (own, star, multiplicity) = (complex.faces().vertices(x.id), x.star(), k.multiplicity(&x)?);
        let opposite =
            |&y: &ElementId| complex.faces().vertices(y).iter().copied().filter(|v| !own.contains(v)).collect();
        let link: Vec<Vec<u32>> = star.members().iter().map(opposite).collect();
        equal(&multiplicity, &reduced_cohomology::<F>(&link, 1), "multiplicities are the cohomology of links")?;
        let shifted = multiplicity.iter().map(|(d, n)| (d + own.len() as Degree - 1, n)).collect();
        equal(complex.compactly_supported_cohomology(&star, &k)?, shifted, "multiplicities are H_c of stars")?;
    }
    Ok(())
}

/// `Ext^d` from the simple sheaf at `x` to that at `y > x` is the reduced `H^(d−2)` of the open
/// interval between them. It is `k` in degree 0 for `y = x`, and otherwise zero.
pub fn ext_of_simples<F: Field>(poset: &Poset) -> Verdict {
    let simples: Vec<_> = poset.elements().map(|x| (Sheaf::<F>::simple(&x).resolve(), x)).collect();
    for ((a, x), (b, y)) in simples.iter().flat_map(|a| simples.iter().map(move |b| (a, b))) {
        let mut chains: Vec<Vec<u32>> = vec![vec![]];
        for z in poset.elements().filter(|z| x < z && z < y) {
            let below =
                chains.iter().filter(|chain| chain.last().is_none_or(|&top| poset.leq(ElementId::from_raw(top), z.id)));
            chains.extend(below.map(|chain| [chain, &[z.id.raw()][..]].concat()).collect::<Vec<_>>());
        }
        let expected = if x < y { reduced_cohomology::<F>(&chains, 2) } else { [(0, usize::from(x == y))].into() };
        equal(hom_dimensions(a, b)?, expected, "Ext of simple sheaves is the cohomology of the open interval")?;
    }
    Ok(())
}
