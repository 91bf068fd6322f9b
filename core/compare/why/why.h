#pragma once

#include "core/compare/alternatives.h"

namespace trunkline::compare {

/// Why one element does differently in two alternatives.
struct Why {
    Paragraph sentences;
    /// For a flow, its routes in each alternative, with their shares of its calls and every hop's blocking. For a trunk
    /// group, the flows whose traffic came or went. For a connection, its paths.
    Table table;
    /// The hop or the failed component behind the change in a flow, if one stands out.
    std::optional<ElementRef> blamed;
};

/// Empty for an element that neither alternative has, or that their analysis cannot explain: flows and trunk groups
/// need the blocking analysis.
std::optional<Why> explain(const Alternative& from, const Alternative& to, const ElementRef& element);

/// The same for the `most` worst losers in the first score of `to`, the worst first.
std::vector<Why> explainWorstLosers(const Alternative& from, const Alternative& to, std::size_t most);

/// A connection's working path and backups.
Table pathsTable(const Project& project, const Connection& connection);

} // namespace trunkline::compare
