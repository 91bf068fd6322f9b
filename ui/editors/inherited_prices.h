#pragma once

#include "core/model/fields.h"

namespace trunkline::ui {

bool isPrice(const Field& field);

/// The price that a component or trunk group takes from the catalogue, for want of any of its own. Otherwise empty.
Value inheritedPrice(const Field& field, const Project& project, ListKind list, std::size_t row);

/// Whether the field has more to show than its default: a value of its own, or its kind's price.
bool isInUse(const Field& field, const Project& project, ListKind list, std::size_t row);

} // namespace trunkline::ui
