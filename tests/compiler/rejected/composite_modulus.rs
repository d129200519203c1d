// error: the modulus of Fp must be a prime

use posheaf::{Field, Fp, typenum::U9};

fn main() {
    Fp::<U9>::characteristic();
}
