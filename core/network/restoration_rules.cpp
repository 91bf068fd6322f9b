#include "core/network/restoration_rules.h"

#include "core/model/redundancy.h"

namespace trunkline {
namespace {

/// Each link is turned to go on from where the last one ended.
std::vector<RestorationRule::Span> spansAlong(const std::vector<int>& links, int from, int to,
                                              const PhysicalGraph& physical) {
    std::vector<RestorationRule::Span> spans;
    for (const int row : links) {
        const GraphEdge& link = physical.graph().edge(physical.edgeOf(row));
        const int start = link.from == from || link.to == from ? from : to;
        const bool turned = link.to == (spans.empty() ? start : spans.back().to);
        spans.push_back({physical.edgeOf(row), turned ? link.to : link.from, turned ? link.from : link.to});
    }
    return spans;
}

ComponentKind layerOfSpan(const Project& project, const IdIndex& ids, const Component& link) {
    ComponentKind lowest = link.kind;
    if (toleratedLosses(link) > 0)
        for (const int support : knownRows(ids, link.dependsOn))
            if (isLink(project.components[support]))
                lowest = std::max(lowest, project.components[support].kind);
    return lowest;
}

} // namespace

RestorationRule restorationRule(const Project& project, const Connection& connection, const IdIndex& ids,
                                const SingleCauses& causes, const PhysicalGraph& physical) {
    if (connection.restoration == Restoration::None)
        return {};
    const int origin = ids.component(connection.from);
    const int destination = ids.component(connection.to);
    RestorationRule rule{connection.restoration, physical.nodeOf(origin), physical.nodeOf(destination)};
    std::vector<int> links;
    std::vector<int> equipment;
    std::vector<int> beneath;
    for (const std::string& id : connection.working) {
        const int row = ids.component(id);
        if (row < 0 || std::ranges::count(links, row) > 0)
            continue;
        (physical.edgeOf(row) >= 0 ? links : equipment).push_back(row);
        if (physical.edgeOf(row) >= 0)
            std::ranges::remove_copy(causes.ofComponent(row), std::back_inserter(beneath), row);
    }
    // What is listed beside a link that cannot do without it is bypassed with that link.
    sortUnique(beneath);
    subtract(links, beneath);
    subtract(equipment, beneath);
    if (links.empty() || rule.from < 0 || rule.to < 0 || rule.from == rule.to)
        return {};
    for (const int row : links)
        rule.layer = std::max(rule.layer, layerBit(layerOfSpan(project, ids, project.components[row])));
    rule.spans = spansAlong(links, rule.from, rule.to, physical);

    rule.kept = {origin, destination};
    if (rule.kind == Restoration::Span) {
        rule.kept.insert(rule.kept.end(), equipment.begin(), equipment.end());
        for (const RestorationRule::Span& span : rule.spans)
            rule.kept.insert(rule.kept.end(), {physical.siteOfNode(span.from), physical.siteOfNode(span.to)});
    }
    sortUnique(rule.kept);
    return rule;
}

bool usesRestoration(const Project& project) {
    return std::ranges::any_of(project.connections,
                               [](const Connection& each) { return each.restoration != Restoration::None; });
}

} // namespace trunkline
