#include "core/planning/ducts/duct_design.h"

#include "core/graph/minimum_cut.h"
#include "core/network/lengths.h"
#include "core/network/physical_graph.h"
#include "core/planning/ducts/duct_heuristics.h"
#include "core/planning/ducts/duct_search.h"
#include "core/planning/ducts/unmet_needs.h"

#include <algorithm>
#include <array>
#include <set>

namespace trunkline::planning {
namespace {

/// A problem, and the ids behind its numbers.
struct NamedDuctProblem {
    DuctProblem problem;
    Ids sites;
    Ids ducts;

    Ids namesOf(const DuctSet& chosen) const {
        Ids names;
        for (std::size_t duct = 0; duct < chosen.size(); ++duct)
            if (chosen[duct])
                names.push_back(ducts[duct]);
        return names;
    }
};

NamedDuctProblem ductProblemOf(const Project& project) {
    const IdIndex ids(project);
    NamedDuctProblem named;
    DuctProblem& problem = named.problem;
    const PhysicalGraph physical(project, ids, Dependencies(project, ids));
    for (int node = 0; node < physical.graph().nodeCount(); ++node) {
        const Component& site = project.components[physical.siteOfNode(node)];
        named.sites.push_back(site.id);
        problem.connectivity.push_back(site.connectivity);
    }
    const auto nodeAt = [&](const std::string& id) { return physical.nodeOf(ids.component(id)); };
    std::vector<GraphEdge> edges;
    bool anyDuct = false;
    for (int edge = 0; edge < physical.graph().edgeCount(); ++edge) {
        const int row = physical.linkOfEdge(edge);
        const Component& duct = project.components[row];
        if (duct.kind != ComponentKind::Duct)
            continue;
        anyDuct = true;
        if (duct.selection == DuctSelection::Forbidden)
            continue;
        const std::optional<double> length = linkLengthKm(project, ids, row);
        if (!length)
            throw InputError("missing-length", msg("Duct selection needs its length."), {ListKind::Components, duct.id},
                             "length_km");
        edges.push_back({physical.graph().edge(edge).from, physical.graph().edge(edge).to, *length});
        problem.required.push_back(static_cast<char>(duct.selection == DuctSelection::Required));
        named.ducts.push_back(duct.id);
    }
    if (!anyDuct)
        throw InputError("no-ducts", msg("Duct selection needs ducts that join sites."));
    problem.graph = Graph(static_cast<int>(named.sites.size()), std::move(edges));
    problem.root = static_cast<int>(std::ranges::max_element(problem.connectivity) - problem.connectivity.begin());
    if (problem.connectivity[problem.root] == 0)
        throw InputError("no-served-sites", msg("Every site is a passage point, so there is nothing to join."));
    for (const Connection& connection : project.connections)
        if (nodeAt(connection.from) >= 0 && nodeAt(connection.to) >= 0)
            problem.demands.push_back({nodeAt(connection.from), nodeAt(connection.to), 1.0 * connection.channels});
    return named;
}

/// Paths to one root suffice: if two sites each have two to it, they have two to each other (Menger).
std::vector<DuctFault> faultsOf(const NamedDuctProblem& named, const DuctSet& chosen) {
    const DuctProblem& problem = named.problem;
    std::vector<double> capacities;
    for (const char isChosen : chosen)
        capacities.insert(capacities.end(), 2, isChosen ? 1 : 0);
    MinimumCut cuts(problem.graph);
    std::vector<DuctFault> faults;
    for (const int site : problem.sitesFrom(1)) {
        cuts.reset(capacities);
        const std::optional<std::vector<int>> cut = cuts.cutBelow(site, problem.root, problem.connectivity[site]);
        if (!cut)
            continue;
        const auto bridge = std::ranges::find_if(*cut, [&](int arc) { return chosen[arc / 2]; });
        faults.push_back(
            {named.sites[site], named.sites[problem.root], bridge == cut->end() ? "" : named.ducts[*bridge / 2]});
    }
    return faults;
}

class DuctSelector {
public:
    DuctSelector(const Project& project, const RunControl& control)
        : control_(control), named_(ductProblemOf(project)), attainable_(attainablePart(named_.problem)) {
        named_.problem.root = attainable_.root;
    }

    DuctStudy run(const DuctRequest& request) && {
        const DuctSet all(named_.ducts.size(), true);
        study_.availableKm = attainable_.lengthOf(all);
        study_.impossible = faultsOf(named_, all);
        for (const DuctMethod method : request.methods) {
            if (method == DuctMethod::Best)
                addBest(request.maxSeconds);
            else if (method == DuctMethod::Loading)
                addLoading();
            else if (method == DuctMethod::Ears)
                add(method, completed(attainable_.required));
            else
                addDoubleTree(method == DuctMethod::RepairedDoubleTree);
        }
        study_.cutShort = study_.cutShort || control_.stopped();
        return std::move(study_);
    }

private:
    DuctDesign& add(DuctMethod method, const DuctSet& chosen) {
        return study_.designs.emplace_back(
            DuctDesign{method, named_.namesOf(chosen), attainable_.lengthOf(chosen), faultsOf(named_, chosen)});
    }

