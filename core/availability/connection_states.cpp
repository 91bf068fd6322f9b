#include "core/availability/connection_states.h"

#include "core/availability/link_fill.h"
#include "core/findings/component_ids.h"
#include "core/findings/connection_columns.h"
#include "core/findings/element_namer.h"

#include <algorithm>
#include <numeric>

namespace trunkline::availability {
namespace {

using failure::Service;

bool isLeftUnprotected(const ConnectionsInState& view, std::size_t row) {
    return view.state.connections[row].unprotected() && !view.nominal.connections[row].unprotected();
}

Message statusOf(const failure::ConnectionState& connection) {
    switch (connection.service) {
    case Service::Working:
        return msg("Working");
    case Service::Backup:
        return msg("On backup");
    case Service::Restored:
        return msg("Restored");
    case Service::Out:
        break;
    }
    return connection.capacityShortage ? msg("Out: no capacity") : msg("Out of service");
}

struct ServiceCounts {
    std::size_t out = 0;
    std::size_t shortOfCapacity = 0;
    std::size_t onBackup = 0;
    std::size_t restored = 0;
    std::size_t leftUnprotected = 0;
    std::size_t unprotected = 0;
    std::int64_t channelsLost = 0;
};

ServiceCounts countServices(const ConnectionsInState& view) {
    ServiceCounts counts;
    for (std::size_t row = 0; row < view.state.connections.size(); ++row) {
        const failure::ConnectionState& connection = view.state.connections[row];
        if (connection.service == Service::Out) {
            ++counts.out;
            counts.channelsLost += view.project.connections[row].channels;
        }
        counts.shortOfCapacity += connection.capacityShortage ? 1 : 0;
        counts.onBackup += connection.service == Service::Backup ? 1 : 0;
        counts.restored += connection.service == Service::Restored ? 1 : 0;
        counts.leftUnprotected += isLeftUnprotected(view, row) ? 1 : 0;
        counts.unprotected += connection.unprotected() ? 1 : 0;
    }
    return counts;
}

Headlines serviceHeadlines(const ServiceCounts& counts) {
    const auto count = [](const char* key, Message title, Message help, std::size_t value,
                          std::optional<bool> lowerIsBetter) {
        return Headline{{key, std::move(title), {}, std::move(help), NumberFormat::Integer},
                        static_cast<double>(value),
                        {},
                        {},
                        lowerIsBetter};
    };
    return {
        count("connections_out", msg("Connections out"), msg("Those that are left with no path."), counts.out, true),
        count("on_backup", msg("On backup"), msg("Connections that have switched to a backup."), counts.onBackup, {}),
        count("restored", msg("Restored"), msg("Connections that have found a new path."), counts.restored, {}),
        count("left_unprotected", msg("Left unprotected"),
              msg("Connections that survived any one failure before, and that one more would now put out."),
              counts.leftUnprotected, true)};
}

Paragraph serviceSentences(const ConnectionsInState& view, const ServiceCounts& counts, bool alone) {
    const std::size_t all = view.project.connections.size();
    if (view.failed.empty())
        return sentencesTogether({alone ? msg("Nothing is failed.") : Message(),
                                  msg("Connections that one failure between their end sites can put out: %1 of %2.",
                                      counts.unprotected, all)});
    return sentencesTogether(
        {alone ? msg("Failed: %1.", ElementNamer(view.project).list(componentRefs(view.project, view.failed)))
               : msg("Connections out: %1. On backup: %2. Restored: %3. Left unprotected: %4.", counts.out,
                     counts.onBackup, counts.restored, counts.leftUnprotected),
         counts.out == 0 ? msg("Every connection is in service.") : msg("Channels lost: %1.", counts.channelsLost),
         counts.shortOfCapacity > 0 ? msg("Out only for want of capacity or spares: %1.", counts.shortOfCapacity)
                                    : Message()});
}

Cell idsCell(const Project& project, const std::vector<int>& rows) {
    std::string ids;
    for (const int row : rows)
        ids.append(ids.empty() ? "" : ", ").append(project.components[row].id);
    return ids;
}

Table connectionStateTable(const ConnectionsInState& view) {
    const std::vector<failure::ConnectionState>& states = view.state.connections;
    std::vector<int> rows(states.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_sort(rows, std::greater(), [&](int row) {
        return std::tuple(states[row].service, isLeftUnprotected(view, row), states[row].unprotected(),
                          view.project.connections[row].channels);
    });
    Table table = elementTable("state_connections", msg("Connections"), view.project, ListKind::Connections, rows);
    addColumn(table, {"status", msg("Status"), {}, msg("Which of its paths carries it, if any.")},
              [&](std::size_t at) { return statusOf(states[rows[at]]); });
    addColumn(table, connection_columns::channels(),
              [&](std::size_t at) { return static_cast<double>(view.project.connections[rows[at]].channels); });
    addColumn(table,
              {"next_cuts",
               msg("Cut next by any one of"),
               {},
               msg("Any one of these would put it out, as would the loss of its own end sites.")},
              [&](std::size_t at) {
                  const SortedSet& cuts = states[rows[at]].nextCuts;
                  return cuts.empty() ? Cell() : Cell(listOf(componentIds(view.project, cuts), 4));
              });
    addColumn(table, {"path", msg("Path in use"), {}, msg("The path that carries it in this state.")},
              [&](std::size_t at) { return idsCell(view.project, states[rows[at]].path); });
    addDetail(table, {"working", msg("Working path"), {}, msg("The path that carries it with nothing failed.")},
              [&](std::size_t at) { return idsCell(view.project, view.nominal.connections[rows[at]].path); });
    return table;
}

std::vector<MapLayer::Mark> failureMarks(const ConnectionsInState& view) {
    SortedSet takenDown = view.state.down;
    subtract(takenDown, view.failed);
    return {{msg("Failed"), componentRefs(view.project, view.failed)},
            {msg("Taken down"), componentRefs(view.project, takenDown)}};
}

} // namespace

MapLayer pathChangeLayer(const ConnectionsInState& view, const std::vector<int>& connections) {
    std::vector<int> oldPaths;
    std::vector<int> newPaths;
    std::vector<int> keptPaths;
    std::vector<ElementRef> out;
    for (int row = 0; row < std::ssize(view.state.connections); ++row) {
        const failure::ConnectionState& now = view.state.connections[row];
        if (connections.empty() ? now.service == Service::Working && !view.failed.empty()
                                : std::ranges::count(connections, row) == 0)
            continue;
        std::vector<int>& before = now.service == Service::Working ? keptPaths : oldPaths;
        std::ranges::copy(view.nominal.connections[row].path, std::back_inserter(before));
        if (now.service == Service::Out)
            out.push_back({ListKind::Connections, view.project.connections[row].id});
        else if (now.service != Service::Working)
            std::ranges::copy(now.path, std::back_inserter(newPaths));
    }
    MapLayer layer{std::string(pathChangeKey), msg("Old and new paths")};
    layer.marks = failureMarks(view);
    layer.marks.insert(layer.marks.end(), {{msg("Working path"), componentRefs(view.project, sortedSetOf(keptPaths))},
                                           {msg("New path"), componentRefs(view.project, sortedSetOf(newPaths))},
                                           {msg("Out of service"), std::move(out)},
                                           {msg("Old path"), componentRefs(view.project, sortedSetOf(oldPaths))}});
    layer.caption = msg("Where the connections that were cut ran before, and where they run now.");
    return layer;
}

void addConnectionStates(Findings& findings, const ConnectionsInState& view) {
    const ServiceCounts counts = countServices(view);
    const bool alone = findings.sections.empty();
    if (alone)
        findings.sections = {{"state_summary", msg("Summary"), {serviceHeadlines(counts)}},
                             {"state_maps", msg("Maps"), {}}};
    findings.sections.front().blocks.emplace_back(serviceSentences(view, counts, alone));

    const Table links = linkFillTable(view.project, view.state.links);
    MapLayer fill = linkFillLayer(links);
    fill.marks = failureMarks(view);
    std::vector<Block>& maps = findings.sections.back().blocks;
    maps.insert(maps.end(), {pathChangeLayer(view), std::move(fill)});
    findings.sections.insert(findings.sections.end() - 1,
                             {{"state_connections", msg("Connections"), {connectionStateTable(view)}},
                              {"state_links", msg("Links"), {links}}});
    findings.method.push_back(
        {msg("A connection that is cut takes its first intact backup, or else seeks free capacity if it is to be "
             "restored. The failures have no order, so a shared backup serves only if its spares cover every claim.")});
}

void writeConnectionStates(JsonWriter& json, const Project& project, const failure::TransportState& state) {
    json.object("connections", [&] {
        for (std::size_t row = 0; row < state.connections.size(); ++row)
            json.object(project.connections[row].id, [&] {
                const failure::ConnectionState& connection = state.connections[row];
                json.member("status", std::string_view(failure::serviceKey(connection.service)));
                json.member("path", componentIds(project, connection.path));
                json.member("no_room", connection.capacityShortage).member("unprotected", connection.unprotected());
                json.member("next_cuts", componentIds(project, connection.nextCuts));
            });
    });
    json.object("links", [&] {
        for (const failure::LinkState& link : state.links)
            json.object(project.components[link.row].id, [&] {
                json.member("down", link.down).member("capacity", link.load.capacity);
                json.member("booked", link.load.booked).member("spare", link.load.spare);
                json.member("spare_in_use", link.spareInUse).member("restored", link.restored);
                json.member("fill", fillOf(link));
            });
    });
}

} // namespace trunkline::availability
