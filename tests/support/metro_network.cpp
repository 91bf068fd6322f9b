#include "tests/support/metro_network.h"

#include "core/graph/graph.h"
#include "core/traffic/erlang.h"
#include "tests/support/dice.h"

#include <algorithm>
#include <map>
#include <numbers>
#include <numeric>
#include <set>

namespace trunkline::testing {
namespace {

using SitePair = std::pair<int, int>;

/// Circuits, in systems of 30, that keep Poisson blocking under the target.
int systemsFor(double erlangs, double target) {
    int circuits = 30;
    while (traffic::erlangB(circuits, erlangs) > target)
        circuits += 30;
    return circuits;
}

class MetroBuilder {
public:
    MetroBuilder(double scale, std::uint64_t seed) : scale_(scale), dice_(seed) {
        project_.name = "Synthetic metropolitan network";
        project_.description = "A generated network; none of its figures is real.";
        project_.currency = "EUR";
        project_.study.coverage = 0.99995;
        placeSites();
        placeExchanges();
        layDucts();
        layCarriers();
        addPowerFeeds();
        spreadSiteFailures();
        addFlows();
        addTrunks();
    }

    Project take() { return std::move(project_); }

private:
    int scaled(int count) const { return static_cast<int>(std::lround(count * std::sqrt(scale_))); }
    static std::string numbered(const char* prefix, int index) {
        return prefix + std::string(index < 9 ? "0" : "") + std::to_string(index + 1);
    }
    static std::string spanName(const char* prefix, SitePair ends) {
        return numbered(prefix, ends.first) + numbered("-", ends.second);
    }
    static Ids siteNames(SitePair ends) { return {numbered("S", ends.first), numbered("S", ends.second)}; }
    std::string trunkName(SitePair hop) const { return exchangeAt_.at(hop.first) + ">" + exchangeAt_.at(hop.second); }
    double gap(int a, int b) const { return std::hypot(sites_[a].x - sites_[b].x, sites_[a].y - sites_[b].y); }
    Failure failsAt(double fit, double repairHours) {
        return {.fit = std::round(fit * dice_.between(0.6, 1.4)), .mttrHours = repairHours};
    }
    void add(Component component) { project_.components.push_back(std::move(component)); }

    void placeSites() {
        while (std::ssize(sites_) < scaled(52)) {
            const double radius = 9 * std::pow(scale_, 0.25) * std::pow(dice_.between(0, 1), 0.7);
            const double angle = dice_.between(0, 2 * std::numbers::pi);
            const Point point{std::round(130 * radius * std::cos(angle)) / 100,
                              std::round(100 * radius * std::sin(angle)) / 100};
            if (std::ranges::all_of(
                    sites_, [&](Point other) { return std::hypot(point.x - other.x, point.y - other.y) > 1.2; }))
                sites_.push_back(point);
        }
        std::ranges::stable_sort(sites_, {}, [](Point point) { return std::hypot(point.x, point.y); });
        for (int site = 0; site < std::ssize(sites_); ++site)
            add({.id = numbered("S", site), .position = sites_[site]});
    }

    /// Transit exchanges stand in the inner two thirds.
    void placeExchanges() {
        const auto place = [&](std::vector<int>& chosen, int count, std::size_t among, const char* prefix) {
            while (std::ssize(chosen) < count) {
                const int site = dice_.below(among);
                if (!exchangeAt_.try_emplace(site, numbered(prefix, static_cast<int>(chosen.size()))).second)
                    continue;
                const bool isLocal = &chosen == &local_;
                chosen.push_back(site);
                size_[site] = dice_.spread(0.46, 2.18);
                add({.id = exchangeAt_[site],
                     .kind = ComponentKind::Exchange,
                     .dependsOn = {numbered("S", site)},
                     .failure = failsAt(4000, 1),
                     .role = isLocal ? ExchangeRole::Local : ExchangeRole::Transit,
                     .internalErlangs = isLocal ? std::round(150 * size_[site]) : 0,
                     .tariff = 0.6});
            }
        };
        place(transit_, scaled(10), sites_.size() * 2 / 3, "T");
        place(local_, scaled(36), sites_.size(), "L");
    }

