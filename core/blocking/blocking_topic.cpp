#include "core/blocking/blocking_topic.h"

#include "core/blocking/blocking_analysis.h"
#include "core/blocking/findings/blocking_findings.h"

namespace trunkline::blocking {

bool hasTraffic(const Project& project) {
    return !project.flows.empty() || !project.subscribers.empty();
}

Topic blockingTopic() {
    return {"blocking", msg("Blocking"), msg("To analyse blocking, add exchanges, trunk groups and flows of traffic."),
            hasTraffic, [](const Project& project, const RunControl& control) {
                return blockingFindings(analyse(project, control));
            }};
}

} // namespace trunkline::blocking
