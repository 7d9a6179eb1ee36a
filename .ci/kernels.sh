#!/usr/bin/env bash
# projmath beyond the host: no_std, the NEON kernel under qemu, and the simd128 kernel under Node.
#
#   .ci/kernels.sh [no-std] [neon] [simd128]      all three by default
#
# Needs node, qemu-user, gcc-aarch64-linux-gnu and libc6-dev-arm64-cross. A target that rustup lacks is
# built from source by Debian's rustc-web, cargo-web, rust-web-src and lld-22.
set -euo pipefail
cd "$(dirname "$0")/.."
export RUSTUP_AUTO_INSTALL=0

# cross TARGET STD_CRATES COMMAND [ARGUMENTS…]
cross() {
    local target=$1 std_crates=$2 command=$3
    shift 3
    if [ -d "$(rustc --print target-libdir --target "$target")" ]; then
        cargo "$command" --package projmath --target "$target" "$@"
    elif [ -x /usr/bin/cargo ]; then
        # Another compiler would make the host's cached build scripts stale, so it gets its own folder.
        # Building the standard library is most of the time, and it need not be fast.
        RUSTC_BOOTSTRAP=1 RUSTC=/usr/bin/rustc CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 \
            CARGO_TARGET_DIR="${BUILD_STD_TARGET_DIR:-target/build-std}" \
            /usr/bin/cargo "$command" "-Zbuild-std=$std_crates" --config 'profile.dev.package."*".opt-level=0' \
            --package projmath --target "$target" "$@"
    else
        echo "The target is missing. Run: rustup target add $target" >&2
        return 1
    fi
}

no_std() {
    # A microcontroller has no std to fall back on, and no SIMD. The host has the x86 kernels.
    cross thumbv7em-none-eabihf core check --no-default-features --features libm,mint,serde
    cargo test --quiet --package projmath --no-default-features --features libm,mint,serde \
        --test kernels --test pipeline --test features
}

neon() {
    CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc \
        CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER='qemu-aarch64 -L /usr/aarch64-linux-gnu' \
        cross aarch64-unknown-linux-gnu std test --test kernels --test pipeline
}

simd128() {
    # Bare WebAssembly cannot print. A failing test traps, and the stack trace names it.
    cat >"$scratch/run.cjs" <<'JS'
const compiled = new WebAssembly.Module(require("node:fs").readFileSync(process.argv[2]));
Error.stackTraceLimit = 30;
process.exitCode = new WebAssembly.Instance(compiled).exports.main(0, 0);
console.log(process.exitCode === 0 ? "ok" : "FAILED");
JS
    RUSTFLAGS='-C target-feature=+simd128' CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER="node $scratch/run.cjs" \
        cross wasm32-unknown-unknown std,panic_abort test --test kernels --test pipeline
}

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
[ $# -gt 0 ] || set -- no-std neon simd128
for step in "$@"; do
    case $step in
    no-std | neon | simd128) "${step/-/_}" ;;
    *) echo "Unknown step $step: choose from no-std, neon and simd128" >&2 && exit 2 ;;
    esac
    echo "kernels: $step passed at ${SECONDS}s"
done
