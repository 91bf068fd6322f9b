#pragma once

#include "core/failure/repairable_network.h"

#include <functional>
#include <optional>
#include <unordered_map>

namespace trunkline::failure {

/// Whole-number functions of which components are failed, as reduced ordered decision diagrams (Bryant, 1986). They
/// give exact probabilities and frequencies without going through the states. Components are independent.
class DecisionDiagram {
public:
    using Node = int;

    Node constant(int value);
    /// 1 while a new component, with these rates, is failed, and else 0.
    Node newVariable(const FailureRates& rates);
    /// Of two functions that are 0 or 1.
    Node either(Node a, Node b);
    Node combine(Node a, Node b, const std::function<int(int, int)>& operation);

    /// Once it has outgrown its limits, its answers mean nothing.
    bool overflowed() const { return vertices_.size() > mostVertices || variables_.size() > mostVariables; }

    double chanceOf(Node function, int value) const;
    /// How often a failure changes the function's value in a way that `counts`.
    double changesPerHour(Node function, const std::function<bool(int before, int after)>& counts) const;

private:
    static constexpr std::size_t mostVertices = 200'000;
    static constexpr std::size_t mostVariables = 2000; ///< Each is a level of recursion.

    /// Later variables lie nearer the root. A leaf has the variable -1, and its value in `ifUp`.
    struct Vertex {
        int variable;
        Node ifUp;
        Node ifFailed;
    };
    template <typename Result>
    using PairMemo = std::unordered_map<std::uint64_t, Result>;
    /// The result for two functions, where that needs no look at their variables.
    using Shortcut = std::function<std::optional<Node>(Node, Node)>;

    Node vertex(int variable, Node ifUp, Node ifFailed);
    bool isLeaf(Node node) const { return vertices_[node].variable < 0; }
    /// The function with this variable, which none of its own may lie above, up and failed.
    std::pair<Node, Node> branches(Node node, int variable) const;
    Node apply(Node a, Node b, const Shortcut& shortcut, PairMemo<Node>& memo);
    double chanceOfPair(Node a, Node b, const std::function<bool(int, int)>& counts, PairMemo<double>& memo) const;

    std::vector<FailureRates> variables_;
    std::vector<Vertex> vertices_; ///< Each comes after those that it leads to.
    std::unordered_map<int, Node> leaves_;
    std::unordered_map<std::uint64_t, Node> known_;
};

} // namespace trunkline::failure
