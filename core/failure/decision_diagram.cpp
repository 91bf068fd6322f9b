#include "core/failure/decision_diagram.h"

#include <algorithm>

namespace trunkline::failure {
namespace {

std::uint64_t keyOfPair(int a, int b) {
    return static_cast<std::uint64_t>(a) << 24U | static_cast<std::uint64_t>(b);
}

} // namespace

DecisionDiagram::Node DecisionDiagram::constant(int value) {
    const auto [leaf, isNew] = leaves_.try_emplace(value, static_cast<Node>(vertices_.size()));
    if (isNew)
        vertices_.push_back({-1, value, value});
    return leaf->second;
}

DecisionDiagram::Node DecisionDiagram::vertex(int variable, Node ifUp, Node ifFailed) {
    if (ifUp == ifFailed || overflowed())
        return ifUp;
    const auto [entry, isNew] = known_.try_emplace(
        static_cast<std::uint64_t>(variable) << 48U | keyOfPair(ifUp, ifFailed), static_cast<Node>(vertices_.size()));
    if (isNew)
        vertices_.push_back({variable, ifUp, ifFailed});
    return entry->second;
}

DecisionDiagram::Node DecisionDiagram::newVariable(const FailureRates& rates) {
    if (rates.unavailability <= 0 || rates.alwaysDown())
        return constant(rates.alwaysDown() ? 1 : 0);
    variables_.push_back(rates);
    const Node up = constant(0);
    return vertex(static_cast<int>(variables_.size()) - 1, up, constant(1));
}

std::pair<DecisionDiagram::Node, DecisionDiagram::Node> DecisionDiagram::branches(Node node, int variable) const {
    const Vertex& own = vertices_[node];
    return own.variable == variable ? std::pair(own.ifUp, own.ifFailed) : std::pair(node, node);
}

DecisionDiagram::Node DecisionDiagram::apply(Node a, Node b, const Shortcut& shortcut, PairMemo<Node>& memo) {
    if (overflowed())
        return a;
    if (const std::optional<Node> settled = shortcut(a, b))
        return *settled;
    if (const auto known = memo.find(keyOfPair(a, b)); known != memo.end())
        return known->second;
    const int variable = std::max(vertices_[a].variable, vertices_[b].variable);
    const auto [aUp, aFailed] = branches(a, variable);
    const auto [bUp, bFailed] = branches(b, variable);
    const Node ifUp = apply(aUp, bUp, shortcut, memo);
    const Node result = vertex(variable, ifUp, apply(aFailed, bFailed, shortcut, memo));
    memo.emplace(keyOfPair(a, b), result);
    return result;
}

DecisionDiagram::Node DecisionDiagram::either(Node a, Node b) {
    const auto shortcut = [this](Node first, Node second) -> std::optional<Node> {
        if (isLeaf(first))
            return vertices_[first].ifUp == 0 ? second : first;
        if (isLeaf(second))
            return vertices_[second].ifUp == 0 ? first : second;
        return first == second ? std::optional(first) : std::nullopt;
    };
    PairMemo<Node> memo;
    return apply(a, b, shortcut, memo);
}

DecisionDiagram::Node DecisionDiagram::combine(Node a, Node b, const std::function<int(int, int)>& operation) {
    const auto shortcut = [&](Node first, Node second) -> std::optional<Node> {
        if (!isLeaf(first) || !isLeaf(second))
            return std::nullopt;
        return constant(operation(vertices_[first].ifUp, vertices_[second].ifUp));
    };
    PairMemo<Node> memo;
    return apply(a, b, shortcut, memo);
}

/// The chance that the values of two functions, in one and the same state, are a pair that counts.
double DecisionDiagram::chanceOfPair(Node a, Node b, const std::function<bool(int, int)>& counts,
                                     PairMemo<double>& memo) const {
    const int variable = std::max(vertices_[a].variable, vertices_[b].variable);
    if (variable < 0)
        return counts(vertices_[a].ifUp, vertices_[b].ifUp) ? 1 : 0;
    if (const auto known = memo.find(keyOfPair(a, b)); known != memo.end())
        return known->second;
    const auto [aUp, aFailed] = branches(a, variable);
    const auto [bUp, bFailed] = branches(b, variable);
    const double failed = variables_[variable].unavailability;
    const double chance =
        (1 - failed) * chanceOfPair(aUp, bUp, counts, memo) + failed * chanceOfPair(aFailed, bFailed, counts, memo);
    memo.emplace(keyOfPair(a, b), chance);
    return chance;
}

double DecisionDiagram::chanceOf(Node function, int value) const {
    PairMemo<double> memo;
    return chanceOfPair(
        function, function, [value](int own, int) { return own == value; }, memo);
}

double DecisionDiagram::changesPerHour(Node function, const std::function<bool(int, int)>& counts) const {
    PairMemo<double> memo;
    std::vector<double> reached(function + 1);
    reached[function] = 1;
    double perHour = 0;
    for (Node node = function; node >= 0; --node) {
        if (reached[node] == 0 || isLeaf(node))
            continue;
        const auto [variable, ifUp, ifFailed] = vertices_[node];
        const FailureRates& rates = variables_[variable];
        const double whileUp = reached[node] * (1 - rates.unavailability);
        perHour += whileUp * rates.failuresPerHour * chanceOfPair(ifUp, ifFailed, counts, memo);
        reached[ifUp] += whileUp;
        reached[ifFailed] += reached[node] * rates.unavailability;
    }
    return perHour;
}

} // namespace trunkline::failure
