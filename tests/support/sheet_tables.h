#pragma once

#include "tests/support/importing.h"

namespace trunkline::testing {

/// Three sites in degrees. Alfa is 270.2 km from Beta.
inline constexpr const char* siteTable = "name,latitude,longitude\nAlfa,38.7,-9.1\nBeta,41.1,-8.6\nGama,37.0,-7.9\n";

/// Imports each table into the result of the last, and gives the last one's notes.
inline io::Imported importInTurn(std::initializer_list<std::string_view> tables) {
    io::Imported result;
    for (const std::string_view table : tables) {
        const Project before = result.project;
        result = importText(table, {.into = &before});
    }
    return result;
}

inline Ids idsOfKind(const Project& project, ComponentKind kind) {
    Ids ids;
    for (const Component& component : project.components)
        if (component.kind == kind)
            ids.push_back(component.id);
    return ids;
}

inline double totalErlangs(const Project& project) {
    double total = 0;
    for (const Flow& flow : project.flows)
        total += flow.erlangs;
    return total;
}

} // namespace trunkline::testing
