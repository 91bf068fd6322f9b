#include "core/io/sheets/import_draft.h"

#include "core/io/text/words.h"
#include "core/model/links.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace trunkline::io {

ImportDraft::ImportDraft(Project base, bool ownWorkbook, std::stop_token stopToken)
    : project(std::move(base)), exact(ownWorkbook), stop(std::move(stopToken)) {
    std::vector<ListKind> lists = elementLists();
    lists.push_back(ListKind::Scenarios);
    for (const ListKind list : lists)
        for (std::size_t row = 0; row < schemaOf(list).size(project); ++row)
            rows_.emplace(ElementRef{list, schemaOf(list).id(project, row)}, row);
    for (std::size_t row = 0; row < project.components.size(); ++row)
        setOtherName(row, project.components[row].alsoKnownAs);
    for (const Component& link : project.components)
        if (link.ends.size() == 2)
            unmatched_[{ListKind::Components, link.ends[0], link.ends[1], kindChoice(link.kind).key}].push_back(
                link.id);
    for (const TrunkGroup& trunk : project.trunks)
        unmatched_[{ListKind::Trunks, trunk.from, trunk.to, {}}].push_back(trunk.id);
    for (const Flow& flow : project.flows)
        unmatched_[{ListKind::Flows, flow.from, flow.to, flow.service}].push_back(flow.id);
    for (const Connection& connection : project.connections)
        unmatched_[{ListKind::Connections, connection.from, connection.to, {}}].push_back(connection.id);
}

std::optional<std::size_t> ImportDraft::rowOf(ListKind list, const std::string& id) const {
    const auto found = rows_.find({list, id});
    return found == rows_.end() ? std::nullopt : std::optional(found->second);
}

const Component* ImportDraft::component(const std::string& id) const {
    const std::optional<std::size_t> row = rowOf(ListKind::Components, id);
    return row ? &project.components[*row] : nullptr;
}

const Component* ImportDraft::withOtherName(const std::string& name,
                                            const std::function<bool(const Component&)>& test) const {
    const auto rows = otherNames_.find(name);
    if (rows == otherNames_.end())
        return nullptr;
    const Component* found = nullptr;
    for (const std::size_t row : rows->second)
        if (const Component& each = project.components[row];
            each.alsoKnownAs == name && test(each) && std::exchange(found, &each) != nullptr)
            return nullptr;
    return found;
}

const Component* ImportDraft::placeNamed(const std::string& name, ComponentKind kind) const {
    const Component* byId = component(name);
    for (const ComponentKind wanted :
         {kind, kind == ComponentKind::Site ? ComponentKind::Exchange : ComponentKind::Site}) {
        if (byId != nullptr && byId->kind == wanted)
            return byId;
        if (const Component* other = withOtherName(name, [&](const Component& each) { return each.kind == wanted; }))
            return other;
    }
    return nullptr;
}

void ImportDraft::setOtherName(std::size_t componentRow, const std::string& name) {
    if (name.empty())
        return;
    project.components[componentRow].alsoKnownAs = name;
    otherNames_[name].insert(componentRow);
}

std::size_t ImportDraft::elementRow(ListKind list, const std::string& id, const PlannedSheet& sheet,
                                    std::size_t sheetRow) {
    const auto [entry, isNew] = rows_.try_emplace({list, id});
    if (isNew)
        entry->second = schemaOf(list).append(project, id);
    origins.try_emplace({list, id}, Origin{&sheet, sheetRow, isNew});
    return entry->second;
}

std::optional<std::string> ImportDraft::takeUnmatched(ListKind list, const std::string& from, const std::string& to,
                                                      const std::string& qualifier) {
    // A duct or a two-way group may be listed from either end.
    const auto reversible = [&](const std::string& id) {
        return list == ListKind::Components || (list == ListKind::Trunks && project.trunks[*rowOf(list, id)].twoWay);
    };
    for (const bool reversed : {false, true}) {
        const auto found = unmatched_.find({list, reversed ? to : from, reversed ? from : to, qualifier});
        while (found != unmatched_.end() && !found->second.empty() &&
               (!reversed || reversible(found->second.front()))) {
            std::string id = std::move(found->second.front());
            found->second.pop_front();
            if (!origins.contains({list, id})) {
                ++rowsWithEnds_[{list, from, to, qualifier}];
                return id;
            }
        }
    }
    return std::nullopt;
}

