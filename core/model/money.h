#pragma once

#include "core/model/value.h"

namespace trunkline {

/// The prices of an element, in the project's currency. With none given, those of its kind in the catalogue hold.
struct Cost {
    std::optional<double> capital;
    std::optional<double> capitalPerKm;
    std::optional<double> yearly;
    std::optional<double> yearlyPerKm;
    std::optional<double>
        capitalPerCircuit; ///< A trunk group's only prices are these two. An exchange's are per session.
    std::optional<double> yearlyPerCircuit;
    bool operator==(const Cost&) const = default;
};

/// The hours of a year that have one level of load.
struct LoadPeriod {
    std::string id; ///< Its `name` in the file, where the periods are listed within the study.
    double hours = 0;
    double trafficScale = 1; ///< Multiplies every flow and all internal traffic.
    UnknownKeys unknown;
    bool operator==(const LoadPeriod&) const = default;
};

/// How capital, losses and growth are counted.
struct EconomicSettings {
    double discountRate = 0.08;
    double lifeYears = 10;
    double lossFactor = 1;    ///< Multiplies lost revenue, for the harm to customers beyond the tariff.
    double growthPerYear = 0; ///< Of traffic: 0.05 is 5%.
    bool operator==(const EconomicSettings&) const = default;
};

/// The error factor of a kind of component for which the study gives none.
inline constexpr double defaultErrorFactor = 3;

} // namespace trunkline
