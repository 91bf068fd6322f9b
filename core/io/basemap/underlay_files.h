#pragma once

#include "core/model/shape.h"

#include <filesystem>
#include <string_view>

namespace trunkline::io {

/// Where a picture lies, in the coordinates of the map.
struct WorldFile {
    Point origin; ///< The middle of its top left pixel.
    Point across; ///< From one pixel to the next in a row.
    Point down;   ///< From one row to the next.
};

/// Reads the six numbers of a world file. Throws InputError.
WorldFile parseWorldFile(std::string_view bytes);

/// The world file beside a picture: for "town.png", "town.pgw", "town.pngw" or "town.wld". Empty if there is none.
std::filesystem::path worldFileOf(const std::filesystem::path& picture);

/// An open project holds its underlay's whole path, so that it is found wherever the project is saved next.
void resolveUnderlay(Underlay& underlay, const std::filesystem::path& projectFile);

/// For saving: the path from the project's folder, unless the two have no folder in common.
void relateUnderlay(Underlay& underlay, const std::filesystem::path& projectFile);

} // namespace trunkline::io
