#!/usr/bin/env bash
# The libraries' tests on ARM64 Linux, under qemu. Those of `rules` pin the scores of seeded games.
set -euo pipefail
source "$(dirname "$0")/common.sh"

export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER='qemu-aarch64 -L /usr/aarch64-linux-gnu'
CARGO_TARGET_DIR=target/build-std debian_cargo test -Zbuild-std=std --target aarch64-unknown-linux-gnu \
    --package projmath --package mesh --package rules --features mesh/obj,mesh/glb --tests --quiet
