#include "core/planning/dimensioning/switched_network.h"

#include "core/model/edits.h"
#include "core/model/limits.h"
#include "core/network/lengths.h"
#include "core/network/trunk_graph.h"
#include "core/planning/dimensioning/dimensioning_findings.h"
#include "core/planning/dimensioning/switched_traffic.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace trunkline::planning {
namespace {

/// The carriers, cables and ducts that carry no other.
std::vector<const Component*> topLinks(const Project& project) {
    std::set<std::string> underneath;
    for (const Component& link : project.components)
        if (isLink(link))
            underneath.insert(link.dependsOn.begin(), link.dependsOn.end());
    std::vector<const Component*> links;
    for (const Component& link : project.components)
        if (isLink(link) && !underneath.contains(link.id) && link.ends[0] != link.ends[1] &&
            link.selection != DuctSelection::Forbidden)
            links.push_back(&link);
    return links;
}

double totalErlangsOf(const std::vector<Flow>& flows) {
    double total = 0;
    for (const Flow& flow : flows)
        total += flow.erlangs;
    return total;
}

double demandedErlangs(const Project& topology) {
    double channels = 0;
    for (const Connection& connection : topology.connections)
        channels += connection.from != connection.to ? connection.channels : 0;
    return topology.flows.empty() ? channels : totalErlangsOf(topology.flows);
}

class SwitchedBuilder {
public:
    SwitchedBuilder(const Project& topology, const SwitchedPlan& plan)
        : topology_(topology), plan_(withDefaults(topology, plan)), ids_(topology), paths_(topology),
          freeIds_(topology), links_(topLinks(topology)),
          onLinks_(plan_.tandems.empty() && *plan_.tandemCount == 0), made_{topology}, project_(made_.project) {
        for (const TrunkGroup& trunk : topology.trunks)
            joined_.insert(std::minmax(trunk.from, trunk.to));
    }

    SwitchedNetwork run(const RunControl& control) && {
        if (links_.empty())
            throw InputError("no-links", msg("A telephone network needs sites joined by ducts, cables or carriers."));
        addExchanges();
        if (onLinks_)
            layGroupsOnLinks();
        else
            layGroupsToTandems();
        addFlows();
        routeFlows(control);
        made_.stopped = control.stopped();
        if (!made_.stopped)
            addCircuits(control);
        return std::move(made_);
    }

private:
    void note(const char* code, Message message, Severity severity = Severity::Note) {
        made_.notes.push_back({severity, code, std::move(message)});
    }

    const std::string& exchangeAt(const std::string& site) const { return sites_[numberOfSite_.at(site)].exchange; }

    void addExchanges() {
        std::map<std::string, int> degrees;
        for (const Component* link : links_)
            for (const std::string& end : link->ends)
                ++degrees[end];
        std::map<int, Ids> existing;
        for (int row = 0; row < std::ssize(topology_.components); ++row)
            if (topology_.components[row].kind == ComponentKind::Exchange)
                existing[siteOf(topology_, ids_, row)].push_back(topology_.components[row].id);
        for (int row = 0; row < std::ssize(topology_.components); ++row) {
            const Component& site = topology_.components[row];
            if (site.kind != ComponentKind::Site)
                continue;
            Ids& exchanges = existing[row];
            if (exchanges.empty()) {
                exchanges.push_back(freeIds_.take(ListKind::Components, site.id + " X"));
                project_.components.push_back({.id = exchanges.front(),
                                               .kind = ComponentKind::Exchange,
                                               .dependsOn = {site.id},
                                               .failure = catalogueFailure(topology_, ComponentKind::Exchange)});
            }
            for (const std::string& other : std::span(exchanges).subspan(1))
                addGroup(site.id, exchanges.front(), other, {});
            numberOfSite_[site.id] = sites_.size();
            sites_.push_back({exchanges.front(), site.id, row, site.connectivity > 0 ? degrees[site.id] : 0.0});
        }
        if (const std::size_t added = project_.components.size() - topology_.components.size(); added > 0)
            note("exchanges-added",
                 msg("Exchanges added, one to a site, with the catalogue’s failure data: %1.", added));
    }

