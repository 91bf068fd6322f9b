#include "core/graph/shared_risk_graph.h"
#include "tests/support/testing.h"

#include <QTest>

#include <algorithm>
#include <random>

using namespace trunkline;

namespace {

/// Small, with parallel, one-way and zero-length edges, and loops.
Graph tangledGraph(std::mt19937& random) {
    const int nodes = 3 + static_cast<int>(random() % 5);
    std::vector<GraphEdge> edges(3 + random() % 12);
    for (GraphEdge& edge : edges)
        edge = {static_cast<int>(random() % nodes), static_cast<int>(random() % nodes),
                static_cast<double>(random() % 6), random() % 4 != 0};
    return {nodes, edges};
}

std::vector<GraphPath> everyPath(const Graph& graph, int from, int to) {
    std::vector<GraphPath> done;
    for (std::vector<GraphPath> open{{{}, {from}}}; !open.empty();) {
        const GraphPath path = open.back();
        open.pop_back();
        if (path.nodes.back() == to) {
            done.push_back(path);
            continue;
        }
        for (const auto [edge, next] : graph.arcsFrom(path.nodes.back())) {
            if (std::ranges::count(path.nodes, next) > 0)
                continue;
            open.push_back(path);
            open.back().edges.push_back(edge);
            open.back().nodes.push_back(next);
            open.back().length += graph.edge(edge).length;
        }
    }
    std::ranges::sort(done, {}, &GraphPath::length);
    return done;
}

bool overlap(std::span<const int> one, std::span<const int> other) {
    return std::ranges::find_first_of(one, other) != one.end();
}

using PathsApart = std::function<bool(const GraphPath&, const GraphPath&)>;

/// Whether the pair is made of real paths that are apart, and as short as any such pair.
bool isLeastPair(const std::optional<GraphPathPair>& pair, const std::vector<GraphPath>& paths,
                 const PathsApart& apart) {
    double least = closedLength;
    for (const GraphPath& one : paths)
        for (const GraphPath& other : paths)
            if (apart(one, other))
                least = std::min(least, one.length + other.length);
    if (!pair)
        return least == closedLength;
    return pair->length() == least && apart(pair->shorter, pair->longer) &&
           pair->shorter.length <= pair->longer.length &&
           std::ranges::count(paths, pair->shorter.edges, &GraphPath::edges) == 1 &&
           std::ranges::count(paths, pair->longer.edges, &GraphPath::edges) == 1;
}

} // namespace

class GraphTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void thePairAvoidsTheTrapOfTheShortestPath() {
        const Graph graph(4, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {0, 2, 3}, {1, 3, 4}});
        QCOMPARE(shortestPath(graph, 0, 3)->edges, (std::vector{0, 1, 2}));
        const GraphPathPair pair = *disjointPair(graph, 0, 3, DisjointIn::Edges);
        QCOMPARE(pair.shorter.edges, (std::vector{3, 2}));
        QCOMPARE(pair.longer.edges, (std::vector{0, 4}));
    }

    void kShortestPathsAreTheFirstOfAllPaths() {
        std::mt19937 random(1);
        for (int trial = 0; trial < 500; ++trial) {
            const Graph graph = tangledGraph(random);
            const std::vector<GraphPath> all = everyPath(graph, 0, 1);
            const std::vector<GraphPath> found = kShortestPaths(graph, 0, 1, 6);
            QCOMPARE(found.size(), std::min<std::size_t>(6, all.size()));
            for (std::size_t rank = 0; rank < found.size(); ++rank) {
                QCOMPARE(found[rank].length, all[rank].length);
                QCOMPARE(std::ranges::count(all, found[rank].edges, &GraphPath::edges), 1);
                QCOMPARE(std::ranges::count(found, found[rank].edges, &GraphPath::edges), 1);
            }
        }
    }

    void disjointPairsEqualExhaustiveSearch() {
        std::mt19937 random(2);
        const auto inner = [](const GraphPath& path) {
            return std::span(path.nodes).subspan(1, path.nodes.size() - 2);
        };
        const PathsApart inEdges = [](const GraphPath& one, const GraphPath& other) {
            return !overlap(one.edges, other.edges);
        };
        const PathsApart inNodes = [&](const GraphPath& one, const GraphPath& other) {
            return inEdges(one, other) && !overlap(inner(one), inner(other));
        };
        for (int trial = 0; trial < 2000; ++trial) {
            const Graph graph = tangledGraph(random);
            const std::vector<GraphPath> all = everyPath(graph, 0, 1);
            QVERIFY(isLeastPair(disjointPair(graph, 0, 1, DisjointIn::Edges), all, inEdges));
            QVERIFY(isLeastPair(disjointPair(graph, 0, 1, DisjointIn::Nodes), all, inNodes));
        }
    }

    void riskDisjointPairsEqualExhaustiveSearch() {
        std::mt19937 random(3);
        for (int trial = 0; trial < 2000; ++trial) {
            const Graph graph = tangledGraph(random);
            std::vector<std::vector<int>> risks(graph.edgeCount());
            for (std::vector<int>& ofEdge : risks)
                for (int risk = 0; risk < 5; ++risk)
                    if (random() % 5 == 0)
                        ofEdge.push_back(risk);
            const SharedRiskGraph riskGraph(graph, risks);
            const SharedRiskGraph::Request request{0, 1, {2}};
            QVERIFY(isLeastPair(riskGraph.disjointPair(request, DisjointIn::Edges), everyPath(graph, 0, 1),
                                [&](const GraphPath& one, const GraphPath& other) {
                                    return !overlap(riskGraph.risksOf(one.edges, request),
                                                    riskGraph.risksOf(other.edges, request));
                                }));
        }
    }
};

TRUNKLINE_TEST(GraphTest)
#include "graph_test.moc"
