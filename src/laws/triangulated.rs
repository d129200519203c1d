//! D^b is a triangulated category, with the signs that the documentation states.

use super::verdict::{allowed_entries, degrees, equal, hom_from, is_chain_map, is_complex, rebuilt};
use super::{Verdict, distinguished, ensure, isomorphic};
use crate::field::sign;
use crate::{
    ChainMap, Degree, Derived, Field, Homotopy, InjectiveComplex, Isomorphism, Matrix, Morphism, Open, SheafMap,
    Triangle, hom,
};

/// For parallel `f` and `f′` and composable `g` and `h`: composition is associative, unital and
/// bilinear, and commutes with the shift.
pub fn category<F: Field>(f: &Morphism<F>, parallel: &Morphism<F>, g: &Morphism<F>, h: &Morphism<F>) -> Verdict {
    let gf = f.then(g)?;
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
    let (a, b, (inclusion, projection)) = (f.source(), f.target(), f.cone());
    let cone = inclusion.target();
    let d = |complex: &InjectiveComplex<F>, degree| complex.differential(degree).matrix().clone();
    for degree in degrees([a.generators(), b.generators()]) {
        for n in -1..=2 {
            let expected = d(a, degree + Degree::from(n)).scale(&sign(n.into()));
            equal(d(&a.shift(n), degree), expected, "the shift has the differential (−1)ⁿd")?;
        }
        let (da, db, map) = (d(a, degree + 1).negated(), d(b, degree), f.component(degree + 1));
        let (diagonal, below) = (Matrix::diagonal([da.clone(), db]), da.rows());
        let corner = map.matrix().entries().map(|(i, j, value)| (below + i, j, value.clone()));
        let expected = diagonal.plus(&Matrix::from_entries(diagonal.rows(), diagonal.columns(), corner)?);
        equal(d(cone, degree), expected, "the cone has d(a, b) = (−da, fa + db)")?;
    }
    is_chain_map(&inclusion)?;
    is_chain_map(&projection)?;
    ensure(a.shift(1).to_sheaves() == a.to_sheaves().shift(1), "sheaves shift as injectives do")?;
    isomorphic(&cone.peel(), &f.to_sheaves().cone().resolve())
}

/// TR1: the cone of an identity is zero, every morphism starts a distinguished triangle, and that
/// stays distinguished when `B` is replaced by an isomorphic object. The cone is zero exactly for
/// an isomorphism.
pub fn cones<F: Field>(f: &Morphism<F>, change_of_target: &Isomorphism<F>) -> Verdict {
    ensure(Morphism::identity(f.source()).cone().third_object().is_zero(), "the cone of an identity is zero")?;
    let triangle = f.cone();
    distinguished(&triangle)?;
    equal(f.is_isomorphism(), triangle.third_object().is_zero(), "exactly the isomorphisms have a zero cone")?;
    let (first, second) = (f.then(change_of_target)?, change_of_target.backward().then(triangle.second())?);
    distinguished(&Triangle::trusted(first, second, triangle.third().clone()))
}

/// TR2: both rotations of a distinguished triangle are distinguished.
pub fn rotation<F: Field>(triangle: &Triangle<F>) -> Verdict {
    distinguished(&triangle.rotate())?;
    distinguished(&triangle.rotate_back())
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
    [of_f, of_g, of_gf, cones].into_iter().try_for_each(distinguished)?;
    ensure(of_f.first() == f && of_g.first() == g && *of_gf.first() == f.then(g)?, "the triangles are on f, g and gf")?;
    ensure(of_f.second().then(cones.first())? == g.then(of_gf.second())?, "the two maps B → cone gf agree")?;
    ensure(cones.first().then(of_gf.third())? == *of_f.third(), "the two maps cone f → A[1] agree")?;
    ensure(of_gf.second().then(cones.second())? == *of_g.second(), "the two maps C → cone g agree")?;
    ensure(
        cones.second().then(of_g.third())? == of_gf.third().then(&f.shift(1))?,
        "the two maps cone gf → B[1] agree",
    )?;
    ensure(of_g.third().then(&of_f.second().shift(1))? == *cones.third(), "the two maps cone g → (cone f)[1] agree")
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
        equal(&matrices[0], &maps[0].on_hypercohomology(d), "the first map is induced")?;
        equal(&matrices[1], &maps[1].on_hypercohomology(d), "the second map is induced")?;
        equal(&matrices[2], &maps[2].on_hypercohomology(d), "the connecting map is induced")?;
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
    let matrices = maps.iter().map(|f| hom_from(x, f)).collect::<Result<Vec<_>, _>>()?;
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
    let shriek =
        (a.recollement_shriek(open)?, a.proper_pullback(&i)?.pushforward(&i)?, a.pullback(&j)?.pushforward(&j)?);
    let star = (a.recollement_star(open)?, a.pullback(&j)?.proper_pushforward(&j)?, a.pullback(&i)?.pushforward(&i)?);
    for (triangle, first, third) in [shriek, star] {
        distinguished(&triangle)?;
        ensure(triangle.second_object() == a, "the object is in the middle")?;
        isomorphic(triangle.first_object(), &first)?;
        isomorphic(triangle.third_object(), &third)?;
    }
    Ok(())
}

/// `τ≤n A → A → τ≥n+1 A →` is distinguished. On cohomology sheaves, its first map is an isomorphism
/// up to degree `n` and its second is one above that, and the two truncations have no others.
pub fn truncation<F: Field>(a: &Derived<F>, n: Degree) -> Verdict {
    let triangle = a.truncation_triangle(n);
    distinguished(&triangle)?;
    ensure(triangle.second_object() == a, "the object is in the middle")?;
    let (lower, upper) = (triangle.first_object(), triangle.third_object());
    isomorphic(lower, &a.truncate_at_most(n))?;
    isomorphic(upper, &a.truncate_at_least(n + 1))?;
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
