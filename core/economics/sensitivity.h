#pragma once

#include "core/economics/credit_survey.h"
#include "core/economics/year_model.h"

namespace trunkline::economics {

/// What failures lose a year, of calls and of connections.
struct FailureLosses {
    double traffic = 0;
    double connections = 0;

    double total() const { return traffic + connections; }
};

/// How the losses follow the failure rates.
struct Sensitivity {
    /// With one kind's rates divided and multiplied by its error factor.
    struct Kind {
        ComponentKind kind = ComponentKind::Site;
        double errorFactor = 1;
        FailureLosses low;
        FailureLosses high;
    };
    struct CostlyComponent {
        int row = 0;
        double loss = 0;         ///< A year: what it loses alone, and an equal share of what it adds with others.
        double amongLeaders = 0; ///< The share of the draws in which it is among the `leaders` costliest.
        double first = 0;        ///< And in which it is the costliest.
    };
    static constexpr std::size_t leaders = 5;

    std::vector<Kind> kinds;                 ///< Those that can fail, the widest swing first.
    std::vector<FailureLosses> draws;        ///< One for each draw of the rates.
    std::vector<CostlyComponent> components; ///< Those that lose anything, costliest first.
    /// The probability that the states account for with every kind's rates at their 95th percentile. Far from 1, too
    /// few states with many failures were drawn for the high figures to be trusted.
    double coverageAtHighRates = 1;
};

/// The states that the figures here rest on, and what each adds to the loss with nothing failed.
struct LossSurvey {
    WeighedStates states;
    std::vector<FailureLosses> added; ///< Without credits.
    CreditSurvey credits;

    /// With these probabilities of the states, and without credits.
    FailureLosses lossesWith(std::span<const double> weights) const;
};

LossSurvey surveyLosses(const YearModel& model, const std::vector<sla::ContractRisk>& contracts,
                        const RunControl& control);

/// The survey's figures, scaled so that at the stated rates they are the better ones that are `known`,
/// which leave the credits out.
Sensitivity sensitivityOf(const Project& project, const LossSurvey& survey, const FailureLosses& known);

} // namespace trunkline::economics
