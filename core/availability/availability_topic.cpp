#include "core/availability/availability_topic.h"

#include "core/availability/availability_findings.h"

#include <algorithm>

namespace trunkline::availability {

Topic availabilityTopic() {
    return {"availability", msg("Availability"),
            msg("Add connections between sites, and give failure data to what they rest on."),
            [](const Project& project) {
                return !project.connections.empty() &&
                       std::ranges::any_of(project.components,
                                           [](const Component& part) { return unavailability(part) > 0; });
            },
            [](const Project& project, const RunControl& control) {
                return availabilityFindings(project, analyse(project, control));
            }};
}

} // namespace trunkline::availability
