#include "core/availability/link_fill.h"

#include "core/findings/connection_columns.h"
#include "core/model/redundancy.h"
#include "core/network/lengths.h"
#include "core/network/restoration_rules.h"

#include <algorithm>

namespace trunkline::availability {
namespace {

Column channelsOnLink(const char* key, Message title, Message help) {
    return {key, std::move(title), {}, std::move(help), NumberFormat::Integer};
}

/// A protected span holds its channels on each of the ways beneath it.
double equippedKm(const Project& project, const IdIndex& ids, int row) {
    if (toleratedLosses(project.components[row]) == 0)
        return linkLengthKm(project, ids, row).value_or(0);
    double km = 0;
    for (const int way : ids.components(project.components[row].dependsOn))
        km += linkLengthKm(project, ids, way).value_or(0);
    return km > 0 ? km : linkLengthKm(project, ids, row).value_or(0);
}

} // namespace

std::optional<double> fillOf(const failure::LinkState& link) {
    const int capacity = link.load.capacity.value_or(0);
    return capacity > 0 ? std::optional(static_cast<double>(link.filled()) / capacity) : std::nullopt;
}

std::vector<failure::LinkState> nominalLinks(const Project& project) {
    const std::vector<LinkLoad> loads = linkLoads(project);
    std::vector<failure::LinkState> links;
    for (int row = 0; row < std::ssize(loads); ++row)
        if (isLink(project.components[row]) || loads[row].capacity)
            links.push_back({row, false, loads[row]});
    return links;
}

Table linkFillTable(const Project& project, const std::vector<failure::LinkState>& links) {
    std::vector<failure::LinkState> shown = links;
    std::erase_if(shown, [](const auto& link) { return link.filled() == 0 && link.load.capacity.value_or(0) == 0; });
    std::vector<int> rows;
    rows.reserve(shown.size());
    for (const failure::LinkState& link : shown)
        rows.push_back(link.row);
    Table table = elementTable("link_fill", msg("Links"), project, ListKind::Components, rows);
    table.columns.front().title = msg("Link");
    table.whenEmpty = msg("No connection runs over a link.");
    const auto any = [&](const auto& test) { return std::ranges::any_of(shown, test); };
    const auto addCount = [&](Column column, const auto& count) {
        addColumn(table, std::move(column), [&](std::size_t row) { return static_cast<double>(count(shown[row])); });
    };
    const bool limited = any([](const auto& link) { return link.load.capacity.has_value(); });
    if (limited) {
        addColumn(table, connection_columns::fill(),
                  [&](std::size_t row) { return shown[row].down ? Cell() : numberOrBlank(fillOf(shown[row])); });
        addColumn(table,
                  channelsOnLink("capacity", msg("Capacity"),
                                 msg("The channels that it can carry. If blank, it is unlimited.")),
                  [&](std::size_t row) { return numberOrBlank(shown[row].load.capacity); });
    }
    addCount(channelsOnLink("held", msg("Channels held"), msg("Booked, spare, or taken by restoration.")),
             [](const auto& link) { return link.filled(); });
    addCount(channelsOnLink("booked", msg("Booked"),
                            msg("By working paths and dedicated backups, also while they are cut.")),
             [](const auto& link) { return link.load.booked; });
    if (any([](const auto& link) { return link.load.spare > 0; }))
        addCount(channelsOnLink("spare", msg("Spare"), msg("Set aside for shared backups.")),
                 [](const auto& link) { return link.load.spare; });
    if (any([](const auto& link) { return link.restored > 0; }))
        addCount(
            channelsOnLink("restored", msg("Restored"), msg("Free channels that restored connections have taken.")),
            [](const auto& link) { return link.restored; });
    if (any([](const auto& link) { return link.down; }))
        addColumn(table, {"down", msg("Down"), {}, msg("Whether the failures take it down.")},
                  [&](std::size_t row) { return shown[row].down ? Cell(msg("Yes")) : Cell(); });
    if (any([&](const auto& link) { return toleratedLosses(project.components[link.row]) > 0; }))
        table.caption = msg("The channels of a protected span stand on its own row, not on the links beneath it.");
    rankBy(table, "held");
    if (limited)
        rankBy(table, "fill");
    return table;
}

MapLayer linkFillLayer(const Table& links) {
    MapLayer layer = columnLayer(links, links.columns[1].key);
    const bool byFill = links.columns[1].key == "fill";
    layer.key = "link_fill";
    layer.title = byFill ? msg("Link fill") : msg("Channels on links");
    layer.sharedScale = byFill ? Numbers{0, 1} : Numbers{0};
    layer.caption = byFill ? msg("The fullest links have the least room for new or restored connections.")
                           : msg("No link has a capacity, so the colours show the channels that each holds.");
    return layer;
}

std::optional<double> channelKmUsed(const Project& project) {
    const IdIndex ids(project);
    const bool restores = usesRestoration(project);
    double channelKm = 0;
    for (const failure::LinkState& link : nominalLinks(project)) {
        if (restores && !link.load.capacity && link.filled() > 0)
            return std::nullopt;
        const std::int64_t channels =
            std::max<std::int64_t>(link.filled(), restores ? link.load.capacity.value_or(0) : 0);
        channelKm += static_cast<double>(channels) * equippedKm(project, ids, link.row);
    }
    return channelKm;
}

void addCapacityFindings(Findings& findings, const Project& project) {
    const std::optional<double> channelKm = channelKmUsed(project);
    const Table table = linkFillTable(project, nominalLinks(project));
    if (table.rows.empty())
        return;
    Section section{"capacity", msg("Capacity"), {}};
    if (channelKm && *channelKm > 0) {
        findings.headlines.push_back({{"channel_km", msg("Capacity used"), msg("channel-km"),
                                       msg("Channels times length, over all links: those booked and spare, and the "
                                           "free ones too if connections are restored.")},
                                      *channelKm});
        section.blocks.emplace_back(Headlines{findings.headlines.back()});
    }
    if (!channelKm)
        section.blocks.emplace_back(Paragraph{
            msg("Links without a capacity have room for any restoration. Size the links to see what that takes."),
            true});
    section.blocks.insert(section.blocks.end(), {table, linkFillLayer(table)});
    findings.sections.push_back(std::move(section));
}

} // namespace trunkline::availability
