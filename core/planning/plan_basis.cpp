#include "core/planning/plan_basis.h"

#include "core/model/scenario.h"

namespace trunkline::planning {

PlanBasis::PlanBasis(const Project& base, const std::string& scenario)
    : base_(base), within_(scenario.empty() ? nullptr : findScenario(base, scenario)),
      network_(within_ != nullptr ? patched(base, *within_) : base) {
    network_.scenarios.clear();
}

Project PlanBasis::scaledNetwork() const {
    return within_ != nullptr ? applyScenario(base_, *within_) : network_;
}

Scenario PlanBasis::scenarioFor(const Project& edited, const std::string& step, double growth) const {
    const std::string name = within_ != nullptr ? within_->name + " + " + step : step;
    Scenario scenario = difference(base_, edited, freeScenarioName(base_, name));
    scenario.trafficScale = growth * (within_ != nullptr ? within_->trafficScale : 1);
    return scenario;
}

} // namespace trunkline::planning
