#include "core/report/topics.h"

namespace trunkline::report {

Topic blockingTopic() {
    return {"blocking", {}, {}, [](const Project&) { return false; }};
}

} // namespace trunkline::report
