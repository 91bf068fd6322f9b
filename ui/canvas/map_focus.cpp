#include "ui/canvas/map_focus.h"

#include "core/model/voice.h"
#include "ui/language/language.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

/// Calls `visit` with each item that this one names as lying directly under it, or with -1 for an unknown id.
template <typename Visit>
void forEachUnder(const MapScene& scene, int index, const Visit& visit) {
    const MapItem& item = scene.items[index];
    const Project& project = scene.project();
    if (item.list == ListKind::Components) {
        std::ranges::for_each(scene.dependencies().supports(index), visit);
        return;
    }
    visit(item.from);
    visit(item.to);
    if (item.list == ListKind::Trunks) {
        for (const Bundle& bundle : project.trunks[item.row].bundles)
            for (const std::string& id : bundle.via)
                visit(scene.findVia(id));
    } else if (item.list == ListKind::Connections) {
        for (const Ids* path : {&project.connections[item.row].working, &project.connections[item.row].backup})
            for (const std::string& id : *path)
                visit(scene.ids().component(id));
        for (const Ids& path : project.connections[item.row].moreBackups)
            for (const std::string& id : path)
                visit(scene.ids().component(id));
    } else {
        for (const Ids& route : project.flows[item.row].routes)
            for (const std::string& id : route)
                visit(scene.find(ListKind::Trunks, id));
    }
}

void lightSupports(const MapScene& scene, std::vector<int> pending, MapFocus& focus) {
    while (!pending.empty()) {
        const int item = pending.back();
        pending.pop_back();
        forEachUnder(scene, item, [&](int under) {
            if (under >= 0 && focus.of(under) < MapLight::Support) {
                focus.light(scene, under, MapLight::Support);
                pending.push_back(under);
            }
        });
    }
}

void lightRiders(const MapScene& scene, const std::vector<int>& picked, MapFocus& focus) {
    std::vector<bool> hit(scene.items.size());
    std::vector<int> components;
    bool anyTrunk = false;
    for (const int item : picked) {
        hit[item] = true;
        anyTrunk = anyTrunk || scene.items[item].list == ListKind::Trunks;
        if (scene.items[item].list == ListKind::Components)
            components.push_back(item);
    }
    for (const int row : scene.dependencies().down(components))
        hit[row] = true;
    const auto spread = [&](ListKind list, std::size_t count) {
        for (int row = 0; row < static_cast<int>(count); ++row) {
            const int item = scene.itemOfRow(list, row);
            forEachUnder(scene, item, [&](int under) { hit[item] = hit[item] || (under >= 0 && hit[under]); });
        }
    };
    spread(ListKind::Connections, scene.project().connections.size());
    spread(ListKind::Trunks, scene.project().trunks.size());
    if (anyTrunk) // Flows are lit only for a trunk group: a duct carries too many.
        spread(ListKind::Flows, scene.project().flows.size());
    for (int item = 0; item < std::ssize(hit); ++item)
        if (hit[item])
            focus.light(scene, item, MapLight::Rider);
}

std::vector<MapTrace> tracesOf(const MapScene& scene, const MapItem& item) {
    std::vector<MapTrace> traces;
    const auto add = [&](const Message& label, const Ids& ids, bool dashed = false) {
        MapTrace trace{text(label), {}, {}, dashed};
        if (item.list != ListKind::Connections)
            trace.badge = QString::number(traces.size() + 1);
        for (const std::string& id : ids)
            if (const int found = item.list == ListKind::Flows ? scene.find(ListKind::Trunks, id) : scene.findVia(id);
                found >= 0)
                trace.items.push_back(found);
        traces.push_back(std::move(trace));
    };
    const Project& project = scene.project();
    if (item.list == ListKind::Flows) {
        const Flow& flow = project.flows[item.row];
        for (const Ids& route : flow.routes) {
            const QString stops = routeText(exchangesAlong(project, scene.ids(), flow.from, route));
            const Message label = msg("Route %1: %2", traces.size() + 1, stops.toStdString());
            add(sharesLoad(flow) ? msg("%1 (%2)", label, percent(firstChoiceChances(flow)[traces.size()])) : label,
                route);
        }
    } else if (item.list == ListKind::Trunks) {
        for (const Bundle& bundle : project.trunks[item.row].bundles)
            add(msg("Bundle %1 (circuits: %2)", traces.size() + 1, bundle.circuits), bundle.via);
    } else if (item.list == ListKind::Connections) {
        add(msg("Working path"), project.connections[item.row].working);
        add(msg("Backup path"), project.connections[item.row].backup, true);
        for (const Ids& path : project.connections[item.row].moreBackups)
            add(msg("Further backup"), path, true);
    }
    std::erase_if(traces, [](const MapTrace& trace) { return trace.items.empty(); });
    return traces;
}

} // namespace

void MapFocus::light(const MapScene& scene, int item, MapLight light) {
    lights.resize(scene.items.size());
    if (item < 0)
        return;
    lights[item] = std::max(lights[item], light);
    if (const MapItem& link = scene.items[item]; isLink(link.shape) && link.shape != MapShape::Flow)
        for (const int end : {link.from, link.to})
            lights[end] = std::max(lights[end], MapLight::Near);
}

MapFocus focusOn(const MapScene& scene, const std::vector<ElementRef>& elements) {
    MapFocus focus;
    std::vector<int> picked;
    for (const ElementRef& element : elements) {
        if (const int item = scene.find(element); item >= 0) {
            picked.push_back(item);
            focus.light(scene, item, MapLight::Picked);
        }
    }
    if (picked.empty())
        return focus;
    lightSupports(scene, picked, focus);
    lightRiders(scene, picked, focus);
    if (picked.size() == 1)
        focus.traces = tracesOf(scene, scene.items[picked.front()]);
    focus.picked = static_cast<int>(picked.size());
    focus.supports = static_cast<int>(std::ranges::count(focus.lights, MapLight::Support));
    focus.riders = static_cast<int>(std::ranges::count(focus.lights, MapLight::Rider));
    return focus;
}

QString routeText(const Ids& exchanges) {
    QStringList names;
    for (const std::string& id : exchanges)
        names.append(qs(id));
    return names.join(QStringLiteral(" – "));
}

} // namespace trunkline::ui
