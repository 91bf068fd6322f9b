#pragma once

#include "core/model/fields.h"
#include "core/model/voice.h"

namespace trunkline {

/// Sets a field as an edit of it alone should: a flow's shares follow its routes.
inline void editField(const Field& field, Project& project, std::size_t row, const Value& value) {
    if (field.key == "routes")
        setRoutes(project.flows[row], value.index() == 0 ? IdLists() : std::get<IdLists>(value));
    else
        field.set(project, row, value);
}

} // namespace trunkline
