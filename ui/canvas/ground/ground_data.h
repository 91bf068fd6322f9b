#pragma once

#include "core/io/basemap/natural_earth.h"
#include "core/model/message.h"
#include "ui/canvas/lines/line_tree.h"

#include <QImage>
#include <QTransform>

#include <stop_token>

/// What lies beneath the network, as it is read from files. It is kept for all maps, and any thread may ask for it.
namespace trunkline::ui {

/// Areas, lines and named places, in degrees.
struct GroundFeatures {
    std::vector<LineTree> rings;
    std::vector<LineTree> lines;
    std::vector<io::Landmark> landmarks; ///< The most important first.
    std::size_t points = 0;
};

/// Land, borders and towns at one level of detail.
struct BaseMap : GroundFeatures {
    Message fault; ///< Why there are none.
};

/// The user's own picture or GIS file.
struct UnderlayFile : GroundFeatures {
    std::string path;
    std::vector<QImage> pictures;     ///< Each half the size of the one before.
    std::optional<QTransform> placed; ///< By its world file: from the unit square to project coordinates.
    Message fault;                    ///< Why it cannot be read.
};

/// These wait for the file if it has not been read yet.
std::shared_ptr<const BaseMap> loadBaseMap(io::MapDetail detail);
std::shared_ptr<const UnderlayFile> loadUnderlay(const std::string& path, const std::stop_token& stop = {});

/// These never wait, and are null instead.
std::shared_ptr<const BaseMap> loadedBaseMap(io::MapDetail detail);
std::shared_ptr<const UnderlayFile> loadedUnderlay(const std::string& path);

/// Has underlays read again when they are next drawn.
void forgetUnderlays();

} // namespace trunkline::ui
