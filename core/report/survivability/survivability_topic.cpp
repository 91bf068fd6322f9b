#include "core/report/topics.h"

namespace trunkline::report {

Topic survivabilityTopic() {
    return {"survivability", {}, {}, [](const Project&) { return false; }};
}

} // namespace trunkline::report
