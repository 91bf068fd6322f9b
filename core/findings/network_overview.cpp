#include "core/findings/network_overview.h"

#include "core/model/fields.h"
#include "core/model/year.h"

namespace trunkline {
namespace {

Headlines networkSize(const Project& project) {
    double circuits = 0;
    double erlangs = 0;
    double channels = 0;
    for (const TrunkGroup& trunk : project.trunks)
        circuits += totalCircuits(trunk);
    for (const Flow& flow : project.flows)
        erlangs += flow.erlangs;
    for (const Connection& connection : project.connections)
        channels += connection.channels;
    const auto count = [](const char* key, const Message& title, auto value) {
        return Headline{{.key = key, .title = title, .format = NumberFormat::Integer}, static_cast<double>(value)};
    };
    Headlines figures{count("components", msg("Components"), project.components.size()),
                      count("trunks", msg("Trunk groups"), project.trunks.size()),
                      count("circuits", msg("Circuits"), circuits),
                      count("flows", msg("Flows"), project.flows.size()),
                      {{"offered", msg("Traffic"), msg("E")}, erlangs},
                      count("connections", msg("Connections"), project.connections.size()),
                      count("channels", msg("Channels"), channels)};
    std::erase_if(figures, [](const Headline& figure) { return figure.value == 0; });
    return figures;
}

Table componentsByKind(const Project& project) {
    Table table{"network_components",
                msg("Components by kind"),
                {{"kind", msg("Kind")},
                 {.key = "count", .title = msg("Count"), .format = NumberFormat::Integer},
                 {.key = "failing", .title = msg("Can fail"), .format = NumberFormat::Integer},
                 {"length", msg("Length"), msg("km")},
                 {"downtime", msg("Mean downtime"), msg("min/year"),
                  msg("The time that a component which can fail spends failed on its own account.")}}};
    for (const ComponentKind kind : componentKinds()) {
        double count = 0;
        double failing = 0;
        double length = 0;
        double downtime = 0;
        for (const Component& component : project.components) {
            if (component.kind != kind)
                continue;
            ++count;
            failing += unavailability(component) > 0 ? 1 : 0;
            length += component.lengthKm.value_or(0);
            downtime += unavailability(component) * minutesInYear;
        }
        if (count > 0)
            table.rows.push_back({{kindChoice(kind).title, count, failing, length > 0 ? Cell(length) : Cell(),
                                   failing > 0 ? Cell(downtime / failing) : Cell()}});
    }
    return table;
}

} // namespace

Section networkOverview(const Project& project) {
    Section section{"network", msg("The network"), {networkSize(project), componentsByKind(project)}};
    if (!project.components.empty())
        section.blocks.emplace_back(MapLayer{.key = "physical",
                                             .title = msg("The physical plane"),
                                             .caption = msg("The places and the links between them: what can fail.")});
    if (!project.trunks.empty())
        section.blocks.emplace_back(
            MapLayer{.key = "functional",
                     .title = msg("The functional plane"),
                     .plane = Plane::Functional,
                     .caption = msg("The exchanges and the trunk groups between them: what carries the calls.")});
    return section;
}

} // namespace trunkline
