#include "core/io/topology/net2plan_demands.h"

#include "core/io/import/import_limits.h"
#include "core/io/import/import_stop.h"
#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

namespace trunkline::io::net2plan {
namespace {

using Elements = std::vector<pugi::xml_node>;

Ids linksOf(pugi::xml_node route) {
    std::string list = attributeOf(route, {"currentPath", "seqLinks"});
    for (const pugi::xml_attribute attribute : route.attributes())
        if (list.empty() && folded(attribute.name()).find("seqlinks") != std::string::npos)
            list = attribute.value();
    return idsOf(route, list, {"linkEntry"});
}

Ids backupsOf(pugi::xml_node route) {
    return idsOf(route, attributeOf(route, {"backupRoutes", "backupSegmentList"}), {"protectionSegmentEntry"});
}

double carriedBy(pugi::xml_node route) {
    return ungroupedNumber(attributeOf(route, {"currentCarriedTrafficIfNotFailing", "carriedTrafficIfNotFailing",
                                               "carriedTraffic", "carriedTrafficInErlangs"}))
        .value_or(0);
}

class RouteReader {
public:
    RouteReader(pugi::xml_node layer, const Couplings& couplings, const std::stop_token& stop)
        : couplings_(couplings), stop_(stop), routes_(elementsNamed(layer, "route")) {
        // A backup is a protection segment, or from version 5 another route.
        const Elements segments = elementsNamed(layer, "protectionSegment");
        const Elements& candidates = segments.empty() ? routes_ : segments;
        for (std::size_t order = 0; order < candidates.size(); ++order)
            backups_.emplace(keyOf(candidates[order], order), candidates[order]);
        for (const pugi::xml_node route : routes_)
            for (const std::string& key : backupsOf(route))
                ++users_[backups_[key]];
        std::erase_if(routes_, [&](pugi::xml_node route) { return users_.contains(route); });
        for (const pugi::xml_node route : routes_) {
            pugi::xml_node& busiest = busiest_[attributeOf(route, {"demandId"})];
            if (!busiest || carriedBy(route) > carriedBy(busiest))
                busiest = route;
        }
    }

    void addRoutes(const std::map<std::string, std::size_t>& rows, std::vector<TopologyDemand>& demands) {
        for (const pugi::xml_node element : routes_) {
            const auto row = rows.find(attributeOf(element, {"demandId"}));
            if (row == rows.end())
                continue;
            TopologyRoute& route = demands[row->second].routes.emplace_back();
            route.carried = carriedBy(element);
            addLinks(element, 0, route.links);
            for (const std::string& key : backupsOf(element)) {
                TopologyBackup& backup = route.backups.emplace_back();
                backup.shared = users_[backups_[key]] > 1;
                addLinks(backups_[key], 0, backup.links);
            }
        }
    }

private:
    void addLinks(pugi::xml_node route, std::size_t depth, Ids& links) {
        heedStop(stop_);
        if (depth > limits::nesting)
            throw InputError("too-deep", nestedTooDeep());
        for (std::string& link : linksOf(route)) {
            if (++steps_ > limits::stepsInPaths)
                throw tooManyItems(limits::stepsInPaths);
            if (const auto carrier = couplings_.find(link); carrier != couplings_.end())
                addLinks(busiest_[carrier->second], depth + 1, links);
            else
                links.push_back(std::move(link));
        }
    }

    const Couplings& couplings_;
    const std::stop_token& stop_;
    Elements routes_; ///< Without those that stand by.
    std::map<std::string, pugi::xml_node> backups_;
    std::map<pugi::xml_node, int> users_;           ///< How many routes each backup protects.
    std::map<std::string, pugi::xml_node> busiest_; ///< By demand.
    std::size_t steps_ = 0;
};

} // namespace

std::string attributeOf(pugi::xml_node element, std::initializer_list<const char*> names) {
    for (const char* name : names)
        if (const pugi::xml_attribute found = element.attribute(name))
            return found.value();
    return {};
}

std::string keyOf(pugi::xml_node element, std::size_t order) {
    return element.attribute("id").as_string(std::to_string(order).c_str());
}

Ids idsOf(pugi::xml_node element, std::string list, std::initializer_list<std::string_view> entries) {
    Ids ids;
    std::erase(list, '"');
    for (const std::string_view id : splitOutsideQuotes(list, {" ", ","}))
        ids.emplace_back(id);
    for (const pugi::xml_node entry : element)
        if (isOneOf(entry.name(), entries))
            ids.push_back(attributeOf(entry, {"linkId", "id"}));
    return ids;
}

void readDemands(pugi::xml_node layer, bool withRoutes, const Couplings& couplings, const std::stop_token& stop,
                 Topology& topology) {
    Elements demands = elementsNamed(layer, "demand");
    if (demands.empty())
        demands = elementsNamed(layer, "demandEntry");
    std::map<std::string, std::size_t> rows;
    for (const pugi::xml_node demand : demands) {
        const std::string key = keyOf(demand, topology.demands.size());
        rows.emplace(key, topology.demands.size());
        topology.demands.push_back(
            {attributeOf(demand, {"name"}), attributeOf(demand, {"ingressNodeId"}),
             attributeOf(demand, {"egressNodeId"}),
             demandAmount(attributeOf(demand, {"offeredTraffic", "offeredTrafficInErlangs"}), key)});
        heedLimitsAndStop(topology, stop);
    }
    topology.demandUnit = attributeOf(layer, {"demandTrafficUnitsName"});
    if (withRoutes)
        RouteReader(layer, couplings, stop).addRoutes(rows, topology.demands);
    else if (!elementsNamed(layer, "route").empty())
        topology.unread.insert("route");
}

} // namespace trunkline::io::net2plan
