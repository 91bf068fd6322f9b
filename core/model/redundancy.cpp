#include "core/model/redundancy.h"

#include <algorithm>
#include <set>
#include <string_view>

namespace trunkline {

int supportCount(const Component& component) {
    return static_cast<int>(std::set<std::string_view>(component.dependsOn.begin(), component.dependsOn.end()).size());
}

int toleratedLosses(const Component& component) {
    return component.needs.value_or(0) < 1 ? 0 : std::max(0, supportCount(component) - *component.needs);
}

bool dropIdleNeeds(Component& component) {
    if (!component.needs || *component.needs < supportCount(component))
        return false;
    component.needs.reset();
    return true;
}

std::span<const Ids> furtherBackups(const Connection& connection) {
    return connection.protection == Protection::None ? std::span<const Ids>() : connection.moreBackups;
}

std::vector<const Ids*> pathsOf(const Connection& connection) {
    std::vector<const Ids*> paths{&connection.working};
    if (protectionOf(connection) != Protection::None)
        paths.push_back(&connection.backup);
    for (const Ids& path : furtherBackups(connection))
        paths.push_back(&path);
    return paths;
}

} // namespace trunkline
