//! Fundamental groups, local systems and coverings.

use posheaf::laws::Runner;
use posheaf::monodromy::FundamentalGroup;
use posheaf::typenum::U5;
use posheaf::{Derived, Field, Fp, Gf2, Matrix, Poset, Rational, Result, Sheaf, SimplicialComplex};

use crate::{F3, circle, edge, refused};

fn group(space: &Poset) -> FundamentalGroup {
    FundamentalGroup::new(space, space.elements().next().unwrap()).unwrap()
}

/// The dimension of `Hom(π₁, F)`, from the exponents in the relations.
fn characters<F: Field>(group: &FundamentalGroup) -> Result<usize> {
    let mut entries = Vec::new();
    for (row, relation) in group.relations().enumerate() {
        entries.extend(relation.iter().map(|&(generator, exponent)| (row, generator, F::from_i64(exponent))));
    }
    let count = group.generators().len();
    Ok(count - Matrix::from_entries(group.relations().len(), count, entries)?.rank())
}

#[test]
fn presentations_are_the_familiar_ones() -> Result<()> {
    let presentation = |space: &Poset| group(space).to_string();
    assert_eq!(presentation(&Poset::point()), "⟨ | ⟩");
    assert_eq!(presentation(&SimplicialComplex::dunce_hat()), "⟨ | ⟩");
    assert_eq!(presentation(&SimplicialComplex::complex_projective_plane()), "⟨ | ⟩");
    assert_eq!(presentation(&circle()), "⟨g0 | ⟩");
    assert_eq!(presentation(&SimplicialComplex::moore_space(12, 1)?.into()), "⟨g0 | g0^12⟩");
    assert_eq!(presentation(&SimplicialComplex::lens_space(7, 2)?.into()), "⟨g0 | g0^7⟩");
    assert_eq!(presentation(&SimplicialComplex::matching_complex(7)?.into()), "⟨g0 | g0^3⟩");
    let size = |space: SimplicialComplex| (group(&space).generators().len(), group(&space).relations().len());
    assert_eq!(size(SimplicialComplex::torus(2, 12)?), (2, 1));
    assert_eq!(size(SimplicialComplex::torus(3, 3)?).0, 3);
    assert_eq!(size(SimplicialComplex::orientable_surface(5, 0)?), (10, 1));
    assert_eq!(size(SimplicialComplex::nonorientable_surface(3, 2)?), (4, 0));
    Ok(())
}

#[test]
fn random_local_systems_come_back_from_their_monodromy() -> Result<()> {
    let mut twisted = 0;
    for any in Runner::default().with_size(100).with_cases(120).draws::<F3>() {
        let poset = any.poset();
        let cohomology = Derived::<F3>::constant(&poset).hypercohomology();
        if cohomology[0] != 1 {
            continue;
        }
        let first = group(&poset);
        assert_eq!(characters::<F3>(&first)?, cohomology[1]);
        assert_eq!(characters::<Gf2>(&first)?, Derived::<Gf2>::constant(&poset).hypercohomology()[1]);

        // Another base point has another tree, and other generators.
        let last = FundamentalGroup::new(&poset, poset.elements().next_back().unwrap())?;
        for path in last.generators() {
            assert_eq!([&path[0], &path[path.len() - 1]], [&last.base(); 2]);
        }
        let sheaf = any.local_system(&poset, 2);
        let matrices = last.monodromy(&sheaf)?;
        let rebuilt = last.local_system(2, &matrices)?;
        assert_eq!(last.monodromy(&rebuilt)?, matrices);
        assert!(rebuilt.is_locally_constant() && rebuilt.resolve().is_isomorphic(&sheaf.resolve())?);
        twisted += usize::from(matrices.iter().any(|matrix| *matrix != Matrix::identity(2)));
    }
    assert!(twisted >= 20, "{twisted}");
    Ok(())
}

type Sl2 = [i64; 4];

/// Every pair in `SL(2, 5)` that satisfies the relations, multiplied out by hand.
fn representations(group: &FundamentalGroup) -> Vec<[Sl2; 2]> {
    const ONE: Sl2 = [1, 0, 0, 1];
    let product = |[a, b, c, d]: Sl2, [e, f, g, h]: Sl2| {
        [(a * e + b * g) % 5, (a * f + b * h) % 5, (c * e + d * g) % 5, (c * f + d * h) % 5]
    };
    let all = (0..625).map(|n| [n % 5, n / 5 % 5, n / 25 % 5, n / 125]);
    let elements: Vec<Sl2> = all.filter(|[a, b, c, d]| (a * d - b * c - 1) % 5 == 0).collect();
    let value = |relation: &[(usize, i64)], pair: &[Sl2; 2]| {
        let mut value = ONE;
        for &(generator, exponent) in relation {
            let [a, b, c, d] = pair[generator];
            let letter = if exponent > 0 { [a, b, c, d] } else { [d, 5 - b, 5 - c, a] };
            value = (0..exponent.abs()).fold(value, |value, _| product(value, letter));
        }
        value
    };
    let pairs = elements.iter().flat_map(|&g| elements.iter().map(move |&h| [g, h]));
    pairs.filter(|pair| group.relations().all(|relation| value(relation, pair) == ONE)).collect()
}

