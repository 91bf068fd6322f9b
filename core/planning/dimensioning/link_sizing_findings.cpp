#include "core/planning/dimensioning/link_sizing_findings.h"

#include "core/findings/component_ids.h"
#include "core/findings/connection_columns.h"
#include "core/findings/element_namer.h"

namespace trunkline::planning {
namespace {

Table sizedLinksTable(const SizedLinks& sized) {
    const auto count = [](const char* key, Message title, Message help) {
        return Column{key, std::move(title), {}, std::move(help), NumberFormat::Integer};
    };
    Table table{"sized_links",
                msg("Capacity by link"),
                {{"link", msg("Link"), {}, msg("A link that connections use, or may be restored over.")},
                 count("capacity", msg("Capacity"), msg("The channels that it gets.")),
                 count("capacity_before", msg("Before"), msg("The capacity that it had. Blank is unlimited.")),
                 count("booked", msg("Booked"), msg("Channels of working paths and dedicated backups.")),
                 count("spare", msg("Spare"), msg("Channels set aside for shared backups.")),
                 count("restoration", msg("For restoration"), msg("The most channels that restoration takes on it.")),
                 {"set_by", msg("Set by"), {}, msg("The failures after which restoration takes that many.")}}};
    const ElementNamer namer(sized.project);
    for (const SizedLink& link : sized.links)
        table.rows.push_back({{sized.project.components[link.row].id, static_cast<double>(link.capacity),
                               link.load.capacity ? Cell(static_cast<double>(*link.load.capacity)) : Cell(),
                               static_cast<double>(link.load.booked), static_cast<double>(link.load.spare),
                               static_cast<double>(link.forRestoration),
                               link.setBy.empty() ? Cell() : namer.cellOfAll(componentRefs(sized.project, link.setBy))},
                              componentRefs(sized.project, {link.row})});
    namer.nameRows(table);
    sortDescending(table, 1);
    return table;
}

Table strandedConnectionsTable(const SizedLinks& sized) {
    Table table{"stranded",
                msg("Connections that no capacity can restore"),
                {connection_columns::connection(), connection_columns::failed()}};
    table.caption = msg("These failures leave the connection no way round. Only another link would help.");
    const ElementNamer namer(sized.project);
    for (const StrandedConnection& stranded : sized.stranded) {
        const ElementRef connection{ListKind::Connections, sized.project.connections[stranded.row].id};
        table.rows.push_back(
            {{namer.cell(connection), namer.cellOfAll(componentRefs(sized.project, stranded.failed))}, {connection}});
    }
    return table;
}

} // namespace

Findings linkSizingFindings(const SizedLinks& sized) {
    const double reserved = sized.reservedChannelKm();
    Headlines headlines{{{"channel_km", msg("Capacity"), msg("channel-km"),
                          msg("Each link's capacity times its length, over all links.")},
                         sized.channelKm()},
                        {{"reserved_channel_km", msg("Booked and spare"), msg("channel-km"),
                          msg("The part that working paths and backups hold while nothing is failed.")},
                         reserved}};
    if (reserved > 0)
        headlines.push_back({{"free_share",
                              msg("Free for restoration"),
                              {},
                              msg("The rest of the capacity, as a share of what is booked and spare."),
                              NumberFormat::Percent},
                             sized.channelKm() / reserved - 1});
    Section section{"summary", msg("Summary"), {headlines}};
    if (sized.states == 0)
        section.blocks.emplace_back(
            Paragraph{msg("No connection has restoration, so the links get only what is booked and spare.")});
    else
        section.blocks.emplace_back(Paragraph{
            sized.goal.failures == 1
                ? msg("After any one failure, every connection with restoration finds room wherever a path is left.")
                : msg("After any two failures, every connection with restoration finds room wherever a path is "
                      "left.")});
    section.blocks.emplace_back(sizedLinksTable(sized));
    if (!sized.stranded.empty())
        section.blocks.emplace_back(strandedConnectionsTable(sized));
    return {{section}};
}

void writeSizedLinks(JsonWriter& json, const SizedLinks& sized) {
    const Project& project = sized.project;
    json.member("failures", sized.goal.failures).member("failure_states", sized.states);
    json.member("channel_km", sized.channelKm()).member("reserved_channel_km", sized.reservedChannelKm());
    json.object("links", [&] {
        for (const SizedLink& link : sized.links)
            json.object(project.components[link.row].id, [&] {
                json.member("capacity", link.capacity).member("capacity_before", link.load.capacity);
                json.member("booked", link.load.booked).member("spare", link.load.spare);
                json.member("restoration", link.forRestoration).member("set_by", componentIds(project, link.setBy));
            });
    });
    json.object("stranded", [&] {
        for (const StrandedConnection& stranded : sized.stranded)
            json.member(project.connections[stranded.row].id, componentIds(project, stranded.failed));
    });
}

} // namespace trunkline::planning
