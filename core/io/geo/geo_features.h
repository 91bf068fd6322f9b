#pragma once

#include "core/model/problem.h"
#include "core/model/value.h"

#include <filesystem>
#include <functional>
#include <map>
#include <stop_token>

/// What a GIS file draws. Every x is a longitude from -180 to 180 and every y a latitude, in degrees.
/// A feature without a name has an empty one.
namespace trunkline::io {

struct GeoPoint {
    std::string name;
    Point position;
    std::string key;     ///< By which lines may name it as an end.
    std::string network; ///< The id of its operator's network, in files that have one.
    bool cited = false;  ///< It is known from a line that ends at it, and may have a feature of its own too.
};

struct GeoLine {
    std::string name;
    std::vector<Point> points; ///< At least two, unless the file names both ends.
    std::string startKey;      ///< The key or the name of a point, if the file gives one.
    std::string endKey;
    std::optional<double> lengthKm; ///< If the file states it.
    std::string network;
    bool isDuct = false; ///< It was exported from a project, so its stated length stands, and it is no repeat.
};

struct GeoPolygon {
    std::string name;
    std::vector<std::vector<Point>> rings; ///< The outline, and then its holes.
};

struct GeoFeatures {
    std::string name; ///< Of the whole, if the file gives one.
    Message format;
    std::vector<GeoPoint> points;
    std::vector<GeoLine> lines;
    std::vector<GeoPolygon> polygons;
    Problems notes;                 ///< What was mended or left out.
    std::vector<GeoPoint> unplaced; ///< Points that have a key and no position.
    std::map<std::string, std::string> networkNames;
};

/// The bytes of the file that has a shapefile's name and this ending, such as "dbf", if there is one.
using CompanionReader = std::function<std::optional<std::string>(const std::string& ending)>;

/// Reads KML, KMZ, GeoJSON, the Open Fibre Data Standard and, through GDAL, shapefiles and GeoPackage. It follows no
/// link, and every line has points. Throws InputError for any other file, beyond limits::mapPoints, and when it is
/// stopped.
GeoFeatures readGeoFeatures(const std::filesystem::path& path, const std::stop_token& stop = {});

} // namespace trunkline::io
