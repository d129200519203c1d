//! Modules in one to four parameters and on posets, with cells that enter once or several times.

use std::collections::BTreeMap;
use std::ops::Bound;

use fastrand::Rng;
use posheaf::io::{Filtration, parse_filtration};
use posheaf::persistence::{Grade, Value};
use posheaf::prelude::*;

use super::{Simplices, beside, random_complex, sheaves};
use crate::effort::share;

over_three_fields! {
    the_resolution_is_that_of_the_homology_sheaf: resolutions,
    betti_numbers_are_koszul_homology: koszul,
    the_cycles_of_the_generators_present_the_homology: cycles,
    ranks_and_both_barcodes_are_those_of_the_restrictions: ranks,
    summands_are_those_of_the_sheaf: summands,
    summands_with_equal_grades_have_local_endomorphism_rings: ties,
    homomorphisms_and_extensions_need_no_grid: homomorphisms,
    a_large_module_has_the_hilbert_function_of_its_complex: large,
}

type ByBothRoutes<F> = (Degree, Module<F>, Sheaf<F>);

struct Example<F: Field> {
    simplices: SimplicialComplex,
    complex: GradedComplex<F>,
    /// The whole grid, or the whole poset.
    grades: GradePoset,
    /// For each simplex, whether it is there at each of the grades.
    is_there: Vec<Vec<bool>>,
}

fn grid(parameters: usize) -> Vec<Vec<usize>> {
    let side: usize = [6, 4, 3, 2][parameters - 1];
    (0..side.pow(parameters as u32)).map(|n| (0..parameters as u32).map(|i| n / side.pow(i) % side).collect()).collect()
}

fn coordinates(grade: &Grade) -> Vec<i64> {
    grade.values().iter().map(|value| value.to_f64() as i64).collect()
}

impl<F: Field> Example<F> {
    /// With no parameters, the grades are in a random poset with a greatest element.
    fn new(seed: u64, parameters: usize) -> Result<Self> {
        let mut rng = Rng::with_seed(seed);
        let grades = if parameters == 0 {
            let pairs = (0..8).flat_map(|y| (0..y).map(move |x| (x, y)));
            let poset = Poset::new(0..8, pairs.filter(|&(x, y)| y == 7 || y / 2 > x / 2 && rng.u8(..3) > 0))?;
            GradePoset::of([&GradedComplex::<F>::new([(0, [poset.element(0)])], [(1, [[0; 0]])])?])?
        } else {
            let like = GradedComplex::<F>::new([(0, [vec![0; parameters]])], [(1, [[0; 0]])])?;
            GradePoset::new(&like, grid(parameters))?
        };
        let (simplices, poset) = (random_complex(&mut rng), grades.poset());
        let most_births = if seed.is_multiple_of(2) { 1 } else { 3 };
        let mut births = BTreeMap::new();
        let mut is_there: Vec<Vec<bool>> = Vec::new();
        for simplex in simplices.elements() {
            let faces = simplex.lower_covers();
            let allowed: Vec<Element> =
                poset.elements().filter(|x| faces.iter().all(|face| is_there[face.index()][x.index()])).collect();
            // The lower of two, or else nearly everything would enter at the top.
            let mut draw = || allowed[rng.usize(..allowed.len()).min(rng.usize(..allowed.len()))].clone();
            let own: Vec<Element> = (0..most_births).map(|_| draw()).collect();
            is_there.push(poset.elements().map(|x| own.iter().any(|birth| *birth <= x)).collect());
            births.insert(simplex.name(), own.iter().map(|birth| grades.grade(birth)).collect::<Vec<_>>());
        }
        let complex = GradedComplex::from_multicritical(&simplices, |cell| births[&cell.to_string()].clone())?;
        Ok(Example { simplices, complex, grades, is_there })
    }

