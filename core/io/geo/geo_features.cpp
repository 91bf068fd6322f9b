#include "core/io/geo/geo_features.h"

#include "core/io/import/import_source.h"

namespace trunkline::io {

GeoFeatures readGeoFeatures(const std::filesystem::path& path, const std::stop_token& stop) {
    ImportSource source = readSource(path, stop);
    if (!source.geo)
        throw InputError("unknown-format", msg("This is not a map in KML, KMZ, GeoJSON, a shapefile or a GeoPackage."));
    std::erase_if(source.geo->lines, [](const GeoLine& line) { return line.points.empty(); });
    source.geo->notes = std::move(source.notes);
    return std::move(*source.geo);
}

} // namespace trunkline::io
