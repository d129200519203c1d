//! D^b is a triangulated category, with the signs that the documentation states.

use std::cmp::Ordering;

use super::cone::{Comparison, literal_cone};
use super::verdict::{allowed_entries, degrees, equal, hom_from, is_chain_map, is_complex, rebuilt};
use super::{Verdict, distinguished, ensure, isomorphic};
use crate::field::sign;
use crate::{
    ChainMap, Degree, Derived, Field, Homotopy, InjectiveComplex, Isomorphism, Matrix, Morphism, Open, Result, Sheaf,
    SheafComplex, SheafMap, Triangle, hom,
};

/// For parallel `f` and `f′` and composable `g` and `h`: composition is that of the stalks. It is
/// associative, unital and bilinear, and commutes with the shift.
pub fn category<F: Field>(f: &Morphism<F>, parallel: &Morphism<F>, g: &Morphism<F>, h: &Morphism<F>) -> Verdict {
    let gf = f.then(g)?;
    let by_stalks = f.chain_map().to_sheaves().then(&g.chain_map().to_sheaves())?;
    ensure(gf.chain_map().to_sheaves() == by_stalks, "gf is the composite on each stalk")?;
    ensure(gf.then(h)? == f.then(&g.then(h)?)?, "h(gf) = (hg)f")?;
    ensure(Morphism::identity(f.source()).then(f)?.then(&Morphism::identity(f.target()))? == *f, "1f1 = f")?;
    ensure(f.add(parallel)?.then(g)? == gf.add(&parallel.then(g)?)?, "g(f + f′) = gf + gf′")?;
    ensure(f.then(&g.neg())? == gf.neg(), "(−g)f = −gf")?;
    ensure(f.shift(1).then(&g.shift(1))?.shift(-1) == gf, "g[1] f[1] = (gf)[1]")
}

/// The basis of Hom consists of chain maps, and coordinates invert linear combination. The matrix
/// of composition gives the coordinates of `g ∘ f`, and both ways of dividing it find a solution.
pub fn hom_spaces<F: Field>(f: &Morphism<F>, g: &Morphism<F>) -> Verdict {
    let (first, second, gf) = (hom(f.source(), f.target())?, hom(g.source(), g.target())?, f.then(g)?);
    for (element, unit) in first.basis().iter().zip(Matrix::identity(first.dimension()).to_rows()) {
        is_chain_map(element.chain_map())?;
        equal(first.coordinates(element)?, unit, "the basis has unit coordinates")?;
    }
    let (x, y) = (first.coordinates(f)?, second.coordinates(g)?);
    ensure(first.morphism(&x)? == *f, "a morphism is the combination that its coordinates give")?;
    equal(f.is_zero(), x.iter().all(F::is_zero), "a morphism is zero when its coordinates are")?;
    let product = Matrix::from_rows([x.iter().flat_map(|x| y.iter().map(|y| x.clone() * y.clone()))])?;
    let coordinates = Matrix::from_rows([hom(f.source(), g.target())?.coordinates(&gf)?])?;
    equal(product.times(&first.composition(&second)?.transpose()), coordinates, "the matrix of composition composes")?;
    ensure(gf.lift_through(g)?.is_some_and(|x| x.then(g).is_ok_and(|gx| gx == gf)), "gf lifts through g")?;
    ensure(gf.extend_along(f)?.is_some_and(|x| f.then(&x).is_ok_and(|xf| xf == gf)), "gf extends along f")
}

