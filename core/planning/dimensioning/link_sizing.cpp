#include "core/planning/dimensioning/link_sizing.h"

#include "core/failure/restoration_needs.h"
#include "core/model/fields.h"
#include "core/model/redundancy.h"
#include "core/network/lengths.h"

#include <algorithm>
#include <map>

namespace trunkline::planning {
namespace {

int capacityFor(const SizedLink& link, const LinkGoal& goal, const std::string& id) {
    const std::int64_t needed = link.load.reserved() + link.forRestoration;
    if (goal.addOnly && link.load.capacity && *link.load.capacity >= needed)
        return *link.load.capacity;
    const std::int64_t capacity = (needed + goal.module - 1) / goal.module * goal.module;
    if (static_cast<double>(capacity) > schemaOf(ListKind::Components).field("capacity")->maximum)
        throw InputError("capacity-too-large",
                         msg("It would need %1 channels, which is more than a link can have.", capacity),
                         {ListKind::Components, id}, "capacity");
    return static_cast<int>(capacity);
}

Problems notesOnLinkSizing(const Project& project) {
    Ids exposed;
    for (const Connection& connection : project.connections)
        if (connection.restoration == Restoration::None && pathsOf(connection).size() == 1)
            exposed.push_back(connection.id);
    if (exposed.empty())
        return {};
    return {
        {Severity::Note, "not-restored",
         msg("No capacity helps the connections that have neither a backup nor restoration: %1.", listOf(exposed, 5))}};
}

} // namespace

double SizedLinks::channelKm() const {
    double total = 0;
    for (const SizedLink& link : links)
        total += link.capacity * link.lengthKm;
    return total;
}

double SizedLinks::reservedChannelKm() const {
    double total = 0;
    for (const SizedLink& link : links)
        total += static_cast<double>(link.load.reserved()) * link.lengthKm;
    return total;
}

SizedLinks sizeLinks(const Project& project, const LinkGoal& goal, const RunControl& control) {
    assert(goal.module >= 1);
    const failure::RestorationNeeds needs =
        failure::restorationNeeds(failure::compileFailureModel(project), goal.failures, control);
    SizedLinks sized{.goal = goal, .project = project, .states = needs.states, .stopped = control.stopped()};
    if (sized.stopped)
        return sized;

    const std::vector<LinkLoad> loads = linkLoads(project);
    std::map<int, SizedLink> links;
    for (int row = 0; row < std::ssize(loads); ++row)
        if (isLink(project.components[row]) && loads[row].reserved() > 0)
            links[row] = {row, loads[row]};
    for (const failure::RestorationNeed& need : needs.links)
        links[need.row] = {need.row, loads[need.row], need.channels, need.failed};
    if (links.empty())
        throw InputError("no-links", msg("No connection runs over a link, so there is nothing to size."));
    const IdIndex ids(project);
    for (auto& [row, link] : links) {
        link.capacity = capacityFor(link, goal, project.components[row].id);
        link.lengthKm = linkLengthKm(project, ids, row).value_or(0);
        sized.project.components[row].capacity = link.capacity;
        sized.links.push_back(std::move(link));
    }
    for (int row = 0; row < std::ssize(needs.strandedBy); ++row)
        if (!needs.strandedBy[row].empty())
            sized.stranded.push_back({row, needs.strandedBy[row]});
    sized.notes = notesOnLinkSizing(project);
    return sized;
}

Message nameOf(const LinkGoal& goal) {
    return goal.failures == 1 ? msg("Links sized for any one failure") : msg("Links sized for any two failures");
}

} // namespace trunkline::planning
