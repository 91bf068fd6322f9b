#pragma once

#include "core/model/dependencies.h"
#include "core/model/problem.h"

/// Mistakes in how the physical layers rest on one another. Each makes the network look safer than it is.
namespace trunkline {

/// Finds the cables and carriers that lie in the ducts which a path names directly. It points into the project.
class DuctContents {
public:
    DuctContents(const Project& project, const IdIndex& ids, const Dependencies& dependencies);

    /// The path with its bare ducts replaced by the carriers, or else the cables, that run through just those ducts.
    /// Empty if there is nothing to replace.
    std::optional<Ids> lifted(const Ids& path) const;

private:
    const Project& project_;
    const IdIndex& ids_;
    std::vector<std::vector<int>> ductsUnder_; ///< By row, for cables and carriers.
    std::vector<std::vector<int>> contents_;   ///< By row, for ducts.
    bool anyContents_ = false;
};

/// Warns of cables and carriers that rest on nothing although the project has a layer below them, and of bundles and
/// connections that lie on bare ducts past the cables in them.
void checkLayers(const Project& project, const IdIndex& ids, const Dependencies& dependencies, Problems& problems);

} // namespace trunkline
