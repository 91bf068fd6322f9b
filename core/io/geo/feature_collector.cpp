#include "core/io/geo/feature_collector.h"

#include "core/io/import/import_limits.h"
#include "core/io/import/import_stop.h"
#include "core/io/import/imported.h"
#include "core/io/import/plausibility.h"
#include "core/io/text/words.h"
#include "core/io/topology/topology_names.h"
#include "core/model/globe.h"

#include <cmath>

namespace trunkline::io {
namespace {

template <typename Test>
std::optional<Point> firstPointThat(RawFeature& feature, const Test& test) {
    std::optional<Point> found;
    feature.forEachRun([&](const Line& run) {
        if (const auto point = std::ranges::find_if(run, test); !found && point != run.end())
            found = *point;
    });
    return found;
}

std::optional<Point> pointOffGlobe(RawFeature& feature) {
    return firstPointThat(feature, [](Point point) { return !isOnGlobe(point); });
}

Message pointText(Point point) {
    return msg("%1; %2", Number{point.x, NumberFormat::Exact}, Number{point.y, NumberFormat::Exact});
}

/// The parts of a route between two named ends as one line, each put on at the nearer end. Nothing if they leave gaps
/// of over a tenth of their length, and so are no single route.
std::optional<Line> stitched(std::vector<Line> parts) {
    constexpr std::size_t mostCompared = 500;
    std::ranges::reverse(parts);
    Line whole = std::move(parts.back());
    parts.pop_back();
    double gaps = 0;
    while (!parts.empty()) {
        std::tuple<double, std::size_t, bool, bool> best{HUGE_VAL, 0, false, false};
        for (std::size_t part = parts.size() - std::min(parts.size(), mostCompared); part < parts.size(); ++part)
            for (const bool atFront : {false, true})
                for (const bool turned : {false, true})
                    best = std::min(best, {segmentKm(atFront ? whole.front() : whole.back(),
                                                     turned ? parts[part].back() : parts[part].front(), true),
                                           part, atFront, turned});
        const auto [gap, part, atFront, turned] = best;
        gaps += gap;
        if (turned != atFront)
            std::ranges::reverse(parts[part]);
        whole.insert(atFront ? whole.begin() : whole.end(), parts[part].begin(), parts[part].end());
        parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(part));
    }
    return gaps <= lineKm(whole, true) / 10 ? std::optional(std::move(whole)) : std::nullopt;
}

} // namespace

void RawFeature::forEachRun(const std::function<void(Line&)>& visit) {
    visit(points);
    for (Line& line : lines)
        visit(line);
    for (std::vector<Line>& rings : polygons)
        for (Line& ring : rings)
            visit(ring);
}

void checkPointLimit(std::size_t points) {
    if (points > limits::mapPoints)
        throw InputError("too-many", msg("The map has more than the limit of %1 points. Simplify its lines in a GIS, "
                                         "or import a part of it.",
                                         limits::mapPoints));
}

Message coordinatesAreNotNumbers() {
    return msg("its coordinates are not pairs of numbers");
}

void FeatureCollector::add(RawFeature feature) {
    heedStop(stop_);
    feature.forEachRun([&](const Line& run) { points_ += run.size(); });
    checkPointLimit(points_);
    if (features_.size() == limits::elementsInList)
        throw tooManyItems(limits::elementsInList);
    feature.name = isUnnamed(feature.name) ? std::string() : tidyLabel(feature.name);
    if (feature.fault.empty() && firstPointThat(feature, [](Point point) { return !std::isfinite(point.x + point.y); }))
        feature.fault = coordinatesAreNotNumbers();
    features_.push_back(std::move(feature));
}

/// Its name, or else its id, or else its number in the file.
std::string FeatureCollector::label(std::size_t feature) const {
    const RawFeature& raw = features_[feature];
    return !raw.name.empty() ? raw.name : !raw.key.empty() ? tidyLabel(raw.key) : "#" + std::to_string(feature + 1);
}

