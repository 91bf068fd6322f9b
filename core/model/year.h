#pragma once

namespace trunkline {

inline constexpr double hoursInYear = 8760;
inline constexpr double minutesInYear = 60 * hoursInYear;

} // namespace trunkline
