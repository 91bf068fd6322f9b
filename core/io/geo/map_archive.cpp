#include "core/io/geo/feature_collector.h"
#include "core/io/geo/gdal/gdal_files.h"
#include "core/io/geo/geo_formats.h"
#include "core/io/import/imported.h"
#include "core/io/sheets/zip_archive.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"
#include "core/io/text/xml_document.h"

namespace trunkline::io {
namespace {

std::string endingOfEntry(const std::string& entry) {
    // macOS adds a hidden twin of each file, which holds only its icon and tags.
    const std::filesystem::path path(entry);
    return path.filename().string().starts_with("._") ? std::string() : folded(path.extension().string());
}

std::optional<GeoFeatures> readEntry(ZipReader& archive, const std::string& entry, const std::stop_token& stop) {
    const std::string ending = endingOfEntry(entry);
    const std::string bytes = archive.read(entry).value_or("");
    if (ending == "gpkg")
        return readGeoPackage(bytes, stop);
    if (ending == "shp")
        return readShapefile(
            bytes,
            [&](const std::string& other) { return archive.read(entry.substr(0, entry.rfind('.') + 1) + other); },
            stop);
    Problems notes;
    const std::string text = decodeText(bytes, notes, declaredXmlEncoding(bytes));
    std::optional<GeoFeatures> features = ending == "kml" ? readKml(text, stop) : readGeoJson(text, stop);
    if (features)
        features->notes.insert(features->notes.begin(), notes.begin(), notes.end());
    return features;
}

} // namespace

void placeInFile(Problems& problems, const std::string& file) {
    for (Problem& problem : problems)
        problem.place = problem.place.empty() ? verbatim(file) : msg("%1, %2", file, problem.place);
}

void addFeatures(GeoFeatures& all, GeoFeatures more, const std::string& file) {
    const auto append = [](auto& list, auto& added) { std::ranges::move(added, std::back_inserter(list)); };
    placeInFile(more.notes, file);
    append(all.points, more.points);
    append(all.lines, more.lines);
    append(all.polygons, more.polygons);
    append(all.unplaced, more.unplaced);
    append(all.notes, more.notes);
    all.networkNames.merge(more.networkNames);
    if (all.format.empty()) {
        all.format = more.format;
        all.name = more.name;
    }
    std::size_t points = all.points.size();
    for (const GeoLine& line : all.lines)
        points += line.points.size();
    checkPointLimit(points);
}

std::optional<GeoFeatures> readMapArchive(std::string_view bytes, const std::stop_token& stop) {
    ZipReader archive(bytes, {"damaged", msg("The archive or workbook is damaged or has a password.")});
    const Ids entries = archive.names();
    GeoFeatures all;
    Ids packed;
    for (const std::string& entry : entries) {
        if (isOneOf(endingOfEntry(entry), {"kmz", "zip"}))
            packed.push_back(entry);
        if (!isOneOf(endingOfEntry(entry), {"kml", "geojson", "json", "shp", "gpkg"}))
            continue;
        try {
            if (std::optional<GeoFeatures> features = readEntry(archive, entry, stop))
                addFeatures(all, std::move(*features), entry);
        } catch (const InputError& error) {
            Problems problems = error.problems();
            placeInFile(problems, entry);
            throw InputError(std::move(problems));
        }
    }
    if (all.format.empty())
        return std::nullopt;
    noteAbout(all.notes, "inner-archive", packed, msg("Archives inside the archive were left out: %1."),
              Severity::Warning);
    if (all.format.render() == "KML")
        all.format = verbatim("KMZ");
    return all;
}

} // namespace trunkline::io
