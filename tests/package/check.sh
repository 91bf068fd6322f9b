#!/usr/bin/env bash
# Unpacks the .deb outside the checkout and uses it from there, as a user and as a programmer would.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
package=$(realpath "$1")
dpkg-deb --extract "$package" "$work"
dpkg-deb --field "$package" Depends > "$work/depends.txt"
cp "$here/CMakeLists.txt" "$here/mean_blocking.cpp" "$work"
cd "$work"
unset DISPLAY WAYLAND_DISPLAY WAYLAND_SOCKET XDG_SESSION_TYPE QT_QPA_PLATFORM LANGUAGE XDG_CONFIG_HOME XDG_DATA_HOME
export HOME=$work XDG_RUNTIME_DIR=$work LC_ALL=C.UTF-8
examples=usr/share/trunkline/examples

expect() {
    grep --quiet --extended-regexp -- "$1" "$2" || { echo "$1 is not in $2:" && head -n 40 "$2" && exit 1; }
}

# Lintian gives missing hardening only as information.
lintian --display-info --allow-root "$package" > lintian.txt
if grep --extended-regexp '^[EW]:|hardening-' lintian.txt; then exit 1; fi

expect libqt6charts6 depends.txt
expect libqpdf depends.txt
expect qt6-wayland depends.txt
for file in applications/trunkline.desktop mime/packages/trunkline.xml man/man1/trunkline-cli.1.gz \
    icons/hicolor/scalable/apps/trunkline.svg metainfo/app.trunkline.Trunkline.metainfo.xml \
    trunkline/trunkline.schema.json doc/trunkline/tutorial.md; do
    [[ -s usr/share/$file ]] || { echo "The package lacks $file" && exit 1; }
done

# Simulated at length, the metro's nominal blocking is 0.358%. A corrected figure is within a few percent of that.
usr/bin/trunkline-cli analyse $examples/metro.trunkline > analysis.txt
expect "Nominal blocking +0\.3[56][0-9]%" analysis.txt
usr/bin/trunkline $examples/metro.trunkline --report report.pdf
pdftotext report.pdf
expect "0\.3[56][0-9]%" report.txt
usr/bin/trunkline $examples/town.trunkline --report brief.pdf --preset brief 2> /dev/null
pdftotext brief.pdf
expect "Page 1 of [1-4]$" brief.txt
LC_ALL=pt_PT.UTF-8 usr/bin/trunkline $examples/town.trunkline --report relatorio.pdf 2> /dev/null
pdftotext relatorio.pdf
expect "0,6[345][0-9]%" relatorio.txt
expect "Página 2 de" relatorio.txt

"$here/check_wayland.sh" usr/bin/trunkline $examples/town.trunkline

cmake -S . -B build -G Ninja -DCMAKE_PREFIX_PATH="$work/usr" --log-level=WARNING
cmake --build build
build/mean-blocking $examples/one-trunk.trunkline > mean.txt
expect "0\.01682" mean.txt

# Compiling the engine again would take minutes, so the subproject is only configured.
cmake -S . -B subproject -G Ninja -DTRUNKLINE_SOURCE="$here/../.." -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON --log-level=WARNING
ninja -C subproject -t commands > commands.txt
expect libtrunkline-core commands.txt
if grep --extended-regexp --max-count=1 'Qt6|qt6/|_test\.cpp' commands.txt; then exit 1; fi
echo "The package works."
