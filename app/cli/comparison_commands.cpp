#include "app/cli/command.h"
#include "core/blocking/blocking_analysis.h"
#include "core/blocking/findings/blocking_findings.h"
#include "core/blocking/findings/blocking_json.h"
#include "core/compare/comparison_findings.h"
#include "core/compare/costs.h"
#include "core/compare/topics.h"
#include "core/model/scenario.h"

#include <algorithm>

namespace trunkline::cli {
namespace {

/// The base, then the scenarios that --scenarios and --scenario name, or else all.
Ids comparedScenarios(const Invocation& call, const Project& base) {
    if (!call.has("--scenarios") && !call.has("--scenario"))
        return compare::everyAlternative(base);
    Ids wanted = call.list("--scenarios");
    wanted.push_back(call.text("--scenario"));
    Ids names(1);
    for (const std::string& name : wanted)
        if (std::ranges::count(names, name) == 0)
            names.push_back(name);
    return names;
}

void writeComparedHeadlines(JsonWriter& json, const Headlines& headlines) {
    json.object("headlines", [&] {
        for (const Headline& headline : headlines)
            json.object(headline.measure.key, [&] {
                json.member("value", headline.value).member("lower", headline.lower).member("upper", headline.upper);
            });
    });
}

void writeYearlyMoney(JsonWriter& json, const compare::Alternative& alternative) {
    if (!compare::arePriced({&alternative, 1}))
        return;
    json.object("yearly", [&] {
        json.member("cost", compare::moneyHeadline(alternative, compare::yearlyCostKey)->value)
            .member("loss", compare::moneyHeadline(alternative, compare::yearlyLossKey)->value)
            .member("total", compare::moneyHeadline(alternative, compare::yearlyTotalKey)->value);
    });
}

/// For each measure that ranks, the name of the best alternative, or null if it is too close to call.
void writeWinners(JsonWriter& json, const std::vector<compare::Alternative>& alternatives) {
    json.object("best", [&] {
        for (const compare::Ranking& ranking : compare::rankHeadlines(alternatives)) {
            std::optional<std::string> winner;
            if (ranking.leaders.size() == 1)
                winner = compare::alternativeTitle(alternatives[ranking.leaders.front()].scenario).render();
            if (!ranking.leaders.empty())
                json.member(ranking.measure.key, winner);
        }
    });
}

/// Blocking, unless the project has no calls. JSON without --topic is always of blocking, as programs expect.
std::string usualTopic(const Invocation& call, const Project& base) {
    const std::vector<Topic>& topics = compare::topics();
    const bool hasCalls = std::ranges::any_of(compare::everyAlternative(base), [&](const std::string& name) {
        return topics.front().applies(name.empty() ? base : scenarioNamed(base, name));
    });
    const auto first = std::ranges::find_if(topics, [&](const Topic& topic) { return topic.applies(base); });
    return hasCalls || call.has("--json") || first == topics.end() ? topics.front().key : first->key;
}

void runCompare(const Invocation& call) {
    const Project base = call.base();
    Topic topic = *std::ranges::find(compare::topics(), call.text("--topic", usualTopic(call, base)), &Topic::key);
    std::vector<blocking::BlockingResult> results;
    if (topic.key == "blocking" && call.has("--json")) {
        // The JSON holds every measure, and an entry even for a scenario without traffic.
        topic.applies = [](const Project&) { return true; };
        topic.run = [&results](const Project& project, const RunControl& control) {
            results.push_back(blocking::analyse(project, control));
            return blocking::blockingFindings(results.back());
        };
    }
    const compare::Comparison comparison =
        compare::compareAlternatives(base, comparedScenarios(call, base), topic, call.control());
    if (comparison.alternatives.empty())
        throw InputError("nothing-to-compare", topic.needs);
    const auto writeScenarios = [&](JsonWriter& json) {
        for (const Paragraph& omission : comparison.omissions)
            call.warn({{Severity::Warning, "left-out", omission.text}});
        json.array("scenarios", [&] {
            for (std::size_t index = 0; const compare::Alternative& alternative : comparison.alternatives) {
                json.object([&] {
                    json.member("name", compare::alternativeTitle(alternative.scenario).render());
                    json.member("description", alternative.description.render());
                    writeYearlyMoney(json, alternative);
                    if (results.empty())
                        writeComparedHeadlines(json, alternative.findings.headlines);
                    else
                        blocking::writeBlockingMembers(json, results[index++], call.control().threads);
                });
            }
        });
        writeWinners(json, comparison.alternatives);
    };
    call.print(writeScenarios, [&] { return compare::comparisonFindings(comparison); });
}

} // namespace

std::vector<Command> comparisonCommands() {
    Ids topics;
    for (const Topic& topic : compare::topics())
        topics.push_back(topic.key);
    return {{"compare",
             msg("Analyse the base network and its scenarios, and say which does best."),
             {"compare metro.trunkline", "compare campinas.trunkline --topic availability"},
             {{"--topic", "TOPIC",
               msg("The analysis to compare by. The default is blocking, or without calls the first that applies; with "
                   "--json it is always blocking."),
               false, topics},
              {"--scenarios", "NAMES", msg("Compare only these scenarios with the base, separated by commas.")}},
             {},
             runCompare}};
}

} // namespace trunkline::cli