/// A few points off the globe are faults of their features. Many show that the whole file is written otherwise.
void FeatureCollector::checkDegrees() {
    std::vector<std::size_t> off;
    std::size_t drawn = 0;
    bool fitsSwapped = true;
    for (std::size_t at = 0; at < features_.size(); ++at) {
        RawFeature& feature = features_[at];
        if (!feature.fault.empty() || !firstPointThat(feature, [](Point) { return true; }))
            continue;
        ++drawn;
        if (pointOffGlobe(feature))
            off.push_back(at);
        fitsSwapped = fitsSwapped && !firstPointThat(feature, [](Point point) {
                          return !isOnGlobe({point.y, point.x});
                      });
    }
    const auto isMostlyOff = [&](std::size_t at, const auto& isOff) {
        std::ptrdiff_t balance = 0;
        features_[at].forEachRun(
            [&](const Line& run) { balance += 2 * std::ranges::count_if(run, isOff) - std::ssize(run); });
        return balance > 0;
    };
    const auto mostlyOff = std::ranges::count_if(
        off, [&](std::size_t at) { return isMostlyOff(at, [](Point point) { return !isOnGlobe(point); }); });
    if (2 * static_cast<std::size_t>(mostlyOff) <= drawn) {
        for (const std::size_t at : off)
            features_[at].fault = msg("its point %1 is off the globe", pointText(*pointOffGlobe(features_[at])));
        return;
    }
    const Message example = pointText(*pointOffGlobe(features_[off.front()]));
    if (!fitsSwapped)
        throw InputError("unknown-projection",
                         msg("“%1” is at %2, which is no longitude and latitude, and the file names no projection. "
                             "Export it from a GIS in WGS 84 (EPSG:4326), or keep a shapefile's .prj file beside it.",
                             label(off.front()), example));
    whole_.notes.push_back({Severity::Warning, "swapped-degrees",
                            msg("“%1” is at %2, so the whole file was read as latitude first and longitude second.",
                                label(off.front()), example)});
    for (RawFeature& feature : features_)
        feature.forEachRun([](Line& run) {
            for (Point& point : run)
                std::swap(point.x, point.y);
        });
}

void FeatureCollector::keep(RawFeature& feature) {
    feature.forEachRun([](Line& run) {
        for (Point& point : run)
            if (std::abs(point.x) > 180)
                point.x = wrappedLongitude(point.x);
    });
    for (const Point point : feature.points)
        whole_.points.push_back({feature.name, point, feature.key, feature.network, feature.cited});
    for (std::vector<Line>& rings : feature.polygons)
        whole_.polygons.push_back({feature.name, std::move(rings)});
    if (feature.lines.size() > 1 && !(feature.startKey.empty() && feature.endKey.empty())) {
        if (std::optional<Line> route = stitched(feature.lines))
            feature.lines = {std::move(*route)};
        else
            feature.startKey = feature.endKey = {};
    }
    for (Line& line : feature.lines)
        whole_.lines.push_back({feature.name, std::move(line), feature.startKey, feature.endKey, feature.lengthKm,
                                feature.network, feature.isDuct});
}

GeoFeatures FeatureCollector::finish(Message format) {
    constexpr std::size_t mostFaultsTold = 20;
    checkDegrees();
    Ids blank;
    Ids unbuilt;
    Ids moreBroken;
    std::size_t faults = 0;
    for (std::size_t at = 0; at < features_.size(); ++at) {
        heedStop(stop_);
        RawFeature& feature = features_[at];
        const bool hasEnds = !feature.startKey.empty() && !feature.endKey.empty();
        const bool dotted = std::ranges::count(feature.lines, 1U, &Line::size) > 0;
        std::erase_if(feature.lines, [](const Line& line) { return line.size() < 2; });
        const bool drawn = firstPointThat(feature, [](Point) { return true; }).has_value();
        if (feature.fault.empty() && dotted && !drawn && !hasEnds)
            feature.fault = msg("its line has only one point");
        if (!feature.fault.empty()) {
            if (++faults > mostFaultsTold)
                moreBroken.push_back(label(at));
            else
                whole_.notes.push_back(
                    {Severity::Warning, "broken-geometry", msg("“%1” was left out: %2.", label(at), feature.fault)});
            continue;
        }
        if (!drawn && hasEnds) {
            feature.lines.emplace_back();
        } else if (!drawn && !feature.key.empty() && !feature.network.empty()) {
            whole_.unplaced.push_back({feature.name, {}, feature.key, feature.network});
        } else if (!drawn) {
            blank.push_back(label(at));
        }
        if (!feature.cited && isOneOf(folded(feature.status), {"proposed", "planned", "underconstruction",
                                                               "decommissioned", "inactive", "abandoned"}))
            unbuilt.push_back(label(at));
        keep(feature);
    }
    noteAbout(whole_.notes, "broken-geometry", moreBroken,
              msg("These have broken geometry too, and were left out: %1."), Severity::Warning);
    noteAbout(whole_.notes, "no-geometry", blank, msg("These have no geometry, and were left out: %1."),
              Severity::Warning);
    noteAbout(whole_.notes, "not-in-service", unbuilt,
              msg("The file says that these are not in service, but they were read like the rest: %1."),
              Severity::Warning);
    whole_.name = tidyLabel(whole_.name);
    whole_.format = std::move(format);
    return std::move(whole_);
}

} // namespace trunkline::io