std::string ImportDraft::idBetween(ListKind list, const std::string& from, const std::string& to,
                                   const std::string& qualifier) {
    if (std::optional<std::string> known = takeUnmatched(list, from, to, qualifier))
        return std::move(*known);
    std::string wanted = from + "-" + to;
    if (list == ListKind::Connections)
        wanted = from + " to " + to;
    else if (!qualifier.empty() && qualifier != "duct")
        wanted += " " + qualifier;
    int& number = rowsWithEnds_[{list, from, to, qualifier}];
    const bool repeated = number > 0;
    std::string id;
    do {
        id = ++number == 1 ? wanted : wanted + " (" + std::to_string(number) + ")";
    } while (rowOf(list, id));
    if (repeated)
        repeatedPairs.push_back(id);
    return id;
}

bool ImportDraft::hasFlowBetween(const std::string& from, const std::string& to) const {
    const auto found = unmatched_.find({ListKind::Flows, from, to, {}});
    return found != unmatched_.end() && !found->second.empty();
}

void ImportDraft::closeComponents() {
    for (const Component& component : project.components) {
        hasSites_ = hasSites_ || component.kind == ComponentKind::Site;
        hasExchanges_ = hasExchanges_ || component.kind == ComponentKind::Exchange;
        if (component.kind == ComponentKind::Site || component.kind == ComponentKind::Exchange)
            spellings_[foldedName(component.id)].push_back(component.id);
        if (component.kind == ComponentKind::Exchange)
            for (const std::string& support : component.dependsOn)
                exchangesAt_[support].push_back(component.id);
    }
}

std::string ImportDraft::addImplied(const std::string& wanted, ComponentKind kind, Ids supports) {
    std::string id = wanted;
    for (int number = 2; hasComponent(id); ++number)
        id = wanted + " (" + std::to_string(number) + ")";
    rows_.emplace(ElementRef{ListKind::Components, id}, project.components.size());
    project.components.push_back(
        {.id = id, .kind = kind, .dependsOn = std::move(supports), .failure = catalogueFailure(project, kind)});
    (kind == ComponentKind::Risk ? addedRisks : implied).push_back(id);
    if (kind != ComponentKind::Risk)
        spellings_[foldedName(id)].push_back(id);
    return id;
}

std::string ImportDraft::addUnderName(const std::string& name, ComponentKind kind) {
    if (!hasComponent(name))
        return addImplied(name, kind, {});
    std::string id = addImplied(nameWithKind(name, kind), kind, {});
    setOtherName(project.components.size() - 1, name);
    return id;
}

std::string ImportDraft::risk(const std::string& name) {
    const auto isRisk = [](const Component& each) { return each.kind == ComponentKind::Risk; };
    if (const Component* known = component(name); known != nullptr && isRisk(*known))
        return name;
    const Component* other = withOtherName(name, isRisk);
    return other != nullptr ? other->id : addUnderName(name, ComponentKind::Risk);
}

void ImportDraft::setInternalTraffic(const std::string& exchange, double erlangs) {
    assert(hasComponent(exchange));
    if (erlangs == 0) // A matrix has zeros on its diagonal whether or not internal traffic is known.
        return;
    project.components[*rowOf(ListKind::Components, exchange)].internalErlangs = erlangs;
    internal.insert(exchange);
}

std::string ImportDraft::endpoint(const std::string& typed, ComponentKind kind) {
    std::string name = typed;
    if (exact || name.empty())
        return name;
    if (const Component* place = placeNamed(name, kind))
        name = place->id;
    if (const auto alike = hasComponent(name) ? spellings_.end() : spellings_.find(foldedName(name));
        alike != spellings_.end() && alike->second.size() == 1 && !alike->first.empty()) {
        name = alike->second.front();
        respelt.insert(typed);
    }
    const bool site = kind == ComponentKind::Site;
    const std::optional<std::size_t> row = rowOf(ListKind::Components, name);
    if (!row || (isSerialNumber(name) && isLinkKind(project.components[*row].kind)))
        return (site ? hasSites_ : hasExchanges_) ? name : addUnderName(name, kind);
    const ComponentKind actual = project.components[*row].kind;
    if (!site && actual == ComponentKind::Site) {
        Ids& exchanges = exchangesAt_[name];
        if (exchanges.empty() && !hasExchanges_)
            exchanges.push_back(addImplied(nameWithKind(name, kind), kind, {name}));
        return exchanges.size() == 1 ? exchanges.front() : name;
    }
    if (site && actual == ComponentKind::Exchange)
        for (const std::string& support : project.components[*row].dependsOn)
            if (const auto under = rowOf(ListKind::Components, support);
                under && project.components[*under].kind == kind)
                return support;
    return name;
}

} // namespace trunkline::io