/// `A[n]^d = A^(d+n)` with the differential times `(−1)^n`, and the cone is `A^(d+1) ⊕ B^d` with
/// `d(a, b) = (−da, fa + db)`. Both agree with the same constructions on complexes of sheaves.
pub fn sign_conventions<F: Field>(f: &ChainMap<F>) -> Verdict {
    let a = f.source();
    let d = |complex: &InjectiveComplex<F>, degree| complex.differential(degree).matrix().clone();
    for degree in degrees([a.generators(), f.target().generators()]) {
        for n in -1..=2 {
            let expected = d(a, degree + Degree::from(n)).scale(&sign(n.into()));
            equal(d(&a.shift(n), degree), expected, "the shift has the differential (−1)ⁿd")?;
        }
    }
    let (inclusion, projection) = f.cone();
    let (literal_inclusion, literal_projection) = literal_cone(f)?;
    let cone = inclusion.target();
    equal(cone, literal_inclusion.target(), "the cone has d(a, b) = (−da, fa + db)")?;
    equal(&inclusion, &literal_inclusion, "the inclusion takes b to (0, b)")?;
    equal(&projection, &literal_projection, "the projection takes (a, b) to a")?;
    ensure(a.shift(1).to_sheaves() == a.to_sheaves().shift(1), "sheaves shift as injectives do")?;
    ensure(cone.to_sheaves() == f.to_sheaves().cone(), "sheaves have the cone that injectives have")
}

/// TR1: the cone of an identity is zero, every morphism starts a distinguished triangle, and that
/// stays distinguished when `B` is replaced by an isomorphic object. The cone is the one taken stalk
/// by stalk, gives long exact sequences, and is zero exactly for an isomorphism. [`Triangle::new`]
/// accepts these maps, and accepts them with the third set to zero only if `f` has a left inverse.
pub fn cones<F: Field>(f: &Morphism<F>, change_of_target: &Isomorphism<F>) -> Verdict {
    let identity = Morphism::identity(f.source());
    ensure(identity.cone().third_object().is_zero(), "the cone of an identity is zero")?;
    let triangle = f.cone();
    let cone = triangle.third_object();
    ensure(triangle.first() == f, "the triangle starts with f")?;
    distinguished(&triangle)?;
    isomorphic(cone, &f.chain_map().to_sheaves().cone().resolve())?;
    long_exact_sequences(&triangle, cone)?;
    equal(f.is_isomorphism(), cone.is_zero(), "exactly the isomorphisms have a zero cone")?;

    let first = f.then(change_of_target)?;
    let second = change_of_target.backward().then(triangle.second())?;
    distinguished(&Triangle::trusted(first.clone(), second.clone(), triangle.third().clone()))?;
    ensure(Triangle::new(&first, &second, triangle.third()).is_ok(), "a distinguished triangle is accepted")?;
    let accepted = Triangle::new(&first, &second, &triangle.third().scale(&F::zero())).is_ok();
    equal(accepted, identity.extend_along(f)?.is_some(), "the third map may be zero exactly when f splits")
}

/// TR2: both rotations of a distinguished triangle are distinguished, and they undo each other.
pub fn rotation<F: Field>(triangle: &Triangle<F>) -> Verdict {
    let rotated = triangle.rotate();
    ensure(rotated.first() == triangle.second(), "the rotation starts with the second map")?;
    distinguished(&rotated)?;
    distinguished(&triangle.rotate_back())?;
    let back = rotated.rotate_back();
    let same =
        back.first() == triangle.first() && back.second() == triangle.second() && back.third() == triangle.third();
    ensure(same, "rotating back undoes the rotation")
}

/// TR3: for composable `a`, `g` and `b`, the square from `g ∘ a` to `b ∘ g` with the sides `a` and
/// `b` extends to a map of their triangles.
pub fn completion<F: Field>(a: &Morphism<F>, g: &Morphism<F>, b: &Morphism<F>) -> Verdict {
    // Other representatives, so that the square commutes only up to homotopy.
    let cone = |f: Morphism<F>| {
        let space = hom(f.source(), f.target())?;
        space.morphism(&space.coordinates(&f)?).map(|f| f.cone())
    };
    let (top, bottom) = (cone(a.then(g)?)?, cone(g.then(b)?)?);
    let c = top.complete_square(&bottom, a, b)?;
    is_chain_map(c.chain_map())?;
    ensure(top.second().then(&c)? == b.then(bottom.second())?, "the second square commutes")?;
    ensure(c.then(bottom.third())? == top.third().then(&a.shift(1))?, "the third square commutes")
}

