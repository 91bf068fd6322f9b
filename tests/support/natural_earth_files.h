#pragma once

#include "core/io/basemap/shapefile.h"
#include "core/io/files.h"

#include <bit>
#include <cstdint>

/// Writes small synthetic files in the forms of Natural Earth's.
namespace trunkline::testing {

inline std::string bytesOfWhole(std::uint64_t value, std::size_t size, bool bigEndian = false) {
    std::string bytes(size, '\0');
    for (std::size_t index = 0; index < size; ++index)
        bytes[bigEndian ? size - 1 - index : index] = static_cast<char>(value >> (8 * index));
    return bytes;
}

/// The .shp and the .shx file. Type 1 is points, 3 lines and 5 polygons. There are gaps between the records.
inline std::pair<std::string, std::string> shapefileBytes(int type, const std::vector<io::ShapeParts>& records) {
    std::string body;
    std::string index;
    for (const io::ShapeParts& parts : records) {
        std::string starts;
        std::string points;
        for (const std::vector<Point>& part : parts) {
            starts += bytesOfWhole(points.size() / 16, 4);
            for (const Point point : part)
                for (const double number : {point.x, point.y})
                    points += bytesOfWhole(std::bit_cast<std::uint64_t>(number), 8);
        }
        std::string record = bytesOfWhole(parts.empty() ? 0 : type, 4);
        if (type != 1 && !parts.empty())
            record +=
                std::string(32, '\0') + bytesOfWhole(parts.size(), 4) + bytesOfWhole(points.size() / 16, 4) + starts;
        record += points;
        body += "left over.";
        index += bytesOfWhole(50 + body.size() / 2, 4, true) + bytesOfWhole(record.size() / 2, 4, true);
        body += bytesOfWhole(1, 4, true) + bytesOfWhole(record.size() / 2, 4, true) + record;
    }
    const auto withHeader = [&](const std::string& rest) {
        return bytesOfWhole(9994, 4, true) + std::string(20, '\0') + bytesOfWhole(50 + rest.size() / 2, 4, true) +
               bytesOfWhole(1000, 4) + bytesOfWhole(type, 4) + std::string(64, '\0') + rest;
    };
    return {withHeader(body), withHeader(index)};
}

inline void writeShapefile(const std::string& stem, int type, const std::vector<io::ShapeParts>& records) {
    const auto [shapes, index] = shapefileBytes(type, records);
    io::writeFileAtomically(stem + ".shp", shapes);
    io::writeFileAtomically(stem + ".shx", index);
}

/// The first row names the columns.
inline std::string dbaseBytes(const std::vector<Ids>& rows) {
    constexpr std::size_t width = 20;
    const std::size_t columns = rows.front().size();
    std::string bytes = bytesOfWhole(3, 4) + bytesOfWhole(rows.size() - 1, 4) + bytesOfWhole(33 + 32 * columns, 2) +
                        bytesOfWhole(1 + width * columns, 2) + std::string(20, '\0');
    for (const std::string& name : rows.front())
        bytes += name + std::string(11 - name.size(), '\0') + 'C' + bytesOfWhole(0, 4) + bytesOfWhole(width, 8) +
                 bytesOfWhole(0, 8);
    bytes += '\r';
    for (std::size_t row = 1; row < rows.size(); ++row) {
        bytes += ' ';
        for (const std::string& cell : rows[row])
            bytes += cell + std::string(width - cell.size(), ' ');
    }
    return bytes;
}

/// An island from 176 degrees east to 176 west and from 4 south to 4 north, cut at the date line. It has a lake
/// around (178, 2), a border along 1 degree south, and three towns.
inline void writeIslandMap(const std::filesystem::path& folder) {
    const auto ring = [](double west, double south, double east, double north) {
        return std::vector<Point>{{west, south}, {west, north}, {east, north}, {east, south}, {west, south}};
    };
    for (const std::string scale : {"110m", "50m", "10m"}) {
        create_directories(folder / scale);
        const std::string stem = (folder / scale / ("ne_" + scale + "_")).string();
        writeShapefile(stem + "land", 5,
                       {{ring(176, -4, 180, 4), ring(178.5, 1.5, 177.5, 2.5)}, {ring(-180, -4, -176, 4)}});
        writeShapefile(stem + "admin_0_boundary_lines_land", 3, {{std::vector<Point>{{176, -1}, {180, -1}}}});
    }
    const std::string stem = (folder / "10m" / "ne_10m_populated_places_simple").string();
    const auto at = [](double x, double y) { return io::ShapeParts{std::vector{Point{x, y}}}; };
    writeShapefile(stem, 1, {at(-178.02, -2), at(-178, -2), at(177, -3)});
    io::writeFileAtomically(stem + ".dbf", dbaseBytes({{"scalerank", "name", "pop_max"},
                                                       {"8", "Suburb", "900"},
                                                       {"2", "S\xE3o Tom\xE9", "50000"},
                                                       {"8", "West", "7000"}}));
}

} // namespace trunkline::testing
