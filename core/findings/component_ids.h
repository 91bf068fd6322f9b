#pragma once

#include "core/model/project.h"

namespace trunkline {

inline Ids componentIds(const Project& project, const std::vector<int>& rows) {
    Ids ids;
    ids.reserve(rows.size());
    for (const int row : rows)
        ids.push_back(project.components[row].id);
    return ids;
}

inline std::vector<ElementRef> componentRefs(const Project& project, const std::vector<int>& rows) {
    std::vector<ElementRef> elements;
    elements.reserve(rows.size());
    for (const int row : rows)
        elements.push_back({ListKind::Components, project.components[row].id});
    return elements;
}

} // namespace trunkline
