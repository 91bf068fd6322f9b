#!/usr/bin/env bash
# Brings the Qt Linguist files up to date with the source. With --check it changes nothing, and fails if a
# translation is missing.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
files=(translations/trunkline_pt_PT.ts translations/trunkline_pt_BR.ts)
if [[ ${1:-} == --check ]]; then
    cp "${files[@]}" "$work"
    files=("$work"/*.ts)
fi

# The examples' words are written in their files alone, and the window translates them as it opens one.
python3 - resources/examples/*.trunkline > "$work/examples.cpp" << 'END'
import json, sys
for path in sorted(sys.argv[1:]):
    with open(path, encoding="utf-8") as file:
        project = json.load(file)
    for part in [project, *project.get("scenarios", [])]:
        for key in ("name", "description"):
            if key in part:
                sys.stdout.buffer.write(f"msg({json.dumps(part[key], ensure_ascii=False)});\n".encode())
END

# All other text is marked with msg(), which xgettext finds. lupdate merges that list into the translations.
{ find app core ui \( -name '*.cpp' -o -name '*.h' \) | LC_ALL=C sort && echo "$work/examples.cpp"; } |
    xgettext --files-from=- --language=C++ --from-code=UTF-8 --keyword= --keyword=msg --no-location --output="$work/raw.pot"
sed '/^#, /d' "$work/raw.pot" > "$work/messages.pot"
/usr/lib/qt6/bin/lupdate -silent -no-obsolete -locations none -disable-heuristic similartext \
    "$work/messages.pot" -ts "${files[@]}"

if [[ ${1:-} == --check ]] && grep -B 1 'type="unfinished"' "${files[@]}"; then
    echo "Translations are missing: run translations/update.sh, and fill them in with Qt Linguist." >&2
    exit 1
fi
