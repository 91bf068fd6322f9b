#pragma once

#include "core/model/id_index.h"

namespace trunkline {

/// The names one after another, all of them, in any language.
std::string joined(const Ids& names, std::string_view separator = ", ");

/// A route of the flow by its exchanges: "L01 → T02 → L05".
std::string routeText(const Project& project, const IdIndex& ids, const Flow& flow, const Ids& route);

} // namespace trunkline