    void addGroup(const std::string& name, const std::string& from, const std::string& to, Ids via) {
        if (!joined_.contains(std::minmax(from, to)))
            project_.trunks.push_back(
                {freeIds_.take(ListKind::Trunks, name), from, to, true, 0, {{plan_.goal.module, std::move(via)}}});
    }

    void addGroup(const std::string& fromSite, const std::string& toSite, Ids via) {
        addGroup(fromSite + "–" + toSite, exchangeAt(fromSite), exchangeAt(toSite), std::move(via));
    }

    void layGroupsOnLinks() {
        for (const Component* link : links_)
            addGroup(link->ends[0], link->ends[1], {link->id});
        note("groups-on-links", msg("Each link has a two-way trunk group."));
    }

    Ids chooseTandems() const {
        Ids sites;
        for (const std::string& site : plan_.tandems) {
            if (!numberOfSite_.contains(site))
                throw InputError("unknown-id", msg("The project has no such element."), {ListKind::Components, site});
            if (std::ranges::count(sites, site) == 0)
                sites.push_back(site);
        }
        if (sites.empty())
            for (const std::size_t place : tandemSites(sites_, paths_, *plan_.tandemCount))
                sites.push_back(sites_[place].site);
        return sites;
    }

    void layGroupsToTandems() {
        const Ids tandems = chooseTandems();
        for (auto tandem = tandems.begin(); tandem != tandems.end(); ++tandem) {
            findById(project_.components, exchangeAt(*tandem))->role = ExchangeRole::Transit;
            for (const std::string& other : std::span(tandems.begin(), tandem))
                if (const std::optional<PhysicalPath> path = paths_.shortest(other, *tandem))
                    addGroup(other, *tandem, path->links);
        }
        for (const ExchangeSite& place : sites_)
            if (std::ranges::count(tandems, place.site) == 0)
                home(place, tandems);
        note("tandems", msg("Tandems, all joined to one another: %1. Each other exchange has a two-way trunk group to "
                            "the two nearest.",
                            listOf(tandems, 10)));
    }

    void home(const ExchangeSite& place, Ids tandems) {
        const std::vector<double> distances = paths_.distancesFrom(place.site);
        std::ranges::stable_sort(tandems, {}, [&](const std::string& site) { return distances[ids_.component(site)]; });
        Ids taken;
        for (const std::string& tandem : std::span(tandems).first(std::min<std::size_t>(2, tandems.size()))) {
            if (const std::optional<PhysicalPath> path = paths_.shortest(place.site, tandem, taken)) {
                taken = path->links;
                addGroup(place.site, tandem, taken);
            }
        }
    }

    std::vector<Flow> demandedFlows() {
        std::vector<Flow> flows;
        for (const Connection& connection : topology_.connections)
            if (connection.from != connection.to && connection.channels > 0)
                flows.push_back(
                    {connection.id, exchangeAt(connection.from), exchangeAt(connection.to), 1.0 * connection.channels});
        if (!flows.empty())
            return flows;
        double totalKm = 1e-6;
        for (const Component* link : links_)
            totalKm += linkLengthKm(topology_, ids_, ids_.component(link->id)).value_or(1);
        flows = gravityFlows(sites_, paths_, totalKm / static_cast<double>(links_.size()));
        std::map<std::string, std::string> siteOfExchange;
        for (const ExchangeSite& place : sites_)
            siteOfExchange[place.exchange] = place.site;
        for (Flow& flow : flows)
            flow.id = siteOfExchange[flow.from] + "–" + siteOfExchange[flow.to];
        note("gravity", msg("There are no demands, so traffic follows a gravity matrix: it rises with the links at "
                            "each end, and falls with distance."));
        if (sites_.size() * (sites_.size() - 1) > mostGravityFlows)
            note("gravity-sampled", msg("Each exchange’s traffic goes to a sample of its destinations, to keep the "
                                        "number of flows near %1.",
                                        mostGravityFlows));
        return flows;
    }

    void addFlows() {
        if (!project_.flows.empty())
            return;
        project_.flows = demandedFlows();
        for (Flow& flow : project_.flows)
            flow.id = freeIds_.take(ListKind::Flows, flow.id);
    }

