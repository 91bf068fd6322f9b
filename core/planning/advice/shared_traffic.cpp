#include "core/planning/advice/shared_traffic.h"

namespace trunkline::planning {

SharedTraffic::SharedTraffic(const Outlook& outlook)
    : outlook_(outlook), flowsOfTrunk_(outlook.project().trunks.size()) {
    for (const economics::YearModel::Period& period : outlook.model.periods()) {
        const std::vector<traffic::CompiledFlow>& flows = period.model->compiled().traffic.flows;
        const bool first = revenues_.empty();
        revenues_.resize(flows.size());
        for (int row = 0; row < std::ssize(flows); ++row) {
            revenues_[row] += period.load.hours * flows[row].revenue;
            for (const int trunk : first ? flows[row].plan.groups : std::vector<int>())
                flowsOfTrunk_[trunk].push_back(row);
        }
    }
    taken_.resize(revenues_.size());
}

SortedSet SharedTraffic::flowsOf(const Candidate& candidate) const {
    const Move& move = candidate.move;
    if (move.element.list == ListKind::Flows)
        return {candidate.row};
    if (move.element.list == ListKind::Trunks)
        return flowsOfTrunk_[candidate.row];
    SortedSet flows;
    failure::StateEvaluator evaluator(outlook_.model.failures());
    evaluator.setFailed({&candidate.row, 1}).network();
    for (const int trunk : evaluator.damagedTrunks())
        flows = unionOf(flows, flowsOfTrunk_[trunk]);
    return flows;
}

bool SharedTraffic::claim(const Candidate& candidate) {
    if (std::ranges::count(changed_, candidate.move.element) > 0)
        return false;
    const SortedSet flows = flowsOf(candidate);
    double whole = 0;
    double shared = 0;
    for (const int flow : flows) {
        whole += revenues_[flow];
        shared += taken_[flow] ? revenues_[flow] : 0;
    }
    if (shared > 0.5 * whole)
        return false;
    changed_.push_back(candidate.move.element);
    for (const int flow : flows)
        taken_[flow] = true;
    return true;
}

} // namespace trunkline::planning
