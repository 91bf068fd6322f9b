#pragma once

#include "core/io/text/words.h"
#include "core/io/topology/topology.h"

/// What SNDlib's text and XML forms have in common.
namespace trunkline::io {

inline InputError notAnSndlibNetwork() {
    return {"not-a-network", msg("This is an SNDlib model or solution. Import its network file instead.")};
}

/// A demand's value counts routing units, each of which takes that much of a link's capacity.
inline double sndlibAmount(std::string_view value, std::string_view routingUnit, const std::string& demand) {
    return demandAmount(value, demand) * demandAmount(routingUnit, demand);
}

inline void addSndlibMeta(Topology& topology, std::string_view key, std::string_view value) {
    topology.description.append(topology.description.empty() ? "" : "; ").append(key).append(" = ").append(value);
    if (folded(key) == "unit")
        topology.demandUnit = value;
}

} // namespace trunkline::io
