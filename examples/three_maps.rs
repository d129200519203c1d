//! Brown and Draganov's three maps to a sphere: two from a sphere with a circle attached, and one
//! from a disc. The first two pushforwards have the same hypercohomology, and differ as sheaves.

use posheaf::{Derived, Gf2, Result, SimplicialComplex, SimplicialMap};

fn main() -> Result<()> {
    let triangles = [[0, 1, 3], [0, 3, 4], [1, 2, 3], [1, 2, 4], [2, 3, 4]];
    let with =
        |more: &[&[u8]]| SimplicialComplex::from_facets(triangles.iter().map(|t| &t[..]).chain(more.iter().copied()));
    let sphere = with(&[&[0, 1, 4]])?;
    let wedge = with(&[&[0, 1, 4], &[4, 5], &[4, 6], &[5, 6]])?;
    let disc = with(&[&[1, 4, 5], &[0, 1, 5], &[0, 5, 6], &[0, 4, 6]])?;

    let maps = [
        ("g, which collapses the circle", SimplicialMap::new(&wedge, &sphere, [(5, 4), (6, 4)])?),
        ("h, which lays it on the equator", SimplicialMap::new(&wedge, &sphere, [(5, 1), (6, 3)])?),
        ("l, which collapses the disc's boundary", SimplicialMap::new(&disc, &sphere, [(5, 4), (6, 4)])?),
    ];
    for (name, f) in maps {
        let pushed = Derived::<Gf2>::constant(f.source()).pushforward(&f)?;
        println!("Along {name}, k becomes the {pushed}");
        println!("hypercohomology {}, {} summands\n", pushed.hypercohomology(), pushed.decompose()?.summands().len());
    }
    Ok(())
}
