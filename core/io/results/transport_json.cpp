#include "core/io/results/transport_json.h"

#include "core/model/fields.h"
#include "core/transport/component_ids.h"

namespace trunkline::io {
namespace {

void writeConnectionAvailability(JsonWriter& json, const Project& project,
                                 const transport::ConnectionAvailability& connection) {
    using transport::minutesInYear;
    json.member("unavailability", connection.unavailability);
    json.member("lower", connection.lower).member("upper", connection.upper);
    json.member("nines", connection.nines());
    json.member("minutes_per_year", connection.unavailability * minutesInYear);
    json.member("outages_per_year", connection.outagesPerHour * transport::hoursInYear);
    json.member("mttr_h", connection.mttrHours());
    const transport::DowntimeSplit split = splitByKind(project, connection);
    json.member("equipment_minutes_per_year", split.equipment * minutesInYear);
    json.member("cable_minutes_per_year", split.cable * minutesInYear);
    json.member("shared_risk_minutes_per_year", split.sharedRisk * minutesInYear);
    json.member("no_spare_minutes_per_year", connection.forWantOfSpares * minutesInYear);
    json.array("causes", [&] {
        for (const transport::DowntimeCause& cause : connection.causes)
            json.object([&] {
                json.member("failed", transport::componentIds(project, cause.rows));
                json.member("minutes_per_year", cause.unavailability * minutesInYear);
                json.member("no_spare", cause.forWantOfSpares);
            });
    });
}

void writePromiseRisks(JsonWriter& json, const std::vector<transport::PromiseRisk>& promises) {
    std::vector<double> targets, risks, lower, upper;
    for (const transport::PromiseRisk& promise : promises) {
        targets.push_back(promise.availability);
        risks.push_back(promise.risk.value);
        lower.push_back(promise.risk.lower);
        upper.push_back(promise.risk.upper);
    }
    json.member("target", targets).member("risk", risks).member("lower", lower).member("upper", upper);
}

void writeRiskAssessment(JsonWriter& json, const transport::RiskAssessment& assessment) {
    json.member("method_used", transport::methodChoice(assessment.method).key);
    writePromiseRisks(json, assessment.targets);
    json.member("error_bound", assessment.errorBound());
    if (assessment.method == SlaMethod::Exact)
        json.member("states", assessment.size);
    if (assessment.method == SlaMethod::Simulation) {
        std::vector<double> halfWidths;
        halfWidths.reserve(assessment.targets.size());
        for (const transport::PromiseRisk& target : assessment.targets)
            halfWidths.push_back((target.risk.upper - target.risk.lower) / 2);
        json.member("half_width", halfWidths).member("periods", assessment.size);
    }
    json.member("best_promise", assessment.bestPromise).member("safe_promise", assessment.safePromise);
    json.member("expected_penalty", assessment.expectedPenalty);
    json.array("credits", [&] {
        for (const transport::CreditTier& tier : assessment.credits)
            json.object(
                [&] { json.member("below", tier.below).member("share", tier.share).member("chance", tier.chance); });
    });
    json.object("curve", [&] { writePromiseRisks(json, assessment.curve); });
}

void writeOutageProcess(JsonWriter& json, transport::OutageProcess process) {
    json.member("unavailability", process.unavailability);
    json.member("outages_per_year", process.outagesPerHour * transport::hoursInYear);
    json.member("mttr_h", process.mttrHours());
}

void writeSingleFailure(JsonWriter& json, const transport::SingleFailure& single) {
    static const Ids classes{"minor", "major", "catastrophic"};
    json.member("lost_channels", single.lostChannels).member("survivability", single.survivability);
    json.member("probability", single.probability).member("lost_erlangs", single.lostErlangs);
    json.member("duration_h", single.hours).member("user_lost_erlangs", single.userLostErlangs);
    json.member("class", classes[static_cast<std::size_t>(single.outageClass)]);
}

void writeWorstFailures(JsonWriter& json, const Project& project, const transport::Survivability& result) {
    std::vector<double> least;
    IdLists failed;
    for (const transport::FailureOutcome& worst : result.worst) {
        least.push_back(worst.survivability);
        failed.push_back(transport::componentIds(project, worst.rows));
    }
    json.member("worst_by_failure_count", least).member("worst_failures", failed);
    json.member("worst_is_certain", result.worstIsCertain);
}

} // namespace

void writeAvailability(JsonWriter& json, const Project& project, const transport::Availability& result) {
    const transport::ChannelTotals totals = channelTotals(project, result);
    json.member("channel_minutes_lost_per_year", totals.minutesLostPerYear).member("channels", totals.channels);
    json.member("mean_minutes_per_channel", totals.meanMinutesPerChannel());
    json.member("states", result.states).member("tail_samples", result.samples).member("stopped", result.stopped);
    json.object("connections", [&] {
        for (std::size_t row = 0; row < result.connections.size(); ++row)
            json.object(project.connections[row].id,
                        [&] { writeConnectionAvailability(json, project, result.connections[row]); });
    });
    json.object("spares", [&] {
        for (const transport::SpareCapacity& spare : result.spares)
            json.object(project.components[spare.row].id,
                        [&] { json.member("sized", spare.sized).member("spare_channels", spare.inForce); });
    });
}

void writeSlaRisk(JsonWriter& json, const Project& project, const transport::SlaRisk& result) {
    const SlaSettings& settings = project.study.sla;
    json.member("connection", project.connections[result.connection].id).member("period_h", settings.periodHours);
    json.member("accepted_risk", settings.acceptedRisk).member("stopped", result.stopped);
    writeOutageProcess(json, result.process);
    writeRiskAssessment(json, result.assessment);
    json.array("overlays", [&] {
        for (const transport::RiskAssessment& overlay : result.overlays)
            json.object([&] { writeRiskAssessment(json, overlay); });
    });
    json.array("repairs", [&] {
        for (const transport::RepairAlternative& repair : result.repairs)
            json.object([&] {
                json.member("repair_h", repair.hours);
                writeOutageProcess(json, repair.process);
                writeRiskAssessment(json, repair.assessment);
            });
    });
}

void writeSurvivability(JsonWriter& json, const Project& project, const transport::Survivability& result) {
    json.member("expected", result.expected).member("half_width", result.halfWidth);
    json.member("expected_lost_channels", result.expectedLostChannels).member("channels", result.totalChannels);
    if (result.hub >= 0)
        json.member("hub", project.components[result.hub].id);
    json.member("p_zero", result.pZero).member("p_failure_count", result.pFailureCount);
    writeWorstFailures(json, project, result);
    json.member("states", result.states).member("coverage", result.coverage);
    json.member("tail_samples", result.samples).member("stopped", result.stopped);
    json.object("percentiles", [&] {
        for (const int percent : transport::survivalPercentiles)
            json.member(std::to_string(percent), result.percentile(percent / 100.0));
    });
    json.object("single_failures", [&] {
        for (const transport::SingleFailure& single : result.singles)
            json.object(project.components[single.rows.front()].id, [&] { writeSingleFailure(json, single); });
    });
    json.object("connections", [&] {
        for (std::size_t row = 0; row < result.connections.size(); ++row)
            json.object(project.connections[row].id, [&] { json.member("survivability", result.connections[row]); });
    });
    json.array("distribution", [&] {
        for (const transport::SurvivalLevel& level : result.distribution)
            json.object(
                [&] { json.member("survivability", level.survivability).member("probability", level.probability); });
    });
}

} // namespace trunkline::io
