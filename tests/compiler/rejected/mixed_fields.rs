// error: expected `&Derived<Gf2>`, found `&Derived<Rational>`

use posheaf::{Derived, Gf2, Rational};

fn sum(a: &Derived<Gf2>, b: &Derived<Rational>) {
    let _ = a.direct_sum(b);
}

fn main() {}
