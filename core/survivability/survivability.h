#pragma once

#include "core/model/run_control.h"
#include "core/survivability/exposure.h"

#include <array>

namespace trunkline::survivability {

enum class OutageClass { Minor, Major, Catastrophic };

/// Some failed components, and what they leave.
struct FailureOutcome {
    std::vector<int> rows;
    double survivability = 1;
    double lostChannels = 0;
    double probability = 0; ///< That these fail and no others.
};

struct SingleFailure : FailureOutcome {
    std::optional<double> lostErlangs; ///< Empty if the run was stopped first.
    std::optional<double> hours;
    std::optional<double> userLostErlangs; ///< McDonald's log10(erlangs * hours), where the product exceeds 1.
    OutageClass outageClass = OutageClass::Minor;
};

struct SurvivalLevel {
    double survivability = 0;
    double probability = 0;
};

struct Survivability {
    Exposure exposure;
    int hub = -1;                ///< The site's row, where the measure is sites.
    bool revenueOfFlows = false; ///< Where the measure is revenue: not that of connections.
    double totalChannels = 0;    ///< Of the connections; without any, the circuits of the trunk groups.
    double expected = 1;
    double halfWidth = 0; ///< Of its 95% interval, where part of it was sampled.
    double expectedLostChannels = 0;
    double pZero = 0;
    std::vector<SurvivalLevel> distribution; ///< By rising survivability.
    std::vector<double> pFailureCount;
    std::vector<FailureOutcome> worst; ///< With none, one, two and three failed, as far as so many are exposed.
    bool worstIsCertain = true;        ///< False if there were too many sets to try or rule out.
    std::vector<SingleFailure> singles;
    std::vector<int> unconverged;    ///< The rows of single failures whose lost erlangs did not converge.
    std::vector<double> connections; ///< Each one's chance of being in service.
    std::int64_t states = 0;
    double coverage = 0;
    std::int64_t samples = 0;
    bool stopped = false;

    /// The least survivability that is not exceeded with this probability.
    double percentile(double fraction) const;
};

/// The percentiles that results list.
inline constexpr std::array survivalPercentiles{1, 5, 10, 25, 50, 75};

/// For the disaster in the study, whose coverage, most states and tail samples set the effort.
/// Throws InputError for settings that make no sense, or if there is nothing to measure.
Survivability analyse(const Project& project, const RunControl& control);

} // namespace trunkline::survivability
