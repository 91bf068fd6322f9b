#include "core/model/elements.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace trunkline {

Protection protectionOf(const Connection& connection) {
    return connection.backup.empty() ? Protection::None : connection.protection.value_or(Protection::Dedicated);
}

int totalCircuits(const TrunkGroup& trunk) {
    long long total = 0;
    for (const Bundle& bundle : trunk.bundles)
        total += bundle.circuits;
    return static_cast<int>(std::clamp<long long>(total, 0, std::numeric_limits<int>::max()));
}

std::optional<double> failuresPerHour(const Component& component) {
    if (!component.failure)
        return 0.0;
    const Failure& failure = *component.failure;
    if (failure.unavailability) {
        const double down = *failure.unavailability;
        if (down == 0)
            return 0.0;
        if (!failure.mttrHours)
            return std::nullopt;
        return down / (1 - down) / *failure.mttrHours;
    }
    if (failure.mttfHours)
        return 1 / *failure.mttfHours;
    return 1e-9 * (failure.fit.value_or(0) + failure.fitPerKm.value_or(0) * component.lengthKm.value_or(0));
}

double unavailability(const Component& component) {
    if (!component.failure)
        return 0;
    if (component.failure->unavailability)
        return *component.failure->unavailability;
    const double odds = failuresPerHour(component).value_or(0) * component.failure->mttrHours.value_or(0);
    return std::isinf(odds) ? 1 : odds / (1 + odds);
}

} // namespace trunkline