    fn all(seeds: usize) -> impl Iterator<Item = Self> {
        (0..share(seeds) as u64).flat_map(|seed| {
            (0..5).map(move |parameters| Self::new(10 * seed + seed % 2 + 2 * parameters as u64, parameters).unwrap())
        })
    }

    fn at(&self, x: &Element) -> Simplices {
        Simplices::of(&self.simplices, |simplex| self.is_there[simplex.index()][x.index()])
    }

    fn sheaves(&self) -> Result<SheafComplex<F>> {
        sheaves(self.grades.poset(), |x| self.at(x))
    }

    /// In the degrees 0 to 2.
    fn homology(&self) -> Result<Vec<ByBothRoutes<F>>> {
        let sheaves = self.sheaves()?;
        (0..3).map(|n| Ok((n, self.complex.homology(n)?, sheaves.cohomology_sheaf(-n)))).collect()
    }

    fn elements(&self, grades: Vec<Grade>) -> Vec<Element> {
        grades.iter().map(|grade| self.grades.element(grade).unwrap()).collect()
    }
}

fn sorted(elements: Vec<Element>) -> Vec<usize> {
    let mut indices: Vec<usize> = elements.iter().map(Element::index).collect();
    indices.sort_unstable();
    indices
}

fn resolutions<F: Field>() -> Result<()> {
    let mut longest = 0;
    for example in Example::<F>::all(8) {
        let (complex, grades) = (&example.complex, &example.grades);
        let whole = example.sheaves()?.resolve();
        assert!(complex.to_derived(grades)?.is_isomorphic(&whole)?);
        assert!(GradedComplex::from_derived(grades, &whole)?.to_derived(grades)?.is_isomorphic(&whole)?);
        assert!(
            GradedComplex::from_dual(grades, &complex.to_dual(grades)?)?.to_derived(grades)?.is_isomorphic(&whole)?
        );
        for (_, module, sheaf) in example.homology()? {
            let general = sheaf.projective_resolution();
            for term in 0..6 {
                assert_eq!(sorted(example.elements(module.grades(term))), sorted(general.labels(-(term as Degree))));
                longest = longest.max(if module.grades(term).is_empty() { 0 } else { term });
            }
            let resolution = module.resolution();
            assert!(resolution.to_derived(grades)?.is_isomorphic(&sheaf.resolve())?);
            assert!(resolution.to_dual(grades)?.is_isomorphic(&sheaf.linear_dual().resolve())?);
            if module.parameters().is_some() {
                let Filtration::Complex(read) = parse_filtration::<F>(module.to_scc()?)? else {
                    panic!("it is no zigzag")
                };
                assert!(read.homology(1)?.resolution().to_derived(grades)?.is_isomorphic(&sheaf.resolve())?);
            }
        }
    }
    assert!(longest >= 3);
    Ok(())
}

/// The differential of the Koszul complex at a point, from the sets of `size` axes to those of one less.
fn koszul_differential<F: Field>(sheaf: &Sheaf<F>, grades: &GradePoset, point: &[i64], size: u32) -> Result<Matrix<F>> {
    let corner = |set: usize| {
        grades.element((0..point.len()).map(|i| point[i] - (set >> i & 1) as i64).collect::<Vec<_>>()).ok()
    };
    let dimension = |set: usize| corner(set).map_or(0, |x| sheaf.dimension(x).unwrap());
    let offset = |end: usize, size: u32| (0..end).filter(|set| set.count_ones() == size).map(dimension).sum::<usize>();
    let (sets, mut entries) = (1 << point.len(), Vec::new());
    for set in (0..sets).filter(|&set: &usize| set.count_ones() == size && dimension(set) > 0) {
        for (place, axis) in (0..point.len()).filter(|axis| set >> axis & 1 == 1).enumerate() {
            let (smaller, sign) = (set ^ 1 << axis, F::from_i64([1, -1][place % 2]));
            let block = sheaf.restriction(corner(set).unwrap(), corner(smaller).unwrap())?.scale(&sign);
            entries.extend(
                block
                    .entries()
                    .map(|(i, j, value)| (offset(smaller, size - 1) + i, offset(set, size) + j, value.clone())),
            );
        }
    }
    Matrix::from_entries(offset(sets, size.wrapping_sub(1)), offset(sets, size), entries)
}

