#pragma once

#include "core/model/failure_forms.h"
#include "core/model/id_index.h"
#include <QString>

namespace trunkline::ui {

/// A column of a table of elements: a field, one number of the failure data, or a figure worked out from them.
struct ElementColumn {
    const Field* shown = nullptr;  ///< Its title, help, unit and type.
    const Field* stored = nullptr; ///< The field that holds it. Null if it is worked out, and so cannot be edited.
    const FailurePart* part = nullptr;
    double (*workedOut)(const Project&, std::size_t row) = nullptr;
    bool isFill = false; ///< Its values come from fillPercentages(), for all rows at once, and not from valueAt().

    bool operator==(const ElementColumn&) const = default;
    /// "Title (unit)".
    Message heading() const;
    Value valueAt(const Project& project, std::size_t row) const;
    /// False where it means nothing for the row and holds nothing, such as the role of a duct.
    bool appliesAt(const Project& project, ListKind list, std::size_t row) const;
};

/// The field's value, or for a connection that does not state its protection, the one that it has.
Value valueInForce(const Field& field, const Project& project, std::size_t row);

/// A flow's routes as the exchanges that they pass, to be read and not edited.
QString routesText(const Project& project, const IdIndex& ids, const Flow& flow);

/// By component row; empty for what has no capacity.
std::vector<Value> fillPercentages(const Project& project);

/// The name comes first.
std::vector<ElementColumn> columnsOf(ListKind list);

} // namespace trunkline::ui
