#include "core/planning/repair/repairs.h"

#include <algorithm>

namespace trunkline::planning {

Problems Repairs::notes() const {
    Problems said = remarks;
    if (!unrouted.empty())
        said.push_back({Severity::Warning, "unrouted-flows",
                        msg("Left with no route, since no trunk groups join their ends: %1.", listOf(unrouted, 3))});
    if (!stranded.empty())
        said.push_back({Severity::Warning, "stranded",
                        msg("Left as they were, since no path joins their ends: %1.", listOf(stranded, 3))});
    if (!sharing.empty())
        said.push_back(
            {Severity::Warning, "not-diverse", msg("Their paths could not be kept apart: %1.", listOf(sharing, 3))});
    if (!relaid.empty())
        said.push_back({Severity::Note, "relaid", msg("Laid on new paths: %1.", listOf(relaid, 3))});
    if (!rerouted.empty())
        said.push_back({Severity::Note, "rerouted", msg("Rerouted: %1.", listOf(rerouted, 3))});
    std::ranges::stable_sort(said, {}, &Problem::severity);
    return said;
}

Problems errorsBeyondRouting(Problems problems) {
    std::erase_if(problems, [](const Problem& problem) {
        const bool ofPath = problem.code == "unknown-id" &&
                            (problem.field == "working" || problem.field == "backup" || problem.field == "bundles");
        return problem.severity != Severity::Error || problem.field == "routes" || ofPath;
    });
    return problems;
}

} // namespace trunkline::planning
