#pragma once

#include "core/model/project.h"

namespace trunkline {

/// The id of the catalogue's entry for trunk groups.
inline constexpr const char* trunkCatalogueId = "trunk";

/// The prices in force: the element's own if it has any, else those of its kind. All are empty if neither has any.
Cost pricesOf(const Project& project, const Component& component);
Cost pricesOf(const Project& project, const TrunkGroup& trunk);

} // namespace trunkline
