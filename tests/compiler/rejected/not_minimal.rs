// error: expected `&Derived<Gf2>`, found `&InjectiveComplex<Gf2>`

use posheaf::{Derived, Gf2, InjectiveComplex, hom};

fn maps(a: &Derived<Gf2>, b: &InjectiveComplex<Gf2>) {
    let _ = hom(a, b);
}

fn main() {}
