#include "core/sla/sla_topic.h"

#include "core/availability/availability_topic.h"
#include "core/sla/sla_findings.h"

namespace trunkline::sla {

Topic slaTopic() {
    const Topic downtime = availability::availabilityTopic();
    return {"sla", msg("SLA risk"), downtime.needs, downtime.applies,
            [](const Project& project, const RunControl& control) {
                return slaFindings(project, analyse(project, DefaultRepairs::HalfAndTwice, control));
            }};
}

} // namespace trunkline::sla
