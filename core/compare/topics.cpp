#include "core/compare/topics.h"

#include "core/availability/availability_topic.h"
#include "core/blocking/blocking_topic.h"
#include "core/economics/economics_topic.h"
#include "core/planning/ducts/design_topic.h"
#include "core/sla/sla_topic.h"
#include "core/survivability/survivability_topic.h"

namespace trunkline::compare {

const std::vector<Topic>& topics() {
    static const std::vector<Topic> all{blocking::blockingTopic(),           economics::economicsTopic(),
                                        availability::availabilityTopic(),   sla::slaTopic(),
                                        survivability::survivabilityTopic(), planning::designTopic()};
    return all;
}

} // namespace trunkline::compare
