// error: expected `FixedMatrix<Gf2, UInt<UTerm, B1>

use posheaf::typenum::{U1, U2};
use posheaf::{FixedMatrix, Gf2, SheafBuilder, Stalk};

fn restrict(builder: &mut SheafBuilder<Gf2>, a: &Stalk<U2>, b: &Stalk<U1>, matrix: FixedMatrix<Gf2, U2, U1>) {
    builder.fixed_restriction(a, b, matrix);
}

fn main() {}
