//! Rognerud's theorem: on the Tamari lattice of binary trees with `n` nodes, the power `2n + 2` of
//! the Serre functor is the shift by `n(n − 1)`. It is checked here on every simple sheaf.

use posheaf::functor::coxeter_matrix;
use posheaf::{Matrix, Poset, Rational, Result, Sheaf};

fn main() -> Result<()> {
    for n in 1..=5 {
        let lattice = Poset::tamari_lattice(n as usize)?;
        for x in lattice.elements() {
            let simple = Sheaf::<Rational>::simple(&x).resolve();
            assert!(simple.serre(2 * n + 2)?.is_isomorphic(&simple.shift(n * (n - 1)))?);
        }
        // On the Grothendieck group this is Chapoton's theorem.
        let (coxeter, identity) = (coxeter_matrix(&lattice)?, Matrix::identity(lattice.len()));
        assert_eq!((0..2 * n + 2).try_fold(identity.clone(), |power, _| power.mul(&coxeter))?, identity);
        println!("n = {n}: S^{} is the shift by {} on all {} simple sheaves", 2 * n + 2, n * (n - 1), lattice.len());
    }
    Ok(())
}
