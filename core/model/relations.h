#pragma once

#include "core/model/dependencies.h"

namespace trunkline {

/// The other elements that these depend on, directly or not: from trunk groups down to ducts and sites.
std::vector<ElementRef> restsOn(const Project& project, const IdIndex& ids, const std::vector<ElementRef>& elements);

/// The other elements that depend on any of these, directly or not: from cables up to flows.
std::vector<ElementRef> ridesOn(const Project& project, const IdIndex& ids, const Dependencies& dependencies,
                                const std::vector<ElementRef>& elements);

} // namespace trunkline
