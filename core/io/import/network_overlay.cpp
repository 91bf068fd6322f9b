#include "core/io/import/network_overlay.h"

#include "core/io/geo/joining/point_index.h"
#include "core/io/text/words.h"
#include "core/io/topology/topology_names.h"
#include "core/model/fields.h"
#include "core/network/lengths.h"

#include <cmath>

namespace trunkline::io {
namespace {

/// Rounding keeps the project's file small.
Point toTheDecimetre(Point point) {
    return {std::round(wrappedLongitude(point.x) * 1e6) / 1e6, std::round(point.y * 1e6) / 1e6};
}

class NetworkOverlay {
public:
    NetworkOverlay(JoinedNetwork network, const Overlay& overlay, Imported& result)
        : network_(std::move(network)), overlay_(overlay), result_(result), report_(*result.joins),
          siteRows_(network_.sites.size(), -1) {
        for (int row = 0; row < std::ssize(components()); ++row) {
            const Component& known = components()[row];
            names_.take(known.id);
            knownIds_.insert(known.id);
            if (known.kind == ComponentKind::Site && known.position && overlay.sameCoordinates) {
                knownSites_.push_back(row);
                knownPlaces_.push_back(*known.position);
            } else if (known.kind == ComponentKind::Duct && known.ends.size() == 2) {
                knownDucts_.emplace(std::minmax(known.ends[0], known.ends[1]), row);
            }
        }
        for (const Connection& connection : result.project.connections)
            names_.take(connection.id);
    }

    void add() {
        const PointIndex known(knownPlaces_);
        matchSites(known);
        addSites();
        for (const JoinedNetwork::Duct& duct : network_.ducts)
            ductIds_.push_back(addDuct(duct));
        for (const JoinedNetwork::Miss& miss : network_.misses)
            reportMiss(miss);
        meetKnownSites(known);
        Problems& notes = result_.notes;
        noteAbout(notes, "shared-sites", shared_,
                  msg("These lie within the joining distance of the project's sites, and were taken for them: %1."),
                  Severity::Warning);
        noteAbout(notes, "kept", kept_, msg("These were in the project already, and stay as they were: %1."));
        noteAbout(notes, "name-taken", renamed_,
                  msg("The project has others of the same names elsewhere, so these were renamed: %1."),
                  Severity::Warning);
        noteAbout(notes, "repeated-label", numbered_, msg("Repeated labels were numbered: %1."), Severity::Warning);
        noteAbout(notes, "ring-sites", rings_, msg("A duct joins two sites, so closed rings were given these: %1."));
        noteAbout(notes, "bridges", bridges_, msg("These straight ducts were added between the networks: %1."));
    }

private:
    using Origin = JoinedNetwork::Origin;

    std::vector<Component>& components() { return result_.project.components; }
    const Component& siteOf(int site) { return components()[siteRows_[site]]; }
    double snapKm() const { return std::max(overlay_.choices->snapMetres / 1000, 0.001); }

    /// One to one and the nearest first, so that no duct of either network loses an end.
    void matchSites(const PointIndex& known) {
        std::vector<std::tuple<double, bool, int, int>> pairs;
        for (int site = 0; site < std::ssize(network_.sites); ++site) {
            for (const PointIndex::Neighbour& other : known.near(network_.sites[site].position, snapKm())) {
                const int row = knownSites_[other.point];
                pairs.emplace_back(std::round(other.km * 1000), components()[row].id != network_.sites[site].name, site,
                                   row);
            }
        }
        std::ranges::sort(pairs);
        for (const auto& [metres, otherName, site, row] : pairs) {
            if (siteRows_[site] >= 0 || !matched_.insert(row).second)
                continue;
            siteRows_[site] = row;
            const std::string& name = network_.sites[site].name;
            const std::string& id = components()[row].id;
            if (metres <= 1 && (name.empty() || id.starts_with(name)))
                kept_.push_back(id);
            else
                shared_.push_back(name.empty() ? id : std::string(name).append(" = ").append(id));
            report_.junctions.push_back(id);
        }
    }

    std::string takeName(const std::string& name) {
        return names_.take(knownIds_.contains(name) ? name + " (" + excerpt(overlay_.name, 30) + ")" : name);
    }

    std::string takeNumber(const std::string& word) {
        std::string id;
        do
            id = word + " " + std::to_string(++numbers_[word]);
        while (knownIds_.contains(id));
        return names_.take(id);
    }

    void addSites() {
        for (std::size_t site = 0; site < network_.sites.size(); ++site) {
            const auto& [name, position, origin, ducts] = network_.sites[site];
            if (siteRows_[site] >= 0)
                continue;
            const bool passage = origin == Origin::Junction || origin == Origin::Ring;
            const std::string id = !name.empty() ? takeName(name)
                                                 : takeNumber(passage                     ? "Junction"
                                                              : origin == Origin::OpenEnd ? "End"
                                                                                          : "Site");
            if (!name.empty() && id != name)
                (knownIds_.contains(name) ? renamed_ : numbered_).push_back(id);
            if (origin != Origin::Marked)
                (origin == Origin::Ring ? rings_ : passage ? report_.junctions : report_.openEnds).push_back(id);
            siteRows_[site] = static_cast<int>(components().size());
            components().push_back(
                {.id = id,
                 .position = overlay_.sameCoordinates ? std::optional(toTheDecimetre(position)) : std::nullopt,
                 .failure = catalogueFailure(result_.project, ComponentKind::Site),
                 .connectivity = passage ? 0 : 1});
        }
    }

