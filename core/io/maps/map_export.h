#pragma once

#include "core/io/maps/map_features.h"

#include <filesystem>

namespace trunkline::io {

/// A colour is in "colour", and again under the name that web maps read: "stroke" or "marker-color".
std::string geoJsonText(const FeatureMap& map);
std::string kmlText(const FeatureMap& map);

/// Whether the name ends in .geojson or .kml.
bool isMapFileName(const std::filesystem::path& path);
/// As KML if the name ends in .kml, and otherwise as GeoJSON. Throws InputError.
void exportMap(const FeatureMap& map, const std::filesystem::path& path);

} // namespace trunkline::io
