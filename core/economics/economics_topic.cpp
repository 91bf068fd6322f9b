#include "core/economics/economics_topic.h"

#include "core/economics/economics_findings.h"

namespace trunkline::economics {

Topic economicsTopic() {
    return {moneyTopicKey, msg("Money"), msg("To put a price on losses, add flows of traffic or connections."),
            earnsRevenue, [](const Project& project, const RunControl& control) {
                return economicsFindings(project, analyse(project, control));
            }};
}

} // namespace trunkline::economics
