#pragma once

#include "core/model/elements.h"

#include <algorithm>
#include <array>

namespace trunkline {

/// The layers of the physical network. Each rides on those after it.
inline constexpr std::array layersFromTop{ComponentKind::Carrier, ComponentKind::Cable, ComponentKind::Duct};

inline bool isLinkKind(ComponentKind kind) {
    return std::ranges::count(layersFromTop, kind) > 0;
}

/// A carrier, cable or duct between two sites.
inline bool isLink(const Component& component) {
    return component.ends.size() == 2 && isLinkKind(component.kind);
}

} // namespace trunkline
