#include "core/report/topics.h"

namespace trunkline::report {

Topic availabilityTopic() {
    return {"availability", {}, {}, [](const Project&) { return false; }};
}

} // namespace trunkline::report
