#pragma once

#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace trunkline {

using Ids = std::vector<std::string>;
using IdLists = std::vector<Ids>;
using Numbers = std::vector<double>;
/// A number for each of some ids, in file order.
using Shares = std::vector<std::pair<std::string, double>>;
/// Keys that this version does not know, each with its JSON text, kept so that they survive a load and save.
using UnknownKeys = std::vector<std::pair<std::string, std::string>>;
/// In UnknownKeys, stands between a group such as the study's "thresholds" and a key inside that group.
inline constexpr char nestedKeyMark = '\x1F';

struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

/// Failure data in one of three forms: an unavailability, a time to failure, or rates in FIT.
struct Failure {
    std::optional<double> unavailability;
    std::optional<double> mttfHours;
    std::optional<double> fit; ///< Failures in 1e9 hours.
    std::optional<double> fitPerKm;
    std::optional<double> mttrHours;
    UnknownKeys unknown;
    bool operator==(const Failure&) const = default;
};

/// Circuits of a trunk group that are lost together.
struct Bundle {
    int circuits = 0;
    Ids via; ///< Components, or connections. Where both have the id, it means the component.
    UnknownKeys unknown;
    bool operator==(const Bundle&) const = default;
};

using Bundles = std::vector<Bundle>;

/// The content of any field. Empty means "not given"; a choice is its key, and an integer is a double.
using Value =
    std::variant<std::monostate, bool, double, std::string, Ids, IdLists, Numbers, Shares, Point, Failure, Bundles>;

} // namespace trunkline
