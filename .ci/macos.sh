#!/usr/bin/env bash
# Type-checks the game for macOS. Linking it needs Apple's SDK.
set -euo pipefail
source "$(dirname "$0")/common.sh"

# With the profile of the Windows package, whose macros and build scripts are then reused.
debian_cargo check -Zbuild-std=std,panic_abort --config 'profile.release.panic="abort"' --profile ship \
    --target aarch64-apple-darwin --package game
