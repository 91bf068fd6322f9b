#include "core/model/circuit_groups.h"

#include <algorithm>

namespace trunkline {

bool hasSessionLimit(const Component& component) {
    return component.kind == ComponentKind::Exchange && component.maxCalls;
}

CircuitGroups::CircuitGroups(const Project& project) : project_(&project) {
    for (int row = 0; row < std::ssize(project.components); ++row)
        if (hasSessionLimit(project.components[row]))
            exchanges_.push_back(row);
}

int CircuitGroups::sessionLimitOf(int component) const {
    const auto found = std::ranges::lower_bound(exchanges_, component);
    return found == exchanges_.end() || *found != component
               ? -1
               : firstSessionLimit() + static_cast<int>(found - exchanges_.begin());
}

ElementRef CircuitGroups::element(int group) const {
    return isSessionLimit(group) ? ElementRef{ListKind::Components, project_->components[exchangeOf(group)].id}
                                 : ElementRef{ListKind::Trunks, project_->trunks[group].id};
}

int CircuitGroups::find(const IdIndex& ids, const ElementRef& element) const {
    if (element.list == ListKind::Components)
        return sessionLimitOf(ids.component(element.id));
    return element.list == ListKind::Trunks ? ids.trunk(element.id) : -1;
}

int CircuitGroups::circuits(int group) const {
    return isSessionLimit(group) ? project_->components[exchangeOf(group)].maxCalls.value_or(0)
                                 : totalCircuits(project_->trunks[group]);
}

std::vector<int> CircuitGroups::along(const IdIndex& ids, const Flow& flow, const Ids& route) const {
    std::vector<int> groups;
    const auto pass = [&](const std::string& exchange) {
        if (const int limit = hasSessionLimits() && !flow.packetKbps ? sessionLimitOf(ids.component(exchange)) : -1;
            limit >= 0)
            groups.push_back(limit);
    };
    const std::string* at = &flow.from;
    pass(*at);
    for (const std::string& id : route) {
        const TrunkGroup& trunk = project_->trunks[groups.emplace_back(ids.trunk(id))];
        at = trunk.from == *at ? &trunk.to : &trunk.from;
        pass(*at);
    }
    return groups;
}

} // namespace trunkline
