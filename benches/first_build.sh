#!/usr/bin/env bash
# What a new user waits for: each of three commands on a fresh clone, for HEAD and for an earlier commit.
# The two run at the same time, so that a change in the speed of the machine affects both.
# Usage: first_build.sh [earlier commit] [readme] [tests] [python]
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
commits=("${1:-59c01e2}" "$(git -C "$repository" rev-parse HEAD)")
jobs=("${@:2}")
[ ${#jobs[@]} -gt 0 ] || jobs=(readme tests python)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset CARGO_TARGET_DIR CARGO_INCREMENTAL POSHEAF_THOROUGH

readme() { eval "$(grep -m1 '^cargo run' README.md)"; }
tests() { cargo test; }
python() { ../environment/bin/pip install ./python; }

# The CPU seconds that a job takes at a commit. The crates are downloaded first.
measure() {
    local folder=$scratch/$1-$2 TIMEFORMAT='%U %S'
    git clone --quiet "$repository" "$folder/clone"
    cd "$folder/clone"
    git checkout --quiet "$2"
    cargo fetch --quiet
    cargo fetch --quiet --manifest-path python/Cargo.toml
    [ "$1" != python ] || python3 -m venv ../environment
    if ! { time "$1" >../log 2>&1; } 2>../times; then
        tail -n 40 ../log >&2
        return 1
    fi
    awk '{ print $1 + $2 }' ../times
}

echo "| Job | ${commits[0]} | HEAD | Ratio |"
echo "| --- | --- | --- | --- |"
for job in "${jobs[@]}"; do
    measure "$job" "${commits[0]}" >"$scratch/earlier" &
    seconds=$(measure "$job" "${commits[1]}")
    wait $!
    awk -v job="$job" -v now="$seconds" '{ printf "| %s | %.0f s | %.0f s | %.2f |\n", job, $1, now, now / $1 }' "$scratch/earlier"
done
