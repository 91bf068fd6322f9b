#pragma once

#include "core/io/geo/geo_features.h"
#include "core/io/sheets/sheet.h"

/// The readers of maps. Each throws InputError. Those that return nothing found another format.
namespace trunkline::io {

/// Both take decoded text.
GeoFeatures readKml(std::string_view text, const std::stop_token& stop);
/// GeoJSON, also with a feature on each line, and the Open Fibre Data Standard's JSON.
std::optional<GeoFeatures> readGeoJson(std::string_view text, const std::stop_token& stop);

/// The Open Fibre Data Standard's workbook, or one of its CSV tables.
std::optional<GeoFeatures> readOfdsSheets(const std::vector<Sheet>& sheets, const std::stop_token& stop);

/// A KMZ, or any zip archive of KML, GeoJSON, shapefiles and GeoPackages.
std::optional<GeoFeatures> readMapArchive(std::string_view bytes, const std::stop_token& stop);

/// Adds the features of another file. Its notes are placed in that file.
void addFeatures(GeoFeatures& all, GeoFeatures more, const std::string& file);

/// Puts the file's name before each problem's place.
void placeInFile(Problems& problems, const std::string& file);

} // namespace trunkline::io
