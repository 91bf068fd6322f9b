#include "core/network/shape_lengths.h"

#include "core/model/prices.h"
#include "core/model/scenario.h"
#include "core/model/shape_field.h"
#include "core/network/lengths.h"
#include "core/network/link_lines.h"
#include "core/network/physical_graph.h"

#include <algorithm>
#include <cmath>
#include <ranges>
#include <unordered_set>

namespace trunkline {
namespace {

bool liesOnShape(const Project& project, const IdIndex& ids, const Component& link) {
    return !link.shape.empty() || std::ranges::any_of(link.dependsOn, [&](const std::string& id) {
        const int row = ids.component(id);
        return row >= 0 && project.components[row].kind > link.kind && isLink(project.components[row]) &&
               liesOnShape(project, ids, project.components[row]);
    });
}

bool readsOwnLength(const Project& project, const Component& link) {
    const Cost cost = pricesOf(project, link);
    return (link.failure && link.failure->fitPerKm.value_or(0) > 0) || cost.capitalPerKm.value_or(0) > 0 ||
           cost.yearlyPerKm.value_or(0) > 0;
}

/// Returns whether it wrote any.
bool writeMissingLengths(Project& network, bool evenUnread = false) {
    if (!hasShapes(network))
        return false;
    const IdIndex ids(network);
    bool wrote = false;
    for (int row = 0; row < std::ssize(network.components); ++row) {
        Component& link = network.components[row];
        if (link.lengthKm || !isLink(link) || !(evenUnread || readsOwnLength(network, link)) ||
            !liesOnShape(network, ids, link))
            continue;
        if (const std::optional<double> km = linkLengthKm(network, ids, row); km && *km < 1e15) {
            link.lengthKm = std::round(*km * 1e6) / 1e6;
            wrote = true;
        }
    }
    return wrote;
}

void setLength(Scenario& scenario, const Component& link) {
    const ElementRef element{ListKind::Components, link.id};
    const auto found = std::ranges::find(scenario.set, element, &Patch::element);
    // A file lists the components first.
    const auto others =
        std::ranges::find_if(scenario.set, [&](const Patch& each) { return each.element.list != element.list; });
    Patch& patch = found != scenario.set.end() ? *found : *scenario.set.insert(others, Patch{element});
    std::erase_if(patch.values, [](const auto& entry) { return entry.first == "length_km"; });
    patch.values.emplace_back("length_km", link.lengthKm ? Value(*link.lengthKm) : Value());
}

bool runsBackwards(const Project& project, const IdIndex& ids, const Component& old, int row) {
    const Ids& ends = project.components[row].ends;
    if (std::ranges::equal(old.ends, ends | std::views::reverse))
        return true;
    const Line line = linkLine(project, ids, row);
    if (line.size() < 4)
        return false;
    const auto km = [&](std::size_t a, std::size_t b) {
        return segmentKm(line[a], line[b], project.coordinates == Coordinates::Degrees);
    };
    const std::size_t last = line.size() - 1;
    return km(0, last - 1) + km(1, last) < km(0, 1) + km(last - 1, last);
}

class ShapeFollower {
public:
    ShapeFollower(const Project& before, Project& after)
        : before_(before), after_(after), idsBefore_(before), ids_(after) {}

    bool run(const std::vector<ChangedRow>& changed) {
        for (const ChangedRow& row : changed)
            if (row.list == ListKind::Components && row.before >= 0 && row.after >= 0)
                take(before_.components[row.before], row.after);
        for (const ComponentKind layer : layersFromTop | std::views::reverse)
            for (int row = 0; row < std::ssize(after_.components) && !moved_.empty(); ++row)
                if (after_.components[row].kind == layer && isLink(after_.components[row]))
                    followLength(row);
        return changed_;
    }

private:
    void take(const Component& old, int row) {
        Component& now = after_.components[row];
        if (old.position != now.position || old.ends != now.ends || old.shape != now.shape)
            moved_.insert(now.id);
        if (old.ends != now.ends && !now.shape.empty() && old.shape == now.shape &&
            runsBackwards(after_, ids_, old, row)) {
            now.shape = reversed(now.shape);
            changed_ = true;
        }
    }

    void followLength(int row) {
        Component& link = after_.components[row];
        const auto hasMoved = [this](const std::string& id) { return moved_.contains(id); };
        if (!hasMoved(link.id) && std::ranges::none_of(link.ends, hasMoved) &&
            std::ranges::none_of(link.dependsOn, hasMoved))
            return;
        moved_.insert(link.id);
        const int oldRow = idsBefore_.component(link.id);
        if (oldRow < 0 || !link.lengthKm || link.lengthKm != before_.components[oldRow].lengthKm ||
            !(liesOnShape(after_, ids_, link) || liesOnShape(before_, idsBefore_, before_.components[oldRow])))
            return;
        const std::optional<double> was = kmAlongLine(before_, idsBefore_, oldRow);
        const std::optional<double> is = kmAlongLine(after_, ids_, row);
        if (was && is && std::abs(*is - *was) > 1e-6 && *is < 1e15 &&
            std::abs(*link.lengthKm - *was) <= *was / 100 + 1e-3) {
            // What simplifying took from an imported line is kept, as long as there is a line.
            const bool straight = !liesOnShape(after_, ids_, link);
            link.lengthKm = toTheMetre(straight ? *is : std::max(*link.lengthKm + *is - *was, 0.0));
            changed_ = true;
        }
    }

    const Project& before_;
    Project& after_;
    IdIndex idsBefore_;
    IdIndex ids_;
    std::unordered_set<std::string_view> moved_;
    bool changed_ = false;
};

} // namespace

void measureShapedLinks(Project& project) {
    const auto setsShape = [](const Patch& patch) {
        return std::ranges::any_of(patch.values, [](const auto& entry) { return entry.first == "shape"; });
    };
    if (!hasShapes(project) && std::ranges::none_of(project.scenarios, [&](const Scenario& scenario) {
            return std::ranges::any_of(scenario.set, setsShape);
        }))
        return;
    const Project given = project;
    writeMissingLengths(project);
    for (Scenario& scenario : project.scenarios) {
        Project wanted = patched(given, scenario);
        writeMissingLengths(wanted);
        const Project inherited = patched(project, scenario);
        const IdIndex ids(wanted);
        for (int row = 0; row < std::ssize(wanted.components); ++row) {
            Component& link = wanted.components[row];
            if (link.lengthKm == inherited.components[row].lengthKm)
                continue;
            if (!link.lengthKm) // The scenario has straightened it.
                link.lengthKm = linkLengthKm(wanted, ids, row);
            setLength(scenario, link);
        }
    }
}

Project withLengthsOfShapes(Project network) {
    writeMissingLengths(network, true);
    return network;
}

bool followShapes(const Project& before, Project& after, const std::vector<ChangedRow>& changed) {
    if (!hasShapes(before) && !hasShapes(after))
        return false;
    const bool followed = ShapeFollower(before, after).run(changed);
    return writeMissingLengths(after) || followed;
}

} // namespace trunkline
