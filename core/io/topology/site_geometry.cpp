#include "core/io/topology/site_geometry.h"

#include "core/model/dependencies.h"
#include "core/network/lengths.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace trunkline::io {
namespace {

using Places = std::vector<std::optional<Point>>;

/// The length given to the median duct of a file that has no scale at all.
constexpr double assumedDuctKm = 100;

/// The median of the positive values.
std::optional<double> positiveMedian(std::vector<double> values) {
    std::erase_if(values, [](double value) { return !(value > 0) || !std::isfinite(value); });
    if (values.empty())
        return std::nullopt;
    const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
    std::ranges::nth_element(values, middle);
    return *middle;
}

/// In km for degrees, and otherwise in the drawing's unit.
std::optional<double> spanDistance(const Places& places, const DuctSpan& span, bool degrees) {
    assert(std::min(span.from, span.to) >= 0 && std::max(span.from, span.to) < std::ssize(places));
    if (!places[span.from] || !places[span.to])
        return std::nullopt;
    return distanceKm(degrees ? Coordinates::Degrees : Coordinates::Km, *places[span.from], *places[span.to]);
}

/// How many times longer than the straight line the file's lengths typically are.
std::optional<double> lengthRatio(const Places& places, const std::vector<DuctSpan>& spans, bool degrees) {
    std::vector<double> ratios;
    for (const DuctSpan& span : spans)
        if (const double distance = spanDistance(places, span, degrees).value_or(0); span.lengthKm && distance > 1e-9)
            ratios.push_back(*span.lengthKm / distance);
    return positiveMedian(std::move(ratios));
}

std::size_t placedCount(const Places& places) {
    return static_cast<std::size_t>(std::ranges::count_if(places, [](const auto& place) { return place.has_value(); }));
}

/// Programs put every node at one point when they have no positions.
void dropIfCoincident(Places& places) {
    const auto first = std::ranges::find_if(places, [](const auto& place) { return place.has_value(); });
    if (placedCount(places) > 1 &&
        std::ranges::all_of(places, [&](const auto& place) { return !place || place == *first; }))
        std::ranges::fill(places, std::nullopt);
}

Places placesOf(const Topology& topology, std::optional<Point> TopologyNode::*member) {
    Places places;
    for (const TopologyNode& node : topology.nodes)
        places.push_back(node.*member);
    dropIfCoincident(places);
    return places;
}

/// Drops the places that cannot be on the globe, and says how many. Some maps of the Pacific count longitude to 360.
std::size_t dropOffGlobe(Places& places) {
    const std::size_t before = placedCount(places);
    for (std::optional<Point>& place : places)
        if (place && (std::abs(place->x) > 360 || std::abs(place->y) > 90))
            place.reset();
    return before - placedCount(places);
}

/// Ducts are typically 0.9 to 3 times as long as the straight line, so a thousand times that means metres.
bool suggestsMetres(double ratio) {
    return ratio > 900 && ratio < 3000;
}

/// Whether plain x and y are longitude and latitude. If the file has lengths, they must agree with the great-circle
/// distances. Otherwise the positions must have fractions and lie away from the origin, unlike an automatic layout.
bool seemDegrees(Places places, const std::vector<DuctSpan>& spans) {
    if (dropOffGlobe(places) > 0)
        return false;
    if (const std::optional<double> ratio = lengthRatio(places, spans, true))
        return (*ratio > 0.5 && *ratio < 4) || suggestsMetres(*ratio);
    std::erase(places, std::nullopt);
    const auto away = [&](double Point::*axis) {
        return std::ranges::all_of(places, [&](const auto& place) { return (*place).*axis > 5; }) ||
               std::ranges::all_of(places, [&](const auto& place) { return (*place).*axis < -5; });
    };
    return (away(&Point::x) || away(&Point::y)) &&
           std::ranges::any_of(places, [](const auto& place) { return place->x != std::floor(place->x); });
}

/// The longitudes and latitudes, or none if that is not what the file's numbers are.
Places placesOnGlobe(const Topology& topology, const std::vector<DuctSpan>& spans, Problems& notes) {
    Places places = placesOf(topology, &TopologyNode::geographic);
    if (placedCount(places) == 0) {
        places = placesOf(topology, &TopologyNode::plane);
        if (placedCount(places) == 0 || !(topology.planeIsDegrees || seemDegrees(places, spans)))
            return Places(places.size());
        notes.push_back(
            {Severity::Note, "assumed-degrees", msg("The nodes' x and y were read as longitude and latitude.")});
    }
    // SNDlib's text format and TopoHub put pixels under these names too.
    const std::size_t impossible = dropOffGlobe(places);
    return impossible * 10 > placedCount(places) ? Places(places.size()) : places;
}

Places placesInDrawing(const Topology& topology) {
    Places places = placesOf(topology, &TopologyNode::drawn);
    if (placedCount(places) > 0)
        return places;
    places = placesOf(topology, &TopologyNode::plane);
    for (std::optional<Point>& place : places)
        if (place)
            place->y = 0 - place->y;
    return placedCount(places) > 0 ? places : placesOf(topology, &TopologyNode::geographic);
}

/// Puts each site without a position at the mean of its neighbours, on the globe or in the plane.
Places withEstimates(const Places& known, const std::vector<DuctSpan>& spans, bool degrees) {
    std::vector<std::vector<int>> neighbours(known.size());
    for (const DuctSpan& span : spans) {
        neighbours[span.from].push_back(span.to);
        neighbours[span.to].push_back(span.from);
    }
    Places places = known;
    for (int sweep = 0; sweep < 200; ++sweep) {
        for (std::size_t site = 0; site < known.size(); ++site) {
            if (known[site])
                continue;
            Point mean;
            int count = 0;
            for (const int other : neighbours[site]) {
                if (!places[other])
                    continue;
                const double across = places[other]->x - mean.x;
                ++count;
                mean.x += (degrees ? std::remainder(across, 360) : across) / count;
                mean.y += (places[other]->y - mean.y) / count;
            }
            if (count > 0)
                places[site] = mean;
        }
    }
    return places;
}

/// The kilometres in one unit of a drawing.
double drawingScale(const Places& places, const std::vector<DuctSpan>& spans, Problems& notes) {
    std::vector<double> distances;
    for (const DuctSpan& span : spans)
        if (!span.lengthKm)
            distances.push_back(spanDistance(places, span, false).value_or(0));
    const std::optional<double> typical = positiveMedian(std::move(distances));
    if (!typical)
        return 1;
    const std::optional<double> ratio = lengthRatio(places, spans, false);
    const double scale = ratio.value_or(assumedDuctKm / std::max(*typical, 1e-9));
    notes.push_back(
        {Severity::Warning, "assumed-scale",
         msg("The positions are a drawing without a scale. Ducts without a length were measured on it at %1 "
             "km a unit; correct them before trusting their failure rates.",
             scale)});
    return scale;
}

} // namespace

