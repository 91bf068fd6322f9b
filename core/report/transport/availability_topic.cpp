#include "core/report/topics.h"
#include "core/report/transport/availability_findings.h"

namespace trunkline::report {

Topic availabilityTopic() {
    return {"availability", msg("Availability"), msg("Add connections between sites, or import them."),
            [](const Project& project) { return !project.connections.empty(); },
            [](const Project& project, const RunControl& control) {
                return availabilityFindings(project, transport::availability(project, control));
            }};
}

} // namespace trunkline::report
