//! A torus and a wedge of a sphere and two circles have the same cohomology groups. Composition in
//! D^b, which is the cup product, tells them apart.

use posheaf::{Derived, Rational, Result, SimplicialComplex, ext};

fn main() -> Result<()> {
    let sphere = [vec![0, 1, 2], vec![0, 1, 3], vec![0, 2, 3], vec![1, 2, 3]];
    let circles = [[0, 4], [4, 5], [5, 0], [0, 6], [6, 7], [7, 0]].map(Vec::from);
    let wedge = SimplicialComplex::from_facets(sphere.into_iter().chain(circles))?;

    for (name, space, expected) in [("torus", SimplicialComplex::torus(2, 3)?, true), ("wedge", wedge, false)] {
        let k = Derived::<Rational>::constant(&space);
        let h1 = ext(&k, &k, 1)?;
        let (a, b) = (&h1.basis()[0], &h1.basis()[1]);
        let product = a.then(&b.shift(1))?;
        assert_eq!(product, b.then(&a.shift(1))?.neg());
        assert_eq!(!product.is_zero(), expected);
        println!("{name}: cohomology {}, a ∪ b {} 0", k.hypercohomology(), if product.is_zero() { "=" } else { "≠" });
    }
    Ok(())
}
