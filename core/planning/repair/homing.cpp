#include "core/planning/repair/homing.h"

#include "core/model/edits.h"
#include "core/network/lengths.h"
#include "core/planning/picking.h"
#include "core/planning/repair/path_finder.h"
#include "core/planning/repair/rerouting.h"
#include "core/traffic/erlang.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace trunkline::planning {
namespace {

class ExchangeHoming {
public:
    ExchangeHoming(const Project& project, const Homing& homing)
        : original_(project), homing_(homing), ids_(project), paths_(project, ids_), freeIds_(project),
          tandems_(tandemsOf(project)), homed_{project} {
        for (const Flow& flow : project.flows) {
            pairs_.emplace(flow.from, flow.to);
            sent_[flow.from] += flow.erlangs;
            received_[flow.to] += flow.erlangs;
        }
    }

    Homed run() && {
        if (tandems_.empty())
            throw InputError("no-tandems", msg("The network has no tandem with trunk groups."));
        for (const std::size_t row : pickedRows(original_, ListKind::Components, homing_.exchanges)) {
            if (original_.components[row].kind != ComponentKind::Exchange)
                continue;
            addFlows(original_.components[row].id);
            addGroups(original_.components[row].id);
        }
        routeFlows();
        if (homed_.project.flows.size() > original_.flows.size())
            homed_.notes.push_back({Severity::Note, "dimension-next",
                                    msg("The groups beyond the tandems keep their circuits. Dimension the network to "
                                        "fit them to the new traffic.")});
        return std::move(homed_);
    }

private:
    void warn(const char* code, const std::string& exchange, Message message) {
        homed_.notes.push_back({Severity::Warning, code, std::move(message), {ListKind::Components, exchange}});
    }

    /// The weights of the other exchanges: their own traffic, or without any, 1 for each local exchange with groups.
    std::map<std::string, double> weightsFrom(std::map<std::string, double> traffic,
                                              const std::string& exchange) const {
        std::erase_if(traffic, [&](const auto& entry) { return entry.first == exchange || entry.second <= 0; });
        if (traffic.empty())
            for (const TrunkGroup& trunk : original_.trunks)
                for (const std::string& end : {trunk.from, trunk.to})
                    if (end != exchange && original_.components[ids_.component(end)].role == ExchangeRole::Local)
                        traffic[end] = 1;
        return traffic;
    }

    void addFlows(const std::string& exchange) {
        for (const bool outgoing : {true, false}) {
            const std::map<std::string, double> weights = weightsFrom(outgoing ? received_ : sent_, exchange);
            double total = 0;
            for (const auto& entry : weights)
                total += entry.second;
            for (const auto& [other, weight] : weights) {
                const std::string& from = outgoing ? exchange : other;
                const std::string& to = outgoing ? other : exchange;
                const double erlangs = std::round(1e4 * homing_.erlangs * weight / total) / 1e4;
                if (erlangs > 0 && pairs_.emplace(from, to).second)
                    homed_.project.flows.push_back({linkName(ListKind::Flows, from, to), from, to, erlangs});
            }
        }
    }

    std::string linkName(ListKind list, const std::string& from, const std::string& to) {
        return freeIds_.takeForLink(list, from + "-" + to);
    }

    int circuitsFor(const std::string& exchange) const {
        double erlangs = 0;
        for (const Flow& flow : homed_.project.flows)
            erlangs += flow.from == exchange || flow.to == exchange ? flow.erlangs * flow.channels : 0;
        const int module = std::max(1, homing_.module);
        const double most = schemaOf(ListKind::Trunks).field("bundles")->maximum - module;
        // A group cannot carry more erlangs than it has circuits, so the search starts there.
        double circuits = module * std::max(1.0, std::floor(std::min(most, erlangs * (1 - homing_.blocking)) / module));
        while (circuits <= most && erlangs > 0 && traffic::erlangB(circuits, erlangs) > homing_.blocking)
            circuits += module;
        return static_cast<int>(circuits);
    }

    double straightKm(const std::string& a, const std::string& b) const {
        const auto positionOf = [this](const std::string& exchange) {
            const int site = siteOf(original_, ids_, ids_.component(exchange));
            return original_.components[site < 0 ? ids_.component(exchange) : site].position.value_or(Point());
        };
        const Coordinates scale =
            original_.coordinates == Coordinates::Pixels ? Coordinates::Km : original_.coordinates;
        return distanceKm(scale, positionOf(a), positionOf(b)).value_or(0);
    }

    struct Candidate {
        bool unreached = true;
        std::size_t shared = 0; ///< The links that its path shares with the exchange's other groups, and its site too.
        double km = 0;
        std::string tandem;
        Ids path;

        bool operator<(const Candidate& other) const {
            return std::tie(unreached, shared, km) < std::tie(other.unreached, other.shared, other.km);
        }
    };