    void routeFlows(const RunControl& control) {
        const Project unrouted = project_;
        const TrunkGraph graph(unrouted);
        Ids unjoined;
        for (std::size_t row = 0; row < project_.flows.size() && !control.stopped(); ++row) {
            control.report(
                {msg("Routing flows"), static_cast<double>(row) / static_cast<double>(project_.flows.size())});
            Flow& flow = project_.flows[row];
            if (flow.routes.empty() && flow.from != flow.to)
                flow.routes = onLinks_ ? graph.diverseRoutes(flow) : graph.disjointRoutes(flow);
            if (flow.routes.empty() && flow.from != flow.to)
                flow.routes = graph.shortestRoutes(flow, 2);
            std::erase_if(flow.routes, [](const Ids& route) { return route.size() > limits::groupsInRoute; });
            if (flow.routes.empty())
                unjoined.push_back(flow.id);
        }
        if (topology_.flows.empty() && !unjoined.empty()) {
            std::erase_if(project_.flows, [](const Flow& flow) { return flow.routes.empty(); });
            note("unjoined-demands", msg("Left out, since no route joins their ends: %1.", listOf(unjoined)),
                 Severity::Warning);
        }
    }

    void addCircuits(const RunControl& control) {
        if (const double total = totalErlangsOf(project_.flows); total > 0 && !keepsDemands_)
            for (Flow& flow : project_.flows)
                flow.erlangs = std::round(flow.erlangs * *plan_.totalErlangs / total * 1e6) / 1e6;
        note("traffic", keepsDemands_ ? msg("Demands are taken as erlangs. Flows: %1, with %2 E in all.",
                                            project_.flows.size(), totalErlangsOf(project_.flows))
                                      : msg("Traffic is scaled. Flows: %1, with %2 E in all.", project_.flows.size(),
                                            totalErlangsOf(project_.flows)));
        plan_.goal.quick = plan_.goal.quick || project_.flows.size() * project_.trunks.size() > 1'000'000;
        if (plan_.goal.quick)
            note("sized-quickly",
                 msg("The network is large, so it is sized quickly. Dimensioning it again may save a few modules."));
        // The new groups had a module only so that flows could be routed over them.
        for (TrunkGroup& trunk : std::span(project_.trunks).subspan(topology_.trunks.size()))
            trunk.bundles.front().circuits = 0;
        Dimensioned sized = dimension(project_, plan_.goal, control);
        made_.stopped = !sized.meetsTargets;
        sized.applyTo(project_);
        note("dimensioned", msg("Flows have two routes where there are two. Trunk groups are sized in modules of %1 "
                                "circuits, for a blocking of at most %2.",
                                plan_.goal.module, percent(plan_.goal.blocking)));
        if (const std::optional<Message> sentence = confirmationSentence(sized))
            note("sizes-confirmed", *sentence);
        made_.notes.insert(made_.notes.end(), sized.notes.begin(), sized.notes.end());
    }

    const Project& topology_;
    SwitchedPlan plan_;
    IdIndex ids_;
    PhysicalPaths paths_;
    FreeIds freeIds_;
    std::vector<const Component*> links_;
    bool onLinks_;
    bool keepsDemands_ = plan_.totalErlangs == demandedErlangs(topology_);
    SwitchedNetwork made_;
    Project& project_;
    std::set<std::pair<std::string, std::string>> joined_; ///< Exchanges that had a group already.
    std::vector<ExchangeSite> sites_;
    std::map<std::string, std::size_t> numberOfSite_;
};

} // namespace

SwitchedPlan withDefaults(const Project& topology, SwitchedPlan plan) {
    const auto sites =
        static_cast<double>(std::ranges::count(topology.components, ComponentKind::Site, &Component::kind));
    if (!plan.tandemCount)
        plan.tandemCount = sites <= 100 ? 0 : std::min(static_cast<int>(std::sqrt(sites / 2)), mostTandems);
    const double demanded = demandedErlangs(topology);
    if (!plan.totalErlangs)
        plan.totalErlangs =
            demanded > 0 && (!topology.flows.empty() || demanded <= 2000 * sites) ? demanded : 100 * sites;
    return plan;
}

SwitchedNetwork switchedNetwork(const Project& topology, const SwitchedPlan& plan, const RunControl& control) {
    return SwitchedBuilder(topology, plan).run(control);
}

} // namespace trunkline::planning
