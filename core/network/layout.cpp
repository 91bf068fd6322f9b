#include "core/network/layout.h"

#include "core/base/median.h"
#include "core/graph/stress_layout.h"
#include "core/model/dependencies.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace trunkline {
namespace {

std::optional<Point> usablePosition(const Component& component) {
    constexpr double farthest = 1e12;
    if (component.position && std::abs(component.position->x) < farthest && std::abs(component.position->y) < farthest)
        return component.position;
    return std::nullopt;
}

int homeOnMap(const Project& project, const IdIndex& ids, int row) {
    const Component& component = project.components[row];
    const bool node = component.kind == ComponentKind::Site || component.kind == ComponentKind::Exchange;
    if (!node && !component.ends.empty())
        return -1;
    if (usablePosition(component))
        return row;
    const int site = siteOf(project, ids, row);
    return site < 0 && node ? row : site;
}

/// The pairs of places to draw near each other: those that links join. Trunk groups, connections and flows count only
/// where they reach a place that no link does.
std::vector<std::pair<int, int>> joinsOfHomes(const Project& project, const IdIndex& ids,
                                              const std::vector<int>& home) {
    std::vector<std::pair<int, int>> joins;
    std::vector<bool> joined(home.size());
    const auto join = [&](const std::string& from, const std::string& to) {
        const int a = ids.component(from);
        const int b = ids.component(to);
        if (a >= 0 && b >= 0 && home[a] >= 0 && home[b] >= 0 && !(joined[home[a]] && joined[home[b]]))
            joins.emplace_back(home[a], home[b]);
    };
    const auto closeTier = [&] {
        for (const auto& [a, b] : joins)
            joined[a] = joined[b] = true;
    };
    // Carriers often span several ducts, and would pull the picture out of shape.
    for (const bool carriers : {false, true}) {
        for (const Component& link : project.components)
            if (link.ends.size() == 2 && (link.kind == ComponentKind::Carrier) == carriers)
                join(link.ends[0], link.ends[1]);
        closeTier();
    }
    for (const TrunkGroup& trunk : project.trunks)
        join(trunk.from, trunk.to);
    for (const Connection& connection : project.connections)
        join(connection.from, connection.to);
    closeTier();
    for (const Flow& flow : project.flows)
        join(flow.from, flow.to);
    return joins;
}

/// How far apart joined nodes are set: as the given positions are, or else as long as the links.
double spacingForLayout(const Project& project) {
    std::vector<Point> given;
    std::vector<double> lengths;
    for (const Component& component : project.components) {
        if (const auto position = usablePosition(component))
            given.push_back(*position);
        if (component.lengthKm && *component.lengthKm > 1e-3 && *component.lengthKm < 1e5)
            lengths.push_back(*component.lengthKm);
    }
    if (const double spacing = typicalSpacing(given); spacing > 0)
        return spacing;
    if (project.coordinates == Coordinates::Pixels)
        return 100;
    const double km = medianOf(std::move(lengths)).value_or(5);
    constexpr double kmPerDegree = 111.2;
    return project.coordinates == Coordinates::Km ? km : std::min(km / kmPerDegree, 2.0);
}

} // namespace

LayoutProblem layoutProblem(const Project& project, const IdIndex& ids) {
    LayoutProblem problem;
    std::vector<int> nodeOfRow(project.components.size(), -1);
    for (int row = 0; row < std::ssize(project.components); ++row) {
        problem.home.push_back(homeOnMap(project, ids, row));
        if (problem.home[row] == row) {
            nodeOfRow[row] = static_cast<int>(problem.given.size());
            problem.given.push_back(usablePosition(project.components[row]));
        }
    }
    if (std::ranges::find(problem.given, std::optional<Point>{}) == problem.given.end())
        return problem;
    for (const auto& [a, b] : joinsOfHomes(project, ids, problem.home))
        problem.joins.emplace_back(nodeOfRow[a], nodeOfRow[b]);
    problem.spacing = spacingForLayout(project);
    return problem;
}

Placement solveLayout(const LayoutProblem& problem, const RunControl& control) {
    const std::vector<Point> found = problem.spacing > 0
                                         ? layOutGraph(problem.given, problem.joins, problem.spacing, control)
                                         : std::vector<Point>();
    Placement placement{problem.home, std::vector<Point>(problem.home.size())};
    for (int row = 0, node = 0; row < std::ssize(problem.home); ++row) {
        if (problem.home[row] != row)
            continue;
        const std::optional<Point>& given = problem.given[node];
        placement.points[row] = given ? *given : roundedPosition(found[node], problem.spacing / 100);
        ++node;
    }
    return placement;
}

Placement placeComponents(const Project& project, const IdIndex& ids, const RunControl& control) {
    return solveLayout(layoutProblem(project, ids), control);
}

void layOutAfresh(Project& project, const Ids& ids, const RunControl& control) {
    const double spacing = spacingForLayout(project);
    const std::set<std::string> chosen(ids.begin(), ids.end());
    const auto isChosen = [&](const Component& component) { return ids.empty() || chosen.contains(component.id); };
    for (Component& component : project.components)
        if (isChosen(component))
            component.position.reset();
    LayoutProblem problem = layoutProblem(project, IdIndex(project));
    problem.spacing = spacing;
    const Placement placement = solveLayout(problem, control);
    for (int row = 0; row < std::ssize(project.components); ++row)
        if (placement.home[row] == row && !project.components[row].position)
            project.components[row].position = placement.points[row];
}

double typicalSpacing(std::span<const Point> points) {
    std::vector<double> nearest;
    for (std::size_t index = 0; index < points.size(); index += 1 + points.size() / 100) {
        double least = HUGE_VAL;
        for (const Point& other : points) {
            const Point gap{other.x - points[index].x, other.y - points[index].y};
            if (const double squared = gap.x * gap.x + gap.y * gap.y; squared > 1e-18)
                least = std::min(least, squared);
        }
        if (std::isfinite(least))
            nearest.push_back(std::sqrt(least));
    }
    return medianOf(std::move(nearest)).value_or(0);
}

Point roundedPosition(Point point, double precision) {
    // Dividing by a whole power of ten gives the double nearest to the decimal; adding 0 turns -0 into 0.
    const double steps = std::pow(10.0, std::clamp(-std::floor(std::log10(precision)), 0.0, 12.0));
    return {std::round(point.x * steps) / steps + 0.0, std::round(point.y * steps) / steps + 0.0};
}

} // namespace trunkline
