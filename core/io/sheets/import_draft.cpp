#include "core/io/sheets/import_draft.h"

#include "core/io/text/words.h"

#include <algorithm>
#include <cassert>

namespace trunkline::io {

ImportDraft::ImportDraft(Project base, bool ownWorkbook) : project(std::move(base)), exact(ownWorkbook) {
    std::vector<ListKind> lists = elementLists();
    lists.push_back(ListKind::Scenarios);
    for (const ListKind list : lists)
        for (std::size_t row = 0; row < schemaOf(list).size(project); ++row)
            rows_.emplace(ElementRef{list, schemaOf(list).id(project, row)}, row);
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

std::size_t ImportDraft::elementRow(ListKind list, const std::string& id, const PlannedSheet& sheet,
                                    std::size_t sheetRow) {
    const auto [entry, isNew] = rows_.try_emplace({list, id});
    if (isNew)
        entry->second = schemaOf(list).append(project, id);
    origins.try_emplace({list, id}, Origin{&sheet, sheetRow, isNew});
    return entry->second;
}

std::string ImportDraft::idBetween(ListKind list, const std::string& from, const std::string& to,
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
    implied.push_back(id);
    spellings_[foldedName(id)].push_back(id);
    return id;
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
    if (const auto alike = hasComponent(name) ? spellings_.end() : spellings_.find(foldedName(name));
        alike != spellings_.end() && alike->second.size() == 1 && !alike->first.empty()) {
        name = alike->second.front();
        respelt.insert(typed);
    }
    const bool site = kind == ComponentKind::Site;
    const std::optional<std::size_t> row = rowOf(ListKind::Components, name);
    if (!row)
        return (site ? hasSites_ : hasExchanges_) ? name : addImplied(name, kind, {});
    const ComponentKind actual = project.components[*row].kind;
    if (!site && actual == ComponentKind::Site) {
        Ids& exchanges = exchangesAt_[name];
        if (exchanges.empty() && !hasExchanges_)
            exchanges.push_back(addImplied(name + " exchange", kind, {name}));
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