fn koszul<F: Field>() -> Result<()> {
    for example in Example::<F>::all(6).filter(|example| example.complex.parameters().is_some()) {
        for (_, module, sheaf) in example.homology()? {
            assert_eq!(Some(module.betti().len() - 1), example.complex.parameters());
            for x in example.grades.poset().elements() {
                let grade = example.grades.grade(&x)?;
                let differential =
                    |size| koszul_differential(&sheaf, &example.grades, &coordinates(&grade), size as u32);
                for term in 0..module.betti().len() {
                    let (leaving, entering) = (differential(term)?, differential(term + 1)?);
                    let betti = module.grades(term).iter().filter(|other| **other == grade).count();
                    assert_eq!(betti, leaving.columns() - leaving.rank() - entering.rank());
                }
            }
        }
    }
    Ok(())
}

/// At each grade, the cycles of the generators span `dimension` classes, and the relations are boundaries.
fn assert_presents<F: Field>(example: &Example<F>, degree: Degree, module: &Module<F>) -> Result<()> {
    let (cycles, relations) = (module.cycles(), module.resolution().boundary(1));
    let [generators, relation_grades] = [0, 1].map(|term| example.elements(module.grades(term)));
    for x in example.grades.poset().elements() {
        let here = example.at(&x);
        let present: Vec<usize> = (0..cycles.len()).filter(|&i| generators[i] <= x).collect();
        let columns = here.columns(degree, present.iter().map(|&i| &cycles[i]));
        assert_eq!(here.span(degree, &columns), module.dimension(example.grades.grade(&x)?)?);
        let entries = relations.entries().filter(|&(_, j, _)| relation_grades[j] <= x);
        let entries = entries.map(|(i, j, value)| (present.binary_search(&i).unwrap(), j, value.clone()));
        assert_eq!(
            here.span(degree, &columns.mul(&Matrix::from_entries(present.len(), relations.columns(), entries)?)?),
            0
        );
    }
    Ok(())
}

fn cycles<F: Field>() -> Result<()> {
    for example in Example::<F>::all(6) {
        for degree in 0..3 {
            let module = example.complex.homology(degree)?;
            assert_presents(&example, degree, &module)?;
            for summand in module.decompose()? {
                assert_presents(&example, degree, summand.module())?;
            }
        }
    }
    Ok(())
}

fn ranks<F: Field>() -> Result<()> {
    let mut has_negative_bar = false;
    for example in Example::<F>::all(6) {
        let (grades, poset) = (&example.grades, example.grades.poset());
        for (degree, module, sheaf) in example.homology()? {
            let signed = module.signed_barcode().ok();
            has_negative_bar |= signed.iter().flatten().any(|bar| bar.multiplicity < 0);
            for (x, y) in poset.elements().flat_map(|x| x.star().elements().map(|y| (x.clone(), y)).collect::<Vec<_>>())
            {
                let (from, to, rank) = (grades.grade(&x)?, grades.grade(&y)?, sheaf.restriction(&x, &y)?.rank());
                assert_eq!((module.rank(&from, &to)?, module.dimension(&from)?), (rank, sheaf.dimension(&x)?));
                let Some(signed) = &signed else { continue };
                let has_both = signed.iter().filter(|bar| {
                    let is_born = bar.birth.values().iter().zip(from.values()).all(|(birth, value)| birth <= value);
                    is_born
                        && bar
                            .death
                            .iter()
                            .zip(to.values())
                            .all(|(death, value)| death.as_ref().is_none_or(|death| value < death))
                });
                assert_eq!(has_both.map(|bar| bar.multiplicity).sum::<i64>(), rank as i64);
            }
            if let Some(parameters) = module.parameters() {
                assert_barcode_along(
                    &example,
                    degree,
                    &module,
                    &[0.5, -1.0, 1.0, 0.0][..parameters],
                    &[0.5, 1.5, 0.0, 0.25][..parameters],
                )?;
            }
        }
    }
    assert!(has_negative_bar);
    Ok(())
}

