#pragma once

#include "core/model/failure_forms.h"

namespace trunkline::ui {

/// A column of a table of elements: a field, one number of the failure data, or a figure worked out from them.
struct ElementColumn {
    const Field* shown = nullptr;  ///< Its title, help, unit and type.
    const Field* stored = nullptr; ///< The field that holds it. Null if it is worked out, and so cannot be edited.
    const FailurePart* part = nullptr;
    double (*workedOut)(const Project&, std::size_t row) = nullptr;

    bool operator==(const ElementColumn&) const = default;
    /// "Title (unit)".
    Message heading() const;
    Value valueAt(const Project& project, std::size_t row) const;
    /// False where it means nothing for the row and holds nothing, such as the role of a duct.
    bool appliesAt(const Project& project, ListKind list, std::size_t row) const;
};

/// The name comes first.
std::vector<ElementColumn> columnsOf(ListKind list);

} // namespace trunkline::ui
