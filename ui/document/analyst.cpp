#include "ui/document/analyst.h"

#include "core/network/restoration_rules.h"
#include "ui/document/step_inputs.h"

#include <utility>

namespace trunkline::ui {

bool sameForTopic(const std::string& topic, const Project& a, const Project& b) {
    if (&a == &b)
        return true;
    // A topic that is not named here counts as reading everything.
    const bool ofBlocking = topic == "blocking" || topic == "what-if" || topic == "simulation";
    const bool readsNeither = ofBlocking || topic == "availability" || topic == "design";
    const bool ofMoney = topic == "economics" || topic == "headroom" || topic == "advice";
    const bool readsPrices = !readsNeither && topic != "sla" && topic != "survivability" && topic != "proximity";
    using enum StepInputs::Geography;
    const StepInputs::Geography ofPaths = usesRestoration(a) ? LinkLengths : None;
    const StepInputs inputs{.geography = ofBlocking ? ofPaths
                                         : ofMoney  ? LinkLengths
                                                    : Positions,
                            .traffic = true,
                            .revenue = true,
                            .catalogue = readsPrices,
                            .money = readsPrices};
    Project other = b;
    if (readsNeither || topic == "survivability")
        other.study.sla = a.study.sla;
    if (readsNeither || ofMoney || topic == "sla")
        other.study.disaster = a.study.disaster;
    if (topic != "proximity" && topic != "sla")
        other.study.proximityMetres = a.study.proximityMetres;
    return sameInputs(a, other, inputs);
}

Analyst::Analyst(std::map<std::string, Analyser> analysers, Results known)
    : analysers_(std::move(analysers)), known_(std::move(known)) {}

Published Analyst::run(const Topic& topic, const Snapshot& project, const RunControl& control) const {
    const auto analyser = analysers_.find(topic.key);
    Published result = analyser != analysers_.end()
                           ? analyser->second(project, control)
                           : Published{std::make_shared<const Findings>(topic.run(*project, control))};
    result.project = project;
    result.complete = !control.stopped();
    return result;
}

Published Analyst::findOrRun(const Topic& topic, const Snapshot& project, const RunControl& control) {
    for (auto [entry, end] = known_.equal_range(topic.key); entry != end; ++entry)
        if (entry->second.complete && sameForTopic(topic.key, *entry->second.project, *project))
            return entry->second;
    return known_.emplace(topic.key, run(topic, project, control))->second;
}

Published Analyst::resultFor(const Topic& topic, const std::string& scenario, const Snapshot& project,
                             const RunControl& control) {
    Published result = findOrRun(topic, project, control);
    result.scenario = scenario;
    return given_.emplace(topic.key, std::move(result))->second;
}

compare::Comparison Analyst::compareScenarios(const Topic& topic, const Project& base, const Ids& scenarios,
                                              const RunControl& control) {
    const auto reusing = [this](const Topic& wanted, const compare::Alternative& alternative, const RunControl& part) {
        return *resultFor(wanted, alternative.scenario, alternative.project, part).findings;
    };
    return compare::compareAlternatives(base, scenarios, topic, control, reusing);
}

} // namespace trunkline::ui
