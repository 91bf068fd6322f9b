#pragma once

#include <algorithm>
#include <optional>
#include <vector>

namespace trunkline {

/// The upper of the two middle values, if their count is even. Empty without any.
inline std::optional<double> medianOf(std::vector<double> values) {
    if (values.empty())
        return std::nullopt;
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

} // namespace trunkline
