#include "core/blocking/services/service_tables.h"

#include "core/blocking/findings/measure_tables.h"
#include "core/findings/group_tables.h"
#include "core/model/fields.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

Column bitRateColumn() {
    return {"offered_kbps", msg("Packets offered"), msg("kbit/s"), msg("The mean bit rate of both directions.")};
}

Column serviceColumn() {
    return {"service", msg("Service"), {}, msg("Its name in the project.")};
}

} // namespace

Message serviceName(const FlowSet& service) {
    return service.id.empty() ? msg("No service") : verbatim(service.id);
}

Message outageName(OutageClass outageClass) {
    return std::array{msg("No outage"), msg("Minor outage"), msg("Major outage"),
                      msg("Catastrophic outage")}[static_cast<std::size_t>(outageClass)];
}

Table serviceRows(std::string key, const ServiceLayout& layout) {
    const std::vector<FlowSet>& services = layout.services;
    Table table{std::move(key), msg("Services"), {serviceColumn()}};
    for (const FlowSet& service : services)
        table.rows.push_back(service.id.empty() ? Row{{serviceName(service)}}
                                                : Row{{service.id}, {{ListKind::Services, service.id}}});
    addColumn(table, offeredColumn(), [&](std::size_t row) { return services[row].offeredErlangs; });
    if (!layout.network.packetFlows.empty())
        addDetail(table, bitRateColumn(), [&](std::size_t row) { return services[row].offeredKbps; });
    return table;
}

Table multipartyRows(std::string key, const Project& project, const ServiceLayout& layout) {
    const std::vector<Choice>& kinds = schemaOf(ListKind::MultipartyCalls).field("kind")->choices;
    Table table = elementTable(std::move(key), msg("Multiparty calls"), project, ListKind::MultipartyCalls);
    addColumn(
        table,
        {"kind", msg("Kind"), {}, msg("A multipoint call needs all its legs; a broadcast goes on while it has any.")},
        [&](std::size_t row) { return kinds[static_cast<std::size_t>(project.multipartyCalls[row].kind)].title; });
    addDetail(table, offeredColumn(), [&](std::size_t row) { return layout.multipartyCalls[row].offeredErlangs; });
    return table;
}

Table packetFlowRows(std::string key, const Project& project, const ServiceLayout& layout) {
    std::vector<int> rows(layout.network.packetFlows.size());
    std::ranges::transform(layout.network.packetFlows, rows.begin(), &traffic::PacketFlow::flow);
    Table table = elementTable(std::move(key), msg("Packet flows"), project, ListKind::Flows, rows);
    addDetail(table, bitRateColumn(), [&](std::size_t row) {
        return *project.flows[rows[row]].packetKbps + project.flows[rows[row]].returnPacketKbps;
    });
    return table;
}

Table packetGroupRows(std::string key, const Project& project, const ServiceLayout& layout,
                      const traffic::ServiceOutputs& outputs) {
    const std::vector<traffic::PacketGroupSolution>& groups = outputs.packetGroups;
    Table table =
        elementTable(std::move(key), msg("Packet channels"), project, ListKind::Trunks, layout.network.packetGroups);
    addColumn(table,
              {"load",
               msg("Load"),
               {},
               msg("The bit rate offered over that of the packet channels, in the busier direction."),
               NumberFormat::Percent},
              [&](std::size_t row) { return groups[row].load; });
    addColumn(table, lostShareColumn(), [&](std::size_t row) { return groups[row].loss; });
    addColumn(table, {"delay_ms", msg("Delay"), msg("ms"), msg("A packet's mean delay, in the slower direction.")},
              [&](std::size_t row) { return groups[row].delayMs > 0 ? Cell(groups[row].delayMs) : Cell(); });
    return table;
}

Table shareRows(std::string key, const Project& project, const ServiceLayout& layout,
                const traffic::ServiceOutputs& outputs) {
    const std::vector<traffic::ServiceShare>& shares = layout.network.shares;
    std::vector<int> rows(shares.size());
    std::ranges::transform(shares, rows.begin(), &traffic::ServiceShare::group);
    Table table = groupTable(std::move(key), msg("Trunk groups by service"), project, rows);
    addColumn(table, serviceColumn(),
              [&](std::size_t row) { return serviceName(layout.services[shares[row].service]); });
    addDetail(table, offeredColumn(), [&](std::size_t row) { return outputs.shares[row].offered; });
    addColumn(table,
              {"carried", msg("Carried"), erlangUnit(),
               msg("The mean number of circuits that its calls hold, in the group's busier direction.")},
              [&](std::size_t row) { return outputs.shares[row].carried; });
    addColumn(table,
              {"blocking",
               msg("Blocking"),
               {},
               msg("The share of the calls offered to it that find it full."),
               NumberFormat::Percent},
              [&](std::size_t row) { return outputs.shares[row].blocking; });
    addColumn(table,
              {"revenue", msg("Revenue"), revenueUnit(project), msg("The revenue of the calls and packets carried.")},
              [&](std::size_t row) { return outputs.shares[row].revenue; });
    return table;
}

Column lostShareColumn() {
    return {
        "blocking", msg("Blocking"), {}, msg("The share of its calls or packets that is lost."), NumberFormat::Percent};
}

Column lostRevenueColumn(const Project& project) {
    return {"revenue_loss", msg("Revenue lost"), revenueUnit(project), msg("The revenue of the lost traffic.")};
}

void addIfAnyRows(Section& section, Table table) {
    if (!table.rows.empty())
        section.blocks.emplace_back(std::move(table));
}

Paragraph oneMomentNotice() {
    return {msg("The figures of each service on each trunk group, and of single legs, come from a one-moment model, "
                "which takes all traffic as Poisson. They are not corrected by simulation.")};
}

Message packetOverloadWarning(const Project& project, const ServiceLayout& layout,
                              const traffic::ServiceOutputs& outputs) {
    Ids names;
    for (std::size_t index = 0; index < outputs.packetGroups.size(); ++index)
        if (outputs.packetGroups[index].load >= 1)
            names.push_back(project.trunks[layout.network.packetGroups[index]].id);
    if (names.empty())
        return {};
    return msg("Packets exceed the capacity of %1: the excess is lost, and the rest wait in a full buffer.",
               listOf(names));
}

} // namespace trunkline::blocking
