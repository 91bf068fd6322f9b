#include "core/graph/shared_risk_graph.h"

#include "core/base/sorted_set.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <map>

namespace trunkline {

/// Branch and bound: where the two shortest allowed paths share a risk, one or the other must avoid it.
class SharedRiskGraph::Search {
public:
    Search(const SharedRiskGraph& risks, const Request& request) : risks_(risks), request_(request) {}

    std::optional<GraphPathPair> run(const GraphPathPair& relaxed) {
        constexpr int mostBranches = 600;
        const std::vector<int> shared = sharedRisks(relaxed.shorter, relaxed.longer);
        if (shared.empty())
            return relaxed;
        if (std::ranges::any_of(shared, [&](int risk) { return !avoiding({risk}); }))
            return std::nullopt;
        tryPairingWith(relaxed.shorter);
        tryPairingWith(relaxed.longer);
        const GraphPath shortest = *avoiding({});
        open_.emplace(2 * shortest.length, Branch{{}, {shortest, shortest}});
        for (int branches = 0; branches < mostBranches && !open_.empty(); ++branches) {
            if (!improves(std::max(open_.begin()->first, relaxed.length())))
                break;
            expand(open_.extract(open_.begin()).mapped());
        }
        return best_;
    }

private:
    struct Branch {
        std::array<std::vector<int>, 2> avoided;
        std::array<GraphPath, 2> paths;
    };

    bool improves(double length) const { return !best_ || length < best_->length() * (1 - 1e-12); }

    std::optional<GraphPath> avoiding(const std::vector<int>& avoided) const {
        return shortestPath(risks_.graph_, request_.from, request_.to, risks_.without(avoided, request_));
    }

    std::vector<int> sharedRisks(const GraphPath& one, const GraphPath& other) const {
        return intersectionOf(risks_.risksOf(one.edges, request_), risks_.risksOf(other.edges, request_));
    }

    void tryPairingWith(const GraphPath& path) {
        const std::optional<GraphPath> partner = risks_.diversePath(path.edges, request_);
        if (partner && improves(path.length + partner->length))
            best_ = partner->length < path.length ? GraphPathPair{*partner, path} : GraphPathPair{path, *partner};
    }

    void expand(const Branch& branch) {
        const std::vector<int> shared = sharedRisks(branch.paths[0], branch.paths[1]);
        if (shared.empty())
            return tryPairingWith(branch.paths[0]);
        // The widest risk narrows the search most.
        const int risk = std::ranges::max(shared, {}, [&](int each) { return risks_.edgesOfRisk_[each].size(); });
        const int sides = branch.avoided[0] == branch.avoided[1] ? 1 : 2;
        for (int side = 0; side < sides; ++side) {
            Branch next = branch;
            next.avoided[side].push_back(risk);
            std::optional<GraphPath> path = avoiding(next.avoided[side]);
            if (!path || !improves(path->length + next.paths[1 - side].length))
                continue;
            tryPairingWith(*path);
            next.paths[side] = std::move(*path);
            const double bound = next.paths[0].length + next.paths[1].length;
            open_.emplace(bound, std::move(next));
        }
    }

    const SharedRiskGraph& risks_;
    const Request& request_;
    std::multimap<double, Branch> open_;
    std::optional<GraphPathPair> best_;
};

SharedRiskGraph::SharedRiskGraph(Graph graph, std::vector<std::vector<int>> risksOfEdge)
    : graph_(std::move(graph)), risksOfEdge_(std::move(risksOfEdge)) {
    assert(std::ssize(risksOfEdge_) == graph_.edgeCount() && std::ranges::all_of(risksOfEdge_, isSortedSet));
    int firstOwnRisk = 0;
    for (const std::vector<int>& risks : risksOfEdge_)
        firstOwnRisk = std::max(firstOwnRisk, risks.empty() ? 0 : risks.back() + 1);
    edgesOfRisk_.resize(firstOwnRisk + graph_.edgeCount());
    for (int edge = 0; edge < graph_.edgeCount(); ++edge) {
        risksOfEdge_[edge].push_back(firstOwnRisk + edge);
        for (const int risk : risksOfEdge_[edge])
            edgesOfRisk_[risk].push_back(edge);
    }
}

std::vector<int> SharedRiskGraph::risksOf(const std::vector<int>& edges, const Request& request) const {
    const int firstOwnRisk = static_cast<int>(edgesOfRisk_.size()) - graph_.edgeCount();
    std::vector<int> risks;
    for (const int edge : edges)
        for (const int risk : risksOfEdge_[edge])
            if (risk >= firstOwnRisk || !std::ranges::binary_search(request.accepted, risk))
                risks.push_back(risk);
    sortUnique(risks);
    return risks;
}

std::vector<double> SharedRiskGraph::without(const std::vector<int>& risks, const Request& request) const {
    std::vector<double> open =
        request.lengths.empty() ? graph_.lengths() : std::vector(request.lengths.begin(), request.lengths.end());
    for (const int risk : risks)
        for (const int edge : edgesOfRisk_[risk])
            open[edge] = closedLength;
    return open;
}

std::optional<GraphPath> SharedRiskGraph::diversePath(const std::vector<int>& edges, const Request& request) const {
    return shortestPath(graph_, request.from, request.to, without(risksOf(edges, request), request));
}

std::optional<GraphPathPair> SharedRiskGraph::disjointPair(const Request& request, DisjointIn implied) const {
    const std::optional<GraphPathPair> relaxed =
        trunkline::disjointPair(graph_, request.from, request.to, implied, request.lengths);
    return relaxed ? Search(*this, request).run(*relaxed) : std::nullopt;
}

} // namespace trunkline
