#pragma once

#include "core/model/fields.h"
#include "core/model/run_control.h"
#include "core/sla/contracts.h"
#include "core/sla/credits.h"

namespace trunkline::sla {

struct PromiseRisk {
    double availability = 0;
    RiskEstimate risk;
};

/// What one method says of the contract.
struct RiskAssessment {
    SlaMethod method = SlaMethod::Auto;    ///< The one used, so never Auto.
    std::int64_t size = 0;                 ///< The states of the exact chain, or the periods simulated.
    std::vector<PromiseRisk> targets;      ///< As in the settings.
    std::optional<PromiseRisk> contracted; ///< The promise in the connection's own contract, if it has one.
    std::vector<PromiseRisk> curve;        ///< By rising availability.
    double bestPromise = 0;                ///< The highest availability that keeps to the accepted risk.
    double safePromise = 0;                ///< The same for the upper end of the risk's bounds or interval.
    double optimisticPromise = 0;          ///< And for the lower end.
    std::vector<CreditTier> credits;       ///< By falling availability.
    double expectedPenalty = 0;            ///< In one period.

    /// The farthest that any target's risk can be from its value. Empty for a formula, whose error is unknown.
    std::optional<double> errorBound() const;
};

/// The contract under other repair times, with the same failure rates.
struct RepairAlternative {
    std::optional<double> hours; ///< The mean repair time; if empty, the present ones times `factor`.
    double factor = 1;
    OutageProcess process;
    RiskAssessment assessment;
};

struct SlaRisk {
    int connection = 0;
    OutageProcess process;
    RiskAssessment assessment;
    std::vector<RiskAssessment> overlays;
    std::vector<RepairAlternative> repairs;
    bool exactOverlayTooLong = false;
    bool stopped = false;
    std::vector<ContractRisk> contracts;
};

/// The key and the name of a method.
const Choice& methodChoice(SlaMethod method);

/// Whether to compare half and twice the present repair times when the settings give none.
enum class DefaultRepairs { None, HalfAndTwice };

/// For the settings in the study. Throws InputError if they name no connection that exists, if the credits do not pair
/// up, if a repair time is missing, or if the exact method is asked for where it would take too long.
SlaRisk analyse(const Project& project, DefaultRepairs defaultRepairs, const RunControl& control);

} // namespace trunkline::sla