fn assert_barcode_along<F: Field>(
    example: &Example<F>,
    degree: Degree,
    module: &Module<F>,
    base: &[f64],
    direction: &[f64],
) -> Result<()> {
    let (barcode, of_complex) =
        (module.barcode_along(base, direction)?, example.complex.barcode_along(base, direction)?);
    assert!(barcode.bars().iter().eq(of_complex.bars().iter().filter(|bar| bar.degree == degree)));
    let top = coordinates(&example.grades.grade(example.grades.poset().elements().last().unwrap())?)[0] as f64;
    for t in (-4..24).map(|step| f64::from(step) / 2.0) {
        let point: Vec<f64> =
            base.iter().zip(direction).map(|(start, slope)| (start + t * slope).floor().min(top) + 0.0).collect();
        let here = example.grades.element(point).map_or(Simplices(Vec::new()), |x| example.at(&x));
        let t = Value::new(t)?;
        for barcode in [&barcode, &of_complex] {
            let (cycles, mut alive) = (barcode.cycles(), Vec::new());
            for (bar, cycle) in barcode.bars().iter().zip(&cycles).filter(|(bar, _)| bar.degree == degree) {
                match (&bar.birth, &bar.death) {
                    (_, Bound::Excluded(death)) if *death <= t => {
                        assert_eq!(here.span(degree, &here.columns(degree, [cycle])), 0)
                    }
                    (Bound::Included(birth), _) if *birth <= t => alive.push(cycle),
                    _ => {}
                }
            }
            here.assert_basis(degree, alive);
        }
    }
    Ok(())
}

fn summands<F: Field>() -> Result<()> {
    let mut intervals = [0; 2];
    for example in Example::<F>::all(10) {
        for (_, module, sheaf) in example.homology()? {
            let (summands, generators) = (module.decompose()?, module.betti()[0]);
            assert_eq!(summands.len(), sheaf.resolve().decompose()?.summands().len());
            let mut sum = Derived::zero(example.grades.poset());
            let mut inclusions = Matrix::zero(generators, 0);
            let mut idempotents = Matrix::zero(generators, generators);
            for summand in &summands {
                let object = summand.module().resolution().to_derived(&example.grades)?;
                let support = object.poset().locally_closed_where(|x| !object.stalk(x).unwrap().is_zero());
                let is_interval =
                    support.is_ok_and(|set| Sheaf::constant_on(&set).resolve().is_isomorphic(&object).unwrap());
                assert_eq!(summand.module().is_interval(), is_interval);
                intervals[usize::from(is_interval)] += 1;
                assert!(summand.is_proved_indecomposable());
                assert_is_homomorphism(&example, summand.module(), &module, &summand.inclusion())?;
                assert_is_homomorphism(&example, &module, summand.module(), &summand.projection())?;
                assert_eq!(
                    summand.projection().mul(&summand.inclusion())?,
                    Matrix::identity(summand.module().betti()[0])
                );
                inclusions = beside(&inclusions, &summand.inclusion());
                idempotents = idempotents.add(&summand.inclusion().mul(&summand.projection())?)?;
                sum = sum.direct_sum(&object)?;
            }
            assert!(sum.is_isomorphic(&sheaf.resolve())?);
            assert_eq!((inclusions.columns(), idempotents), (generators, Matrix::identity(generators)));
            assert!(summands.len() == 1 || !module.is_interval());
        }
    }
    assert!(intervals[0] >= share(5) && intervals[1] >= share(50), "{intervals:?}");
    Ok(())
}

