#!/usr/bin/env bash
# Checks the size and the notices of the site in target/web.
set -euo pipefail
source "$(dirname "$0")/common.sh"

# at_most BYTES FILE…
at_most() {
    local size
    size=$(gzip --no-name --stdout "${@:2}" | wc -c)
    echo "${*:2}: $size bytes gzipped"
    ((size <= $1)) || fail "that is over the budget of $1"
}

cd target/web
# Before the first move, the page fetches everything but these two.
shopt -s extglob
at_most 500000 ./!(models.wasm|notices.txt)
at_most 900000 ./*
at_most 15000 notices.txt
grep -q models.wasm worker.js || fail "models.wasm is not kept for offline play"
for words in "is not a face corner" pbrMetallicRoughness end_header; do
    grep -qa "$words" models.wasm || fail "models.wasm lacks '$words', so the next check shows nothing"
    ! grep -qa "$words" seaview.wasm || fail "seaview.wasm holds code for model files: '$words'"
done
for work in miniquad glam gltf-json "The Inter Project" "The Libertinus Project" "SIL OPEN FONT LICENSE"; do
    grep -q "$work" notices.txt || fail "the notices omit $work"
done
! grep -E '^(clap|syn|ttf-parser) ' notices.txt || fail "the notices list a crate that is not in the site"
! grep notices.txt worker.js || fail "the notices are downloaded for offline play"
