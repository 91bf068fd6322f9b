#include "core/io/geo/coordinate_text.h"

#include "core/io/geo/feature_collector.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace trunkline::io {
namespace {

/// Adds one point, or the several of a text that does not mark where each ends. Those have two numbers each or three,
/// whichever makes the line jump less.
bool addTuples(const std::vector<double>& numbers, Line& points) {
    const auto longestJump = [&](std::size_t stride) {
        double longest = numbers.size() % stride == 0 ? 0 : HUGE_VAL;
        for (std::size_t at = stride; at + 1 < numbers.size(); ++at)
            if (at % stride < 2)
                longest = std::max(longest, std::abs(numbers[at] - numbers[at - stride]));
        return longest;
    };
    const std::size_t stride = numbers.size() == 2 || longestJump(2) < longestJump(3) ? 2 : 3;
    // Whole numbers alone are the halves of numbers with decimal commas.
    if (numbers.size() % stride != 0 ||
        (numbers.size() > 3 && std::ranges::all_of(numbers, [](double each) { return each == std::floor(each); })))
        return false;
    for (std::size_t at = 0; at < numbers.size(); at += stride)
        points.push_back({numbers[at], numbers[at + 1]});
    checkPointLimit(points.size());
    return true;
}

} // namespace

std::optional<Line> pointsInText(std::string_view text) {
    const bool hasCommas = text.find(',') != std::string_view::npos;
    Line points;
    std::vector<double> numbers;
    bool afterComma = false;
    const char* const end = text.data() + text.size();
    for (const char* at = text.data(); at != end;) {
        const auto byte = static_cast<unsigned char>(*at);
        if (byte <= ' ' || byte == ',' || byte == ';' || byte == '+' || byte == 0xC2 || byte == 0xA0) { // U+00A0.
            afterComma = afterComma || byte == ',';
            ++at;
            continue;
        }
        if (hasCommas && !afterComma && !numbers.empty()) {
            if (!addTuples(numbers, points))
                return std::nullopt;
            numbers.clear();
        }
        const auto [next, error] = std::from_chars(at, end, numbers.emplace_back());
        if (error != std::errc() || (next != end && (*next == '.' || *next == '-')))
            return std::nullopt;
        checkPointLimit(numbers.size() / 3);
        at = next;
        afterComma = false;
    }
    return numbers.empty() || addTuples(numbers, points) ? std::optional(std::move(points)) : std::nullopt;
}

} // namespace trunkline::io
