#include "core/blocking/blocking_topic.h"

#include "core/blocking/blocking_analysis.h"
#include "core/blocking/findings/blocking_findings.h"

namespace trunkline::blocking {

Topic blockingTopic() {
    return {
        "blocking", msg("Blocking"), msg("To analyse blocking, add exchanges, trunk groups and flows of traffic."),
        [](const Project& project) { return !project.flows.empty() || !project.subscribers.empty(); },
        [](const Project& project, const RunControl& control) { return blockingFindings(analyse(project, control)); }};
}

} // namespace trunkline::blocking