/// Sums with repeats, on few grades and in a scrambled basis. No summand may have an endomorphism that
/// is neither nilpotent nor invertible.
fn ties<F: Field>() -> Result<()> {
    let mut tied_and_indecomposable = 0;
    for seed in 0..share(40) as u64 {
        let mut rng = Rng::with_seed(seed);
        let (mut generators, mut relations, mut entries) = (Vec::<[i32; 2]>::new(), Vec::<[i32; 2]>::new(), Vec::new());
        for _ in 0..2 {
            let (rows, columns) = (rng.usize(2..6), rng.usize(2..5));
            let own: Vec<[i32; 2]> = (0..rows).map(|_| rng.i32(0..4)).map(|x| [x, 3 - x]).collect();
            let ends: Vec<[i32; 2]> = (0..columns).map(|_| [[3, 3], [3, 3], [4, 2]][rng.usize(..3)]).collect();
            let values: Vec<i64> = (0..rows * columns).map(|_| rng.i64(-1..3)).collect();
            for _ in 0..rng.usize(1..3) {
                let places = (0..rows * columns).map(|n| (n / columns, n % columns, F::from_i64(values[n])));
                let allowed = places.filter(|&(i, j, _)| own[i][1] <= ends[j][1]);
                entries.extend(allowed.map(|(i, j, value)| (generators.len() + i, relations.len() + j, value)));
                generators.extend(&own);
                relations.extend(&ends);
            }
        }
        let mut scrambled = Matrix::from_entries(generators.len(), relations.len(), entries)?;
        let plain = Module::from_presentation(&generators, &relations, &scrambled)?;
        for (_, grades) in (0..40).zip([&generators, &relations].into_iter().cycle()) {
            let (i, j) = (rng.usize(..grades.len()), rng.usize(..grades.len()));
            let step = (i != j && grades[i] == grades[j]).then(|| (i, j, F::one()));
            scrambled =
                (&scrambled + (&Matrix::from_entries(grades.len(), grades.len(), step)? * &scrambled)?)?.transpose();
        }
        let summands = Module::from_presentation(&generators, &relations, scrambled)?.decompose()?;
        assert_eq!(summands.len(), plain.decompose()?.len());
        for summand in
            summands.iter().filter(|summand| summand.is_proved_indecomposable()).map(|summand| summand.module())
        {
            tied_and_indecomposable += usize::from(summand.grades(1).windows(2).any(|pair| pair[0] == pair[1]));
            let (basis, size) = (summand.hom(summand)?, summand.betti()[0]);
            let mut sum = Matrix::zero(size, size);
            for map in basis.iter().cycle().take(4 * basis.len()) {
                sum = sum.add(&map.scale(&F::from_i64(rng.i64(0..3))))?;
                for endomorphism in [map, &sum] {
                    let power = (0..size).try_fold(Matrix::identity(size), |power, _| power.mul(endomorphism))?;
                    assert!(power.is_zero() || power.rank() == size);
                }
            }
        }
    }
    assert!(tied_and_indecomposable >= share(10), "{tied_and_indecomposable}");
    Ok(())
}

/// A matrix on the generators keeps to the grades, and takes each relation to those below it.
fn assert_is_homomorphism<F: Field>(
    example: &Example<F>,
    source: &Module<F>,
    target: &Module<F>,
    map: &Matrix<F>,
) -> Result<()> {
    let grades = |module: &Module<F>, term| example.elements(module.grades(term));
    assert!(map.entries().all(|(i, j, _)| grades(target, 0)[i] <= grades(source, 0)[j]));
    let images = map.mul(&source.resolution().boundary(1))?.transpose().to_rows();
    let relations = target.resolution().boundary(1).transpose().to_rows();
    for (image, grade) in images.into_iter().zip(grades(source, 1)) {
        let mut below: Vec<Vec<F>> =
            relations.iter().zip(grades(target, 1)).filter(|(_, x)| *x <= grade).map(|(row, _)| row.clone()).collect();
        let rank = Matrix::from_rows(below.clone())?.rank();
        below.push(image);
        assert_eq!(Matrix::from_rows(below)?.rank(), rank);
    }
    Ok(())
}

