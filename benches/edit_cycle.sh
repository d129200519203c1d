#!/usr/bin/env bash
# How long a user waits after an edit, and how fast a debug build runs with the README's profile line.
set -euo pipefail
library=$(cd "$(dirname "$0")/.." && pwd)
project=$library/target/edit-cycle
mkdir -p "$project/src/bin"
cd "$project"

cat >Cargo.toml <<MANIFEST
$(grep '^profile\.dev' "$library/README.md")

[package]
name = "edit-cycle"
edition = "2024"

[dependencies]
posheaf = { path = "../..", default-features = false }
MANIFEST
cp "$library/Cargo.lock" .
cp "$library/examples/cylinder.rs" "$library/examples/tour.rs" src/bin
sed 's/everything::<Gf3>/everything::<Gf7>/' src/bin/tour.rs >src/bin/tour-gf7.rs
sed 's/everything::<Gf3>/everything::<Gf<posheaf::typenum::U3, posheaf::typenum::U2>>/' src/bin/tour.rs >src/bin/tour-gf9.rs
sed 's/everything::<Gf2>/everything::<Gf5>/; s/everything::<Rational>/everything::<Fp<Prime<11>>>/' src/bin/tour-gf7.rs >src/bin/tour-primes.rs
cat >src/bin/base.rs <<PROGRAM
use posheaf::prelude::*;
fn main() -> Result<()> {
    println!("{}", Derived::<Gf2>::constant(&SimplicialComplex::torus(3, 34)?).hypercohomology());
    Ok(())
}
PROGRAM

# The median of three runs of a command, in seconds.
median() {
    local TIMEFORMAT=%R
    for _ in 1 2 3; do { time "$@" >/dev/null 2>&3; } 3>&2 2>&1; done | sort -n | sed -n 2p
}
rebuild() {
    echo "// edited" >>"src/bin/$1.rs"
    cargo build --quiet --profile "$2" --bin "$1"
}
ratio() { awk "BEGIN { printf \"%.2f\", $1 / $2 }"; }

cargo build --quiet --release
cargo build --quiet
base=$(median target/release/base)
echo "| Program | Lines | Release rebuild | Ratio to running base | Debug rebuild | Run in debug, to release |"
echo "| --- | --- | --- | --- | --- | --- |"
for name in base cylinder tour tour-gf7 tour-gf9 tour-primes; do
    lines=$(grep -c '' "src/bin/$name.rs")
    slowdown=$(ratio "$(median "target/debug/$name")" "$(median "target/release/$name")")
    seconds=$(median rebuild "$name" release)
    debug=$(median rebuild "$name" dev)
    echo "| $name | $lines | $seconds s | $(ratio "$seconds" "$base") | $debug s | $slowdown |"
done
