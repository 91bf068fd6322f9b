#include "core/compare/topics.h"

#include "core/availability/availability_topic.h"
#include "core/blocking/blocking_topic.h"
#include "core/economics/economics_topic.h"
#include "core/economics/prices.h"
#include "core/planning/ducts/design_topic.h"
#include "core/proximity/proximity_findings.h"
#include "core/sla/sla_topic.h"
#include "core/survivability/survivability_topic.h"

namespace trunkline::compare {

const std::vector<Topic>& topics() {
    static const std::vector<Topic> all{
        blocking::blockingTopic(),           availability::availabilityTopic(), sla::slaTopic(),
        survivability::survivabilityTopic(), proximity::proximityTopic(),       planning::designTopic(),
        economics::economicsTopic()};
    return all;
}

bool isRunUnasked(const Topic& topic, const Project& project) {
    return topic.applies(project) && (topic.key != economics::economicsTopic().key || economics::hasPrices(project) ||
                                      !project.loadPeriods.empty());
}

} // namespace trunkline::compare
