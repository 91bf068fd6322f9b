#include "core/io/topology/link_capacities.h"

#include "core/io/topology/demand_routes.h"
#include "core/model/fields.h"
#include "core/model/validation.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace trunkline::io {
namespace {

bool hasOppositeDemands(const Topology& topology) {
    std::set<std::pair<std::string_view, std::string_view>> seen;
    return std::ranges::any_of(topology.demands, [&](const TopologyDemand& demand) {
        const bool opposed = seen.contains({demand.to, demand.from});
        seen.emplace(demand.from, demand.to);
        return opposed;
    });
}

} // namespace

void addCapacities(const Topology& topology, const TopologyNetwork& network, Imported& result) {
    if (std::ranges::all_of(topology.links, [](const TopologyLink& link) { return link.capacity.value_or(0) == 0; }))
        return;
    std::map<int, Numbers> byDuct;
    for (const TopologyLink& link : topology.links)
        if (const auto duct = network.edgeOfLink.find(link.key); duct != network.edgeOfLink.end() && link.capacity)
            byDuct[duct->second].push_back(*link.capacity);

    // A connection books its channels whichever way it runs, so one-way demands need room for both directions.
    const bool bothWays = hasOppositeDemands(topology);
    const double scale = channelsPerUnit(topology.demands);
    const Field& field = *schemaOf(ListKind::Components).field("capacity");
    Ids given;
    Ids summed;
    Ids unusable;
    for (const auto& [edge, directions] : byDuct) {
        Component& duct = result.project.components.at(topology.nodes.size() + edge);
        const double least = std::ranges::min(directions);
        const double amount = bothWays ? std::accumulate(directions.begin(), directions.end(), 0.0) : least;
        const double channels = std::floor(amount * scale + 1e-6);
        if (least < 0 || whyInvalid(field, channels)) {
            unusable.push_back(duct.id);
            continue;
        }
        duct.capacity = static_cast<int>(channels);
        (bothWays && directions.size() > 1 ? summed : given).push_back(duct.id);
    }
    noteAbout(result.notes, "capacities", given, msg("These ducts took their capacity from the file: %1."));
    noteAbout(result.notes, "summed-capacities", summed,
              msg("Demands run one way, so these ducts got the capacity of both directions together: %1."));
    noteAbout(result.notes, "bad-capacities", unusable,
              msg("These links' capacities are negative or too large, so their ducts are unlimited: %1."),
              Severity::Warning);
}

} // namespace trunkline::io
