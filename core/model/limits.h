#pragma once

#include <cstddef>

/// Sizes well above real use, beyond which input is refused before it can exhaust time or memory.
namespace trunkline::limits {

inline constexpr std::size_t fileBytes = std::size_t{256} << 20;
inline constexpr std::size_t nesting = 64;
inline constexpr std::size_t elementsInList = 1'000'000;
inline constexpr std::size_t mapPoints = 20'000'000;
inline constexpr std::size_t routesInFlow = 32;
inline constexpr std::size_t groupsInRoute = 256;

} // namespace trunkline::limits
