#include "core/findings/route_text.h"

#include "core/model/dependencies.h"

namespace trunkline {

std::string joined(const Ids& names, std::string_view separator) {
    std::string text;
    for (const std::string& name : names)
        text.append(text.empty() ? "" : separator).append(name);
    return text;
}

std::string routeText(const Project& project, const IdIndex& ids, const Flow& flow, const Ids& route) {
    return joined(exchangesAlong(project, ids, flow.from, route), " → ");
}

} // namespace trunkline
