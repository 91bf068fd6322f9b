#include "core/io/import/plausibility.h"

#include "core/base/median.h"
#include "core/model/globe.h"
#include "core/network/lengths.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace trunkline::io {
namespace {

enum class Anomaly { TooLong, TooShort, OffShape, OffGlobe, AtNullIsland, NeverFails, OftenDown, TrafficIsDistance };

/// An element, and the two numbers that do not go together.
struct OddElement {
    std::string id;
    double value = 0;
    double expected = 0;
};

using Anomalies = std::map<Anomaly, std::vector<OddElement>>;

class AnomalySearch {
public:
    explicit AnomalySearch(const Project& project) : project_(project), ids_(project) {
        for (const Component& component : project.components) {
            checkLength(component);
            checkPosition(component);
            checkFailure(component);
        }
        checkTraffic();
    }

    Anomalies found;

private:
    /// The component, or for one without a position, its site.
    const Component* placeOf(const std::string& id) const {
        const int row = ids_.component(id);
        if (row < 0)
            return nullptr;
        const Component& place = project_.components[row];
        const int site = place.position || place.dependsOn.empty() ? row : ids_.component(place.dependsOn.front());
        return site < 0 ? nullptr : &project_.components[site];
    }

    std::optional<double> distance(const std::string& from, const std::string& to) const {
        return kmBetween(project_.coordinates, placeOf(from), placeOf(to));
    }

    void checkLength(const Component& link) {
        if (!link.lengthKm || link.ends.size() != 2)
            return;
        // Positions are often those of a town's centre, so a kilometre or two is no sign of anything.
        const std::optional<double> drawn =
            kmAlongShape(project_.coordinates, placeOf(link.ends[0]), link.shape, placeOf(link.ends[1]));
        const bool shaped = drawn && !link.shape.empty();
        if (drawn ? *link.lengthKm > 5 * *drawn + 2 : *link.lengthKm > farthestKm)
            found[shaped ? Anomaly::OffShape : Anomaly::TooLong].push_back(
                {link.id, *link.lengthKm, drawn.value_or(farthestKm)});
        else if (drawn && *link.lengthKm < 0.75 * *drawn - 1)
            found[shaped ? Anomaly::OffShape : Anomaly::TooShort].push_back({link.id, *link.lengthKm, *drawn});
    }

    void checkPosition(const Component& place) {
        if (!place.position || project_.coordinates != Coordinates::Degrees)
            return;
        if (!isOnGlobe(*place.position))
            found[Anomaly::OffGlobe].push_back({place.id});
        else if (*place.position == Point())
            found[Anomaly::AtNullIsland].push_back({place.id});
    }

    void checkFailure(const Component& component) {
        const double down = unavailability(component);
        if (component.kind == ComponentKind::Duct && down == 0)
            found[Anomaly::NeverFails].push_back({component.id});
        else if (down > 0.1)
            found[Anomaly::OftenDown].push_back({component.id, down});
    }

    /// A matrix of distances that says so nowhere.
    void checkTraffic() {
        std::vector<OddElement> alike;
        for (const Flow& flow : project_.flows) {
            const std::optional<double> straight = distance(flow.from, flow.to);
            if (straight && (flow.erlangs < 0.95 * *straight || flow.erlangs > 1.7 * *straight))
                return;
            if (straight)
                alike.push_back({flow.id, flow.erlangs, *straight});
        }
        if (alike.size() >= 3)
            found[Anomaly::TrafficIsDistance] = std::move(alike);
    }

    const Project& project_;
    IdIndex ids_;
};

std::pair<const char*, Message> warningOf(Anomaly anomaly, const OddElement& first) {
    switch (anomaly) {
    case Anomaly::TooLong:
        return {"too-long", msg("“%1” is %2 km long, and its ends are at most %3 km apart. Check the units of lengths "
                                "and coordinates. Far longer than the distance between their ends: %4.",
                                first.id, first.value, first.expected)};
    case Anomaly::TooShort:
        return {"too-short", msg("“%1” is %2 km long, and its ends are %3 km apart. Check the units of lengths and "
                                 "coordinates. Shorter than the distance between their ends: %4.",
                                 first.id, first.value, first.expected)};
    case Anomaly::OffShape:
        return {"off-shape", msg("“%1” is %2 km long, and its shape is %3 km. Check the units of lengths and "
                                 "coordinates. Far from the length of their shapes: %4.",
                                 first.id, first.value, first.expected)};
    case Anomaly::OffGlobe:
        return {"off-globe", msg("These have a latitude over 90° or a longitude over 360°: %1.")};
    case Anomaly::AtNullIsland:
        return {"at-origin", msg("These are at latitude 0 and longitude 0, which usually stands for no position: %1.")};
    case Anomaly::NeverFails:
        return {"never-fails", msg("These ducts never fail, for want of a length or of failure data: %1.")};
    case Anomaly::OftenDown:
        return {"often-down",
                msg("“%1” would be down %2 of the time. Check the units of the failure data of these: %3.", first.id,
                    percent(first.value))};
    case Anomaly::TrafficIsDistance:
        break;
    }
    return {"traffic-is-distance",
            msg("The erlangs of these flows follow the distance in km between their ends. Is it traffic? %1.")};
}

} // namespace

std::optional<double> positiveMedian(std::vector<double> values) {
    std::erase_if(values, [](double value) { return !(value > 0) || !std::isfinite(value); });
    return medianOf(std::move(values));
}

bool agreesWithLengths(double ratio) {
    return ratio > 0.5 && ratio < 4;
}

bool suggestsMetres(double ratio) {
    return ratio > 900 && ratio < 3000; // Ducts are typically 0.9 to 3 times as long as the straight line.
}

bool seemDegrees(std::span<const Point> points, std::optional<double> ratio) {
    if (!std::ranges::all_of(points, isOnGlobe))
        return false;
    if (ratio)
        return agreesWithLengths(*ratio) || suggestsMetres(*ratio);
    const auto away = [&](double Point::*axis) {
        return std::ranges::all_of(points, [&](const Point& point) { return point.*axis > 5; }) ||
               std::ranges::all_of(points, [&](const Point& point) { return point.*axis < -5; });
    };
    return (away(&Point::x) || away(&Point::y)) && std::ranges::any_of(points, [](const Point& point) {
               return point.x != std::floor(point.x) || point.y != std::floor(point.y);
           });
}

void warnOfImplausible(const Project& before, Imported& result) {
    Anomalies old = AnomalySearch(before).found;
    Anomalies now = AnomalySearch(result.project).found;
    for (auto& [anomaly, elements] : now) {
        std::set<std::pair<std::string, double>> known;
        for (const OddElement& element : old[anomaly])
            known.emplace(element.id, element.value);
        std::erase_if(elements, [&](const OddElement& element) { return known.contains({element.id, element.value}); });
        if (elements.empty())
            continue;
        Ids names;
        for (const OddElement& element : elements)
            names.push_back(element.id);
        auto [code, sentence] = warningOf(anomaly, elements.front());
        noteAbout(result.notes, code, names, std::move(sentence), Severity::Warning);
        std::ranges::rotate(result.notes, result.notes.end() - 1); // It matters more than what was assumed.
    }
}

} // namespace trunkline::io
