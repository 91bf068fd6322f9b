#include "core/io/import/map_import.h"

#include "core/graph/connectivity.h"
#include "core/io/import/import_limits.h"
#include "core/io/import/import_merge.h"
#include "core/io/import/network_overlay.h"
#include "core/io/topology/topology_names.h"
#include "core/model/id_index.h"

#include <cmath>

namespace trunkline::io {
namespace {

/// The map's networks, in the order of the files. Features that name none belong to the only one that is named.
Ids networksOf(const GeoFeatures& map) {
    Ids networks;
    std::set<std::string_view> seen;
    for (const GeoLine& line : map.lines)
        if (seen.insert(line.network).second)
            networks.push_back(line.network);
    for (const GeoPoint& point : map.points)
        if (seen.insert(point.network).second)
            networks.push_back(point.network);
    if (networks.size() == 2)
        std::erase(networks, "");
    if (networks.size() > limits::networksInMap)
        throw InputError("too-many", msg("The map has more than the limit of %1 networks.", limits::networksInMap));
    return networks;
}

void tellWhatIsNoLine(const GeoFeatures& map, Problems& notes) {
    const auto labels = [](const auto& features) {
        Ids names;
        for (const auto& feature : features)
            names.push_back(feature.name.empty() ? "#" + std::to_string(names.size() + 1) : feature.name);
        return names;
    };
    noteAbout(notes, "polygons", labels(map.polygons),
              msg("Polygons are neither sites nor ducts, and were left out: %1."), Severity::Warning);
    if (map.lines.empty())
        noteAbout(notes, "no-lines", labels(map.points),
                  msg("The map has no lines, so it gives no ducts. If another file has them, import the two together. "
                      "Its points are: %1."),
                  Severity::Warning);
}

/// Lines that come after their points, in a file of their own, are joined to the sites that still wait for a duct.
void addWaitingSites(const Project& project, Drawing& drawing) {
    std::set<std::string_view> linked;
    for (const Component& link : project.components)
        linked.insert(link.ends.begin(), link.ends.end());
    for (const Component& site : project.components)
        if (site.kind == ComponentKind::Site && site.position && !linked.contains(site.id))
            drawing.points.push_back({site.id, *site.position});
}

/// Points that lie nowhere near the lines, and would if their coordinates changed places.
void warnOfSwappedPoints(const Drawing& drawing, Problems& notes) {
    Extent lines;
    for (const DrawnLine& line : drawing.lines)
        lines.add(extentOf(line.points));
    const auto isAmongLines = [area = widened(lines, 10, true)](Point point) { return area.overlaps({point, point}); };
    if (!drawing.points.empty() && !drawing.lines.empty() &&
        std::ranges::all_of(drawing.points, [&](const GeoPoint& point) {
            return !isAmongLines(point.position) && isAmongLines({point.position.y, point.position.x});
        }))
        notes.push_back({Severity::Warning, "swapped-points",
                         msg("The points, such as “%1”, lie far from the lines. Either they or the lines seem to have "
                             "latitude and longitude the wrong way round.",
                             drawing.points[0].name.empty() ? "#1" : drawing.points[0].name)});
}

/// A metre, or more if the shapes would otherwise make the project too large to open again.
double shapeToleranceKm(const Project& base, const GeoFeatures& map, Problems& notes) {
    std::size_t stored = 0;
    for (const Component& component : base.components)
        stored += component.shape.points().size();
    const std::size_t room = limits::shapePoints - std::min(stored, limits::shapePoints * 9 / 10);
    std::size_t points = 0;
    for (const GeoLine& line : map.lines)
        points += line.points.size();
    double km = 0.001;
    for (; points > room && km<100; km *= points> room ? 2 : 1) {
        points = 0;
        for (const GeoLine& line : map.lines)
            points += line.points.size() > 2 ? simplifiedKm(line.points, km, true).size() - 2 : 0;
    }
    if (km > 0.001)
        notes.push_back(
            {Severity::Warning, "thinned",
             msg("To fit in a project, the shapes were simplified to within %1 m. Lengths are as drawn.", km * 1000)});
    return km;
}

/// The main part is the one with most of the project's own links, and then the one with most new ducts.
IdLists unjoinedParts(const Project& project, std::size_t firstNew) {
    const IdIndex ids(project);
    std::vector<GraphEdge> edges;
    for (int row = 0; row < std::ssize(project.components); ++row)
        for (const std::string& end : project.components[row].ends)
            if (const int site = ids.component(end); site >= 0)
                edges.push_back({row, site});
    const std::vector<int> partOf =
        connectedComponents({static_cast<int>(project.components.size()), std::move(edges)});
    std::vector<std::pair<int, int>> sizes(partOf.size());
    for (std::size_t row = 0; row < partOf.size(); ++row)
        if (!project.components[row].ends.empty())
            ++(row < firstNew ? sizes[partOf[row]].first : sizes[partOf[row]].second);
    const auto main = std::ranges::max_element(sizes) - sizes.begin();
    IdLists parts;
    std::map<int, std::size_t> rowOfPart;
    for (std::size_t row = firstNew; row < partOf.size(); ++row) {
        if (partOf[row] == main)
            continue;
        if (rowOfPart.emplace(partOf[row], parts.size()).second)
            parts.emplace_back();
        parts[rowOfPart[partOf[row]]].push_back(project.components[row].id);
    }
    return parts;
}

void tellOfJoins(const JoinReport& report, Problems& notes) {
    constexpr std::size_t mostTold = 20;
    Ids firstSites;
    for (const Ids& part : report.unjoinedParts)
        firstSites.push_back(part.front());
    noteAbout(notes, "disconnected", firstSites,
              msg("No ducts join the parts that hold these sites to the main network: %1."), Severity::Warning);
    for (std::size_t at = 0; at < std::min(report.nearMisses.size(), mostTold); ++at)
        notes.push_back({Severity::Warning, "near-miss", msg("Not joined: %1.", describe(report.nearMisses[at]))});
    if (report.nearMisses.size() > mostTold)
        notes.push_back({Severity::Warning, "near-miss",
                         msg("Near misses that are wider still: %1.", report.nearMisses.size() - mostTold)});
    noteAbout(notes, "open-ends", report.openEnds, msg("Lines that end in the open were given these sites: %1."));
}

} // namespace

Message describe(const NearMiss& miss) {
    const Message gap = miss.km < 1 ? msg("“%1” is %2 m from “%3”", miss.site,
                                          Number{std::ceil(miss.km * 1000), NumberFormat::Integer}, miss.other)
                                    : msg("“%1” is %2 km from “%3”", miss.site,
                                          Number{std::ceil(miss.km * 100) / 100, NumberFormat::Exact}, miss.other);
    return miss.betweenNetworks ? msg("%1, of another network", gap) : gap;
}

Imported mapLaidOver(const Project& base, const GeoFeatures& map, const std::string& name, const JoinChoices& choices,
                     const std::stop_token& stop) {
    Imported result{base, {}, JoinReport()};
    tellWhatIsNoLine(map, result.notes);
    const bool sameCoordinates = base.coordinates == Coordinates::Degrees || !hasPositions(base);
    if (sameCoordinates)
        result.project.coordinates = Coordinates::Degrees;
    else
        result.notes.push_back({Severity::Warning, "other-coordinates",
                                msg("The file's positions were left out, as the project's are in other units.")});
    const double toleranceKm = shapeToleranceKm(base, map, result.notes);
    const Ids networks = networksOf(map);
    constexpr int mostNamed = 3; // Of the networks, in a new project's name.
    for (int number = 0; number < std::ssize(networks); ++number) {
        const auto belongs = [&](const std::string& network) {
            return networks.size() == 1 || network == networks[number];
        };
        const auto named = map.networkNames.find(networks[number]);
        Overlay overlay{
            number,   named != map.networkNames.end() && !named->second.empty() ? tidyLabel(named->second) : name,
            {},       toleranceKm,
            &choices, sameCoordinates};
        if (base.name.empty() && base.components.empty() && number < mostNamed && result.project.name != overlay.name)
            result.project.name += (number > 0 ? " + " : "") + overlay.name;
        Drawing drawing = drawingOf(map, belongs, result.notes);
        warnOfSwappedPoints(drawing, result.notes);
        if (drawing.points.empty() && sameCoordinates)
            addWaitingSites(result.project, drawing);
        std::set<std::string_view> names;
        for (const DrawnLine& line : drawing.lines)
            if (!names.insert(line.names[0].second).second)
                overlay.repeatedNames.insert(line.names[0].second);
        for (const NearMiss& gap : choices.bridged)
            if (gap.network == number && !gap.betweenNetworks)
                drawing.lines.push_back({{gap.from, {longitudeNear(gap.to.x, gap.from.x), gap.to.y}}, {{0, ""}}});
        layOver(joinedNetwork(std::move(drawing), choices.snapMetres / 1000, stop), overlay, result);
    }
    if (map.points.empty() && result.project.components.size() == base.components.size() &&
        result.joins->junctions.empty()) {
        result.notes.insert(result.notes.begin(),
                            {Severity::Error, "no-lines", msg("The map has no lines or points to import.")});
        throw InputError(std::move(result.notes));
    }
    if (result.project.components.size() > limits::elementsInList)
        throw tooManyItems(limits::elementsInList);
    if (Problems errors = errorsAdded(base, result.project); !errors.empty())
        throw InputError(std::move(errors));
    std::ranges::stable_sort(result.joins->nearMisses, {}, &NearMiss::km);
    if (!map.lines.empty())
        result.joins->unjoinedParts = unjoinedParts(result.project, base.components.size());
    tellOfJoins(*result.joins, result.notes);
    if (result.project.components.size() > base.components.size())
        result.notes.push_back(
            {Severity::Warning, "catalogue", msg("Sites and ducts got the failure rates of the catalogue.")});
    return result;
}

} // namespace trunkline::io
