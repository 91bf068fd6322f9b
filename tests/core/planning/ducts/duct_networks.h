#pragma once

#include "core/model/project.h"

namespace trunkline::testing {

struct DuctSketch {
    std::string from;
    std::string to;
    double lengthKm = 1;
};

/// Ducts named after their ends, such as "AB", and the sites that they need.
inline Project ductNetwork(const std::vector<DuctSketch>& ducts) {
    Project project;
    for (const auto& [from, to, lengthKm] : ducts) {
        for (const std::string& site : {from, to})
            if (findById(project.components, site) == nullptr)
                project.components.push_back({site});
        std::string id = from + to;
        while (findById(project.components, id) != nullptr)
            id += "'";
        project.components.push_back({id, ComponentKind::Duct, {}, {from, to}, lengthKm});
    }
    return project;
}

} // namespace trunkline::testing
