#!/usr/bin/env bash
# Installs whichever of the Debian packages in packages.txt are missing.
set -euo pipefail
source "$(dirname "$0")/common.sh"

missing=()
while read -r package; do
    [[ $(dpkg-query --show --showformat '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
        missing+=("$package")
done < <(sed 's/#.*//' .ci/packages.txt | xargs -n 1)
((${#missing[@]})) || { echo "Nothing to install." && exit; }

echo "Installing ${missing[*]}"
export DEBIAN_FRONTEND=noninteractive
apt=(apt-get -qq -o Acquire::Retries=3 -o DPkg::Lock::Timeout=120 -o Dpkg::Options::=--force-unsafe-io)
"${apt[@]}" update
"${apt[@]}" install --no-install-recommends "${missing[@]}" >/dev/null
