#include "core/sla/credits.h"

#include "core/model/problem.h"

#include <algorithm>
#include <ranges>

namespace trunkline::sla {

SlaSettings termsOf(const Project& project, int connection) {
    SlaSettings terms = project.study.sla;
    const auto& [target, fee] = project.connections[connection].sla;
    if (!target)
        return terms;
    terms.fee = fee.value_or(terms.fee);
    const std::vector<CreditTier> tiers = creditTiers(terms);
    for (std::size_t tier = 0; tier < tiers.size(); ++tier) {
        terms.creditBelow[tier] = tier == 0 ? *target : std::min(tiers[tier].below, *target);
        terms.creditShare[tier] = tiers[tier].share;
    }
    return terms;
}

std::vector<CreditTier> creditTiers(const SlaSettings& settings) {
    if (settings.creditBelow.size() != settings.creditShare.size())
        throw InputError("unpaired-credits",
                         msg("Give one credit for each availability. Credits: %1. Availabilities: %2.",
                             settings.creditShare.size(), settings.creditBelow.size()),
                         {ListKind::Study, {}}, "sla.credit_share");
    std::vector<CreditTier> tiers;
    tiers.reserve(settings.creditBelow.size());
    for (std::size_t tier = 0; tier < settings.creditBelow.size(); ++tier)
        tiers.push_back({settings.creditBelow[tier], settings.creditShare[tier]});
    std::ranges::sort(tiers, std::greater(), [](const CreditTier& tier) { return std::pair(tier.below, -tier.share); });
    return tiers;
}

double weighCredits(std::vector<CreditTier>& tiers, const RiskLaw& law, double periodHours) {
    double share = 0;
    double lowerTierMissed = 0;
    for (CreditTier& tier : std::views::reverse(tiers)) {
        const double missed = law.moreThan((1 - tier.below) * periodHours).value;
        tier.chance = std::max(0.0, missed - lowerTierMissed);
        share += tier.chance * tier.share;
        lowerTierMissed = missed;
    }
    return share;
}

} // namespace trunkline::sla
