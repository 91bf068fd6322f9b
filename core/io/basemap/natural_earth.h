#pragma once

#include "core/base/lines.h"

#include <filesystem>

/// The public-domain maps of Natural Earth, as Debian's libmagics++-data lays them out. Each reader throws InputError,
/// which names the file.
namespace trunkline::io {

/// For 1:110, 1:50 and 1:10 million.
enum class MapDetail { World, Continent, Country };

struct Landmark {
    std::string name;
    Point position;
};

/// TRUNKLINE_BASE_MAP if it is set, or else where the package puts them.
std::filesystem::path naturalEarthFolder();

/// Coasts run clockwise, and the shores of lakes the other way.
std::vector<Line> readLand(const std::filesystem::path& folder, MapDetail detail);
std::vector<Line> readBorders(const std::filesystem::path& folder, MapDetail detail);
/// The most important first.
std::vector<Landmark> readTowns(const std::filesystem::path& folder);

} // namespace trunkline::io
