#include "core/model/checks.h"
#include "core/model/fields.h"
#include "core/model/globe.h"
#include "core/model/limits.h"
#include "core/model/redundancy.h"
#include "core/model/voice.h"

#include <algorithm>

namespace trunkline::checks {
namespace {

void checkComponent(const Context& context, const Component& component) {
    const auto add = [&](Severity severity, const char* code, const char* field, Message message) {
        context.add(severity, code, {ListKind::Components, component.id}, field, std::move(message));
    };
    if (!component.ends.empty() && component.ends.size() != 2)
        add(Severity::Error, "bad-ends", "ends", msg("It must name two sites, not %1.", component.ends.size()));
    else if (!component.ends.empty() && component.ends[0] == component.ends[1])
        add(Severity::Warning, "same-ends", "ends", msg("It starts and ends at the same place."));
    if (component.needs.value_or(0) > 0 && *component.needs > supportCount(component))
        add(Severity::Error, "bad-needs", "needs",
            msg("It needs %1 of the components that it rests on, but has only %2.", *component.needs,
                supportCount(component)));
    if (component.failure && component.failure->fitPerKm.value_or(0) > 0 && !component.lengthKm)
        add(Severity::Error, "missing-length", "length_km", msg("A failure rate per kilometre needs a length."));
    if (!component.shape.empty() && component.ends.empty())
        add(Severity::Warning, "shape-without-ends", "shape", msg("It has no ends, so its shape is not used."));
    if (context.project.coordinates != Coordinates::Degrees)
        return;

    if (component.position && !isOnGlobe(*component.position))
        add(Severity::Warning, "bad-position", "position", msg("It is not a longitude and a latitude."));
    const std::span<const Point> points = component.shape.points();
    if (const auto stray = std::ranges::find_if_not(points, isOnGlobe); stray != points.end())
        add(Severity::Warning, "bad-position", "shape",
            msg("Point %1: %2", stray - points.begin() + 1, msg("It is not a longitude and a latitude.")));
}

/// Depth-first search without recursion, since a chain of dependencies can be as long as the file.
void checkCycles(const Context& context) {
    enum class Visit : char { New, Open, Done };
    const auto& components = context.project.components;
    std::vector<Visit> visits(components.size(), Visit::New);
    std::vector<std::pair<int, std::size_t>> path; // A component, and how many of its supports are explored.
    std::size_t reported = 0;
    for (std::size_t root = 0; root < components.size(); ++root) {
        if (visits[root] == Visit::New)
            path.emplace_back(static_cast<int>(root), 0);
        while (!path.empty()) {
            const int current = path.back().first;
            visits[current] = Visit::Open;
            const std::vector<int>& supports = context.dependencies.supports(current);
            if (path.back().second == supports.size()) {
                visits[current] = Visit::Done;
                path.pop_back();
                continue;
            }
            const int next = supports[path.back().second++];
            if (visits[next] == Visit::New) {
                path.emplace_back(next, 0);
            } else if (visits[next] == Visit::Open && ++reported <= 100) {
                std::string cycle = components[current].id;
                auto step = std::ranges::find(path, next, &std::pair<int, std::size_t>::first);
                for (int shown = 0; step != path.end() && shown < 20; ++step, ++shown)
                    cycle += " → " + components[step->first].id;
                context.add(Severity::Error, "dependency-cycle", {ListKind::Components, components[current].id},
                            "depends_on", msg("It rests on itself: %1.", cycle + (step == path.end() ? "" : " → …")));
            }
        }
    }
}

std::optional<Message> whyNotAPath(const Context& context, const Flow& flow, const Ids& route, std::size_t number) {
    if (route.empty())
        return msg("Route %1 has no trunk groups.", number);
    if (route.size() > limits::groupsInRoute)
        return msg("Route %1 has more than the limit of %2 trunk groups.", number, limits::groupsInRoute);
    std::vector<std::string_view> visited{flow.from};
    for (const std::string& id : route) {
        const int row = context.ids.trunk(id);
        if (row < 0)
            return std::nullopt; // Reported as an unknown id.
        const TrunkGroup& trunk = context.project.trunks[row];
        const std::string_view at = visited.back();
        if (trunk.from != at && trunk.to != at)
            return msg("Route %1 is not a path: it has reached “%2”, which “%3” does not touch.", number, at, id);
        if (trunk.from != at && !trunk.twoWay)
            return msg("Route %1 runs against the one-way group “%2”.", number, id);
        const std::string& next = trunk.from == at ? trunk.to : trunk.from;
        if (std::ranges::count(visited, next) > 0)
            return msg("Route %1 is not a path: it comes back to “%2”.", number, next);
        visited.emplace_back(next);
    }
    if (mayEndAt(flow, visited.back()))
        return std::nullopt;
    if (flow.alsoTo.empty())
        return msg("Route %1 ends at “%2”, not at “%3”.", number, visited.back(), flow.to);
    return msg("Route %1 ends at “%2”, which is none of %3.", number, visited.back(), listOf(destinationsOf(flow), 8));
}

void checkFlow(const Context& context, const Flow& flow) {
    const auto add = [&](Severity severity, const char* code, Message message) {
        context.add(severity, code, {ListKind::Flows, flow.id}, "routes", std::move(message));
    };
    if (flow.routes.empty())
        add(Severity::Warning, "no-routes", msg("It has no route, so all its traffic is lost."));
    if (flow.routes.size() > limits::routesInFlow)
        return add(Severity::Error, "too-many-routes",
                   msg("It has %1 routes, and the limit is %2.", flow.routes.size(), limits::routesInFlow));
    if (context.ids.component(flow.from) < 0 || context.ids.component(flow.to) < 0)
        return;
    for (auto route = flow.routes.begin(); route != flow.routes.end(); ++route) {
        const auto number = static_cast<std::size_t>(route - flow.routes.begin()) + 1;
        if (std::optional<Message> why = whyNotAPath(context, flow, *route, number))
            add(Severity::Error, "bad-route", std::move(*why));
        else if (std::find(flow.routes.begin(), route, *route) != route)
            add(Severity::Warning, "repeated-route", msg("Route %1 repeats an earlier one, and adds nothing.", number));
    }
}

void checkConnection(const Context& context, const Connection& connection) {
    const auto add = [&](const char* code, const char* field, Message message) {
        context.add(Severity::Warning, code, {ListKind::Connections, connection.id}, field, std::move(message));
    };
    if (connection.working.empty())
        add("no-working-path", "working", msg("It has no working path, so only its end sites can cut it."));
    if (connection.backup.empty() && connection.moreBackups.empty() &&
        connection.protection.value_or(Protection::None) != Protection::None)
        add("no-backup", "backup", msg("It has no backup path, so it is unprotected."));
    if (connection.protection == Protection::None && !connection.moreBackups.empty())
        add("idle-backups", "more_backups", msg("Its protection is “none”, so its further backups are never used."));
    for (std::size_t place = 0; place < connection.moreBackups.size(); ++place)
        if (connection.moreBackups[place].empty())
            context.add(Severity::Error, "empty-backup", {ListKind::Connections, connection.id}, "more_backups",
                        msg("Further backup %1 lists no components.", place + 1));
}

template <typename Element>
void checkEndsDiffer(const Context& context, ListKind list, const Element& element) {
    if (element.from == element.to && !element.from.empty())
        context.add(list == ListKind::Trunks ? Severity::Error : Severity::Warning, "same-ends", {list, element.id},
                    "to", msg("It starts and ends at the same place."));
}

} // namespace

void structure(const Context& context) {
    for (const Component& component : context.project.components)
        checkComponent(context, component);
    checkCycles(context);
    for (const TrunkGroup& trunk : context.project.trunks)
        checkEndsDiffer(context, ListKind::Trunks, trunk);
    for (const Flow& flow : context.project.flows) {
        checkEndsDiffer(context, ListKind::Flows, flow);
        checkFlow(context, flow);
    }
    for (const Connection& connection : context.project.connections) {
        checkEndsDiffer(context, ListKind::Connections, connection);
        checkConnection(context, connection);
    }
}

} // namespace trunkline::checks
