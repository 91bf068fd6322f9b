#include "ui/editors/new_elements.h"

#include "core/graph/graph.h"
#include "core/model/edits.h"
#include "core/model/references.h"
#include "ui/language/language.h"

namespace trunkline::ui {

std::string newRowName(ListKind list, ComponentKind kind) {
    return (list == ListKind::Components ? kindChoice(kind).title : schemaOf(list).noun).render(language()) + " 1";
}

std::string addElement(Project& project, ListKind list, ComponentKind kind) {
    const ListSchema& schema = schemaOf(list);
    std::string id = freeId(project, list, newRowName(list, kind));
    const std::size_t row = schema.append(project, id);
    std::size_t endsSet = 0;
    for (const Field& field : schema.fields)
        if (field.required && field.type == FieldType::Id)
            if (const Ids candidates = candidatesFor(project, field); endsSet < candidates.size())
                field.set(project, row, candidates[endsSet++]);
    if (list == ListKind::Components) {
        project.components[row].kind = kind;
        project.components[row].failure = catalogueFailure(project, kind);
    } else if (list == ListKind::Trunks) {
        project.trunks[row].bundles = {{usualCircuits}};
    }
    return id;
}

void routeNewFlows(Project& project, std::size_t firstRow) {
    if (firstRow >= project.flows.size())
        return;
    const IdIndex ids(project);
    // Of routes with equally many groups, one through tandems wins.
    const auto toll = [&](int exchange) { return project.components[exchange].role == ExchangeRole::Local ? 1e-3 : 0; };
    std::vector<GraphEdge> edges;
    for (const TrunkGroup& trunk : project.trunks) {
        const int from = ids.component(trunk.from);
        const int to = ids.component(trunk.to);
        edges.push_back(from < 0 || to < 0 ? GraphEdge{}
                                           : GraphEdge{from, to, 1 + toll(from) + toll(to), trunk.twoWay});
    }
    const Graph graph(static_cast<int>(project.components.size()) + 1, std::move(edges));
    int origin = -1;
    PathTree tree;
    for (std::size_t row = firstRow; row < project.flows.size(); ++row) {
        Flow& flow = project.flows[row];
        const int from = ids.component(flow.from);
        const int to = ids.component(flow.to);
        if (from < 0 || to < 0 || from == to || !flow.routes.empty())
            continue;
        if (from != origin) {
            origin = from;
            tree = shortestPathTree(graph, {&origin, 1});
        }
        if (const std::optional<GraphPath> path = tree.pathTo(to)) {
            Ids& route = flow.routes.emplace_back();
            for (const int edge : path->edges)
                route.push_back(project.trunks[edge].id);
        }
    }
}

Project fullCatalogue(const Project& project) {
    Project catalogue;
    for (const ComponentKind kind : componentKinds())
        catalogue.catalogue.push_back({kindChoice(kind).key, catalogueFailure(project, kind)});
    return catalogue;
}

} // namespace trunkline::ui
