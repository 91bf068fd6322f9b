#pragma once

#include "core/findings/findings.h"

namespace trunkline {

/// Every map in the findings' sections, in order.
inline std::vector<const MapLayer*> layersOf(const Findings& findings) {
    std::vector<const MapLayer*> maps;
    for (const Section& section : findings.sections)
        for (const Block& block : section.blocks)
            if (const auto* layer = std::get_if<MapLayer>(&block))
                maps.push_back(layer);
    return maps;
}

} // namespace trunkline
