#include "app/cli/command.h"
#include "core/availability/availability_findings.h"
#include "core/availability/availability_json.h"
#include "core/proximity/proximity_findings.h"
#include "core/sla/sla_findings.h"
#include "core/sla/sla_json.h"
#include "core/survivability/survivability_findings.h"
#include "core/survivability/survivability_json.h"

namespace trunkline::cli {
namespace {

/// The terminal shows warnings among the findings; beside JSON they go to standard error.
void printTransportResult(const Invocation& call, const std::function<void(JsonWriter&)>& members,
                          const Findings& findings) {
    call.print(members, [&] { return findings; });
    if (!call.has("--json"))
        return;
    for (const Block& block : findings.sections.front().blocks)
        if (const auto* paragraph = std::get_if<Paragraph>(&block); paragraph != nullptr && paragraph->warning)
            call.warn({{Severity::Warning, "result-warning", paragraph->text}});
}

void runAvailability(const Invocation& call) {
    const Project project = call.project();
    const availability::Availability result = availability::analyse(project, call.control());
    printTransportResult(
        call, [&](JsonWriter& json) { availability::writeAvailability(json, project, result); },
        availability::availabilityFindings(project, result));
}

void runSla(const Invocation& call) {
    const Project project = call.project();
    const sla::SlaRisk result = sla::analyse(project, sla::DefaultRepairs::None, call.control());
    printTransportResult(
        call, [&](JsonWriter& json) { sla::writeSlaRisk(json, project, result); }, sla::slaFindings(project, result));
}

void runSurvivability(const Invocation& call) {
    const Project project = call.project();
    const survivability::Survivability result = survivability::analyse(project, call.control());
    printTransportResult(
        call, [&](JsonWriter& json) { survivability::writeSurvivability(json, project, result); },
        survivability::survivabilityFindings(project, result));
}

void runProximity(const Invocation& call) {
    const Project project = call.project();
    const proximity::Proximity result = proximity::analyse(project, call.control());
    printTransportResult(
        call, [&](JsonWriter& json) { proximity::writeProximity(json, project, result); },
        proximity::proximityFindings(project, result));
}

} // namespace

std::vector<Command> transportCommands() {
    return {{"availability",
             msg("Work out each connection's availability, outages and downtime."),
             {"availability campinas.trunkline --scenario Protected"},
             {},
             {},
             runAvailability},
            {"sla",
             msg("Work out the risk of missing a promised availability."),
             {"sla shared-backup.trunkline --connection gold --period-h 730 --target 0.999,0.9999",
              "sla shared-backup.trunkline --overlay two-state,simulation --repair-h 4,8"},
             {},
             "sla",
             runSla},
            {"survivability",
             msg("Work out what is left after a disaster."),
             {"survivability twelve-centres.trunkline --rho 0.1",
              "survivability twelve-centres.trunkline --law uniform --rho 1 --region=-5,-12,5,-5"},
             {},
             "disaster",
             runSurvivability},
            {"proximity",
             msg("Find the ducts that run together, and the diverse paths that they join."),
             {"proximity two-operators.trunkline --within-m 100"},
             {},
             "proximity",
             runProximity}};
}

} // namespace trunkline::cli
