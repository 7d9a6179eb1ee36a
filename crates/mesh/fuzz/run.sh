#!/bin/sh
# Fuzzes the reader of every format with libFuzzer on stable Rust, and needs a C++ compiler.
# Usage: run.sh [SECONDS [FOLDER_OF_SEED_FILES...]]. Findings land in target/.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
seconds=${1:-600}
[ $# -eq 0 ] || shift
host=$(rustc -vV | sed -n 's/^host: //p')
coverage=-Cllvm-args=-sanitizer-coverage
RUSTFLAGS="-Cpasses=sancov-module $coverage-level=4 $coverage-inline-8bit-counters $coverage-pc-table $coverage-trace-compares" \
    cargo build --release --target "$host" --manifest-path "$here/Cargo.toml" --target-dir "$here/target"
mkdir -p "$here/target/corpus"
exec "$here/target/$host/release/mesh-fuzz" -max_total_time="$seconds" -max_len=8192 -timeout=10 \
    -artifact_prefix="$here/target/" "$here/target/corpus" "$here/../tests/data" "$@"