/// TR4: the cones of `f`, `g ∘ f` and `g` form a distinguished triangle, and the octahedron commutes.
pub fn octahedron<F: Field>(f: &Morphism<F>, g: &Morphism<F>) -> Verdict {
    let octahedron = f.octahedron(g)?;
    let (of_f, of_g, of_gf) = (octahedron.first(), octahedron.second(), octahedron.composite());
    let cones = octahedron.of_cones();
    let (literal_f, literal_g) = (Comparison::new(of_f)?, Comparison::new(of_g)?);
    distinguished(of_gf)?;
    distinguished(cones)?;
    ensure(of_f.first() == f && of_g.first() == g && *of_gf.first() == f.then(g)?, "the triangles are on f, g and gf")?;
    ensure(of_f.second().then(cones.first())? == g.then(of_gf.second())?, "the two maps B → cone gf agree")?;
    ensure(cones.first().then(of_gf.third())? == *of_f.third(), "the two maps cone f → A[1] agree")?;
    ensure(of_gf.second().then(cones.second())? == *of_g.second(), "the two maps C → cone g agree")?;
    ensure(
        cones.second().then(of_g.third())? == of_gf.third().then(&f.shift(1))?,
        "the two maps cone gf → B[1] agree",
    )?;
    // The last face. Between the cones as the formula gives them, its map is `(b, c) ↦ (0, b)`.
    let by_formula = literal_g.projection.then(&literal_f.inclusion.shift(1))?;
    let expected = by_formula.then(&literal_f.to_third_object.shift(1))?;
    let found = literal_g.to_third_object.then(cones.third().chain_map())?;
    ensure(found.sub(&expected)?.null_homotopy().is_some(), "the map cone g → (cone f)[1] is (b, c) ↦ (0, b)")
}

/// `matrix` is the map that `f` induces on the hypercohomology in degree `d`, where the classes of
/// its target have the given cocycles: each cocycle goes where the matrix says, up to a coboundary.
fn induces<F: Field>(f: &Morphism<F>, d: Degree, cocycles: &Matrix<F>, matrix: &Matrix<F>) -> Verdict {
    let images = f.chain_map().component(d).matrix().mul(&f.source().hypercohomology_basis(d))?;
    let difference = images.sub(&cocycles.mul(matrix)?)?;
    let is_coboundary = f.target().differential(d - 1).matrix().solve(&difference)?.is_some();
    ensure(is_coboundary, "the matrix on hypercohomology is the induced map")
}

fn exact<F: Field>(incoming: &Matrix<F>, outgoing: &Matrix<F>, sequence: &str) -> Verdict {
    let middle = incoming.rows();
    let holds = outgoing.columns() == middle
        && outgoing.times(incoming).is_zero()
        && incoming.rank() + outgoing.rank() == middle;
    ensure(holds, &format!("the sequence of {sequence} is exact"))
}

