#pragma once

#include "core/model/project.h"

#include <array>
#include <string_view>
#include <unordered_map>

namespace trunkline {

/// Finds rows by id. It points into the project, whose ids must stay in place while it is used.
class IdIndex {
public:
    explicit IdIndex(const Project& project);

    /// The first row with that id, or -1.
    int find(ListKind list, std::string_view id) const;
    int find(const ElementRef& element) const { return find(element.list, element.id); }
    int component(std::string_view id) const { return find(ListKind::Components, id); }
    int trunk(std::string_view id) const { return find(ListKind::Trunks, id); }
    int flow(std::string_view id) const { return find(ListKind::Flows, id); }
    int connection(std::string_view id) const { return find(ListKind::Connections, id); }

    /// The rows of these components. Throws InputError naming each id that is unknown.
    std::vector<int> components(const Ids& ids) const;

private:
    std::array<std::unordered_map<std::string_view, int>, static_cast<std::size_t>(ListKind::LoadPeriods) + 1> rows_;
};

} // namespace trunkline
