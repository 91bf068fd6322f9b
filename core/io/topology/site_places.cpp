#include "core/io/topology/site_places.h"
#include "core/io/import/plausibility.h"
#include "core/model/globe.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace trunkline::io {
namespace {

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

/// Drops the places that cannot be on the globe, and says how many.
std::size_t dropOffGlobe(Places& places) {
    const std::size_t before = placedCount(places);
    for (std::optional<Point>& place : places)
        if (place && !isOnGlobe(*place))
            place.reset();
    return before - placedCount(places);
}

bool hasFractions(const Places& places) {
    return std::ranges::any_of(places, [](const auto& place) {
        return place && (place->x != std::floor(place->x) || place->y != std::floor(place->y));
    });
}

/// Real places do not all lie on whole degrees, nor in the sea between 0 and 1.
bool seemGrid(const Places& places, const std::vector<DuctSpan>& spans) {
    if (const std::optional<double> ratio = lengthRatio(places, spans, true); ratio && agreesWithLengths(*ratio))
        return false;
    return !hasFractions(places) || std::ranges::all_of(places, [](const auto& place) {
        return !place || std::max(std::abs(place->x), std::abs(place->y)) <= 1;
    });
}

bool placesSeemDegrees(const Places& places, const std::vector<DuctSpan>& spans) {
    std::vector<Point> points;
    for (const std::optional<Point>& place : places)
        if (place)
            points.push_back(*place);
    return seemDegrees(points, lengthRatio(places, spans, true));
}

/// A wrong guess at the positions matters where a duct is measured on them.
Severity severityOfGuess(const std::vector<DuctSpan>& spans) {
    const bool measured = std::ranges::any_of(spans, [](const DuctSpan& span) { return !span.lengthKm; });
    return measured || spans.empty() ? Severity::Warning : Severity::Note;
}

/// The longitudes and latitudes, or none if that is not what the file's numbers are.
Places placesOnGlobe(const Topology& topology, const std::vector<DuctSpan>& spans, Imported& result) {
    Places places = placesOf(topology, &TopologyNode::geographic);
    if (placedCount(places) == 0) {
        places = placesOf(topology, &TopologyNode::plane);
        const bool guessed = topology.planeUnit == PlaneUnit::Unstated;
        if (placedCount(places) == 0 || topology.planeUnit == PlaneUnit::Metres ||
            (guessed && !placesSeemDegrees(places, spans)))
            return Places(places.size());
        if (guessed)
            result.notes.push_back({severityOfGuess(spans), "assumed-degrees",
                                    msg("The nodes' x and y were read as longitude and latitude.")});
    }
    const Places given = places;
    const std::size_t impossible = dropOffGlobe(places);
    Ids offGlobe;
    for (std::size_t site = 0; site < places.size(); ++site)
        if (given[site] && !places[site])
            offGlobe.push_back(result.project.components[site].id);
    // SNDlib's text format and TopoHub put pixels under these names too.
    const bool grid = topology.mayBeGrid && seemGrid(given, spans);
    const bool drawing = grid || (impossible * 10 > placedCount(places) && (impossible > 1 || placedCount(places) < 2));
    noteAbout(result.notes, "off-globe", offGlobe,
              drawing ? msg("The positions were read as a drawing, as these sites have a latitude over 90 or a "
                            "longitude over 360. If it is a map, look for swapped coordinates: %1.")
                      : msg("These sites have a latitude over 90 or a longitude over 360, so their positions were "
                            "left out: %1."),
              Severity::Warning);
    if (grid && offGlobe.empty())
        result.notes.push_back({Severity::Warning, "grid",
                                msg("The positions look like a grid, not like longitudes and latitudes, and were read "
                                    "as a drawing.")});
    return drawing ? Places(places.size()) : places;
}

/// The plain x and y in kilometres, if they are the metres of a projected map; else none. Such a map has its origin
/// hundreds of kilometres away, as no drawing has.
Places placesOnMap(const Topology& topology, const std::vector<DuctSpan>& spans, Problems& notes) {
    Places places = placesOf(topology, &TopologyNode::plane);
    bool far = true;
    for (std::optional<Point>& place : places) {
        if (place) {
            place = Point{place->x / 1000, place->y / 1000};
            far = far && std::max(std::abs(place->x), std::abs(place->y)) > 100;
        }
    }
    const bool stated = topology.planeUnit == PlaneUnit::Metres;
    const std::optional<double> ratio = lengthRatio(places, spans, false);
    if (placedCount(places) == 0 || !(stated || far) ||
        (ratio && !agreesWithLengths(*ratio) && !suggestsMetres(*ratio)))
        return Places(places.size());
    notes.push_back({severityOfGuess(spans), "positions-in-metres",
                     msg("The nodes' x and y were read as metres on a projected map.")});
    return places;
}

/// Converts the lengths that have no unit, if the positions show them to be metres.
void convertMetres(const Places& places, bool degrees, std::vector<DuctSpan>& spans, Problems& notes) {
    std::vector<DuctSpan> bare = spans;
    std::erase_if(bare, [](const DuctSpan& span) { return span.unitStated; });
    if (!suggestsMetres(lengthRatio(places, bare, degrees).value_or(1)))
        return;
    for (DuctSpan& span : spans)
        if (span.lengthKm && !span.unitStated)
            *span.lengthKm /= 1000;
    notes.push_back({Severity::Warning, "lengths-in-metres",
                     msg("The lengths were read as metres, which agrees with the positions.")});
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

} // namespace

void placeSites(const Topology& topology, std::vector<DuctSpan>& spans, Imported& result) {
    assert(result.project.components.size() == topology.nodes.size());
    Coordinates coordinates = Coordinates::Degrees;
    Places places = placesOnGlobe(topology, spans, result);
    if (placedCount(places) == 0) {
        coordinates = Coordinates::Km;
        places = placesOnMap(topology, spans, result.notes);
    }
    convertMetres(places, coordinates == Coordinates::Degrees, spans, result.notes);
    if (placedCount(places) == 0) {
        coordinates = Coordinates::Pixels;
        places = placesInDrawing(topology);
    }
    if (placedCount(places) > 0)
        result.project.coordinates = coordinates;
    Ids unplaced;
    for (std::size_t site = 0; site < places.size(); ++site) {
        result.project.components[site].position = places[site];
        if (!places[site])
            unplaced.push_back(result.project.components[site].id);
    }
    noteAbout(result.notes, "no-position", unplaced,
              msg("Sites without a usable position are placed automatically: %1."));
}

} // namespace trunkline::io
