#pragma once

#include "core/base/lines.h"
#include "core/io/geo/geo_features.h"

#include <functional>

namespace trunkline::io {

/// One feature as a reader found it, in the file's own coordinates.
struct RawFeature {
    std::string name;
    std::string key;
    std::string network;
    std::string startKey;
    std::string endKey;
    std::string status;
    std::optional<double> lengthKm;
    bool cited = false;
    bool isDuct = false;
    Line points;
    std::vector<Line> lines;
    std::vector<std::vector<Line>> polygons;
    Message fault; ///< Why its geometry cannot be used.

    /// Visits its points as one run, and then each line and ring.
    void forEachRun(const std::function<void(Line&)>& visit);
};

/// Finds a feature's name, id and ends among attributes that each publisher names in their own way.
class FeatureAttributes {
public:
    void add(std::string_view attribute, std::string_view value);
    /// Fills in what the feature still lacks.
    void applyTo(RawFeature& feature) const;

private:
    std::string first(std::initializer_list<std::string_view> attributes) const;

    std::map<std::string, std::string, std::less<>> values_;
};

/// Whether it is blank, or what a drawing program calls a feature that was never named.
bool isUnnamed(std::string_view name);

/// Throws InputError if a map has more points than the limit.
void checkPointLimit(std::size_t points);

Message coordinatesAreNotNumbers();

/// Checks what every reader finds in the same way, and says what it leaves out.
class FeatureCollector {
public:
    explicit FeatureCollector(std::stop_token stop) : stop_(std::move(stop)) {}

    /// Throws InputError beyond the limits, and when it is stopped.
    void add(RawFeature feature);
    /// The name, the networks' names and the reader's own notes go here.
    GeoFeatures& whole() { return whole_; }
    /// Throws InputError if the coordinates are not degrees.
    GeoFeatures finish(Message format);

private:
    std::string label(std::size_t feature) const;
    void checkDegrees();
    void keep(RawFeature& feature);

    std::stop_token stop_;
    std::vector<RawFeature> features_;
    std::size_t points_ = 0;
    GeoFeatures whole_;
};

} // namespace trunkline::io
