#include "core/io/basemap/shapefile.h"

#include "core/base/unicode.h"
#include "core/io/text/code_pages.h"
#include "core/model/problem.h"

#include <bit>
#include <cmath>
#include <cstdint>

namespace trunkline::io {
namespace {

InputError damagedAt(std::size_t offset) {
    return {"bad-shapefile", msg("It is damaged or cut short at byte %1.", offset)};
}

/// A part of a file, in which every read is checked.
struct Block {
    std::string_view bytes;
    std::size_t start = 0; ///< In the file.

    Block part(std::uint64_t offset, std::uint64_t size) const {
        if (offset > bytes.size() || size > bytes.size() - offset)
            throw damagedAt(start + bytes.size());
        return {bytes.substr(offset, size), start + offset};
    }

    std::uint64_t whole(std::uint64_t offset, std::size_t size, std::endian order = std::endian::little) const {
        const std::string_view digits = part(offset, size).bytes;
        std::uint64_t value = 0;
        for (std::size_t index = 0; index < size; ++index)
            value =
                value << 8 | static_cast<unsigned char>(digits[order == std::endian::big ? index : size - 1 - index]);
        return value;
    }

    Point point(std::uint64_t offset) const {
        const Point read{std::bit_cast<double>(whole(offset, 8)), std::bit_cast<double>(whole(offset + 8, 8))};
        if (!std::isfinite(read.x) || !std::isfinite(read.y))
            throw damagedAt(start + offset);
        return read;
    }
};

ShapeParts partsOfRecord(const Block& record) {
    enum Type : std::uint8_t { Null = 0, OnePoint = 1, PolyLine = 3, Rings = 5 };
    const std::uint64_t type = record.whole(0, 4);
    if (type == Null)
        return {};
    if (type == OnePoint)
        return {std::vector{record.point(4)}};
    if (type != PolyLine && type != Rings)
        throw damagedAt(record.start);
    const std::uint64_t partCount = record.whole(36, 4);
    const std::uint64_t pointCount = record.whole(40, 4);
    const Block starts = record.part(44, 4 * partCount);
    const Block points = record.part(44 + 4 * partCount, 16 * pointCount);
    ShapeParts parts;
    for (std::uint64_t part = 0; part < partCount; ++part) {
        const std::uint64_t first = starts.whole(4 * part, 4);
        const std::uint64_t end = part + 1 < partCount ? starts.whole(4 * part + 4, 4) : pointCount;
        if (first >= end || end > pointCount)
            throw damagedAt(starts.start + 4 * part);
        std::vector<Point>& line = parts.emplace_back();
        line.reserve(end - first);
        for (std::uint64_t index = first; index < end; ++index)
            line.push_back(points.point(16 * index));
    }
    return parts;
}

/// Natural Earth's older tables are in Windows-1252, and its newer ones in UTF-8.
std::string dbaseText(std::string_view cell) {
    cell = cell.substr(0, cell.find('\0'));
    cell.remove_prefix(std::min(cell.find_first_not_of(' '), cell.size()));
    cell = cell.substr(0, cell.find_last_not_of(' ') + 1);
    return isUtf8(cell) ? std::string(cell) : recode(cell, "WINDOWS-1252").value_or(validUtf8(cell));
}

} // namespace

std::vector<ShapeParts> parseShapefile(std::string_view bytes, std::string_view index) {
    constexpr std::uint64_t fileCode = 9994;
    constexpr std::uint64_t headerBytes = 100;
    const Block file{bytes};
    if (file.whole(0, 4, std::endian::big) != fileCode)
        throw damagedAt(0);
    // Offsets and lengths are counted in words of 16 bits.
    const auto bytesAt = [](const Block& block, std::uint64_t at) { return 2 * block.whole(at, 4, std::endian::big); };
    const Block entries{index};
    if (index.size() < headerBytes || index.size() % 8 != headerBytes % 8 || bytesAt(entries, 24) != index.size())
        throw InputError("bad-shapefile", msg("Its index, the .shx file, is damaged or cut short."));
    std::vector<ShapeParts> records;
    std::uint64_t read = 0;
    for (std::uint64_t entry = headerBytes; entry < index.size(); entry += 8) {
        const Block record = file.part(bytesAt(entries, entry) + 8, bytesAt(entries, entry + 4));
        read += record.bytes.size();
        if (read > bytes.size()) // Records that overlap could fill any memory.
            throw damagedAt(record.start);
        records.push_back(partsOfRecord(record));
    }
    return records;
}

std::vector<std::string> parseDbaseColumn(std::string_view bytes, std::string_view name) {
    constexpr std::uint64_t descriptorBytes = 32;
    constexpr char endOfColumns = '\r';
    const Block file{bytes};
    const Block header = file.part(0, file.whole(8, 2));
    const std::uint64_t count = header.whole(4, 4);
    const std::uint64_t recordBytes = header.whole(10, 2);
    const Block records = file.part(header.bytes.size(), count * recordBytes);
    std::uint64_t offset = 1; // A record starts with its mark of deletion.
    for (std::uint64_t at = descriptorBytes; header.part(at, 1).bytes[0] != endOfColumns; at += descriptorBytes) {
        const std::uint64_t width = header.whole(at + 16, 1);
        if (offset + width > recordBytes)
            throw damagedAt(at);
        if (dbaseText(header.part(at, 11).bytes) == name) {
            std::vector<std::string> cells;
            cells.reserve(count);
            for (std::uint64_t record = 0; record < count; ++record)
                cells.push_back(dbaseText(records.part(record * recordBytes + offset, width).bytes));
            return cells;
        }
        offset += width;
    }
    throw InputError("bad-shapefile", msg("It has no column “%1”.", std::string(name)));
}

} // namespace trunkline::io