    DuctSet completed(DuctSet chosen) const {
        completeDesign(attainable_, chosen, attainable_.costs(), attainable_.root);
        return chosen;
    }

    void addDoubleTree(bool repairedOnly) {
        const DuctSet chosen = doubleTree(attainable_, attainable_.costs());
        if (!repairedOnly)
            add(DuctMethod::DoubleTree, chosen);
        if (repairedOnly || !rulesHold(attainable_, chosen))
            add(DuctMethod::RepairedDoubleTree, completed(chosen));
    }

    void addLoading() {
        const LoadingSteps steps = loadAndThin(attainable_, {control_.stop});
        DuctDesign& design = add(DuctMethod::Loading, steps.chosen);
        DuctSet chosen = steps.loaded;
        design.loadedLengthKm = attainable_.lengthOf(chosen);
        for (const auto& [ducts, channels] : steps.removals) {
            setDucts(chosen, ducts, false);
            DuctRemoval& removal =
                design.removals.emplace_back(DuctRemoval{{}, channels, attainable_.lengthOf(chosen)});
            for (const int duct : ducts)
                removal.ducts.push_back(named_.ducts[duct]);
        }
        keepIfShortest(steps.chosen);
    }

    void addBest(double maxSeconds) {
        const BoundedDucts best = searchBestDucts(attainable_, maxSeconds, control_);
        keepIfShortest(best.chosen);
        const double length = add(DuctMethod::Best, *shortest_).lengthKm;
        study_.cutShort = best.lowerBound < length * (1 - 1e-9);
        if (study_.impossible.empty() && (best.lowerBound > 0 || !study_.cutShort))
            study_.lowerBoundKm = study_.cutShort ? best.lowerBound : length;
    }

    /// If the search was stopped early, a heuristic that had already finished may have the shorter design.
    void keepIfShortest(const DuctSet& chosen) {
        if (!shortest_ || attainable_.lengthOf(chosen) <= attainable_.lengthOf(*shortest_))
            shortest_ = chosen;
    }

    const RunControl& control_;
    NamedDuctProblem named_;
    DuctProblem attainable_;
    std::optional<DuctSet> shortest_;
    DuctStudy study_;
};

} // namespace

DuctStudy selectDucts(const Project& project, const DuctRequest& request, const RunControl& control) {
    DuctStudy study = DuctSelector(project, control).run(request);
    if (!study.designs.empty())
        study.unmetNeeds = needsUnmetBy(project, study.designs.back().ducts);
    return study;
}

DuctDesign afterRemovals(const Project& project, const DuctDesign& loading, std::size_t count) {
    if (count >= loading.removals.size())
        return loading;
    DuctDesign design = loading;
    std::set<std::string> chosen(loading.ducts.begin(), loading.ducts.end());
    for (const DuctRemoval& removal : std::span(loading.removals).subspan(count))
        chosen.insert(removal.ducts.begin(), removal.ducts.end());
    design.ducts.clear();
    for (const Component& component : project.components)
        if (chosen.contains(component.id))
            design.ducts.push_back(component.id);
    design.removals.resize(count);
    design.lengthKm = count == 0 ? loading.loadedLengthKm : design.removals.back().lengthAfterKm;
    return design;
}

Message nameOf(DuctMethod method) {
    const std::array names{msg("Ears"), msg("Double tree"), msg("Double tree, repaired"), msg("Loading"), msg("Best")};
    return names[static_cast<std::size_t>(method)];
}

std::string keyOf(DuctMethod method) {
    constexpr std::array keys{"ears", "double-tree", "double-tree-repaired", "loading", "best"};
    return keys[static_cast<std::size_t>(method)];
}

Message describeFault(const DuctFault& fault) {
    if (fault.bridge.empty())
        return msg("No ducts join “%1” to “%2”.", fault.site, fault.otherSite);
    return msg("The duct “%1” is a bridge: every path between the special sites “%2” and “%3” takes it.", fault.bridge,
               fault.site, fault.otherSite);
}

std::optional<double> gapToBound(const DuctStudy& study, const DuctDesign& design) {
    if (!study.lowerBoundKm || !design.feasible())
        return std::nullopt;
    if (design.lengthKm <= *study.lowerBoundKm * (1 + 1e-9))
        return 0;
    return *study.lowerBoundKm > 0 ? std::optional(design.lengthKm / *study.lowerBoundKm - 1) : std::nullopt;
}

} // namespace trunkline::planning
