#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>

namespace trunkline::io {

using KeyNumbers = std::unordered_map<std::string, int>;

/// A label as one line of valid text.
std::string tidyLabel(std::string_view label);

/// Gives out each name once.
class UniqueNames {
public:
    /// `wanted`, or else "wanted (2)", "wanted (3)" and so on.
    std::string take(const std::string& wanted);

private:
    std::unordered_set<std::string> taken_;
    KeyNumbers repeats_;
};

} // namespace trunkline::io
