#include "core/report/topics.h"
#include "core/report/transport/sla_findings.h"

namespace trunkline::report {

Topic slaTopic() {
    const Topic availability = availabilityTopic();
    return {"sla", msg("SLA risk"), availability.needs, availability.applies,
            [](const Project& project, const RunControl& control) {
                return slaFindings(project, slaRisk(project, transport::DefaultRepairs::HalfAndTwice, control));
            }};
}

} // namespace trunkline::report
