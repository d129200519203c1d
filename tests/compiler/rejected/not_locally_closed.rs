// error: expected `&Inclusion<_>`, found `&MonotoneMap`

use posheaf::{Derived, Gf2, Subset};

fn restrict(a: &Derived<Gf2>, set: &Subset) {
    let _ = a.proper_pullback(&set.inclusion());
}

fn main() {}
