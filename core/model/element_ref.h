#pragma once

#include <compare>
#include <string>

namespace trunkline {

/// A part of the project. `Study` and `Project` (its name, currency and coordinates) are lists of exactly one row.
enum class ListKind {
    Components,
    Trunks,
    Flows,
    Connections,
    Services,
    MultipartyCalls,
    Subscribers,
    Catalogue,
    Scenarios,
    Study,
    Project,
    LoadPeriods
};

/// Names an element in a way that outlasts edits and holds across scenarios.
struct ElementRef {
    ListKind list = ListKind::Project;
    std::string id;
    auto operator<=>(const ElementRef&) const = default;
};

} // namespace trunkline
