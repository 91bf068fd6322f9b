#pragma once

#include "core/economics/weighed_states.h"
#include "core/failure/failure_model.h"
#include "core/sla/contracts.h"

namespace trunkline::economics {

/// The credits due under contracts, when failure rates change. Unlike lost revenue they do not follow downtime in
/// proportion, since a credit is the same however badly its tier is missed.
class CreditSurvey {
public:
    CreditSurvey() = default;
    CreditSurvey(const Project& project, const failure::FailureModel& failures, const WeighedStates& states,
                 const std::vector<sla::ContractRisk>& contracts);

    /// A year's credits, with these probabilities of the states.
    double creditsWith(std::span<const double> weights) const;
    /// Calls `visit` for each state that puts a contract out, with the credits that it would answer for in a whole
    /// year.
    void forEachShare(const std::function<void(int state, double credits)>& visit) const;

private:
    struct Exposure {
        std::vector<int> statesOut;
        double probability = 0;      ///< Of those together.
        std::vector<double> credits; ///< With its outages ever more frequent; in the middle, as stated.
    };
    std::vector<Exposure> exposures_;
};

} // namespace trunkline::economics
