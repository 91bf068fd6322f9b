#pragma once

#include "core/model/dependencies.h"

namespace trunkline {

/// All that these elements need, directly or not, without themselves: from trunk groups down to ducts and sites.
std::vector<ElementRef> restsOn(const Project& project, const IdIndex& ids, const std::vector<ElementRef>& elements);

/// All that needs any of these elements, directly or not, without themselves: from cables up to flows.
std::vector<ElementRef> ridesOn(const Project& project, const IdIndex& ids, const Dependencies& dependencies,
                                const std::vector<ElementRef>& elements);

} // namespace trunkline
