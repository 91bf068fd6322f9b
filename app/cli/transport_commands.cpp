#include "app/cli/command.h"
#include "core/io/results/transport_json.h"
#include "core/report/survivability/survivability_findings.h"
#include "core/report/transport/availability_findings.h"
#include "core/report/transport/sla_findings.h"

namespace trunkline::cli {
namespace {

/// The terminal shows warnings among the findings; beside JSON they go to standard error.
void printTransportResult(const Invocation& call, const std::function<void(io::JsonWriter&)>& members,
                          const report::Findings& findings) {
    call.print(members, [&] { return findings; });
    if (!call.has("--json"))
        return;
    for (const report::Block& block : findings.sections.front().blocks)
        if (const auto* paragraph = std::get_if<report::Paragraph>(&block); paragraph != nullptr && paragraph->warning)
            call.warn({{Severity::Warning, "result-warning", paragraph->text}});
}

void runAvailability(const Invocation& call) {
    const Project project = call.project();
    const transport::Availability result = transport::availability(project, call.control());
    printTransportResult(
        call, [&](io::JsonWriter& json) { io::writeAvailability(json, project, result); },
        report::availabilityFindings(project, result));
}

void runSla(const Invocation& call) {
    const Project project = call.project();
    const transport::SlaRisk result = slaRisk(project, transport::DefaultRepairs::None, call.control());
    printTransportResult(
        call, [&](io::JsonWriter& json) { io::writeSlaRisk(json, project, result); },
        report::slaFindings(project, result));
}

void runSurvivability(const Invocation& call) {
    const Project project = call.project();
    const transport::Survivability result = transport::survivability(project, call.control());
    printTransportResult(
        call, [&](io::JsonWriter& json) { io::writeSurvivability(json, project, result); },
        report::survivabilityFindings(project, result));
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
             runSurvivability}};
}

} // namespace trunkline::cli
