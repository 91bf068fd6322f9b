#include "ui/canvas/ground/ground_data.h"

#include "core/io/basemap/underlay_files.h"
#include "core/io/files.h"
#include "core/io/geo/geo_features.h"
#include "ui/canvas/recent_cache.h"
#include "ui/language/language.h"

#include <QFileInfo>
#include <QImageReader>

#include <algorithm>
#include <functional>
#include <mutex>

namespace trunkline::ui {
namespace {

template <typename T>
RecentCache<std::string, T>& recentFiles() {
    static RecentCache<std::string, T> files(3);
    return files;
}

/// One file of a kind is read at a time, so that two maps do not both read the same.
template <typename T>
std::shared_ptr<const T> findOrRead(const std::string& key, const std::stop_token& stop,
                                    const std::function<T()>& read) {
    static std::mutex reading;
    const std::scoped_lock lock(reading);
    if (std::shared_ptr<const T> known = recentFiles<T>().find(key))
        return known;
    auto file = std::make_shared<const T>(read());
    if (!stop.stop_requested())
        recentFiles<T>().add(key, file);
    return file;
}

void addTree(GroundFeatures& features, std::vector<LineTree>& trees, Line line, bool unwrap) {
    features.points += line.size();
    if (line.size() > 1)
        trees.emplace_back(Shape(std::move(line)), unwrap);
}

Message causeOf(const std::exception& error) {
    return describe(problemsOf(error).front());
}

std::string baseMapKey(io::MapDetail detail) {
    return std::to_string(static_cast<int>(detail)) + io::naturalEarthFolder().string();
}

BaseMap readBaseMap(io::MapDetail detail) {
    const std::filesystem::path folder = io::naturalEarthFolder();
    BaseMap map;
    try {
        // Its continents are already cut at the date line.
        for (Line& ring : io::readLand(folder, detail))
            addTree(map, map.rings, std::move(ring), false);
        for (Line& border : io::readBorders(folder, detail))
            addTree(map, map.lines, std::move(border), false);
        map.landmarks = io::readTowns(folder);
    } catch (const std::exception& error) {
        map = {};
        map.fault = QFileInfo::exists(qs((folder / "10m").string()))
                        ? msg("The base map cannot be read. %1", causeOf(error))
                        : msg("For land, borders and towns beneath the network, install the package libmagics++-data.");
    }
    return map;
}

QTransform placementByWorldFile(const std::filesystem::path& path, QSize size) {
    try {
        const auto [origin, across, down] = io::parseWorldFile(io::readFile(path));
        return QTransform::fromScale(size.width(), size.height()) * QTransform::fromTranslate(-0.5, -0.5) *
               QTransform(across.x, across.y, down.x, down.y, origin.x, origin.y);
    } catch (const InputError& error) {
        throw InputError("bad-world-file", msg("Its world file “%1”: %2", path.filename().string(), causeOf(error)));
    }
}

void readPicture(QImageReader& reader, UnderlayFile& file) {
    reader.setAutoTransform(true);
    QImage picture = reader.read();
    if (picture.isNull())
        throw InputError("bad-picture", msg("The picture is damaged, or too large: %1 by %2 pixels.",
                                            std::max(reader.size().width(), 0), std::max(reader.size().height(), 0)));
    if (const std::filesystem::path world = io::worldFileOf(file.path); !world.empty())
        file.placed = placementByWorldFile(world, picture.size());
    picture.convertTo(picture.hasAlphaChannel() ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    file.pictures.push_back(picture);
    while (std::min(picture.width(), picture.height()) > 128) {
        picture = picture.scaled(picture.size() / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        file.pictures.push_back(picture);
    }
}

void readFeatures(UnderlayFile& file, const std::stop_token& stop) {
    io::GeoFeatures features = io::readGeoFeatures(file.path, stop);
    for (io::GeoLine& line : features.lines)
        addTree(file, file.lines, std::move(line.points), true);
    for (io::GeoPolygon& polygon : features.polygons)
        for (Line& ring : polygon.rings)
            addTree(file, file.rings, std::move(ring), true);
    for (io::GeoPoint& point : features.points)
        file.landmarks.push_back({std::move(point.name), point.position});
    file.points += file.landmarks.size();
    if (file.points == 0)
        throw InputError("empty-underlay", msg("It has nothing to draw."));
}

UnderlayFile readUnderlay(const std::string& path, const std::stop_token& stop) {
    UnderlayFile file;
    file.path = path;
    try {
        if (!QFileInfo(qs(path)).isFile())
            throw InputError("missing-underlay", msg("There is no such file."));
        QImageReader reader(qs(path));
        reader.setDecideFormatFromContent(true);
        // Qt takes any XML for SVG, and so would take KML.
        if (reader.canRead() && !reader.format().startsWith("svg"))
            readPicture(reader, file);
        else
            readFeatures(file, stop);
    } catch (const std::exception& error) {
        file = {};
        file.path = path;
        file.fault = causeOf(error);
    }
    return file;
}

} // namespace

std::shared_ptr<const BaseMap> loadBaseMap(io::MapDetail detail) {
    return findOrRead<BaseMap>(baseMapKey(detail), {}, [&] { return readBaseMap(detail); });
}

std::shared_ptr<const UnderlayFile> loadUnderlay(const std::string& path, const std::stop_token& stop) {
    return findOrRead<UnderlayFile>(path, stop, [&] { return readUnderlay(path, stop); });
}

std::shared_ptr<const BaseMap> loadedBaseMap(io::MapDetail detail) {
    return recentFiles<BaseMap>().find(baseMapKey(detail));
}

std::shared_ptr<const UnderlayFile> loadedUnderlay(const std::string& path) {
    return recentFiles<UnderlayFile>().find(path);
}

void forgetUnderlays() {
    recentFiles<UnderlayFile>().clear();
}

} // namespace trunkline::ui
