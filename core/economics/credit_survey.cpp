#include "core/economics/credit_survey.h"

#include "core/failure/state_evaluator.h"

#include <algorithm>

namespace trunkline::economics {
namespace {

/// Credits are worked out for so many steps of outage rate either side of the stated one, each of this factor.
constexpr int rateSteps = 12;
constexpr double rateStep = 1.5;

} // namespace

CreditSurvey::CreditSurvey(const Project& project, const failure::FailureModel& failures, const WeighedStates& states,
                           const std::vector<sla::ContractRisk>& contracts) {
    std::vector<int> placeOf(project.connections.size(), -1);
    for (const sla::ContractRisk& contract : contracts) {
        placeOf[contract.connection] = static_cast<int>(exposures_.size());
        Exposure& exposure = exposures_.emplace_back();
        const auto [unavailability, outagesPerHour] = contract.process;
        for (int step = -rateSteps; step <= rateSteps; ++step) {
            const double factor = std::pow(rateStep, step);
            const double down = withOddsTimes(unavailability, factor);
            const double outages = unavailability > 0 ? outagesPerHour * down / unavailability : 0;
            exposure.credits.push_back(
                sla::riskOfContract(project, contract.connection, {down, outages}).creditsPerYear);
        }
    }
    failure::StateEvaluator evaluator(failures);
    for (int state = 0; state < std::ssize(states.states) && !contracts.empty(); ++state) {
        for (const int row : evaluator.setFailed(states.states[state].failed).connections().lost()) {
            if (placeOf[row] >= 0) {
                exposures_[placeOf[row]].statesOut.push_back(state);
                exposures_[placeOf[row]].probability += states.states[state].probability;
            }
        }
    }
}

double CreditSurvey::creditsWith(std::span<const double> weights) const {
    double credits = 0;
    for (const Exposure& exposure : exposures_) {
        double probability = 0;
        for (const int state : exposure.statesOut)
            probability += weights[state];
        const double steps =
            exposure.probability > 0 ? std::log(probability / exposure.probability) / std::log(rateStep) : 0;
        const double place = std::clamp(steps + rateSteps, 0.0, 2.0 * rateSteps);
        credits += std::lerp(exposure.credits[static_cast<std::size_t>(place)],
                             exposure.credits[static_cast<std::size_t>(std::ceil(place))], place - std::floor(place));
    }
    return credits;
}

void CreditSurvey::forEachShare(const std::function<void(int, double)>& visit) const {
    for (const Exposure& exposure : exposures_)
        for (const int state : exposure.statesOut)
            visit(state, exposure.credits[rateSteps] / exposure.probability);
}

} // namespace trunkline::economics
