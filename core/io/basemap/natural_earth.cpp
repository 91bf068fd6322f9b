#include "core/io/basemap/natural_earth.h"

#include "core/io/basemap/shapefile.h"
#include "core/io/files.h"
#include "core/io/text/number_text.h"
#include "core/model/problem.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <iterator>
#include <tuple>

namespace trunkline::io {
namespace {

std::filesystem::path themeFile(const std::filesystem::path& folder, MapDetail detail, const std::string& theme) {
    const std::string scale = std::array{"110m", "50m", "10m"}.at(static_cast<std::size_t>(detail));
    return folder / scale / ("ne_" + scale + "_" + theme);
}

template <typename Parse>
auto parseThemeFile(const std::filesystem::path& path, const Parse& parse) {
    const std::string bytes = readFile(path);
    try {
        return parse(bytes);
    } catch (const InputError& error) {
        Problem problem = error.problems().front();
        problem.place = msg("“%1”", path.string());
        throw InputError({problem});
    }
}

std::vector<ShapeParts> shapesOfTheme(const std::filesystem::path& path) {
    const std::string index = readFile(std::filesystem::path(path).replace_extension(".shx"));
    return parseThemeFile(path, [&](std::string_view bytes) { return parseShapefile(bytes, index); });
}

std::vector<Line> linesOfTheme(const std::filesystem::path& path) {
    std::vector<Line> lines;
    for (ShapeParts& parts : shapesOfTheme(path))
        std::ranges::move(parts, std::back_inserter(lines));
    return lines;
}

} // namespace

std::filesystem::path naturalEarthFolder() {
    const char* chosen = std::getenv("TRUNKLINE_BASE_MAP");
    return chosen != nullptr && *chosen != '\0' ? chosen : "/usr/share/magics";
}

std::vector<Line> readLand(const std::filesystem::path& folder, MapDetail detail) {
    return linesOfTheme(themeFile(folder, detail, "land.shp"));
}

std::vector<Line> readBorders(const std::filesystem::path& folder, MapDetail detail) {
    return linesOfTheme(themeFile(folder, detail, "admin_0_boundary_lines_land.shp"));
}

std::vector<Landmark> readTowns(const std::filesystem::path& folder) {
    const std::vector<ShapeParts> places =
        shapesOfTheme(themeFile(folder, MapDetail::Country, "populated_places_simple.shp"));
    const auto [names, ranks, people] = parseThemeFile(
        themeFile(folder, MapDetail::Country, "populated_places_simple.dbf"), [](std::string_view table) {
            return std::array{parseDbaseColumn(table, "name"), parseDbaseColumn(table, "scalerank"),
                              parseDbaseColumn(table, "pop_max")};
        });
    std::vector<std::tuple<double, double, std::size_t>> order;
    for (std::size_t row = 0; row < std::min(places.size(), names.size()); ++row)
        if (!places[row].empty() && !names[row].empty())
            order.emplace_back(plainNumber(ranks[row]).value_or(99), -plainNumber(people[row]).value_or(0), row);
    std::ranges::sort(order);
    std::vector<Landmark> towns;
    towns.reserve(order.size());
    for (const auto& [rank, size, row] : order)
        towns.push_back({names[row], places[row].front().front()});
    return towns;
}

} // namespace trunkline::io
