#include "core/economics/load_periods.h"

#include "core/model/scenario.h"

#include <algorithm>

namespace trunkline::economics {

std::vector<LoadPeriod> periodsOf(const Project& project) {
    if (project.loadPeriods.empty())
        return {{"busy", 500, 1}, {"day", 3000, 0.65}, {"quiet", 5260, 0.15}};
    std::vector<LoadPeriod> periods = project.loadPeriods;
    std::erase_if(periods, [](const LoadPeriod& period) { return period.hours <= 0; });
    return periods;
}

Message periodName(const Project& project, const LoadPeriod& period) {
    if (!project.loadPeriods.empty())
        return verbatim(period.id);
    return period.id == "busy" ? msg("Busy hours") : period.id == "day" ? msg("Daytime") : msg("Quiet hours");
}

Project inPeriod(Project project, const LoadPeriod& period) {
    project.scenarios.clear();
    std::vector<std::pair<Flow*, double>> outright;
    for (Flow& flow : project.flows) {
        const auto given = std::ranges::find(flow.periodErlangs, period.id, &Shares::value_type::first);
        if (given != flow.periodErlangs.end())
            outright.emplace_back(&flow, given->second);
    }
    scaleTraffic(project, period.trafficScale);
    for (const auto& [flow, erlangs] : outright)
        flow->erlangs = erlangs;
    return project;
}

} // namespace trunkline::economics
