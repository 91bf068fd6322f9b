#include "core/survivability/outage_size.h"

#include "core/base/threads.h"
#include "core/model/problem.h"

#include <cmath>

namespace trunkline::survivability {
namespace {

/// What each failure adds to the traffic that the switched network loses.
void solveLostErlangs(Survivability& result, const DamageModel& model, const RunControl& control) {
    const blocking::StateSolver solver(model.switched);
    const blocking::StateResult nominal = solver.solve({}, control.stop);
    std::vector<char> unconverged(result.singles.size());
    forEachPiece(result.singles.size(), control, msg("Solving single failures"), [&](std::size_t place) {
        SingleFailure& single = result.singles[place];
        if (solver.networkOf(single.rows) == nominal.network) {
            single.lostErlangs = 0;
            return;
        }
        const blocking::StateResult state = solver.solve(single.rows, control.stop);
        if (control.stopped())
            return;
        single.lostErlangs = std::max(0.0, state.totals.allLostErlangs() - nominal.totals.allLostErlangs());
        unconverged[place] = state.solution.converged && nominal.solution.converged ? 0 : 1;
    });
    for (std::size_t place = 0; place < unconverged.size(); ++place)
        if (unconverged[place] != 0)
            result.unconverged.push_back(result.singles[place].rows.front());
}

/// An outage of unknown length is classed by its other two measures.
OutageClass classOf(const SingleFailure& single, const DisasterSettings& disaster) {
    const auto reaches = [&](std::size_t limit) {
        return 1 - single.survivability >= disaster.shareLimits[limit] - 1e-12 &&
               (!single.hours || *single.hours >= disaster.durationLimitsHours[limit]) &&
               single.lostErlangs.value_or(0) >= disaster.weightLimitsErlangs[limit];
    };
    if (reaches(1))
        return OutageClass::Catastrophic;
    return reaches(0) ? OutageClass::Major : OutageClass::Minor;
}

} // namespace

void checkOutageLimits(const DisasterSettings& disaster) {
    for (const auto& [key, limits] : {std::pair("disaster.share_limits", disaster.shareLimits),
                                      std::pair("disaster.duration_limits_h", disaster.durationLimitsHours),
                                      std::pair("disaster.weight_limits", disaster.weightLimitsErlangs)})
        if (limits.size() != 2 || limits[0] > limits[1])
            throw InputError("bad-limits",
                             msg("Give two limits, the lower first: for a major outage, and for a catastrophic one."),
                             {ListKind::Study, {}}, key);
}

void sizeOutages(Survivability& result, const Project& project, const DamageModel& model, const RunControl& control) {
    const DisasterSettings& disaster = project.study.disaster;
    if (!disaster.erlangsPerChannel && model.switched && !model.switched->traffic.flows.empty())
        solveLostErlangs(result, model, control);
    else
        for (SingleFailure& single : result.singles)
            single.lostErlangs = single.lostChannels * disaster.erlangsPerChannel.value_or(1);
    for (SingleFailure& single : result.singles) {
        const std::optional<Failure>& failure = project.components[single.rows.front()].failure;
        single.hours = disaster.durationHours || !failure ? disaster.durationHours : failure->mttrHours;
        if (const double erlangHours = single.lostErlangs.value_or(0) * single.hours.value_or(0); erlangHours > 1)
            single.userLostErlangs = std::log10(erlangHours);
        single.outageClass = classOf(single, disaster);
    }
}

} // namespace trunkline::survivability
