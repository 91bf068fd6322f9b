#pragma once

#include "core/model/project.h"
#include "core/sla/risk_law.h"

namespace trunkline::sla {

struct CreditTier {
    double below = 0;  ///< The availability under which it is due.
    double share = 0;  ///< Of the fee.
    double chance = 0; ///< That this is the lowest tier missed.
};

/// The study's settings under the connection's own contract, if it has one: its fee, no credit while its target is
/// met, and at least the first credit once it is missed.
SlaSettings termsOf(const Project& project, int connection);

/// The study's service credits, by falling availability. Throws InputError if they do not pair up.
std::vector<CreditTier> creditTiers(const SlaSettings& settings);

/// Sets each tier's chance, and returns the share of the fee that is paid back in a mean period.
double weighCredits(std::vector<CreditTier>& tiers, const RiskLaw& law, double periodHours);

} // namespace trunkline::sla
