#include "core/base/unicode.h"
#include "core/io/geo/gdal/gdal_files.h"
#include "core/io/geo/gdal/gdal_library.h"
#include "core/io/import/imported.h"
#include "core/io/import/plausibility.h"
#include "core/io/text/words.h"
#include "core/model/globe.h"

namespace trunkline::io {
namespace {

/// A projection whose x is east and whose y is north, as in files. Null if GDAL does not know the code.
GdalObject projectionOfCode(const Gdal& gdal, int epsgCode) {
    constexpr int eastFirst = 0;
    GdalObject projection(gdal.newProjection(nullptr), gdal.releaseProjection);
    if (gdal.setEpsgCode(projection.get(), epsgCode) != 0)
        projection.reset();
    else
        gdal.setAxisOrder(projection.get(), eastFirst);
    return projection;
}

/// Null if there is no way from that projection to degrees.
ToDegrees transformationOf(const Gdal& gdal, Gdal::Handle projection, Problems& notes) {
    const GdalObject degrees = projectionOfCode(gdal, 4326);
    const Gdal::Handle made = degrees ? gdal.newTransformation(projection, degrees.get()) : nullptr;
    if (made == nullptr)
        return nullptr;
    const char* const given = gdal.projectionName(projection);
    const std::string name = validUtf8(excerpt(given != nullptr ? given : "", 100));
    if (gdal.isProjected(projection) != 0)
        notes.push_back({Severity::Note, "projected", msg("The coordinates were turned from %1 into degrees.", name)});
    return
        [&gdal, name, transformation = std::shared_ptr<void>(made, gdal.destroyTransformation)](RawFeature& feature) {
            feature.forEachRun([&](Line& run) {
                std::vector<double> x;
                std::vector<double> y;
                for (const Point point : run) {
                    x.push_back(point.x);
                    y.push_back(point.y);
                }
                bool done = run.empty() || gdal.transform(transformation.get(), static_cast<int>(run.size()), x.data(),
                                                          y.data(), nullptr) != 0;
                for (std::size_t at = 0; at < run.size(); ++at) {
                    run[at] = {x[at], y[at]};
                    done = done && isOnGlobe(run[at]);
                }
                if (!done && feature.fault.empty())
                    feature.fault = msg("its coordinates lie outside the projection %1", name);
            });
        };
}

Line pointsOfGeometry(const Gdal& gdal, Gdal::Handle geometry) {
    Line run(static_cast<std::size_t>(gdal.pointCount(geometry)));
    if (!run.empty())
        gdal.points(geometry, &run[0].x, sizeof(Point), &run[0].y, sizeof(Point), nullptr, 0);
    return run;
}

void readGdalGeometry(const Gdal& gdal, Gdal::Handle geometry, RawFeature& feature) {
    const std::string_view kind = gdal.geometryName(geometry);
    if (kind == "POINT") {
        for (const Point point : pointsOfGeometry(gdal, geometry))
            feature.points.push_back(point);
    } else if (kind == "LINESTRING") {
        feature.lines.push_back(pointsOfGeometry(gdal, geometry));
    } else if (kind == "POLYGON" || kind == "TRIANGLE") {
        std::vector<Line>& rings = feature.polygons.emplace_back();
        for (int ring = 0; ring < gdal.partCount(geometry); ++ring)
            rings.push_back(pointsOfGeometry(gdal, gdal.part(geometry, ring)));
    } else {
        for (int part = 0; part < gdal.partCount(geometry); ++part)
            readGdalGeometry(gdal, gdal.part(geometry, part), feature);
    }
}

RawFeature rawFeatureOf(const Gdal& gdal, Gdal::Handle source, const std::string& fault) {
    RawFeature feature;
    FeatureAttributes attributes;
    for (int field = 0; field < gdal.fieldCount(source); ++field)
        attributes.add(validUtf8(gdal.fieldName(gdal.field(source, field))), validUtf8(gdal.fieldText(source, field)));
    attributes.applyTo(feature);
    if (const Gdal::Handle geometry = gdal.geometry(source)) {
        if (const GdalObject straight{gdal.withoutCurves(geometry, 0, nullptr), gdal.destroyGeometry})
            readGdalGeometry(gdal, straight.get(), feature);
    } else if (!fault.empty()) {
        feature.fault = msg("its geometry is damaged (%1)", fault);
    }
    return feature;
}

GeoFeatures featuresOfDataset(const GdalDataset& dataset, const Message& format, const std::stop_token& stop) {
    constexpr int noGeometry = 100;
    const Gdal& gdal = dataset.gdal();
    FeatureCollector collector(stop);
    Problems& notes = collector.whole().notes;
    Ids tables;
    bool assumed = false;
    for (const Gdal::Handle layer : dataset.layers()) {
        if (gdal.layerGeometryType(layer) == noGeometry) {
            tables.push_back(validUtf8(gdal.layerName(layer)));
            continue;
        }
        const Gdal::Handle projection = gdal.layerProjection(layer);
        const ToDegrees toDegrees = projection != nullptr ? transformationOf(gdal, projection, notes) : nullptr;
        assumed = assumed || !toDegrees;
        dataset.forEachFeature(layer, [&](Gdal::Handle source, const std::string& fault) {
            RawFeature feature = rawFeatureOf(gdal, source, fault);
            if (toDegrees)
                toDegrees(feature);
            collector.add(std::move(feature));
        });
    }
    noteAbout(notes, "plain-tables", tables, msg("Tables without geometry were left out: %1."), Severity::Warning);
    if (assumed)
        notes.push_back({Severity::Warning, "no-projection",
                         msg("The file names no known projection, so it was read as longitude and latitude.")});
    return collector.finish(format);
}

} // namespace

InputError unknownProjection(std::string_view name) {
    return {"unknown-projection",
            msg("The projection “%1” is unknown. Export the file from a GIS in WGS 84 (EPSG:4326).", excerpt(name))};
}

ToDegrees projectionToDegrees(int epsgCode, Problems& notes) {
    const std::string name = "EPSG:" + std::to_string(epsgCode);
    const Gdal& gdal = Gdal::loaded(verbatim(name));
    const GdalObject projection = projectionOfCode(gdal, epsgCode);
    ToDegrees toDegrees = projection ? transformationOf(gdal, projection.get(), notes) : nullptr;
    if (!toDegrees)
        throw unknownProjection(name);
    return toDegrees;
}

GeoFeatures readShapefile(std::string_view bytes, const CompanionReader& companion, const std::stop_token& stop) {
    const Message format = verbatim("Shapefile");
    std::map<std::string, std::string> companions;
    std::vector<std::pair<std::string, std::string_view>> files{{"shp", bytes}};
    for (const char* ending : {"dbf", "prj", "cpg"}) // GDAL makes the index, the .shx, anew.
        if (std::optional<std::string> content = companion ? companion(ending) : std::nullopt)
            files.emplace_back(ending, companions[ending] = std::move(*content));
    GeoFeatures features = featuresOfDataset(GdalDataset("ESRI Shapefile", format, files), format, stop);
    if (!companions.contains("dbf"))
        features.notes.push_back(
            {Severity::Warning, "no-dbf", msg("The shapefile's .dbf file is missing, and with it all the names.")});
    return features;
}

GeoFeatures readGeoPackage(std::string_view bytes, const std::stop_token& stop) {
    const Message format = verbatim("GeoPackage");
    return featuresOfDataset(GdalDataset("GPKG", format, {{"gpkg", bytes}}), format, stop);
}

} // namespace trunkline::io
