#!/bin/sh
# The mesh crate's tests with every feature, each feature alone, and then its files against other programs. Needs Node and assimp-utils.
set -eu
cd "$(dirname "$0")/.."
export RUSTUP_AUTO_INSTALL=0

cargo test --package mesh --all-features
for feature in obj glb gltf stl ply simplify tangents; do
    cargo clippy --package mesh --features "$feature" -- -D warnings
done
# Someone who wants only the builders must not pay for the rest.
if cargo tree --package mesh --edges normal | grep -E 'serde|gltf|stl_io|ply-rs|optimesh|mikktspace|base64|clap'; then
    echo "error: mesh depends on these without being asked to" >&2
    exit 1
fi
mesh="${CARGO_TARGET_DIR:-target}/debug/mesh"

(cd crates/mesh/checks && npm ci --no-audit --no-fund --ignore-scripts)
node crates/mesh/checks/interop.mjs "$mesh"

if [ -f ../shared/corpus/expected.tsv ]; then
    node crates/mesh/checks/corpus.mjs "$mesh" ../shared/corpus
fi
