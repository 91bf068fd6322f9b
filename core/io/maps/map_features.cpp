#include "core/io/maps/map_features.h"

#include "core/io/text/list_text.h"
#include "core/model/dependencies.h"
#include "core/model/fields.h"
#include "core/network/lengths.h"
#include "core/network/link_lines.h"
#include "core/network/physical_graph.h"

#include <algorithm>
#include <cmath>

namespace trunkline::io {
namespace {

/// As RFC 7946 asks, so that no program draws the line the long way round. Its longitudes must be unwrapped.
std::vector<Line> cutAtDateLine(const Line& line) {
    const auto turnOf = [](double longitude) { return std::round((longitude - wrappedLongitude(longitude)) / 360); };
    double turn = turnOf(line.front().x);
    std::vector<Line> parts(1);
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (const double x = line[at].x - 360 * turn; at > 0 && std::abs(x) > 180) {
            const double edge = std::copysign(180.0, x);
            const Point last = parts.back().back();
            const double y = std::lerp(last.y, line[at].y, (edge - last.x) / (x - last.x));
            if (last.x != edge)
                parts.back().push_back({edge, y});
            if (parts.back().size() == 1)
                parts.pop_back();
            parts.push_back({{-edge, y}});
            turn += edge / 180;
        }
        // Rounding takes off the trace that adding 360 and taking it away leaves.
        const double x = turn == 0 ? line[at].x : std::round((line[at].x - 360 * turn) * 1e11) / 1e11;
        parts.back().push_back({x, line[at].y});
    }
    return parts;
}

class FeatureMaker {
public:
    FeatureMaker(const Project& project, std::string name) : project_(project), ids_(project), map_{std::move(name)} {
        requireDegrees(project);
    }

    FeatureMap network() && {
        std::vector<Ids> held(project_.components.size());
        std::vector<int> onGround;
        for (int row = 0; row < std::ssize(project_.components); ++row) {
            const std::vector<int> holders = holdersOf(row);
            const ComponentKind kind = project_.components[row].kind;
            if (holders.empty() &&
                (isLink(project_.components[row]) || kind <= ComponentKind::Exchange || kind == ComponentKind::Duct))
                onGround.push_back(row);
            for (const int holder : holders)
                held[holder].push_back(project_.components[row].id);
        }
        for (const int row : onGround) {
            MapFeature* feature = add({ListKind::Components, project_.components[row].id});
            if (feature != nullptr && !held[row].empty())
                feature->properties.emplace_back(feature->isPoint() ? "equipment" : "carries", namesText(held[row]));
        }
        if (std::ranges::none_of(project_.components, isLink))
            for (const TrunkGroup& trunk : project_.trunks)
                add({ListKind::Trunks, trunk.id});
        return finish();
    }

    FeatureMap ofLayer(const MapLayer& layer, const Language& language) && {
        const ColourScale scale = colourScaleOf(layer, [this](const ElementRef& each) { return ids_.find(each) >= 0; });
        const std::string measure = layer.measure.title.render(language);
        for (const auto& [element, value] : layer.values) {
            MapFeature* feature = add(element);
            if (feature == nullptr || !std::isfinite(value))
                continue;
            feature->properties.emplace_back("value", value);
            feature->properties.emplace_back("measure", measure);
            if (scale.holds(value))
                feature->colour = scaleRgb(layer, scale.fraction(value), false);
        }
        // Where marks overlap, the first wins.
        for (int mark = 0; mark < std::ssize(layer.marks); ++mark) {
            const std::string label = layer.marks[mark].label.render(language);
            const auto paint = [&](MapFeature* feature) {
                if (feature == nullptr || (!feature->properties.empty() && feature->properties.back().first == "mark"))
                    return;
                feature->properties.emplace_back("mark", label);
                feature->colour = markRgb(layer, mark, false);
            };
            for (const ElementRef& element : layer.marks[mark].elements)
                paint(add(element));
            for (const Line& stretch : layer.marks[mark].stretches)
                paint(&map_.features.emplace_back(
                    MapFeature{label, cutAtDateLine(stretch), {{"length_km", toTheMetre(lineKm(stretch, true))}}}));
        }
        return finish();
    }

private:
    /// The site at which it stands, or the links that it follows.
    std::vector<int> holdersOf(int row) const {
        std::vector<int> rows;
        if (!isLink(project_.components[row]))
            rows.push_back(siteOf(project_, ids_, row));
        for (const LinkLeg leg : linkLegs(project_, ids_, row))
            rows.push_back(leg.row);
        std::erase_if(rows, [row](int other) { return other < 0 || other == row; });
        return rows;
    }

