#include "core/blocking/findings/measure_tables.h"
#include "core/blocking/services/service_findings.h"
#include "core/blocking/services/service_tables.h"

namespace trunkline::blocking {
namespace {

Table withStateLosses(Table table, const Project& project, const std::vector<FlowSetLoss>& losses,
                      const std::vector<FlowSetLoss>& nominal) {
    addColumn(table, lostShareColumn(), [&](std::size_t row) { return losses[row].blocking; });
    addColumn(table, nominalBlockingColumn(), [&](std::size_t row) { return nominal[row].blocking; });
    addColumn(table, lostRevenueColumn(project), [&](std::size_t row) { return losses[row].revenueLoss; });
    addColumn(table,
              {"condition",
               msg("Condition"),
               {},
               msg("Out means above the highest threshold. A service is out, or cut off, if any of its flows is.")},
              [&](std::size_t row) {
                  return losses[row].disconnected ? Cell(msg("Cut off")) : losses[row].out ? Cell(msg("Out")) : Cell();
              });
    return table;
}

Table statePacketTable(const Project& project, const ServiceLayout& layout, const traffic::StateSolution& solution,
                       const traffic::ServiceOutputs& outputs) {
    const auto flowAt = [&](std::size_t row) { return solution.flows[layout.network.packetFlows[row].flow]; };
    const auto delayOf = [&](int direction) {
        return [&outputs, direction](std::size_t row) {
            const double delayMs = outputs.packetDelaysMs[row][direction];
            return delayMs > 0 ? Cell(delayMs) : Cell();
        };
    };
    const Message help = msg("A packet's mean delay from end to end.");
    Table table = packetFlowRows("state_packet_flows", project, layout);
    addColumn(table, lostShareColumn(), [&](std::size_t row) { return flowAt(row).blocking; });
    addColumn(table, {"forward_delay_ms", msg("Forward delay"), msg("ms"), help}, delayOf(0));
    addColumn(table, {"return_delay_ms", msg("Return delay"), msg("ms"), help}, delayOf(1));
    addColumn(table, {"disconnected", msg("Cut off"), {}, msg("Whether none of its routes has circuits.")},
              [&](std::size_t row) { return flowAt(row).disconnected ? Cell(msg("Yes")) : Cell(); });
    rankBy(table, "blocking");
    return table;
}

Paragraph outageSentence(const Outage& outage) {
    if (outage.severity == OutageClass::None)
        return {msg("No flow is out.")};
    return {msg("%1. Flows out: %2. Exchanges touched: %3.", outageName(outage.severity), outage.flowsOut,
                outage.exchanges),
            true};
}

} // namespace

void addServiceFindings(Findings& findings, const CompiledProject& compiled, const StateResult& state,
                        const StateResult& nominal) {
    if (!hasServiceResults(compiled))
        return;
    const Project& project = compiled.project;
    ServiceMeter meter(compiled, nominal.totals);
    const ServiceLayout& layout = *meter.layout();
    const ServiceState before = meter.measure(nominal.solution, nominal.totals);
    const ServiceState& now = meter.measure(state.solution, state.totals);
    const bool plain = layout.services.empty();
    Section section{"state_services", plain ? msg("Outages") : msg("Services"), {outageSentence(now.outage)}};
    if (const Message overload = packetOverloadWarning(project, layout, now.outputs); !overload.empty())
        section.blocks.emplace_back(Paragraph{overload, true});
    if (!plain)
        section.blocks.emplace_back(oneMomentNotice());
    addIfAnyRows(section,
                 withStateLosses(serviceRows("state_services", layout), project, now.services, before.services));
    addIfAnyRows(section, withStateLosses(multipartyRows("state_multiparty_calls", project, layout), project,
                                          now.multipartyCalls, before.multipartyCalls));
    addIfAnyRows(section, statePacketTable(project, layout, state.solution, now.outputs));
    addIfAnyRows(section, packetGroupRows("state_packet_groups", project, layout, now.outputs));
    if (layout.services.size() > 1) {
        Table shares = shareRows("state_trunk_services", project, layout, now.outputs);
        rankBy(shares, "blocking");
        addIfAnyRows(section, std::move(shares));
    }
    findings.sections.push_back(std::move(section));
}

} // namespace trunkline::blocking
