#pragma once

#include "core/model/id_index.h"

#include <span>

namespace trunkline {

/// Which components take which down, through `depends_on` and `ends`. All numbers are rows of `components`.
/// Unknown ids are passed over and cycles are harmless, so it also serves a project that is being edited.
class Dependencies {
public:
    Dependencies(const Project& project, const IdIndex& ids);

    /// What `component` rests on directly.
    const std::vector<int>& supports(int component) const { return supports_[static_cast<std::size_t>(component)]; }
    /// These components and all whose failure takes any of them down, in ascending order.
    std::vector<int> causes(std::span<const int> components) const;
    std::vector<int> causes(int component) const { return causes({&component, 1}); }
    /// These components and all that are down when they fail, in ascending order.
    std::vector<int> down(std::span<const int> failed) const;
    std::vector<int> down(int failed) const { return down({&failed, 1}); }

private:
    std::vector<std::vector<int>> supports_;
    std::vector<std::vector<int>> dependents_;
};

/// The row of the site that a component stands at (for a site, its own row), or -1.
int siteOf(const Project& project, const IdIndex& ids, int component);

/// The exchanges along a route from `origin`, both ends included. Empty if the route is not a path from there.
Ids exchangesAlong(const Project& project, const IdIndex& ids, const std::string& origin, const Ids& route);

} // namespace trunkline
