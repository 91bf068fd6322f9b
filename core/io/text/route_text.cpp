#include "core/io/text/route_text.h"

#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/model/voice.h"

namespace trunkline::io {
namespace {

bool leadsFrom(const TrunkGroup& trunk, const std::string& from, const std::string& to) {
    return (trunk.from == from && trunk.to == to) || (trunk.twoWay && trunk.from == to && trunk.to == from);
}

/// Falls back on the trunk groups' names where the exchanges would not identify the route.
std::string routeAsExchanges(const Project& project, const Flow& flow, const Ids& route) {
    std::string at = flow.from;
    std::string text = quotedIfNeeded(at);
    for (const std::string& id : route) {
        const TrunkGroup* trunk = findById(project.trunks, id);
        if (trunk == nullptr)
            return namesText(route);
        const std::string& next = trunk->from == at ? trunk->to : trunk->from;
        const auto leads = [&](const TrunkGroup& other) { return leadsFrom(other, at, next); };
        if (!leads(*trunk) || std::ranges::count_if(project.trunks, leads) > 1)
            return namesText(route);
        at = next;
        text += " > " + quotedIfNeeded(at);
    }
    return mayEndAt(flow, at) ? text : namesText(route);
}

} // namespace

RouteReader::RouteReader(const Project& project) {
    for (const Component& component : project.components)
        if (component.kind == ComponentKind::Exchange)
            exchanges_.insert(component.id);
    for (const TrunkGroup& trunk : project.trunks) {
        trunks_.insert(trunk.id);
        trunksBetween_[{trunk.from, trunk.to}].push_back(trunk.id);
        if (trunk.twoWay)
            trunksBetween_[{trunk.to, trunk.from}].push_back(trunk.id);
    }
}

IdLists RouteReader::routes(std::string_view text, const Flow& flow) const {
    IdLists result;
    for (const std::string_view piece : splitOutsideQuotes(text, {";", "|", "\n"}))
        result.push_back(piece == "()" ? Ids() : route(piece, flow));
    return result;
}

Ids RouteReader::route(std::string_view text, const Flow& flow) const {
    const auto isTrunk = [&](std::string_view name) { return trunks_.contains(name); };
    const auto isExchange = [&](std::string_view name) { return exchanges_.contains(name); };
    Ids names = namesFromText(text);
    Ids stops = splitIntoKnown(names, isExchange);
    const bool allExchanges = !stops.empty() && std::ranges::all_of(stops, isExchange);
    const bool hasArrows = splitOutsideQuotes(text, {">", "→"}).size() > 1;
    if (std::ranges::all_of(names, isTrunk) && !(allExchanges && hasArrows))
        return names;
    if (!allExchanges) {
        Ids trunks = splitIntoKnown(names, isTrunk);
        if (std::ranges::all_of(trunks, isTrunk))
            return trunks;
        if (!isOneOf(folded(text), {"direct", "direto", "direta", "directo", "directa"})) {
            const auto unknown =
                std::ranges::find_if(names, [&](const auto& name) { return !isTrunk(name) && !isExchange(name); });
            throw BadText(unknown == names.end()
                              ? msg("“%1” mixes trunk groups and exchanges.", excerpt(text))
                              : msg("“%1” is neither a trunk group nor an exchange.", excerpt(*unknown)));
        }
        stops.clear();
    }
    if (stops.empty() || stops.front() != flow.from)
        stops.insert(stops.begin(), flow.from);
    if (!mayEndAt(flow, stops.back()))
        stops.push_back(flow.to);
    Ids trunks;
    for (std::size_t hop = 1; hop < stops.size(); ++hop)
        trunks.push_back(trunkBetween(stops[hop - 1], stops[hop]));
    return trunks;
}

const std::string& RouteReader::trunkBetween(const std::string& from, const std::string& to) const {
    const auto found = trunksBetween_.find({from, to});
    if (found == trunksBetween_.end())
        throw BadText(msg("No trunk group leads from “%1” to “%2”.", from, to));
    if (found->second.size() > 1)
        throw BadText(msg("Several trunk groups lead from “%1” to “%2”: %3. Give the route by its trunk groups.", from,
                          to, listOf(found->second)));
    return found->second.front();
}

std::string routesAsExchanges(const Project& project, const Flow& flow) {
    std::string text;
    for (const Ids& route : flow.routes)
        text.append(text.empty() ? "" : "; ").append(route.empty() ? "()" : routeAsExchanges(project, flow, route));
    return text;
}

} // namespace trunkline::io
