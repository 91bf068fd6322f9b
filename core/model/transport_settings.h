#pragma once

#include "core/model/value.h"

#include <cstdint>

namespace trunkline {

enum class SlaMethod { Auto, Exact, TwoState, ShortInterval, Poisson, Simulation };
enum class RepairLaw { Exponential, Constant, Lognormal };

/// The contract whose risk is wanted, and how to work it out.
struct SlaSettings {
    std::string connection; ///< Empty for the least available one.
    double periodHours = 8760;
    Numbers targets{0.999, 0.9999, 0.99999};
    SlaMethod method = SlaMethod::Auto;
    Ids overlay; ///< Keys of further methods, whose results are drawn beside those of `method`.
    double acceptedRisk = 0.05;
    Numbers creditBelow{0.9999, 0.999, 0.99}; ///< Availabilities under which a credit is due.
    Numbers creditShare{0.1, 0.25, 1};        ///< The share of the fee paid back, for each of `creditBelow`.
    double fee = 100;                         ///< For one period.
    Numbers repairHours;                      ///< Repair times to compare; empty for half and twice the present ones.
    Ids repairKinds;                          ///< Keys of the kinds of component that they apply to; empty for all.
    RepairLaw repairLaw = RepairLaw::Exponential;
    double repairVariation = 1; ///< Standard deviation over mean, of lognormal repair times.
    std::optional<std::int64_t> periods;
    bool operator==(const SlaSettings&) const = default;
};

enum class DisasterLaw { Length, Uniform, Everyday };
enum class SurvivalMeasure { Channels, Revenue, Sites };

/// What a disaster strikes, and how the damage is measured.
struct DisasterSettings {
    DisasterLaw law = DisasterLaw::Length;
    double strength = 0.1;
    Ids kinds;      ///< Keys of the kinds of component exposed; empty for the law's own choice.
    Numbers region; ///< The corners of a polygon as x, y, x, y..; empty for everywhere.
    SurvivalMeasure measure = SurvivalMeasure::Channels;
    std::string hub; ///< The site that others must stay joined to; empty for the best connected.
    std::optional<double> durationHours;
    std::optional<double> erlangsPerChannel;
    // Each holds two limits: an outage is major from the first, and catastrophic from the second.
    Numbers shareLimits{0.1, 0.5};
    Numbers durationLimitsHours{0.5, 8};
    Numbers weightLimitsErlangs{50, 1000};
    bool operator==(const DisasterSettings&) const = default;
};

} // namespace trunkline
