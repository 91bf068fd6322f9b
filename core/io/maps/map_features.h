#pragma once

#include "core/base/lines.h"
#include "core/findings/layer_colours.h"
#include "core/model/problem.h"
#include "core/model/project.h"

namespace trunkline::io {

/// One point or line of an exported map.
struct MapFeature {
    std::string name;
    /// One part of one point, or else the parts of a line, which is cut where it crosses the date line. Longitudes are
    /// from -180 to 180.
    std::vector<Line> parts;
    std::vector<std::pair<std::string, std::variant<double, std::string>>> properties;
    std::optional<Rgb> colour;

    bool isPoint() const { return parts.front().size() == 1; }
};

struct FeatureMap {
    std::string name;
    std::vector<MapFeature> features;
    Problems warnings; ///< Of what has no place, and is left out.
};

/// Throws InputError unless the coordinates are degrees.
void requireDegrees(const Project& project);

/// What is on the ground: the sites, each naming its equipment, and the links that follow no others, each naming those
/// that it carries. Without links, the trunk groups. Throws InputError if nothing has a place in degrees.
FeatureMap networkFeatures(const Project& project);

/// The elements and stretches that the layer gives a value or a mark, in its colours. Throws likewise.
FeatureMap layerFeatures(const Project& project, const MapLayer& layer, const Language& language);

} // namespace trunkline::io