    Shape shapeOf(const JoinedNetwork::Duct& duct) {
        if (!overlay_.sameCoordinates)
            return {};
        Line line{*siteOf(duct.from).position};
        line.insert(line.end(), duct.points.begin(), duct.points.end());
        line.push_back(*siteOf(duct.to).position);
        unwrapLongitudes(line);
        const Line thinned = simplifiedKm(line, overlay_.toleranceKm, true);
        Line between;
        for (std::size_t at = 1; at + 1 < thinned.size(); ++at)
            between.push_back(toTheDecimetre(thinned[at]));
        return Shape(std::move(between));
    }

    /// The project's duct that was imported from the same line, which a second would seem to protect. Or null.
    const Component* takeTwinOf(const Component& duct) {
        const auto [first, last] = knownDucts_.equal_range(std::minmax(duct.ends[0], duct.ends[1]));
        const auto twin = std::find_if(first, last, [&](const auto& entry) {
            const Component& known = components()[entry.second];
            const std::span<const Point> points = known.shape.points();
            return known.lengthKm && std::abs(*known.lengthKm - *duct.lengthKm) < 0.0015 &&
                   (known.shape == duct.shape ||
                    std::equal(points.rbegin(), points.rend(), duct.shape.points().begin(), duct.shape.points().end()));
        });
        return twin == last ? nullptr : &components()[knownDucts_.extract(twin).mapped()];
    }

    /// Returns its id. A name that many lines have says less than the names of the ends.
    std::string addDuct(const JoinedNetwork::Duct& source) {
        // Two sites can lie at the same place along a line, one on each side of it.
        const double km = source.km > touchKm ? source.km
                                              : segmentKm(network_.sites[source.from].position,
                                                          network_.sites[source.to].position, true);
        Component duct{.kind = ComponentKind::Duct,
                       .ends = {siteOf(source.from).id, siteOf(source.to).id},
                       .lengthKm = std::max(toTheMetre(km), 0.001),
                       .failure = catalogueFailure(result_.project, ComponentKind::Duct)};
        duct.shape = shapeOf(source);
        if (const Component* twin = takeTwinOf(duct))
            return kept_.emplace_back(twin->id);
        const bool endsNamed = !network_.sites[source.from].name.empty() && !network_.sites[source.to].name.empty();
        const bool byEnds = source.name.empty() || (endsNamed && overlay_.repeatedNames.contains(source.name));
        duct.id = takeName(byEnds ? duct.ends[0] + "-" + duct.ends[1] : source.name);
        components().push_back(std::move(duct));
        return report_.ducts.emplace_back(components().back().id);
    }

    /// A gap that ends near a site is given as the gap to that site.
    void reportMiss(const JoinedNetwork::Miss& miss) {
        const JoinedNetwork::Duct& duct = network_.ducts[miss.duct];
        NearMiss gap{
            siteOf(miss.site).id, ductIds_[miss.duct], network_.sites[miss.site].position, miss.position, miss.km,
            overlay_.network};
        double nearestKm = snapKm();
        for (const int end : {duct.from, duct.to}) {
            const Point place = network_.sites[end].position;
            if (const double km = segmentKm(place, miss.position, true); end != miss.site && km <= nearestKm) {
                nearestKm = km;
                gap.other = siteOf(end).id;
                gap.to = place;
                gap.km = segmentKm(gap.from, place, true);
            }
        }
        report_.nearMisses.push_back(std::move(gap));
    }

    /// Each new site's nearest in the project is a near miss, or gets a duct to it if that was chosen.
    void meetKnownSites(const PointIndex& known) {
        for (int site = 0; site < std::ssize(network_.sites); ++site) {
            const JoinedNetwork::Site& own = network_.sites[site];
            if (own.ducts == 0 || matched_.contains(siteRows_[site]))
                continue;
            const std::vector<PointIndex::Neighbour> near = known.near(own.position, nearMissKm(snapKm()));
            if (near.empty() || matched_.contains(knownSites_[near[0].point]))
                continue;
            const NearMiss miss{siteOf(site).id,
                                components()[knownSites_[near[0].point]].id,
                                own.position,
                                knownPlaces_[near[0].point],
                                near[0].km,
                                overlay_.network,
                                true};
            if (std::ranges::none_of(overlay_.choices->bridged, [&](const NearMiss& chosen) {
                    return chosen.betweenNetworks && chosen.network == miss.network && chosen.from == miss.from;
                })) {
                report_.nearMisses.push_back(miss);
                continue;
            }
            components().push_back({.id = names_.take(miss.other + "-" + miss.site),
                                    .kind = ComponentKind::Duct,
                                    .ends = {miss.other, miss.site},
                                    .lengthKm = std::max(toTheMetre(miss.km), 0.001),
                                    .failure = catalogueFailure(result_.project, ComponentKind::Duct)});
            bridges_.push_back(report_.ducts.emplace_back(components().back().id));
        }
    }

    JoinedNetwork network_;
    const Overlay& overlay_;
    Imported& result_;
    JoinReport& report_;
    std::vector<int> siteRows_;
    Ids ductIds_;
    UniqueNames names_;
    KeyNumbers numbers_;

    std::set<std::string> knownIds_;
    std::vector<int> knownSites_;
    Line knownPlaces_;
    std::multimap<std::pair<std::string, std::string>, int> knownDucts_;
    std::set<int> matched_;

    Ids shared_;
    Ids kept_;
    Ids renamed_;
    Ids numbered_;
    Ids rings_;
    Ids bridges_;
};

} // namespace

void layOver(JoinedNetwork network, const Overlay& overlay, Imported& result) {
    NetworkOverlay(std::move(network), overlay, result).add();
}

} // namespace trunkline::io
