//! The six operations on a projective plane, over a field where it is not orientable.

use posheaf::typenum::U3;
use posheaf::{Derived, Fp, MonotoneMap, Result, SimplicialComplex};

type F = Fp<U3>;

fn main() -> Result<()> {
    let plane = SimplicialComplex::projective_plane();
    let k = Derived::<F>::constant(&plane);

    // The orientation sheaf is a line bundle of order two.
    let or = plane.orientation_sheaf::<F>().resolve();
    assert!(!or.is_isomorphic(&k)? && or.tensor(&or)?.is_isomorphic(&k)? && or.sheaf_hom(&k)?.is_isomorphic(&or)?);
    println!("H(k) = {}, H(or) = {}", k.hypercohomology(), or.hypercohomology());

    // The right adjoint of Rf_* to a point gives the dualizing complex; the left adjoint of f^* gives homology.
    let f = MonotoneMap::to_point(&plane);
    let omega = Derived::<F>::constant(f.target()).exceptional_pullback(&f)?;
    assert!(omega.is_isomorphic(&or.shift(2))? && omega.is_isomorphic(&k.verdier_dual()?)?);
    println!("f^× k = or[2] = Dk, and Lf_♯ or has cohomology {}", or.left_pushforward(&f)?.hypercohomology());

    // Without a point, the plane is an open Möbius band.
    let band = plane.closed([5])?.complement();
    println!("the open band has H_c(or) = {}", plane.compactly_supported_cohomology(&band, &or)?);
    println!("and Borel–Moore homology {}", plane.borel_moore_homology::<F>(&band)?);

    let circle = Derived::<F>::constant(&SimplicialComplex::sphere(1)?);
    println!("Künneth: H(or ⊠ k on a circle) = {}", or.external_tensor(&circle)?.hypercohomology());
    Ok(())
}
