#include "core/report/topics.h"

namespace trunkline::report {

const std::vector<Topic>& topics() {
    static const std::vector<Topic> all{blockingTopic(), availabilityTopic(), slaTopic(), survivabilityTopic(),
                                        designTopic()};
    return all;
}

} // namespace trunkline::report