fn homomorphisms<F: Field>() -> Result<()> {
    let mut extensions = 0;
    for (seed, parameters) in (0..share(12) as u64).zip([1, 2, 2, 3].into_iter().cycle()) {
        let examples = [Example::<F>::new(seed, parameters)?, Example::new(seed + 101, parameters)?];
        for ((_, m, a), (_, n, b)) in examples[0].homology()?.into_iter().zip(examples[1].homology()?) {
            let general = hom_dimensions(&a.resolve(), &b.resolve())?;
            let basis = m.hom(&n)?;
            assert_eq!((basis.len(), &m.hom_dimensions(&n)?), (general[0], &general));
            assert_eq!(m.is_isomorphic(&n)?, a.resolve().is_isomorphic(&b.resolve())?);
            assert!(m.is_isomorphic(&m.resolution().homology(0)?)?);
            basis.iter().try_for_each(|map| assert_is_homomorphism(&examples[0], &m, &n, map))?;
            let (m, n) = (m.resolution(), n.resolution());
            let few = GradePoset::of([&m, &n])?;
            assert_eq!(hom_dimensions(&m.to_derived(&few)?, &n.to_derived(&few)?)?, general);
            assert_eq!(hom_dimensions(&n.to_dual(&few)?, &m.to_dual(&few)?)?, general);
            extensions += general[1];
        }
        let [m, n] = examples.each_ref().map(|example| &example.complex);
        let few = GradePoset::of([m, n])?;
        let general = hom_dimensions(&examples[0].sheaves()?.resolve(), &examples[1].sheaves()?.resolve())?;
        assert_eq!(hom_dimensions(&m.to_derived(&few)?, &n.to_derived(&few)?)?, general);
        assert_eq!(hom_dimensions(&n.to_dual(&few)?, &m.to_dual(&few)?)?, general);
    }
    assert!(extensions > 0);
    Ok(())
}

/// With as many distinct values as vertices, so that no grid could be built.
fn large<F: Field>() -> Result<()> {
    let mut rng = Rng::with_seed(1);
    for (parameters, side) in [(2, 14), (3, 8), (4, 5)] {
        let torus = SimplicialComplex::torus(2, side)?;
        let values: Vec<Vec<f64>> = (0..side * side).map(|_| (0..parameters).map(|_| rng.f64()).collect()).collect();
        let module = GradedComplex::<F>::from_vertices(&torus, |vertex| &values[vertex.position()])?.homology(1)?;
        let summands = module.decompose()?;
        for _ in 0..10 {
            let point: Vec<f64> = (0..parameters).map(|_| 1.0 - rng.f64() / parameters as f64).collect();
            let is_there =
                |vertex: &String| values[vertex.parse::<usize>().unwrap()].iter().zip(&point).all(|(a, b)| a <= b);
            let here = torus.subset_where(|simplex| simplex.vertices().unwrap().iter().all(is_there));
            let expected = Derived::<F>::constant(here.subposet()).hypercohomology()[1];
            let of_summands =
                summands.iter().map(|summand| summand.module().dimension(&point)).sum::<Result<usize>>()?;
            assert_eq!([module.dimension(&point)?, module.rank(&point, &point)?, of_summands], [expected; 3]);
        }
    }
    Ok(())
}

#[test]
fn a_cell_with_several_grades_crosses_with_their_joins() -> Result<()> {
    let point = SimplicialComplex::from_facets([[0]])?;
    let complex = GradedComplex::<Gf3>::from_multicritical(&point, |_| [[1, 0, 0], [0, 1, 0], [0, 0, 1]])?;
    let grades = GradePoset::of([&complex])?;
    let back = GradedComplex::from_dual(&grades, &complex.to_dual(&grades)?)?;
    assert_eq!((grades.poset().len(), back.homology(0)?.betti()), (7, vec![3, 3, 1, 0]));
    Ok(())
}

