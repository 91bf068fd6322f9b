#include "core/compare/alternatives.h"

#include "core/model/scenario.h"
#include "core/model/validation.h"

namespace trunkline::compare {
namespace {

/// Does the work, and names the scenario in any problem that it throws.
void withinScenario(const std::string& name, const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        Problems problems = error.problems();
        for (Problem& problem : problems)
            problem.scenario = name;
        throw InputError(std::move(problems));
    }
}

Alternative preparedAlternative(const Project& base, const std::string& name) {
    const Scenario unchanged;
    const Scenario* scenario = name.empty() ? &unchanged : findScenario(base, name);
    if (scenario == nullptr)
        throw InputError("unknown-scenario", msg("There is no scenario “%1”.", name));
    Alternative alternative{name, std::make_shared<const Project>(applyScenario(base, *scenario))};
    withinScenario(name, [&] { requireValid(*alternative.project); });
    return alternative;
}

/// Reports one run's progress as a part of the whole comparison.
RunControl controlForAlternative(const RunControl& whole, const Message& title, std::size_t done, std::size_t count) {
    RunControl part = whole;
    part.onProgress = [&whole, title, done, count](const Progress& progress) {
        whole.report({msg("%1 (%2 of %3): %4", title, done + 1, count, describe(progress)),
                      (static_cast<double>(done) + progress.fraction.value_or(0)) / static_cast<double>(count)});
    };
    return part;
}

} // namespace

Message alternativeTitle(const std::string& scenario) {
    return scenario.empty() ? msg("Base network") : verbatim(scenario);
}

Ids everyAlternative(const Project& base) {
    Ids names(1);
    for (const Scenario& scenario : base.scenarios)
        names.push_back(scenario.name);
    return names;
}

Comparison compareAlternatives(const Project& base, const Ids& scenarios, const Topic& topic, const RunControl& control,
                               const TopicRunner& runner) {
    std::vector<Alternative> waiting;
    waiting.reserve(scenarios.size());
    for (const std::string& name : scenarios)
        waiting.push_back(preparedAlternative(base, name));

    Comparison comparison;
    for (std::size_t index = 0; index < waiting.size(); ++index) {
        Alternative& next = waiting[index];
        const Message title = alternativeTitle(next.scenario);
        if (!topic.applies(*next.project)) {
            comparison.omissions.push_back({msg("“%1” is left out. %2", title, topic.needs), true});
        } else if (control.stopped() && !comparison.alternatives.empty()) {
            comparison.omissions.push_back({msg("“%1” is left out, as the run was stopped.", title), true});
        } else {
            const RunControl part = controlForAlternative(control, title, index, waiting.size());
            withinScenario(next.scenario, [&] {
                next.findings = runner ? runner(topic, next, part) : topic.run(*next.project, part);
            });
            comparison.alternatives.push_back(std::move(next));
        }
    }
    return comparison;
}

} // namespace trunkline::compare
