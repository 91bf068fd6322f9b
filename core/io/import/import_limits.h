#pragma once

#include "core/model/limits.h"
#include "core/model/problem.h"

/// The limits that only importers have.
namespace trunkline::limits {

inline constexpr std::size_t unzippedBytes = std::size_t{256} << 20;
inline constexpr std::size_t sheetsInWorkbook = 1000;
inline constexpr std::size_t rowsInSheet = 1'048'576;
inline constexpr std::size_t columnsInSheet = 16'384;
inline constexpr std::size_t cellsInFile = 10'000'000;
/// The tags and attributes of an XML text.
inline constexpr std::size_t xmlMarks = 30'000'000;
inline constexpr std::size_t gmlKeys = 10'000'000;
inline constexpr std::size_t topologyNodes = 100'000;
inline constexpr std::size_t topologyLinks = 500'000;
inline constexpr std::size_t networksInMap = 200;
/// In all the shapes of a project. At some 25 bytes each they stay well within limits::fileBytes.
inline constexpr std::size_t shapePoints = 6'000'000;
/// The ducts in the paths of all demands.
inline constexpr std::size_t stepsInPaths = 20'000'000;
/// The nodes that demands start from, times the nodes and links.
inline constexpr std::size_t routingWork = 500'000'000;

} // namespace trunkline::limits

namespace trunkline::io {

inline Message nestedTooDeep() {
    return msg("The file nests deeper than the limit of %1 levels.", limits::nesting);
}

inline InputError tooManyItems(std::size_t limit) {
    return {"too-many", msg("The file has more than the limit of %1 items.", limit)};
}

inline InputError tableTooLarge() {
    return {"too-many", msg("The table is beyond the limit of %1 rows, %2 columns or %3 cells.", limits::rowsInSheet,
                            limits::columnsInSheet, limits::cellsInFile)};
}

} // namespace trunkline::io
