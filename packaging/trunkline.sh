#!/usr/bin/env bash
# Installs the Debian packages that are missing, builds Trunkline optimised, and then does what it is asked.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

usage() {
    cat <<'TEXT'
Usage: packaging/trunkline.sh COMMAND [ARGUMENTS]

  run [PROJECT]     open the application
  test [OPTIONS]    run the tests; the options go to ctest
  build             only build the two programs, into build/bin
  package           make the .deb, in build
  benchmark [OPTS]  run the benchmarks; the options go to Google Benchmark
  sanitize          run the engine's tests under the address and undefined-behaviour sanitizers
  thread-sanitize   run the tests of the window's threading under ThreadSanitizer
  fuzz              build the fuzz targets, and run each for a few seconds
  lint              check formatting, clang-tidy, shell scripts, translations and the file schema
  check-package     check the .deb with lintian, unpack it elsewhere and use it from there
TEXT
}

build_packages=(
    g++ cmake ninja-build pkgconf
    qt6-base-dev qt6-charts-dev qt6-svg-dev qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools libqt6opengl6-dev libgl-dev
    qt6-qpa-plugins qt6-wayland qt6-translations-l10n fonts-dejavu-core
    libboost-dev libcli11-dev libglpk-dev libhwy-dev libjemalloc-dev libpugixml-dev libqpdf-dev libspdlog-dev
    libtbb-dev libutf8proc-dev libzip-dev nlohmann-json3-dev
    libbenchmark-dev
)
# The programs work without these: GDAL reads some files, and Magics has the base map.
optional_packages=(libgdal32 libmagics++-data)
test_packages=(poppler-utils)
package_packages=(dpkg-dev file)
clang_packages=(clang-19 libclang-rt-19-dev)
lint_packages=(clang-format-14 clang-tidy-19 gettext python3-jsonschema shellcheck)

list_missing() {
    local package
    for package in "$@"; do
        if [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
            echo "$package"
        fi
    done
}

install_missing() {
    local missing as_root=()
    mapfile -t missing < <(list_missing "$@")
    ((${#missing[@]} > 0)) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# build PRESET [TARGET...]
build() {
    local preset=$1
    shift
    (cd "$root" && cmake --preset "$preset" --log-level=WARNING &&
        cmake --build --preset "$preset" --parallel "$(nproc)" --target "${@:-all}")
}

# As build, while the optional packages are installed, so that their download takes no time of its own.
build_with_optional() {
    if [[ -z $(list_missing "${optional_packages[@]}") ]]; then
        build "$@"
        return
    fi
    local installer='' log
    log=$(mktemp)
    # A job in the background cannot ask for a password.
    if ((EUID == 0)) || sudo true; then
        echo "Installing ${optional_packages[*]} meanwhile"
        install_missing "${optional_packages[@]}" >"$log" 2>&1 </dev/null &
        installer=$!
    fi
    build "$@"
    if [[ -z $installer ]] || ! wait "$installer"; then
        tail "$log" >&2
        echo "Going on without ${optional_packages[*]}: no shapefiles, GeoPackage, xls, ods or base map." >&2
    fi
    rm -f "$log"
}

run_tests() {
    (cd "$root" && ctest --no-tests=error --parallel "$(nproc)" --preset "$@")
}

command=${1:-}
shift || true
case $command in
run | build)
    install_missing "${build_packages[@]}"
    build_with_optional release trunkline trunkline-cli
    [[ $command == build ]] || exec "$root/build/bin/trunkline" "$@"
    ;;
test)
    install_missing "${build_packages[@]}" "${test_packages[@]}"
    build_with_optional release
    run_tests release "$@"
    ;;
sanitize)
    install_missing "${build_packages[@]}"
    build sanitize test-core
    run_tests sanitize "$@"
    ;;
thread-sanitize)
    install_missing "${build_packages[@]}" "${clang_packages[@]}"
    build thread-sanitize test-threads
    run_tests thread-sanitize "$@"
    ;;
fuzz)
    install_missing "${build_packages[@]}" "${clang_packages[@]}"
    build fuzz fuzzers
    run_tests fuzz "$@"
    ;;
benchmark)
    install_missing "${build_packages[@]}"
    build_with_optional release trunkline-benchmarks
    exec "$root/build/bin/trunkline-benchmarks" "$@"
    ;;
package | check-package)
    install_missing "${build_packages[@]}" "${package_packages[@]}"
    build release trunkline trunkline-cli
    (cd "$root/build" && rm -f ./*.deb && cpack)
    if [[ $command == check-package ]]; then
        install_missing "${test_packages[@]}" lintian weston
        "$root/tests/package/check.sh" "$root"/build/*.deb
    fi
    ;;
lint)
    install_missing "${build_packages[@]}" "${lint_packages[@]}"
    build release
    "$root/.ci/lint.sh"
    ;;
-h | --help) usage ;;
*)
    usage >&2
    exit 2
    ;;
esac
