#include "core/report/topics.h"

namespace trunkline::report {

Topic slaTopic() {
    return {"sla", {}, {}, [](const Project&) { return false; }};
}

} // namespace trunkline::report
