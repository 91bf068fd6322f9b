#pragma once

#include "core/model/fields.h"

namespace trunkline {

/// One way in which a scenario differs from the base.
struct ScenarioChange {
    enum class Kind { Added, Removed, Set };
    Kind kind = Kind::Set;
    ElementRef element;
    const Field* field = nullptr; ///< With the two values, only for Kind::Set.
    Value before;
    Value after;
};

/// What the scenario adds, removes and sets. A key that it sets to the base's own value is no change.
std::vector<ScenarioChange> changesOf(const Project& base, const Scenario& scenario);

/// Takes changes out of a scenario and keeps it consistent: reverting an addition also deletes what depends on it,
/// and a removed element comes back if a restored element or value names it.
void revertChanges(const Project& base, Scenario& scenario, const std::vector<ScenarioChange>& changes);

/// Makes the scenario describe the elements of `network`. Its name and traffic scale stay.
void describeNetwork(Scenario& scenario, const Project& base, const Project& network);

/// Makes the named scenario the base, with its traffic scaled. The other scenarios go on describing the same
/// networks, and the old base takes the scenario's place under `formerName`, or a free name like it.
void makeBase(Project& project, const std::string& name, const std::string& formerName);

} // namespace trunkline
