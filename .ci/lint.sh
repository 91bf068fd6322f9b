#!/usr/bin/env bash
# The static checks. It needs the release build; "packaging/trunkline.sh lint" makes that and calls it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

echo "clang-format"
find app core tests ui \( -name '*.cpp' -o -name '*.h' \) -print0 | xargs -0 clang-format-14 --dry-run --Werror

echo "shellcheck"
find .ci packaging tests translations \( -name '*.sh' -o -name run \) -print0 | xargs -0 shellcheck

echo "includes"
.ci/check_includes.sh

echo "translations"
if grep -rnE '\b(tr|qsTr|qtTrId)\(|Q_DECLARE_TR_FUNCTIONS|QT_TR(ANSLATE|ID)?_' app ui ||
    grep -rnE '(Application::|qApp->)translate\(' app ui --exclude=language.cpp; then
    echo 'Mark text with msg("…") and show it through text(): nothing else reaches the translations.' >&2
    exit 1
fi
translations/update.sh --check

echo "schema"
for project in resources/examples/*.trunkline tests/data/cases/*.trunkline; do
    echo "--instance=$project"
done | xargs /usr/bin/python3 -W ignore -m jsonschema resources/trunkline.schema.json

# The release build joins each folder's files, so that the libraries' headers are read once a folder.
echo "clang-tidy"
sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build/compile_commands.json | grep -vE '_autogen/|/\.rcc/|\.c$' | sort -u |
    xargs -d '\n' -n 1 -P "$(nproc)" clang-tidy-19 -p build --quiet --config-file=.clang-tidy \
        --extra-arg=-w 2>&1 | sed '/ generated\.$/d'
