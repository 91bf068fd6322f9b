#pragma once

#include "core/model/id_index.h"

namespace trunkline {

/// Numbers all that a call can find full: the trunk groups, row for row, and after them the session limit of each
/// exchange that has one. To the traffic models a session is a circuit. It points into the project.
class CircuitGroups {
public:
    explicit CircuitGroups(const Project& project);

    int size() const { return static_cast<int>(project_->trunks.size() + exchanges_.size()); }
    int firstSessionLimit() const { return static_cast<int>(project_->trunks.size()); }
    bool isSessionLimit(int group) const { return group >= firstSessionLimit(); }
    bool hasSessionLimits() const { return !exchanges_.empty(); }

    /// The component row of a session limit's exchange.
    int exchangeOf(int group) const { return exchanges_[group - firstSessionLimit()]; }
    /// The session limit of the exchange in that component row, or -1.
    int sessionLimitOf(int component) const;

    /// The trunk group, or the exchange.
    ElementRef element(int group) const;
    /// -1 for an element that is neither a trunk group nor an exchange with a limit.
    int find(const IdIndex& ids, const ElementRef& element) const;
    /// With nothing failed.
    int circuits(int group) const;

    /// What a call of the flow holds on this valid route, in the order in which it asks. Packets hold no sessions.
    std::vector<int> along(const IdIndex& ids, const Flow& flow, const Ids& route) const;

private:
    const Project* project_;
    std::vector<int> exchanges_; ///< Ascending.
};

bool hasSessionLimit(const Component& component);

} // namespace trunkline
