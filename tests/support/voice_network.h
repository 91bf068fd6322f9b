#pragma once

#include "tests/support/small_networks.h"

namespace trunkline::testing {

/// An office O, the border controllers P and Q, and the carriers X and Y. Its one flow shares load 50, 30 and 20.
inline Project twoCarrierNetwork() {
    Project project = lettersNetwork({{"OP", 60}, {"OQ", 60}, {"PX", 30}, {"PY", 10}, {"QX", 20}, {"QY", 20}});
    for (const char* controller : {"P", "Q"})
        findById(project.components, controller)->role = ExchangeRole::Transit;
    Flow& flow = addLettersFlow(project, "OX", 20, {{"OP", "PX"}, {"OQ", "QY"}, {"OP", "PY"}});
    flow.alsoTo = {"Y"};
    flow.shares = {50, 30, 20};
    return project;
}

} // namespace trunkline::testing
