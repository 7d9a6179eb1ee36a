#!/usr/bin/env bash
# Uses the last commit as a stranger would, from an empty folder: installs the game, and runs each
# library's README example from git and from its `cargo package` archive.
set -euo pipefail
source "$(dirname "$0")/common.sh"

repository=file://$root
enter_scratch
# Other people's crates that the checkout has already compiled are not compiled again.
export CARGO_BUILD_BUILD_DIR=$root/target CARGO_TARGET_DIR=$scratch/target CARGO_PROFILE_DEV_OPT_LEVEL=0

# first_block LANGUAGE FILE
first_block() {
    awk -v fence="\`\`\`$1" 'inside && /^```/ { exit } inside; $0 == fence { inside = 1 }' "$2"
}

# try_library NAME SOURCE [MORE OF THE MANIFEST]
try_library() {
    local name=$1 readme=archives/$1/README.md project features
    echo "--- $name from $2"
    project=$(mktemp -d -p .)
    cargo init --quiet --vcs none --name "uses-$name" "$project"
    features=$(first_block toml "$readme" | sed -n '/^[^#].*\(features = \[[^]]*\]\).*/{s//, \1/p;q}')
    printf '%s\n' "$name = { $2$features }" "${3-}" >>"$project/Cargo.toml"
    first_block rust "$readme" >"$project/src/main.rs"
    (cd "$project" && cargo run)
    ! grep miniquad "$project/Cargo.lock" || fail "$name pulls in miniquad"
}

cargo install --git "$repository" game --locked --debug --root installed
"$seaview" bot --level greedy --save town.json
same "The installed game" "$("$seaview" replay town.json --json)" "$(installed/bin/seaview replay town.json --json)"

git clone --quiet "$repository" clone
(cd clone && cargo package --no-verify --package projmath --package mesh --config 'build.build-dir="target"')
for name in projmath mesh; do
    mkdir -p "archives/$name"
    tar -xzf "target/package/$name"-*.crate --strip-components 1 -C "archives/$name"
done
rm -rf clone

try_library projmath "git = '$repository'"
try_library mesh "git = '$repository'"
try_library projmath "path = '../archives/projmath'"
# An archive looks for its dependencies in the registry, where projmath is not.
try_library mesh "path = '../archives/mesh'" $'[patch.crates-io]\nprojmath = { path = "../archives/projmath" }'
