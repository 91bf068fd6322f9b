#include "ui/canvas/map_problems.h"

#include "core/model/problem_groups.h"
#include "ui/language/language.h"

#include <algorithm>

namespace trunkline::ui {

std::vector<MapProblem> mapProblems(const Problems& problems, const MapScene& scene) {
    constexpr std::size_t mostMarked = 300; // More would hide the network.
    std::vector<MapProblem> marked;
    std::vector<bool> isMarked(scene.items.size());
    for (const Problem& problem : problems) {
        const auto mark = [&](int item) {
            if (item >= 0 && !isMarked[item] && marked.size() < mostMarked) {
                isMarked[item] = true;
                marked.push_back({scene.elementOf(item), problem.severity == Severity::Error});
            }
        };
        if (!problem.scenario.empty())
            continue;
        if (problem.severity == Severity::Error || problem.causes.empty())
            mark(scene.find(problem.element));
        else
            for (const std::string& cause : problem.causes)
                mark(scene.ids().component(cause));
    }
    return marked;
}

QStringList problemLines(const Problems& problems, const MapScene& scene, int item) {
    constexpr qsizetype mostListed = 3;
    const ElementRef element = scene.elementOf(item);
    QStringList lines;
    qsizetype count = 0;
    for (const Problem& problem : problems) {
        const bool own = problem.element == element;
        const bool caused = element.list == ListKind::Components && std::ranges::count(problem.causes, element.id) > 0;
        if ((own || caused) && problem.scenario.empty() && ++count <= mostListed)
            lines.append("⚠ " + text(own ? problem.message : describeIn(scene.project(), scene.ids(), problem)));
    }
    if (count > mostListed)
        lines.append(text(msg("And %1 more.", count - mostListed)));
    return lines;
}

} // namespace trunkline::ui
