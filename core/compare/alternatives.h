#pragma once

#include "core/findings/topic.h"

namespace trunkline::compare {

/// The base network or one scenario, and what a topic found in it.
struct Alternative {
    std::string scenario; ///< Empty for the base.
    std::shared_ptr<const Project> project;
    Findings findings;
    Message description;                   ///< See describeScenario().
    std::shared_ptr<const Findings> money; ///< What the economics topic found. Null without prices.
};

struct Comparison {
    std::vector<Alternative> alternatives; ///< The first is the reference, against which the others win or lose.
    std::vector<Paragraph> omissions;      ///< Why a scenario that was asked for is missing.
};

/// Gives a topic's findings for an alternative, in place of Topic::run.
using TopicRunner = std::function<Findings(const Topic&, const Alternative&, const RunControl&)>;

/// "Base network" for an empty name, else the name.
Message alternativeTitle(const std::string& scenario);

/// The base, as an empty name, and then every scenario.
Ids everyAlternative(const Project& base);

/// Runs the topic on each named scenario of `base` in turn; an empty name is the base itself.
/// Throws InputError, before any run, if one is unknown or has errors. Once stopped, it starts no further run.
Comparison compareAlternatives(const Project& base, const Ids& scenarios, const Topic& topic, const RunControl& control,
                               const TopicRunner& runner = {});

} // namespace trunkline::compare
