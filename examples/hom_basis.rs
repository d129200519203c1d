//! Hom in D^b on a small poset, with its basis printed.
//!
//! The poset `a, b < c, d` is a circle, so the constant sheaf has one class in Ext¹. The simple
//! sheaves at its two levels have an extension too.

use posheaf::{Poset, Rational, Result, Sheaf, ext, hom_dimensions};

fn main() -> Result<()> {
    let circle = Poset::from_relations([("a", "c"), ("a", "d"), ("b", "c"), ("b", "d")])?;
    let k = Sheaf::<Rational>::constant(&circle).resolve();
    let at_a = Sheaf::simple(&circle.element("a")?).resolve();
    let at_c = Sheaf::simple(&circle.element("c")?).resolve();
    println!("k is the {k}");

    for (name, source, target) in [("k, k", &k, &k), ("S_a, S_c", &at_a, &at_c)] {
        let dimensions = hom_dimensions(source, target)?;
        println!("\nExt({name}) has dimensions {dimensions}");
        for (n, _) in dimensions.iter() {
            for morphism in ext(source, target, n)?.basis() {
                println!("in degree {n}, the {morphism}");
            }
        }
    }
    Ok(())
}