/// A triangle gives long exact sequences of hypercohomology, of cohomology sheaves and of `Hom(X, −)`.
pub fn long_exact_sequences<F: Field>(triangle: &Triangle<F>, x: &Derived<F>) -> Verdict {
    let (sequence, next) = (triangle.long_exact_sequence(), triangle.first().shift(1));
    let maps = [triangle.first(), triangle.second(), triangle.third(), &next];
    for d in degrees(maps.map(|f| f.source().generators())) {
        let matrices = [sequence.first(d), sequence.second(d), sequence.connecting(d), sequence.first(d + 1)];
        let targets = [(triangle.second_object(), d), (triangle.third_object(), d), (triangle.first_object(), d + 1)];
        for (i, (target, degree)) in targets.into_iter().enumerate() {
            let f = maps[i];
            induces(f, d, &target.hypercohomology_basis(degree), &matrices[i])?;
            induces(f, d, &f.target().hypercohomology_basis(d), &f.on_hypercohomology(d))?;
        }
        equal(
            matrices[0].columns(),
            triangle.first_object().hypercohomology()[d],
            "the sequence has the cohomology of A",
        )?;
        matrices.windows(2).try_for_each(|pair| exact(&pair[0], &pair[1], "hypercohomology"))?;
        for pair in maps.map(|f| f.on_cohomology_sheaf(d)).windows(2) {
            x.poset().ids().try_for_each(|y| exact(&pair[0].at(y), &pair[1].at(y), "cohomology sheaves"))?;
        }
    }
    let matrices = maps.iter().map(|f| hom_from(x, f)).collect::<Result<Vec<_>>>()?;
    matrices.windows(2).try_for_each(|pair| exact(&pair[0], &pair[1], "Hom(X, −)"))
}

/// A chain map is null-homotopic exactly when it factors through the cone of the identity of its
/// source. The homotopy multiplies out, and the class of the map in D^b is then zero.
pub fn null_homotopy<F: Field>(f: &ChainMap<F>) -> Verdict {
    let (inclusion, b, homotopy) = (ChainMap::identity(f.source()).cone().0, f.target(), f.null_homotopy());
    let cone = inclusion.target();
    // The dense system `dg − gd = 0`, `g ∘ inclusion = f`, with an unknown for each entry of `g`.
    let mut system = Vec::new();
    for (i, j) in allowed_entries(cone, b, 0) {
        let g = Matrix::from_entries(b.len(), cone.len(), [(i, j, F::one())])?;
        system.push(Matrix::diagonal([b.d().times(&g).minus(&g.times(cone.d())), g.times(inclusion.matrix())]));
    }
    let rank = Matrix::flatten(&system).rank();
    system.push(Matrix::diagonal([Matrix::zero(b.len(), cone.len()), Matrix::clone(f.matrix())]));
    let factors = Matrix::flatten(&system).rank() == rank;
    equal(homotopy.is_some(), factors, "a map is null-homotopic when it factors through the cone of the identity")?;
    equal(f.peel().is_zero(), factors, "a morphism is zero when its chain map is null-homotopic")?;
    let Some(homotopy) = homotopy else { return Ok(()) };
    ensure(Homotopy::new(f, &f.scale(&F::zero()), rebuilt(&homotopy)?).is_ok(), "f = dh + hd")
}

/// Peeling gives a minimal complex and a homotopy equivalence, with both composites as it promises.
pub fn peeling<F: Field>(complex: &InjectiveComplex<F>) -> Verdict {
    let peeling = complex.peeling();
    let (minimal, inclusion, projection) = (peeling.object(), peeling.inclusion(), peeling.projection());
    is_complex(&minimal)?;
    ensure(minimal.is_minimal() && minimal == complex.peel(), "both ways to peel give one minimal complex")?;
    is_chain_map(&inclusion)?;
    is_chain_map(&projection)?;
    ensure(inclusion.then(&projection)? == ChainMap::identity(&minimal), "the projection undoes the inclusion")?;
    let homotopy = rebuilt(&peeling.homotopy())?;
    let witness = Homotopy::new(&ChainMap::identity(complex), &projection.then(&inclusion)?, homotopy);
    ensure(witness.is_ok(), "the other composite is homotopic to the identity")
}