    Candidate candidate(const std::string& exchange, const std::string& tandem, const Ids& homes,
                        const Ids& taken) const {
        const std::optional<Ids> path = paths_.find({exchange, tandem, taken});
        if (!path)
            return {true, 0, straightKm(exchange, tandem), tandem};
        const std::string site = siteNameOf(original_, ids_, tandem);
        const bool sameSite = std::ranges::any_of(
            homes, [&](const std::string& home) { return siteNameOf(original_, ids_, home) == site; });
        const std::size_t shared = intersectionOf(paths_.linksUnder(*path), paths_.linksUnder(taken)).size();
        return {false, shared + (sameSite ? 1 : 0), paths_.lengthKm(*path), tandem, *path};
    }

    void addGroups(const std::string& exchange) {
        Ids open = tandems_;
        std::erase(open, exchange);
        Ids homes;
        Ids taken;
        for (const TrunkGroup& trunk : homed_.project.trunks) {
            const std::string& other = trunk.from == exchange ? trunk.to : trunk.from;
            if ((trunk.from != exchange && trunk.to != exchange) || std::erase(open, other) == 0)
                continue;
            homes.push_back(other);
            if (!trunk.bundles.empty())
                taken.insert(taken.end(), trunk.bundles.front().via.begin(), trunk.bundles.front().via.end());
        }
        const int circuits = circuitsFor(exchange);
        Ids unreached;
        bool shares = false;
        while (std::ssize(homes) < homing_.tandems && !open.empty()) {
            std::vector<Candidate> candidates;
            for (const std::string& tandem : open)
                candidates.push_back(candidate(exchange, tandem, homes, taken));
            const Candidate best = *std::min_element(candidates.begin(), candidates.end());
            if (best.unreached)
                unreached.push_back(best.tandem);
            shares = shares || best.shared > 0;
            homed_.project.trunks.push_back({.id = linkName(ListKind::Trunks, exchange, best.tandem),
                                             .from = exchange,
                                             .to = best.tandem,
                                             .bundles = {{circuits, best.path}}});
            taken.insert(taken.end(), best.path.begin(), best.path.end());
            homes.push_back(best.tandem);
            std::erase(open, best.tandem);
        }
        if (homes.size() == 1)
            warn("one-tandem", exchange, msg("It has one tandem, so one failure can cut it off."));
        else if (std::ssize(homes) < homing_.tandems)
            warn("few-tandems", exchange,
                 msg("Tandems asked for: %1. The network has only %2.", homing_.tandems, homes.size()));
        if (!unreached.empty() && std::ranges::any_of(original_.components, isLink))
            warn("no-path", exchange,
                 msg("No carriers, cables or ducts lead to %1. Until its groups are laid, no cut can touch them.",
                     listOf(unreached)));
        if (shares)
            warn("not-diverse", exchange,
                 msg("It has no diverse paths to the tandems, so one failure can cut it off."));
    }

    void routeFlows() {
        Project& project = homed_.project;
        const IdIndex ids(project);
        RouteFinder finder(project, ids);
        const std::set<std::string> homed(homing_.exchanges.begin(), homing_.exchanges.end());
        Repairs repairs;
        for (Flow& flow : project.flows) {
            if (!homed.contains(flow.from) && !homed.contains(flow.to))
                continue;
            finder.fill(flow, static_cast<std::size_t>(std::max(1, homing_.tandems)));
            if (flow.routes.empty())
                repairs.unrouted.push_back(flow.id);
        }
        std::ranges::move(repairs.notes(), std::back_inserter(homed_.notes));
    }

    const Project& original_;
    const Homing& homing_;
    IdIndex ids_;
    PathFinder paths_;
    FreeIds freeIds_;
    Ids tandems_;
    std::set<std::pair<std::string, std::string>> pairs_;
    std::map<std::string, double> sent_;
    std::map<std::string, double> received_;
    Homed homed_;
};

} // namespace

Ids tandemsOf(const Project& project) {
    Ids tandems;
    for (const Component& each : project.components)
        if (each.kind == ComponentKind::Exchange && each.role == ExchangeRole::Transit &&
            std::ranges::any_of(project.trunks,
                                [&](const TrunkGroup& trunk) { return trunk.from == each.id || trunk.to == each.id; }))
            tandems.push_back(each.id);
    if (!tandems.empty())
        return tandems;
    const IdIndex ids(project);
    std::set<std::string> passed;
    for (const Flow& flow : project.flows)
        for (const Ids& route : flow.routes)
            if (const Ids exchanges = exchangesAlong(project, ids, flow.from, route); exchanges.size() > 2)
                passed.insert(exchanges.begin() + 1, exchanges.end() - 1);
    return {passed.begin(), passed.end()};
}

double usualErlangs(const Project& project) {
    std::set<std::string_view> origins;
    double total = 0;
    for (const Flow& flow : project.flows) {
        total += flow.erlangs;
        if (flow.erlangs > 0)
            origins.insert(flow.from);
    }
    return origins.empty() ? 0 : total / static_cast<double>(origins.size());
}

Homed homeExchanges(const Project& project, const Homing& homing) {
    return ExchangeHoming(project, homing).run();
}

} // namespace trunkline::planning
