#!/usr/bin/env bash
# Fails if a folder includes one that comes after it in this list, or if the engine includes Qt.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

layers=(
    core/model core/base core/findings core/graph core/network core/failure core/traffic
    core/blocking core/availability core/sla core/survivability core/proximity core/economics
    core/planning core/compare core/io core/api
    ui/language ui/document ui/canvas ui/views ui/editors
    ui/results ui/compare ui/transport ui/planning ui/advice ui/importing ui/report ui/shell
    app tests
)
status=0
for ((index = 0; index < ${#layers[@]} - 1; ++index)); do
    later=$(IFS='|' && echo "${layers[*]:index+1}")
    if grep -rnE "#include \"($later)/" "${layers[index]}"; then
        status=1
    fi
done
if grep -rn '#include <Q' core; then
    status=1
fi
exit $status
