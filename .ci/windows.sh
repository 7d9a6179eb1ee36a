#!/usr/bin/env bash
# Packages the game for Windows, and checks that under Wine it does what the native program does.
set -euo pipefail
source "$(dirname "$0")/common.sh"

if [[ ${1-} != --on-display ]]; then
    rm -f target/dist/*-x86_64-pc-windows-gnu.zip
    "$xtask" dist --target x86_64-pc-windows-gnu
    exec xvfb-run --auto-servernum --server-args '-screen 0 1024x768x24 -noreset' bash .ci/windows.sh --on-display
fi

enter_scratch
unzip -qj "$root"/target/dist/*-x86_64-pc-windows-gnu.zip
for file in README.txt LICENSE-MIT.txt LICENSE-APACHE.txt notices.txt; do
    [[ -s $file ]] || fail "the package lacks $file"
done
same "Subsystem, so no console window" "Windows GUI" \
    "$(x86_64-w64-mingw32-objdump -p seaview.exe | sed -n 's/^Subsystem.*(\(.*\))/\1/p')"

# Windows 10 has this library, which Rust's standard library imports. Wine 8 does not.
x86_64-w64-mingw32-gcc -shared -o bcryptprimitives.dll -x c - -ladvapi32 <<'C'
unsigned char SystemFunction036(void *buffer, unsigned long length);
__declspec(dllexport) int ProcessPrng(void *buffer, unsigned long long length) {
    return SystemFunction036(buffer, length);
}
C
# Without the overrides, Wine offers to download Mono and Gecko, and adds to the desktop's menus.
export WINEPREFIX=$scratch/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
trap 'wineserver --kill || true; wineserver --wait; rm -rf "$scratch"' EXIT
wine wineboot --init

# agree ARGUMENT…
agree() {
    local native windows
    native=$("$seaview" "$@")
    windows=$(wine seaview.exe "$@")
    same "seaview $*" "$native" "$windows"
}

wine seaview.exe --help >help.txt
grep '^Usage: seaview' help.txt || fail "--help printed no usage"
agree bot --level greedy --seed 7 --games 3 --json
agree bot --level random --seed "Île d'été" --json
"$seaview" bot --seed 9 --save town.json
agree replay town.json --json

# Away from the windows, where it would pick out a building.
xdotool mousemove 1023 767
scene=(--load town.json --size 800x500)
"$seaview" "${scene[@]}" --data-dir native --screenshot native.png
wine seaview.exe "${scene[@]}" --data-dir windows --screenshot windows.png
cp native.png windows.png "$root/target"
colors=$(identify -format %k windows.png)
differing=$(convert native.png windows.png -alpha off -compose difference -composite -threshold 5% -separate \
    -evaluate-sequence max -format '%[fx:round(mean*w*h)]' info:)
echo "target/windows.png has $colors colours, and $differing pixels differ from target/native.png."
((colors > 1000 && differing < 400)) || fail "the Windows program does not draw what the native one does"
