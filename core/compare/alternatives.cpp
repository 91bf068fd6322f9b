#include "core/compare/alternatives.h"

#include "core/compare/costs.h"
#include "core/compare/description.h"
#include "core/model/scenario.h"
#include "core/model/validation.h"

#include <cmath>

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
    alternative.description = describeScenario(base, name);
    return alternative;
}

/// By the topic, and then in money if it has prices. It is number `done` + 1 of `count`.
void analyseAlternative(Alternative& alternative, const Topic& topic, const RunControl& control,
                        const TopicRunner& runner, std::size_t done, std::size_t count) {
    const auto run = [&](const Topic& wanted, double from, double to) {
        RunControl part = control;
        part.onProgress = [&](const Progress& progress) {
            const double own = std::lerp(from, to, progress.fraction.value_or(0));
            control.report(
                {msg("%1 (%2 of %3): %4", alternativeTitle(alternative.scenario), done + 1, count, describe(progress)),
                 (static_cast<double>(done) + own) / static_cast<double>(count)});
        };
        return runner ? runner(wanted, alternative, part) : wanted.run(*alternative.project, part);
    };
    const Topic* money = moneyTopicFor(*alternative.project);
    const bool twoRuns = money != nullptr && money->key != topic.key;
    alternative.findings = run(topic, 0, twoRuns ? 0.5 : 1);
    if (money == nullptr || control.stopped())
        return;
    Findings priced = twoRuns ? run(*money, 0.5, 1) : alternative.findings;
    // A run cut short has not weighed every loss, and its total would flatter the alternative.
    if (!control.stopped())
        alternative.money = std::make_shared<const Findings>(std::move(priced));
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
            withinScenario(next.scenario,
                           [&] { analyseAlternative(next, topic, control, runner, index, waiting.size()); });
            comparison.alternatives.push_back(std::move(next));
        }
    }
    return comparison;
}

} // namespace trunkline::compare
