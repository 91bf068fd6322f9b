#pragma once

#include "core/io/text/xml_document.h"
#include "core/io/topology/topology.h"

#include <map>

namespace trunkline::io::net2plan {

/// The first of these attributes that the element has.
std::string attributeOf(pugi::xml_node element, std::initializer_list<const char*> names);

/// The element's id, or else its place in its list.
std::string keyOf(pugi::xml_node element, std::size_t order);

/// The ids in an attribute's list, and those of the entries that earlier versions nest instead.
Ids idsOf(pugi::xml_node element, std::string list, std::initializer_list<std::string_view> entries);

/// For each link that is not in the ground, the demand that carries it.
using Couplings = std::map<std::string, std::string>;

/// Reads a layer's demands. In their routes, a coupled link gives way to the route of the demand that carries it.
void readDemands(pugi::xml_node layer, bool withRoutes, const Couplings& couplings, const std::stop_token& stop,
                 Topology& topology);

} // namespace trunkline::io::net2plan