#[test]
fn the_poincare_sphere_has_the_binary_icosahedral_group() -> Result<()> {
    let group = group(&SimplicialComplex::poincare_sphere());
    assert_eq!(group.generators().len(), 2);
    // The trivial one, and the 120 automorphisms.
    let found = representations(&group);
    assert_eq!(found.len(), 121);
    let matrices = found[0].map(|[a, b, c, d]| Matrix::<Fp<U5>>::from([[a, b], [c, d]]));
    let sheaf = group.local_system(2, &matrices)?;
    assert_eq!(group.monodromy(&sheaf)?, matrices);
    // The centre acts by −1, so there is no cohomology at all.
    assert!(sheaf.resolve().hypercohomology().is_zero());

    // On the vectors of the plane it has two orbits, whose stabilisers are the whole and a group of order 5.
    let action = |[a, b, c, d]: Sl2| -> Vec<usize> {
        (0..25).map(|v| ((a * (v / 5) + b * v) % 5 * 5 + (c * (v / 5) + d * v) % 5) as usize).collect()
    };
    let (with_lens_space, _) = group.covering(25, &found[0].map(action))?;
    let cohomology = Derived::<Fp<U5>>::constant(&with_lens_space).hypercohomology();
    assert_eq!(cohomology, [(0, 2), (1, 1), (2, 1), (3, 2)].into());
    Ok(())
}

#[test]
fn a_lens_space_is_covered_by_a_sphere() -> Result<()> {
    let group = group(&SimplicialComplex::lens_space(5, 2)?.into());
    let (sphere, projection) = group.covering(5, &[[1, 2, 3, 4, 0]])?;
    assert_eq!(Derived::<Fp<U5>>::constant(&sphere).hypercohomology(), [(0, 1), (3, 1)].into());
    assert_eq!(self::group(&sphere).generators().len(), 0);
    assert_eq!(projection.fibre(0)?.len(), 5);
    Ok(())
}

/// `⟨a ∪ βa, [L]⟩` for a generator `a` of `H¹(L; Z/5)` and the Bockstein `β`. Up to sign it depends on no choice.
fn self_linking(lens: &SimplicialComplex) -> Result<Fp<U5>> {
    type F5 = Fp<U5>;
    let sheaf = group(lens).local_system(2, &[Matrix::<F5>::from([[1, 1], [0, 1]])])?;
    let shear = |v: &String, edge: [&String; 2]| sheaf.restriction(v, edge).unwrap().get(0, 1).unwrap();
    let a = |u, v| (shear(u, [u, v]) - shear(v, [u, v])).to_string().parse::<i64>().unwrap();

    let mut incidences = Vec::new();
    for (column, tetrahedron) in lens.simplices(3).enumerate() {
        for (side, sign) in tetrahedron.lower_covers().iter().zip([-1, 1, -1, 1]) {
            incidences.push((side.index(), column, F5::from_i64(sign)));
        }
    }
    let orientation = Matrix::from_entries(lens.len(), lens.simplices(3).len(), incidences)?.kernel();
    let tetrahedra: Vec<Vec<String>> = lens.simplices(3).filter_map(|x| x.vertices()).collect();
    let mut sum = F5::zero();
    for (v, sign) in tetrahedra.iter().zip(orientation.to_rows()) {
        let bockstein = (a(&v[1], &v[2]) + a(&v[2], &v[3]) - a(&v[1], &v[3])) / 5;
        sum += sign[0] * F5::from_i64(a(&v[0], &v[1]) * bockstein);
    }
    Ok(sum)
}

#[test]
fn the_linking_form_tells_lens_spaces_apart() -> Result<()> {
    for q in 1..5 {
        let linking = self_linking(&SimplicialComplex::lens_space(5, q)?)?;
        assert_eq!(linking * linking, Fp::from_i64((q * q) as i64), "L(5, {q})");
    }
    Ok(())
}

#[test]
fn a_covering_pushes_forward_to_its_permutation_representation() -> Result<()> {
    let group = group(&circle().wedge("a", &circle(), "c")?.0);
    let permutations = [[1, 2, 0], [1, 0, 2]];
    let (total, projection) = group.covering(3, &permutations)?;
    let matrix = |permutation: [usize; 3]| Matrix::from_entries(3, 3, (0..3).map(|i| (permutation[i], i, F3::one())));
    let sheaf = group.local_system(3, &[matrix(permutations[0])?, matrix(permutations[1])?])?;
    assert!(Derived::constant(&total).pushforward(&projection)?.is_isomorphic(&sheaf.resolve())?);
    Ok(())
}

#[test]
fn bad_representations_are_refused() -> Result<()> {
    let torus = group(&SimplicialComplex::torus(2, 3)?.into());
    let [shear, swap, singular] = [[[1, 1], [0, 1]], [[0, 1], [1, 0]], [[1, 1], [1, 1]]].map(Matrix::<Rational>::from);
    refused(torus.local_system(2, &[shear.clone(), swap.clone()]), &["relation", "g0"]);
    refused(torus.local_system(2, &[shear.clone(), singular]), &["g1", "not invertible"]);
    refused(torus.local_system(3, &[shear.clone(), swap]), &["g0", "3×3"]);
    refused(torus.local_system(2, &[shear]), &["2 generators"]);
    refused(group(&edge()).local_system::<Rational>(usize::MAX, &[]), &["limit"]);

    refused(torus.covering(3, &[[1, 2, 0], [1, 0, 2]]), &["relation"]);
    for wrong in [vec![0, 0], vec![0, 2], vec![0], vec![0, 1, 1]] {
        refused(torus.covering(2, &[vec![0, 1], wrong]), &["g1", "once"]);
    }
    refused(torus.covering(usize::MAX, &[[0], [0]]), &["limit"]);

    refused(FundamentalGroup::new(&Poset::new(["a", "b"], [])?, "a"), &["connected", "`b`"]);
    refused(torus.monodromy(&Sheaf::<F3>::constant(&edge())), &["different spaces"]);
    refused(group(&edge()).monodromy(&Sheaf::<F3>::simple(&edge().element("a")?)), &["not locally constant"]);
    Ok(())
}
