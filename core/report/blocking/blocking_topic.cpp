#include "core/analysis/blocking_analysis.h"
#include "core/report/blocking/blocking_findings.h"
#include "core/report/topics.h"

namespace trunkline::report {

Topic blockingTopic() {
    return {"blocking", msg("Blocking"), msg("To analyse blocking, add exchanges, trunk groups and flows of traffic."),
            [](const Project& project) { return !project.flows.empty() || !project.subscribers.empty(); },
            [](const Project& project, const RunControl& control) {
                return blockingFindings(analysis::analyse(project, control));
            }};
}

} // namespace trunkline::report
