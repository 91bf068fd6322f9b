#include "core/planning/advice/move_overlap.h"

namespace trunkline::planning {

MoveOverlap::MoveOverlap(const TrialNetwork& trial)
    : trial_(trial), losses_(trial.nominalLossByFlow()), factors_(losses_.size(), 1), protected_(losses_.size()),
      flowsOfTrunk_(trial.model.nominalNetwork().circuits.size()) {
    for (int row = 0; row < std::ssize(losses_); ++row)
        for (const int trunk : trial.model.periods().front().model->compiled().traffic.flows[row].plan.groups)
            flowsOfTrunk_[trunk].push_back(row);
}

SortedSet MoveOverlap::flowsOf(const Candidate& candidate) const {
    const Move& move = candidate.move;
    if (move.element.list == ListKind::Flows)
        return {candidate.row};
    if (move.element.list == ListKind::Trunks || move.changesSessions())
        return flowsOfTrunk_[candidate.row];
    SortedSet flows;
    failure::StateEvaluator evaluator(trial_.model.failures());
    evaluator.setFailed({&candidate.row, 1}).network();
    for (const int trunk : evaluator.damagedTrunks())
        flows = unionOf(flows, flowsOfTrunk_[trunk]);
    return flows;
}

double MoveOverlap::overlap(const Candidate& candidate, const Appraisal& appraisal) const {
    double taken = 0;
    for (std::size_t row = 0; row < losses_.size(); ++row)
        taken += (losses_[row] - appraisal.flowLosses[row]) * (1 - factors_[row]);
    const SortedSet flows = flowsOf(candidate);
    const auto touched = std::ranges::count_if(flows, [&](int flow) { return protected_[flow]; });
    return std::max(taken, 0.0) + (2 * touched > std::ssize(flows) ? std::abs(appraisal.gain.inFailures()) : 0);
}

void MoveOverlap::make(const Candidate& candidate, const Appraisal& appraisal) {
    // A loss that grows from next to nothing says little of how it would grow from more.
    constexpr double mostFactor = 10;
    for (std::size_t row = 0; row < losses_.size(); ++row)
        if (losses_[row] > 0)
            factors_[row] *= std::min(appraisal.flowLosses[row] / losses_[row], mostFactor);
    if (std::abs(appraisal.gain.inFailures()) > 0.2 * std::abs(appraisal.gain.nominal))
        for (const int flow : flowsOf(candidate))
            protected_[flow] = true;
}

} // namespace trunkline::planning