#[test]
fn a_thin_module_with_monodromy_is_no_interval() -> Result<()> {
    // Three generators meet in pairs, around a hexagon. Each dies before all three meet.
    let twisted = |scalar: i64| {
        let relations = [[1, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 1]];
        let matrix = [[1, 0, scalar, 1], [-1, 1, 0, 0], [0, -1, -1, 0]];
        Module::<Rational>::from_presentation([[1, 0, 0], [0, 1, 0], [0, 0, 1]], relations, matrix)
    };
    assert_eq!([twisted(1)?.is_interval(), twisted(2)?.is_interval()], [true, false]);
    assert_eq!(twisted(2)?.decompose()?.len(), 1);
    Ok(())
}

#[test]
fn grades_are_compared_with_all_their_digits() -> Result<()> {
    let (near, nearer) = ("0.10000000000000000002", "0.10000000000000000001");
    let module = Module::<Gf2>::from_presentation([[nearer]], [[near]], [[1]])?;
    assert_eq!(module.barcode()?.bars()[0].to_string(), format!("H0 [{nearer}, {near})"));
    assert_eq!([0.1, 0.2].map(|at| module.dimension(at).unwrap()), [0, 0]);
    assert_eq!(module.dimension([nearer])?, 1);
    for float in [0.1, -1e-300, 1.7976931348623157e308, 5e-324, 0.799_518_089_648_111_8] {
        assert_eq!((Value::new(float)?.to_f64(), Value::new(float)?.to_string()), (float, float.to_string()));
        assert_eq!(Value::from(Value::new(float)?.to_rational()).to_f64(), float);
    }
    let texts = ["-0.0", "+1.50", ".5", "1e-400", "2/6"].map(|text| Value::new(text).unwrap().to_string());
    assert_eq!(texts, ["0", "1.5", "0.5", &format!("0.{}1", "0".repeat(399)), "1/3"]);
    Ok(())
}

#[test]
fn function_rips_is_the_filtration_of_its_definition() -> Result<()> {
    let mut rng = Rng::with_seed(3);
    let points: Vec<[f64; 3]> = (0..9).map(|_| [rng.f64(), rng.f64(), rng.f64()]).collect();
    let distance = |i: usize, j: usize| (points[i][0] - points[j][0]).hypot(points[i][1] - points[j][1]);
    let values: Vec<f64> = points.iter().map(|point| point[2]).collect();
    let grade = |cell: &persistence::Cell| {
        let vertices: Vec<usize> = cell.vertices().iter().map(|vertex| vertex.position()).collect();
        let diameter = vertices.iter().flat_map(|&i| vertices.iter().map(move |&j| distance(i, j))).fold(0.0, f64::max);
        [diameter, vertices.iter().map(|&i| values[i]).fold(0.0, f64::max)]
    };
    for (radius, dimension) in [(f64::INFINITY, 2), (0.6, 3), (0.3, 0)] {
        let all = CellComplex::from(&SimplicialComplex::simplex_skeleton(8, dimension)?);
        let short = (0..=dimension).flat_map(|n| all.cells(n)).filter(|cell| grade(cell)[0] <= radius);
        let cliques = SimplicialComplex::from_facets(
            short.map(|cell| cell.vertices().iter().map(|v| v.position()).collect::<Vec<_>>()),
        )?;
        let literal = GradedComplex::<Gf3>::from_cells(&cliques, grade)?;
        let rips = GradedComplex::<Gf3>::function_rips(&values, distance, radius, dimension)?;
        assert_eq!(rips.generators(), literal.generators());
        for (degree, count) in rips.generators().iter() {
            assert_eq!(rips.boundary(degree), literal.boundary(degree));
            assert!((0..count).all(|i| rips.grades(degree, i) == literal.grades(degree, i)));
        }
    }
    Ok(())
}
