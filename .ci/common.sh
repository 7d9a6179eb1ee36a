# shellcheck shell=bash
# What the scripts here share. It moves to the root of the checkout.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit
root=$PWD
# shellcheck disable=SC2034 # The `build` step makes these two.
seaview=$root/target/debug/seaview xtask=$root/target/debug/xtask

# A missing toolchain or target is an error, never a download.
export RUSTUP_AUTO_INSTALL=0
# A cold build gains nothing from incremental state or debug information.
export CARGO_INCREMENTAL=0 CARGO_PROFILE_DEV_DEBUG=false CARGO_TERM_COLOR=never RUST_BACKTRACE=0
# Packages are built here to be checked, not played.
export CARGO_PROFILE_SHIP_OPT_LEVEL=0 CARGO_PROFILE_SHIP_LTO=off

fail() {
    echo "error: $*" >&2
    exit 1
}

# same WHAT EXPECTED ACTUAL
same() {
    [[ -n $2 && $2 == "$3" ]] || fail "$1: expected '$2', got '$3'"
    echo "$1: $3"
}

# Debian's Cargo, which can build a target's standard library from source.
debian_cargo() {
    RUSTC_BOOTSTRAP=1 RUSTC=/usr/bin/rustc RUSTDOC=/usr/bin/rustdoc /usr/bin/cargo "$@"
}

# Moves to an empty folder outside the checkout, which is removed at the end.
enter_scratch() {
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    cd "$scratch" || exit
}
