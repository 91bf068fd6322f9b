#pragma once

#include "core/model/value.h"

#include <string_view>

/// As much of ESRI's shapefile and its dBASE table as Natural Earth uses, so that the base map needs no GDAL.
namespace trunkline::io {

/// The lines of one record, the rings of its polygon, or its one point. A record without geometry has none.
using ShapeParts = std::vector<std::vector<Point>>;

/// Reads a .shp file of points, lines or polygons in two dimensions, by its .shx index: a file that was edited in place
/// has gaps between its records. Throws InputError for anything else.
std::vector<ShapeParts> parseShapefile(std::string_view bytes, std::string_view index);

/// One column of a .dbf file as UTF-8, record by record. Throws InputError if it is damaged or has no such column.
std::vector<std::string> parseDbaseColumn(std::string_view bytes, std::string_view name);

} // namespace trunkline::io
