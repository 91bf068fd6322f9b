#pragma once

#include "core/model/fields.h"

/// What differs between the elements of two projects. Elements are matched by name.
namespace trunkline {

/// An element that differs, by its row in each project. The row is -1 in the project that lacks it.
struct ChangedRow {
    ListKind list = ListKind::Components;
    int before = -1;
    int after = -1;
};

/// List by list: what is changed or added, in the order of `after`, and then what is removed.
std::vector<ChangedRow> changedRows(const Project& before, const Project& after);

struct ElementChange {
    enum class Kind { Added, Removed, Set };
    Kind kind = Kind::Set;
    ElementRef element;
    const Field* field = nullptr; ///< With the two values, only for Kind::Set.
    Value before;
    Value after;
};

/// The same field by field.
std::vector<ElementChange> changesBetween(const Project& before, const Project& after);

} // namespace trunkline