/// For an open set `j` and its complement `i`, both `i_* i^! A → A → Rj_* j^* A →` and
/// `j_! j^* A → A → i_* i^* A →` are distinguished, and have these objects.
pub fn recollement<F: Field>(a: &Derived<F>, open: &Open) -> Verdict {
    let (j, i) = (open.inclusion(), open.complement().inclusion());
    let (shriek, star) = (a.recollement_shriek(open)?, a.recollement_star(open)?);
    for triangle in [&shriek, &star] {
        distinguished(triangle)?;
        ensure(triangle.second_object() == a, "the object is in the middle")?;
    }
    // These objects are made as submatrices, so they are compared with functors that resolve.
    isomorphic(shriek.first_object(), &a.exceptional_pullback(&i)?.proper_pushforward(&i)?)?;
    isomorphic(shriek.third_object(), &a.pullback(&j)?.pushforward(&j)?)?;
    // These are made by the functors, so they are compared with `A ⊗ k_Z`, which cuts off the stalks.
    isomorphic(star.first_object(), &a.tensor(&Sheaf::constant_on(open).resolve())?)?;
    isomorphic(star.third_object(), &a.tensor(&Sheaf::constant_on(&open.complement()).resolve())?)
}

/// `τ≤n A` and `τ≥n+1 A` stalk by stalk, as `… → Aⁿ → im dⁿ` and `im dⁿ → Aⁿ⁺¹ → …`.
fn truncations_by_stalks<F: Field>(a: &Derived<F>, n: Degree) -> Result<(Derived<F>, Derived<F>)> {
    let sheaves = a.to_sheaves();
    let (mut lower, mut upper) = (Vec::new(), Vec::new());
    for degree in degrees([a.generators()]) {
        let d = sheaves.differential(degree);
        match degree.cmp(&n) {
            Ordering::Less => lower.push((degree, d)),
            Ordering::Greater => upper.push((degree, d)),
            Ordering::Equal => {
                lower.push((degree, d.kernel().cokernel()));
                upper.push((degree, d.image()));
            }
        }
    }
    Ok((SheafComplex::new(a.poset(), [], lower)?.resolve(), SheafComplex::new(a.poset(), [], upper)?.resolve()))
}

/// `τ≤n A → A → τ≥n+1 A →` is distinguished, and the truncations are those taken stalk by stalk. On
/// cohomology sheaves, its first map is an isomorphism up to degree `n` and its second is one above
/// that, and the two truncations have no others.
pub fn truncation<F: Field>(a: &Derived<F>, n: Degree) -> Verdict {
    let triangle = a.truncation_triangle(n);
    distinguished(&triangle)?;
    ensure(triangle.second_object() == a, "the object is in the middle")?;
    let (lower, upper) = (triangle.first_object(), triangle.third_object());
    let (lower_by_stalks, upper_by_stalks) = truncations_by_stalks(a, n)?;
    isomorphic(lower, &lower_by_stalks)?;
    isomorphic(upper, &upper_by_stalks)?;
    isomorphic(&a.truncate_at_most(n), &lower_by_stalks)?;
    isomorphic(&a.truncate_at_least(n + 1), &upper_by_stalks)?;
    for d in degrees([a, lower, upper].map(|object| object.generators())) {
        let (kept, other) = if d <= n { (triangle.first(), upper) } else { (triangle.second(), lower) };
        ensure(kept.on_cohomology_sheaf(d).is_isomorphism(), "one truncation keeps each cohomology sheaf")?;
        ensure(other.cohomology_sheaf(d).is_zero(), "the other truncation loses it")?;
    }
    Ok(())
}

/// A monomorphism and its cokernel give a distinguished triangle. Its class in `Ext¹` is zero
/// exactly when the middle term is the sum of the others.
pub fn short_exact_sequence<F: Field>(monomorphism: &SheafMap<F>) -> Verdict {
    let projection = monomorphism.cokernel();
    let triangle = Triangle::from_short_exact(monomorphism, &projection)?;
    distinguished(&triangle)?;
    let sum = monomorphism.source().direct_sum(projection.target())?.resolve();
    equal(
        triangle.third().is_zero(),
        sum.is_isomorphic(triangle.second_object())?,
        "the class is zero when the sequence splits",
    )
}
