#pragma once

#include "core/io/geo/feature_collector.h"
#include "core/io/sheets/sheet.h"

/// What is read through GDAL, which is loaded at the first call. Each function throws InputError, which names the
/// package to install if GDAL is missing.
namespace trunkline::io {

GeoFeatures readShapefile(std::string_view bytes, const CompanionReader& companion, const std::stop_token& stop);
GeoFeatures readGeoPackage(std::string_view bytes, const std::stop_token& stop);

std::vector<Sheet> sheetsOfXls(std::string_view bytes, const std::stop_token& stop);
std::vector<Sheet> sheetsOfOds(std::string_view bytes, const std::stop_token& stop);

/// Turns a feature's coordinates into longitude and latitude in WGS 84, or gives it a fault.
using ToDegrees = std::function<void(RawFeature&)>;
ToDegrees projectionToDegrees(int epsgCode, Problems& notes);

InputError unknownProjection(std::string_view name);

} // namespace trunkline::io