void placeSites(const Topology& topology, std::vector<DuctSpan>& spans, Imported& result) {
    assert(result.project.components.size() == topology.nodes.size());
    Places places = placesOnGlobe(topology, spans, result.notes);
    if (suggestsMetres(lengthRatio(places, spans, true).value_or(1))) {
        for (DuctSpan& span : spans)
            if (span.lengthKm)
                *span.lengthKm /= 1000;
        result.notes.push_back({Severity::Note, "lengths-in-metres",
                                msg("The lengths were read as metres, which agrees with the positions.")});
    }
    if (placedCount(places) > 0) {
        result.project.coordinates = Coordinates::Degrees;
    } else if (Places drawn = placesInDrawing(topology); placedCount(drawn) > 0) {
        result.project.coordinates = Coordinates::Pixels;
        places = std::move(drawn);
    }
    Ids unplaced;
    for (std::size_t site = 0; site < places.size(); ++site) {
        result.project.components[site].position = places[site];
        if (!places[site])
            unplaced.push_back(result.project.components[site].id);
    }
    noteAbout(result.notes, "no-position", unplaced,
              msg("Sites without a usable position are placed automatically: %1."));
}

std::vector<double> ductLengths(const std::vector<DuctSpan>& spans, const Ids& ductIds, Imported& result) {
    assert(ductIds.size() == spans.size());
    const bool degrees = result.project.coordinates == Coordinates::Degrees;
    Places places;
    for (const Component& site : result.project.components)
        places.push_back(site.position);
    const double scale = degrees ? 1 : drawingScale(places, spans, result.notes);
    std::vector<double> lengths;
    Ids measured;
    for (std::size_t duct = 0; duct < spans.size(); ++duct) {
        const std::optional<double> distance = spanDistance(places, spans[duct], degrees);
        lengths.push_back(spans[duct].lengthKm.value_or(distance ? *distance * scale : -1));
        if (degrees && distance && !spans[duct].lengthKm)
            measured.push_back(ductIds[duct]);
    }
    noteAbout(result.notes, "great-circle", measured, msg("Ducts without a length got the great-circle distance: %1."));

    const double typical = positiveMedian(lengths).value_or(assumedDuctKm);
    const Places estimates = withEstimates(places, spans, degrees);
    Ids guessed;
    Ids empty;
    for (std::size_t duct = 0; duct < spans.size(); ++duct) {
        if (lengths[duct] < 0) {
            // A site with one neighbour is estimated to lie on top of it, so its duct gets the typical length.
            const double estimate = spanDistance(estimates, spans[duct], degrees).value_or(0) * scale;
            lengths[duct] = estimate > typical / 100 ? estimate : typical;
            guessed.push_back(ductIds[duct]);
        }
        if (!spans[duct].lengthKm)
            lengths[duct] = std::round(lengths[duct] * 1000) / 1000;
        if (lengths[duct] == 0)
            empty.push_back(ductIds[duct]);
    }
    noteAbout(result.notes, "assumed-length", guessed,
              msg("Ducts to a site without a position got a length from its neighbours' positions, or else %1 km: %2.",
                  typical),
              Severity::Warning);
    noteAbout(result.notes, "zero-length", empty, msg("Ducts of no length are never cut: %1."));
    return lengths;
}

} // namespace trunkline::io
