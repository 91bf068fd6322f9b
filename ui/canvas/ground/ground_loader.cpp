#include "ui/canvas/ground/ground_loader.h"

#include "ui/canvas/ground/ground_data.h"

#include <QSettings>
#include <QWidget>

#include <cmath>

namespace trunkline::ui {
namespace {

/// Empty where positions were found automatically: they are nowhere on Earth.
std::optional<io::MapDetail> detailFor(const MapPicture& picture) {
    if (!picture.scene.inDegrees() || !picture.scene.toScale || !isBaseMapShown())
        return std::nullopt;
    const double pixelsInDegree = std::abs(picture.viewport.scaleY);
    return pixelsInDegree < 4    ? io::MapDetail::World
           : pixelsInDegree < 24 ? io::MapDetail::Continent
                                 : io::MapDetail::Country;
}

} // namespace

bool isBaseMapShown() {
    return QSettings().value("baseMap", true).toBool();
}

void setBaseMapShown(bool shown) {
    QSettings().setValue("baseMap", shown);
}

void loadGround(MapPicture& picture) {
    if (const std::optional<io::MapDetail> detail = detailFor(picture))
        picture.baseMap = loadBaseMap(*detail);
    if (const std::string& path = picture.scene.project().underlay.file; !path.empty())
        picture.underlay = loadUnderlay(path);
}

bool GroundLoader::supply(MapPicture& picture) {
    const auto before = std::pair(picture.baseMap, picture.underlay);
    const auto start = [this](const QString& key, const auto& read) {
        if (!readers_.isRunning(key))
            readers_.start({.key = key}, read, [this](const auto&) { widget_->update(); });
    };
    if (const std::optional<io::MapDetail> detail = detailFor(picture); !detail)
        picture.baseMap.reset();
    else if (auto map = loadedBaseMap(*detail))
        picture.baseMap = std::move(map);
    else
        start("base map", [detail](const RunControl&) { return loadBaseMap(*detail); });

    const std::string& path = picture.scene.project().underlay.file;
    if (picture.underlay && picture.underlay->path != path)
        picture.underlay.reset();
    if (auto file = loadedUnderlay(path))
        picture.underlay = std::move(file);
    else if (!path.empty())
        start("underlay", [path](const RunControl& control) { return loadUnderlay(path, control.stop); });
    return before != std::pair(picture.baseMap, picture.underlay);
}

} // namespace trunkline::ui
