#pragma once

#include "core/model/changes.h"

namespace trunkline {

/// Takes back some of the changesBetween() the base and a scenario's `network`. Reverting an addition also deletes what
/// depends on it, and a removed element comes back if a restored element or value names it.
void revertChanges(Project& network, const Project& base, const std::vector<ElementChange>& changes);

/// Makes the scenario describe the elements of `network`. Its name and traffic scale stay.
void describeNetwork(Scenario& scenario, const Project& base, const Project& network);

/// The study that the base should have once a scenario's study, which leaves out what the scenario `removes`, has been
/// edited. What was left out stays.
Study sharedStudy(const Study& ofBase, Study edited, const std::vector<ElementRef>& removes);

/// Makes the named scenario the base, with its traffic scaled. The other scenarios go on describing the same
/// networks, and the old base takes the scenario's place under `formerName`, or a free name like it.
void makeBase(Project& project, const std::string& name, const std::string& formerName);

/// `network` is the scenario on an edited base. Where it sets a flow's routes or shares but not both, this keeps each
/// share with its route.
void realignShares(Project& network, const Scenario& scenario, const Project& oldBase, const Project& base);

} // namespace trunkline
