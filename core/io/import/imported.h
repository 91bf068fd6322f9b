#pragma once

#include "core/io/import/join_report.h"
#include "core/model/problem.h"
#include "core/model/project.h"

namespace trunkline::io {

struct Imported {
    Project project;
    Problems notes;                  ///< What was assumed, merged or left out.
    std::optional<JoinReport> joins; ///< Of a map.
};

/// Adds a note about some named things, unless there are none. `sentence` takes their list as its last argument.
inline void noteAbout(Problems& notes, const char* code, const Ids& names, Message sentence,
                      Severity severity = Severity::Note) {
    if (names.empty())
        return;
    sentence.add(listOf(names));
    notes.push_back({severity, code, std::move(sentence)});
}

} // namespace trunkline::io
