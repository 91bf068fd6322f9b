#pragma once

#include "core/model/limits.h"

/// The limits that only importers have.
namespace trunkline::limits {

inline constexpr std::size_t unzippedBytes = std::size_t{512} << 20;
inline constexpr std::size_t sheetsInWorkbook = 1000;
inline constexpr std::size_t rowsInSheet = 1'048'576;
inline constexpr std::size_t columnsInSheet = 16'384;
inline constexpr std::size_t cellsInFile = 20'000'000;
/// Of XML, GML or SNDlib text: tags, keys or words.
inline constexpr std::size_t itemsInFile = 30'000'000;
inline constexpr std::size_t topologyNodes = 100'000;
inline constexpr std::size_t topologyLinks = 500'000;

} // namespace trunkline::limits