    Line placeOf(const std::string& id) const {
        const int row = ids_.component(id);
        const int home = row < 0 || project_.components[row].position ? row : siteOf(project_, ids_, row);
        return home >= 0 && project_.components[home].position ? Line{*project_.components[home].position} : Line();
    }

    /// Along the path if that is whole, and otherwise straight.
    Line between(const auto& element, const Ids& path, MapFeature& feature) const {
        feature.properties.emplace_back("from", element.from);
        feature.properties.emplace_back("to", element.to);
        if (Line line = pathLine(project_, ids_, path, element.from, element.to); !line.empty())
            return line;
        const Line from = placeOf(element.from);
        const Line to = placeOf(element.to);
        return from.empty() || to.empty() ? Line() : Line{from[0], {longitudeNear(to[0].x, from[0].x), to[0].y}};
    }

    Line describe(ListKind list, int row, MapFeature& feature) const {
        if (list != ListKind::Components) {
            feature.properties.emplace_back("kind", list == ListKind::Connections ? "connection"
                                                    : list == ListKind::Trunks    ? "trunk"
                                                                                  : "flow");
            if (list == ListKind::Connections)
                return between(project_.connections[row], project_.connections[row].working, feature);
            return list == ListKind::Trunks  ? between(project_.trunks[row], {}, feature)
                   : list == ListKind::Flows ? between(project_.flows[row], {}, feature)
                                             : Line();
        }
        const Component& component = project_.components[row];
        feature.properties.emplace_back("kind", kindChoice(component.kind).key);
        if (!isLink(component))
            return placeOf(component.id);
        feature.properties.emplace_back("from", component.ends[0]);
        feature.properties.emplace_back("to", component.ends[1]);
        if (const std::optional<double> km = linkLengthKm(project_, ids_, row); km && std::isfinite(*km))
            feature.properties.emplace_back("length_km", component.lengthKm.value_or(toTheMetre(*km)));
        return linkLine(project_, ids_, row);
    }

    /// The element's feature, made if need be, or null if it has no place. It lasts until the next is added.
    MapFeature* add(const ElementRef& element) {
        const auto [known, isNew] = made_.try_emplace(element, -1);
        if (const int row = ids_.find(element); isNew && row >= 0) {
            MapFeature feature{element.id};
            const Line line = describe(element.list, row, feature);
            const auto isOffGlobe = [](Point point) { return !(std::abs(point.y) <= 90 && std::abs(point.x) < 1e6); };
            if (line.empty() || std::ranges::any_of(line, isOffGlobe)) {
                unplaced_.push_back(element.id);
                return nullptr;
            }
            feature.parts = cutAtDateLine(line);
            known->second = static_cast<int>(map_.features.size());
            map_.features.push_back(std::move(feature));
        }
        return known->second < 0 ? nullptr : &map_.features[known->second];
    }

    FeatureMap finish() {
        if (map_.features.empty())
            throw InputError("nothing-placed", msg("Nothing on this map has a longitude and a latitude."));
        if (!unplaced_.empty())
            map_.warnings.push_back({Severity::Warning, "unplaced",
                                     msg("Left out, for want of a longitude and a latitude: %1.", listOf(unplaced_))});
        return std::move(map_);
    }

    const Project& project_;
    IdIndex ids_;
    FeatureMap map_;
    std::map<ElementRef, int> made_;
    Ids unplaced_;
};

} // namespace

void requireDegrees(const Project& project) {
    if (project.coordinates != Coordinates::Degrees)
        throw InputError("not-in-degrees",
                         msg("GeoJSON and KML hold longitudes and latitudes, and this project's positions are in "
                             "km or pixels. Export a picture or a workbook instead."),
                         {ListKind::Project, {}}, "coordinates");
}

FeatureMap networkFeatures(const Project& project) {
    return FeatureMaker(project, project.name).network();
}

FeatureMap layerFeatures(const Project& project, const MapLayer& layer, const Language& language) {
    return FeatureMaker(layer.project ? *layer.project : project, layer.title.render(language))
        .ofLayer(layer, language);
}

} // namespace trunkline::io