    /// The Gabriel graph, with one cable in each duct.
    void layDucts() {
        const int count = static_cast<int>(sites_.size());
        for (int a = 0; a < count; ++a) {
            for (int b = a + 1; b < count; ++b) {
                bool clear = true;
                for (int c = 0; c < count && clear; ++c)
                    clear = c == a || c == b || std::hypot(gap(a, c), gap(b, c)) > gap(a, b);
                if (!clear)
                    continue;
                const double km = std::round(120 * gap(a, b)) / 100;
                ducts_.push_back({a, b, km});
                add({spanName("D", {a, b}),
                     ComponentKind::Duct,
                     {},
                     siteNames({a, b}),
                     km,
                     {},
                     Failure{.fitPerKm = 30, .mttrHours = 24}});
                add({spanName("F", {a, b}),
                     ComponentKind::Cable,
                     {spanName("D", {a, b})},
                     siteNames({a, b}),
                     km,
                     {},
                     Failure{.fitPerKm = 60, .mttrHours = 12}});
            }
        }
    }

    /// One carrier in each duct, then express carriers to the transit exchanges, mostly short ones.
    void layCarriers() {
        std::set<SitePair> laid;
        const Graph ducts(static_cast<int>(sites_.size()), ducts_);
        const auto lay = [&](SitePair ends) {
            if (ends.first != ends.second && laid.insert(ends).second)
                addCarrier(ends, *shortestPath(ducts, ends.first, ends.second));
        };
        for (const GraphEdge& duct : ducts_)
            lay({duct.from, duct.to});
        std::multimap<double, SitePair> express;
        for (const auto& exchange : exchangeAt_)
            for (const int tandem : transit_)
                express.emplace(gap(exchange.first, tandem) * dice_.between(1, 3), std::minmax(exchange.first, tandem));
        for (const auto& candidate : express)
            if (std::ssize(project_.components) + 3 <= scaled(757))
                lay(candidate.second);
    }

    void addCarrier(SitePair ends, const GraphPath& path) {
        const std::string name = spanName("K", ends);
        Ids supports{name + "a", name + "b"};
        for (const int end : {0, 1})
            add({.id = supports[end],
                 .kind = ComponentKind::Interface,
                 .dependsOn = {siteNames(ends)[end]},
                 .failure = failsAt(900, 2)});
        for (const int duct : path.edges)
            supports.push_back(spanName("F", {ducts_[duct].from, ducts_[duct].to}));
        add({name, ComponentKind::Carrier, supports, siteNames(ends), {}, {}, failsAt(1200, 2)});
        carriers_.push_back({ends.first, ends.second, 3 + path.length});
        ductsUnder_.push_back(path.edges);
    }

    void addPowerFeeds() {
        for (int feed = 0; std::ssize(project_.components) < scaled(757); ++feed) {
            add({.id = numbered("Power", feed), .kind = ComponentKind::Risk, .failure = failsAt(2000, 4)});
            const int site = dice_.below(sites_.size() - 1);
            for (const int fed : {site, site + 1})
                project_.components[fed].dependsOn.push_back(numbered("Power", feed));
        }
    }

    /// Sites make up the rest of the chance that something is failed.
    void spreadSiteFailures() {
        double hazard = -std::log(0.987262) * std::sqrt(scale_);
        for (const Component& component : project_.components)
            hazard += std::log1p(-unavailability(component));
        std::vector<double> weights(sites_.size());
        std::ranges::generate(weights, [&] { return dice_.between(0.3, 1.7); });
        const double perWeight = std::max(hazard, 0.0) / std::reduce(weights.begin(), weights.end());
        for (std::size_t site = 0; site < sites_.size(); ++site)
            project_.components[site].failure = {.fit = std::round(1e9 / 48 * std::expm1(perWeight * weights[site])),
                                                 .mttrHours = 48};
    }

    /// Through the two exchanges' nearest tandems, or through their second nearest.
    Ids tandemRoute(SitePair ends, int rank, double erlangs) {
        const std::vector<int> stops{ends.first, homes_[ends.first][rank], homes_[ends.second][rank], ends.second};
        Ids route;
        for (std::size_t hop = 1; hop < stops.size(); ++hop) {
            if (stops[hop - 1] != stops[hop]) {
                route.push_back(trunkName({stops[hop - 1], stops[hop]}));
                tandemLoads_[{stops[hop - 1], stops[hop]}] += erlangs;
            }
        }
        return route;
    }

