#include "core/failure/repairable_network.h"

#include "core/model/problem.h"

namespace trunkline::failure {

FailureRates FailureRates::repairedIn(double hours) const {
    if (failuresPerHour == 0)
        return *this;
    const double odds = failuresPerHour * hours;
    return odds < 1e15 ? FailureRates{failuresPerHour, 1 / hours, odds / (1 + odds)} : FailureRates{0, 0, 1};
}

RepairableNetwork compileRepairable(const Project& project, std::span<const int> connections) {
    RepairableNetwork network{compileFailureModel(project), std::vector<FailureRates>(project.components.size())};
    Problems missing;
    for (const int row : relevantComponents(network.failures.protection, connections, ClaimOrder::Modelled)) {
        const Component& component = project.components[row];
        const double down = unavailability(component);
        if (down <= 0)
            continue;
        if (down >= 1)
            network.rates[row] = {0, 0, 1};
        else if (const std::optional<double> rate = failuresPerHour(component))
            network.rates[row] = {*rate, 1 / component.failure.value_or(Failure{}).mttrHours.value_or(1), down};
        else
            missing.push_back({.code = "no-repair-time",
                               .message = msg("It needs a repair time (mttr_h), without which outages cannot be "
                                              "counted or timed."),
                               .element = {ListKind::Components, component.id},
                               .field = "failure"});
    }
    if (!missing.empty())
        throw InputError(std::move(missing));
    return network;
}

std::vector<int> fallibleComponents(const RepairableNetwork& network, std::span<const int> connections) {
    std::vector<int> rows = relevantComponents(network.failures.protection, connections, ClaimOrder::Modelled);
    std::erase_if(rows, [&](int row) { return network.rates[row].unavailability <= 0; });
    return rows;
}

} // namespace trunkline::failure
