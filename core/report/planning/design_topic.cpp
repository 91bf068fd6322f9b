#include "core/report/topics.h"

namespace trunkline::report {

Topic designTopic() {
    return {"design", {}, {}, [](const Project&) { return false; }};
}

} // namespace trunkline::report
