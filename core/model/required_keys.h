#pragma once

#include "core/model/project.h"

#include <algorithm>

namespace trunkline {

/// The key that the entry for a new element must give, since its default would be a silent guess; else null.
inline const char* missingKey(const Patch& entry) {
    const auto lacks = [&](std::string_view key) {
        return std::ranges::none_of(entry.values,
                                    [&](const auto& given) { return given.first == key && given.second.index() != 0; });
    };
    if (entry.element.list == ListKind::Components && lacks("kind"))
        return "kind";
    if (entry.element.list == ListKind::Flows && lacks("erlangs") && lacks("packet_kbps"))
        return "erlangs";
    if (entry.element.list == ListKind::LoadPeriods && lacks("hours"))
        return "hours";
    return nullptr;
}

} // namespace trunkline
