#!/usr/bin/env bash
# What a new user waits for: each of three commands on a fresh clone, for HEAD and for an earlier commit in turn.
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

# The seconds of wall time and of CPU time that a job takes at a commit. The crates are downloaded first.
measure() {
    rm -rf "$scratch/clone" "$scratch/environment"
    git clone --quiet "$repository" "$scratch/clone"
    cd "$scratch/clone"
    git checkout --quiet "$2"
    cargo fetch --quiet
    cargo fetch --quiet --manifest-path python/Cargo.toml
    python3 -m venv ../environment
    local TIMEFORMAT='%R %U %S'
    if ! { time "$1" >../log 2>&1; } 2>../times; then
        tail -n 40 ../log >&2
        return 1
    fi
    awk '{ printf "%.0f %.0f", $1, $2 + $3 }' ../times
}

echo "| Job | CPU time at ${commits[0]} | CPU time | Ratio | Wall time at ${commits[0]} | Wall time |"
echo "| --- | --- | --- | --- | --- | --- |"
for job in "${jobs[@]}"; do
    before=$(measure "$job" "${commits[0]}")
    after=$(measure "$job" "${commits[1]}")
    echo "$job $before $after" | awk '{ printf "| %s | %d s | %d s | %.2f | %d s | %d s |\n", $1, $3, $5, $5 / $3, $2, $4 }'
done
