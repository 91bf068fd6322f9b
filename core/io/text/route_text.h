#pragma once

#include "core/model/project.h"

#include <map>
#include <string_view>
#include <unordered_set>

namespace trunkline::io {

/// Reads routes typed as trunk groups ("NE; NT, ET") or as exchanges ("N > E; N > T > E", "N-T-E", or "direct; T").
/// It points into the project, whose components and trunk groups must stay as they are while it is used.
class RouteReader {
public:
    explicit RouteReader(const Project& project);

    /// The routes between a flow's ends. One that names no destination ends at its `to`. Throws BadText.
    IdLists routes(std::string_view text, const Flow& flow) const;

private:
    Ids route(std::string_view text, const Flow& flow) const;
    const std::string& trunkBetween(const std::string& from, const std::string& to) const;

    std::unordered_set<std::string_view> trunks_;
    std::unordered_set<std::string_view> exchanges_;
    std::map<std::pair<std::string_view, std::string_view>, Ids> trunksBetween_;
};

/// The routes as the exchanges that they pass: "N > E; N > T > E". A route that this would not identify, being broken
/// or using one of several parallel groups, is given by its trunk groups.
std::string routesAsExchanges(const Project& project, const Flow& flow);

} // namespace trunkline::io