    void homeOnTandems() {
        for (const int site : local_) {
            std::vector<int>& homes = homes_[site] = transit_;
            std::ranges::stable_sort(homes, {}, [&](int tandem) { return gap(site, tandem); });
            for (const int rank : {0, 1})
                tandemLoads_[{site, homes[rank]}] = tandemLoads_[{homes[rank], site}] = 0;
        }
        for (const int a : transit_)
            for (const int b : transit_)
                if (a != b)
                    tandemLoads_[{a, b}] = 0;
    }

    /// Gravity traffic of 12 E a flow on average. The heaviest flows have a direct group.
    void addFlows() {
        homeOnTandems();
        std::multimap<double, SitePair, std::greater<>> pulls;
        double total = 0;
        for (const int a : local_)
            for (const int b : local_)
                if (a != b)
                    total += pulls
                                 .emplace(size_[a] * size_[b] / std::sqrt(3 + gap(a, b)) * dice_.between(0.8, 1.2),
                                          SitePair{a, b})
                                 ->first;
        for (const auto& [pull, ends] : pulls) {
            const double erlangs = std::round(1200 * pull * static_cast<double>(pulls.size()) / total) / 100;
            const int rank = dice_.below(2);
            IdLists routes{{trunkName(ends)}};
            double spill = 0.02;
            if (std::ssize(circuits_) + std::ssize(tandemLoads_) < std::lround(693 * scale_))
                spill = 1.5 * traffic::erlangB(circuits_[ends] = systemsFor(erlangs, 0.2), erlangs);
            else
                routes = {tandemRoute(ends, 1 - rank, erlangs)};
            routes.push_back(tandemRoute(ends, rank, spill * erlangs));
            const std::string& from = exchangeAt_[ends.first];
            const std::string& to = exchangeAt_[ends.second];
            project_.flows.push_back({std::string(from).append("-").append(to), from, to, erlangs, routes,
                                      gap(ends.first, ends.second) < 8 ? 1 : 1.5});
        }
        std::ranges::sort(project_.flows, {}, &Flow::id);
        for (const auto& [hop, erlangs] : tandemLoads_)
            circuits_[hop] = systemsFor(erlangs, 0.085);
    }

    /// Lengths that keep a second path out of the ducts of the first, where it can be.
    std::vector<double> lengthsAvoiding(const GraphPath& path) const {
        std::vector<char> taken(ducts_.size());
        for (const int carrier : path.edges)
            for (const int duct : ductsUnder_[carrier])
                taken[duct] = 1;
        std::vector<double> lengths(carriers_.size());
        for (std::size_t carrier = 0; carrier < carriers_.size(); ++carrier) {
            const bool shares = std::ranges::any_of(ductsUnder_[carrier], [&](int duct) { return taken[duct] != 0; });
            lengths[carrier] = carriers_[carrier].length * (shares ? 50 : 1);
        }
        return lengths;
    }

    void addTrunks() {
        const Graph carriers(static_cast<int>(sites_.size()), carriers_);
        const auto bundleOn = [&](int circuits, const GraphPath& path) {
            Bundle bundle{circuits};
            for (const int carrier : path.edges)
                bundle.via.push_back(spanName("K", {carriers_[carrier].from, carriers_[carrier].to}));
            return bundle;
        };
        for (const auto& [hop, circuits] : circuits_) {
            const GraphPath first = *shortestPath(carriers, hop.first, hop.second);
            const int diverse = circuits / 60 * 30;
            TrunkGroup trunk{trunkName(hop), exchangeAt_[hop.first], exchangeAt_[hop.second], false};
            trunk.bundles.push_back(bundleOn(circuits - diverse, first));
            if (diverse > 0)
                trunk.bundles.push_back(
                    bundleOn(diverse, *shortestPath(carriers, hop.first, hop.second, lengthsAvoiding(first))));
            project_.trunks.push_back(std::move(trunk));
        }
    }

    double scale_;
    Dice dice_;
    Project project_;
    std::vector<Point> sites_;
    // Exchanges go by the numbers of their sites.
    std::vector<int> transit_;
    std::vector<int> local_;
    std::map<int, std::string> exchangeAt_;
    std::map<int, double> size_;
    std::map<int, std::vector<int>> homes_;
    std::vector<GraphEdge> ducts_;
    std::vector<GraphEdge> carriers_;
    std::vector<std::vector<int>> ductsUnder_;
    std::map<SitePair, double> tandemLoads_;
    std::map<SitePair, int> circuits_;
};

} // namespace

Project metroNetwork(double scale, std::uint64_t seed) {
    return MetroBuilder(scale, seed).take();
}

} // namespace trunkline::testing
