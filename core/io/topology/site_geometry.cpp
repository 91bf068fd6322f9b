#include "core/io/topology/site_geometry.h"

#include "core/io/import/plausibility.h"
#include "core/model/dependencies.h"
#include "core/network/lengths.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace trunkline::io {
namespace {

/// The length given to the median duct of a file that has no scale at all.
constexpr double assumedDuctKm = 100;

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

std::optional<double> spanDistance(const Places& places, const DuctSpan& span, bool degrees) {
    assert(std::min(span.from, span.to) >= 0 && std::max(span.from, span.to) < std::ssize(places));
    if (!places[span.from] || !places[span.to])
        return std::nullopt;
    return distanceKm(degrees ? Coordinates::Degrees : Coordinates::Km, *places[span.from], *places[span.to]);
}

std::optional<double> lengthRatio(const Places& places, const std::vector<DuctSpan>& spans, bool degrees) {
    std::vector<double> ratios;
    for (const DuctSpan& span : spans)
        if (const double distance = spanDistance(places, span, degrees).value_or(0); span.lengthKm && distance > 1e-9)
            ratios.push_back(*span.lengthKm / distance);
    return positiveMedian(std::move(ratios));
}

std::vector<double> ductLengths(const std::vector<DuctSpan>& spans, const Ids& ductIds, Imported& result) {
    assert(ductIds.size() == spans.size());
    const bool degrees = result.project.coordinates == Coordinates::Degrees;
    Places places;
    for (const Component& site : result.project.components)
        places.push_back(site.position);
    const bool drawing = result.project.coordinates == Coordinates::Pixels;
    const double scale = drawing ? drawingScale(places, spans, result.notes) : 1;
    std::vector<double> lengths;
    Ids measured;
    for (std::size_t duct = 0; duct < spans.size(); ++duct) {
        const std::optional<double> distance = spanDistance(places, spans[duct], degrees);
        lengths.push_back(spans[duct].lengthKm.value_or(distance ? *distance * scale : -1));
        if (!drawing && distance && !spans[duct].lengthKm)
            measured.push_back(ductIds[duct]);
    }
    noteAbout(result.notes, "great-circle", measured,
              msg("Ducts without a length got the distance between their ends: %1."), Severity::Warning);

    const double typical = positiveMedian(lengths).value_or(assumedDuctKm);
    const Places estimates = withEstimates(places, spans, degrees);
    Ids guessed;
    for (std::size_t duct = 0; duct < spans.size(); ++duct) {
        if (lengths[duct] < 0) {
            // A site with one neighbour is estimated to lie on top of it, so its duct gets the typical length.
            const double estimate = spanDistance(estimates, spans[duct], degrees).value_or(0) * scale;
            lengths[duct] = estimate > typical / 100 ? estimate : typical;
            guessed.push_back(ductIds[duct]);
        }
        if (!spans[duct].lengthKm)
            lengths[duct] = toTheMetre(lengths[duct]);
    }
    noteAbout(result.notes, "assumed-length", guessed,
              msg("Ducts to a site without a position got a length from its neighbours' positions, or else %1 km: %2.",
                  typical),
              Severity::Warning);
    return lengths;
}

} // namespace trunkline::io
