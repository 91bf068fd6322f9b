#include "core/survivability/survivability_json.h"

#include "core/findings/component_ids.h"

namespace trunkline::survivability {
namespace {

void writeSingleFailure(JsonWriter& json, const SingleFailure& single) {
    static const Ids classes{"minor", "major", "catastrophic"};
    json.member("lost_channels", single.lostChannels).member("survivability", single.survivability);
    json.member("probability", single.probability).member("lost_erlangs", single.lostErlangs);
    json.member("duration_h", single.hours).member("user_lost_erlangs", single.userLostErlangs);
    json.member("class", classes[static_cast<std::size_t>(single.outageClass)]);
}

void writeWorstFailures(JsonWriter& json, const Project& project, const Survivability& result) {
    std::vector<double> least;
    IdLists failed;
    for (const FailureOutcome& worst : result.worst) {
        least.push_back(worst.survivability);
        failed.push_back(componentIds(project, worst.rows));
    }
    json.member("worst_by_failure_count", least).member("worst_failures", failed);
    json.member("worst_is_certain", result.worstIsCertain);
}

} // namespace

void writeSurvivability(JsonWriter& json, const Project& project, const Survivability& result) {
    json.member("expected", result.expected).member("half_width", result.halfWidth);
    json.member("expected_lost_channels", result.expectedLostChannels).member("channels", result.totalChannels);
    if (result.hub >= 0)
        json.member("hub", project.components[result.hub].id);
    json.member("p_zero", result.pZero).member("p_failure_count", result.pFailureCount);
    writeWorstFailures(json, project, result);
    json.member("states", result.states).member("coverage", result.coverage);
    json.member("tail_samples", result.samples).member("stopped", result.stopped);
    json.object("percentiles", [&] {
        for (const int percent : survivalPercentiles)
            json.member(std::to_string(percent), result.percentile(percent / 100.0));
    });
    json.object("single_failures", [&] {
        for (const SingleFailure& single : result.singles)
            json.object(project.components[single.rows.front()].id, [&] { writeSingleFailure(json, single); });
    });
    json.object("connections", [&] {
        for (std::size_t row = 0; row < result.connections.size(); ++row)
            json.object(project.connections[row].id, [&] { json.member("survivability", result.connections[row]); });
    });
    json.array("distribution", [&] {
        for (const SurvivalLevel& level : result.distribution)
            json.object(
                [&] { json.member("survivability", level.survivability).member("probability", level.probability); });
    });
}

} // namespace trunkline::survivability
