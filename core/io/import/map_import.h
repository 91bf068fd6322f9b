#pragma once

#include "core/io/geo/geo_features.h"
#include "core/io/import/imported.h"

namespace trunkline::io {

/// `base` with a map's points as sites and its lines as ducts. Each operator's network is joined by itself, and then
/// laid over what is there: nothing is matched by name, and only sites within the joining distance become one.
/// `name` tells its sites from others of the same name, if the map does not name its network. Throws InputError.
Imported mapLaidOver(const Project& base, const GeoFeatures& map, const std::string& name, const JoinChoices& choices,
                     const std::stop_token& stop);

} // namespace trunkline::io
