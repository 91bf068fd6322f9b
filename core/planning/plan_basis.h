#pragma once

#include "core/model/project.h"

namespace trunkline::planning {

/// The network that a planning step starts from: the base, or one of its scenarios. A step taken inside a scenario
/// makes a new one that holds both sets of changes.
class PlanBasis {
public:
    /// An empty or unknown `scenario` is the base, which must outlive this.
    PlanBasis(const Project& base, const std::string& scenario);

    /// With its traffic not yet scaled.
    const Project& network() const { return network_; }
    /// As it is analysed.
    Project scaledNetwork() const;
    /// The scenario that gives `edited`, a changed network(), with its traffic grown by `growth`.
    Scenario scenarioFor(const Project& edited, const std::string& step, double growth = 1) const;

private:
    const Project& base_;
    const Scenario* within_;
    Project network_;
};

} // namespace trunkline::planning
