#pragma once

#include "core/model/project.h"

namespace trunkline::ui {

/// What a computation reads of a project. An edit to anything else leaves its result true.
/// Fields that no flag names count as read, apart from the project's words about itself and its scenarios.
struct StepInputs {
    enum class Geography {
        None,
        LinkLengths,  ///< Positions matter only where a link takes its length from them.
        TrunkLengths, ///< Likewise, and also where a trunk group does.
        Positions
    };
    Geography geography = Geography::None;
    bool physicalNetwork = true; ///< Components and connections.
    bool switchedNetwork = true; ///< Trunk groups, flows, services and subscribers.
    bool failureData = true;
    bool traffic = false; ///< The erlangs offered, and the study.
    bool revenue = false; ///< Tariffs and the currency.
    bool catalogue = false;
    bool money = false; ///< The elements' prices, the load periods and their traffic, economics and error factors.
};

/// Whether the two projects agree in all that is read.
bool sameInputs(const Project& a, const Project& b, const StepInputs& inputs);

} // namespace trunkline::ui
