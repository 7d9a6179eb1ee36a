#!/bin/sh
# The mesh command's tests, then its files against other programs. Needs Node and assimp-utils.
set -eu
cd "$(dirname "$0")/.."
export RUSTUP_AUTO_INSTALL=0

cargo test --package mesh --features cli --test it cli::
mesh="${CARGO_TARGET_DIR:-target}/debug/mesh"

(cd crates/mesh/checks && npm ci --no-audit --no-fund --ignore-scripts)
node crates/mesh/checks/interop.mjs "$mesh"

if [ -f ../shared/corpus/expected.tsv ]; then
    node crates/mesh/checks/corpus.mjs "$mesh" ../shared/corpus
fi
