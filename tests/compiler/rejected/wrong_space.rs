// error: expected `&MonotoneMap<Y, _>`, found `&MonotoneMap<X, Y>`

use posheaf::{Derived, Gf2, MonotoneMap};

struct X;
struct Y;

fn push(a: &Derived<Gf2, Y>, f: &MonotoneMap<X, Y>) {
    let _ = a.pushforward(f);
}

fn main() {}
