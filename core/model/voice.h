#pragma once

#include "core/model/project.h"

#include <functional>
#include <string_view>

/// Load sharing, several destinations and retries.
namespace trunkline {

/// The flow's own, or else the study's.
double retryShareOf(const Project& project, const Flow& flow);
double retrySecondsOf(const Project& project, const Flow& flow);
/// The flow's own, or else its service's, or else three minutes.
double holdingSecondsOf(const Project& project, const Flow& flow);

/// Whether a route of the flow may end at this exchange: its `to`, or one of its `alsoTo`.
bool mayEndAt(const Flow& flow, std::string_view exchange);
/// Its `to`, and then its `alsoTo`.
Ids destinationsOf(const Flow& flow);

/// For each route, the chance that a call tries it first. They add up to 1 if there are any routes.
Numbers firstChoiceChances(const Flow& flow);
/// Whether any calls try a route other than the first before it.
bool sharesLoad(const Flow& flow);

/// Changes the routes and keeps the shares in step. A route that stays keeps its share, wherever it moves. New routes
/// take the shares of those that go, in order, and any more have none. Shares that no longer matter are dropped.
void setRoutes(Flow& flow, IdLists routes);
/// Removes the routes that pass the test, with their shares.
void eraseRoutesIf(Flow& flow, const std::function<bool(const Ids& route)>& test);

} // namespace trunkline
