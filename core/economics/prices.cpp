#include "core/economics/prices.h"

#include "core/model/circuit_groups.h"
#include "core/model/fields.h"
#include "core/model/prices.h"
#include "core/network/lengths.h"
#include "core/network/physical_graph.h"

#include <algorithm>
#include <cmath>

namespace trunkline::economics {
namespace {

void addTo(CostLine& line, const std::optional<Price>& price, double count) {
    ++line.elements;
    if (!price)
        return;
    ++line.priced;
    line.price.capital += count * price->capital;
    line.price.yearly += count * price->yearly;
}

Price wholePrice(const Project& project) {
    Price whole;
    for (const CostLine& line : costLines(project)) {
        whole.capital += line.price.capital;
        whole.yearly += line.price.yearly;
    }
    return whole;
}

double kmOfLink(const Project& project, const IdIndex& ids, int row) {
    const bool link = std::ranges::count(layersFromTop, project.components[row].kind) > 0;
    return link ? linkLengthKm(project, ids, row).value_or(0) : 0;
}

} // namespace

double Price::perYear(const EconomicSettings& settings) const {
    return yearly + capital * annuityFactor(settings);
}

double annuityFactor(const EconomicSettings& settings) {
    const double repaid = -std::expm1(-settings.lifeYears * std::log1p(settings.discountRate));
    return repaid > 0 ? settings.discountRate / repaid : 1 / settings.lifeYears;
}

std::optional<Price> componentPrice(const Project& project, const Component& component) {
    const Cost cost = pricesOf(project, component);
    if (cost == Cost())
        return std::nullopt;
    if (component.selection == DuctSelection::Forbidden) // It is not built.
        return Price();
    const double km = component.lengthKm.value_or(0);
    const double sessions = hasSessionLimit(component) ? component.maxCalls.value_or(0) : 0;
    return Price{
        cost.capital.value_or(0) + km * cost.capitalPerKm.value_or(0) + sessions * cost.capitalPerCircuit.value_or(0),
        cost.yearly.value_or(0) + km * cost.yearlyPerKm.value_or(0) + sessions * cost.yearlyPerCircuit.value_or(0)};
}

std::optional<Price> sessionPrice(const Project& project, const Component& exchange) {
    const Cost cost = pricesOf(project, exchange);
    if (!cost.capitalPerCircuit && !cost.yearlyPerCircuit)
        return std::nullopt;
    return Price{cost.capitalPerCircuit.value_or(0), cost.yearlyPerCircuit.value_or(0)};
}

std::optional<Price> circuitPrice(const Project& project, const TrunkGroup& trunk) {
    const Cost cost = pricesOf(project, trunk);
    if (cost == Cost())
        return std::nullopt;
    return Price{cost.capitalPerCircuit.value_or(0), cost.yearlyPerCircuit.value_or(0)};
}

std::optional<Price> unitPrice(const Project& project, const IdIndex& ids, const ElementRef& group) {
    const int row = ids.find(group);
    return group.list == ListKind::Trunks ? circuitPrice(project, project.trunks[row])
                                          : sessionPrice(project, project.components[row]);
}

std::vector<CostLine> costLines(const Project& project) {
    std::vector<CostLine> lines;
    for (const ComponentKind kind : componentKinds())
        lines.push_back({kind});
    for (const Component& component : project.components)
        addTo(lines[static_cast<std::size_t>(component.kind)], componentPrice(project, component), 1);
    CostLine& trunks = lines.emplace_back();
    for (const TrunkGroup& trunk : project.trunks)
        addTo(trunks, circuitPrice(project, trunk), totalCircuits(trunk));
    std::erase_if(lines, [](const CostLine& line) { return line.elements == 0; });
    return lines;
}

bool hasPrices(const Project& project) {
    const Price whole = wholePrice(project);
    return whole.capital > 0 || whole.yearly > 0;
}

bool speaksOfMoney(const Project& project) {
    const auto hasTariff = [](const auto& each) { return each.tariff != 1; };
    return !project.currency.empty() || std::ranges::any_of(project.flows, hasTariff) ||
           std::ranges::any_of(project.connections, hasTariff) || hasPrices(project);
}

double yearlyCost(const Project& project) {
    return wholePrice(project).perYear(project.study.economics);
}

double capitalOf(const Project& project) {
    return wholePrice(project).capital;
}

double capitalToChange(const Project& from, const Project& to) {
    const IdIndex ids(from);
    const auto capitalIn = [](const Project& project, const Component& component) {
        return componentPrice(project, component).value_or(Price()).capital;
    };
    double capital = 0;
    for (const Component& component : to.components) {
        const int row = ids.component(component.id);
        capital += std::max(0.0, capitalIn(to, component) - (row < 0 ? 0 : capitalIn(from, from.components[row])));
    }
    for (const TrunkGroup& trunk : to.trunks) {
        const int row = ids.trunk(trunk.id);
        const int more = totalCircuits(trunk) - (row < 0 ? 0 : totalCircuits(from.trunks[row]));
        capital += std::max(more, 0) * circuitPrice(to, trunk).value_or(Price()).capital;
    }
    return capital;
}

double yearlyReturn(const Project& project, double capital, double saving) {
    return saving + capital * annuityFactor(project.study.economics);
}

double viaLengthKm(const Project& project, const IdIndex& ids, const Ids& via) {
    double km = 0;
    for (const std::string& id : via) {
        if (const int component = ids.component(id); component >= 0)
            km += kmOfLink(project, ids, component);
        else if (const int connection = ids.connection(id); connection >= 0)
            for (const std::string& link : project.connections[connection].working)
                km += ids.component(link) >= 0 ? kmOfLink(project, ids, ids.component(link)) : 0;
    }
    return km;
}

Inventory inventoryOf(const Project& project) {
    const IdIndex ids(project);
    Inventory inventory;
    for (const TrunkGroup& trunk : project.trunks) {
        for (const Bundle& bundle : trunk.bundles) {
            inventory.circuits += bundle.circuits;
            inventory.circuitKm += bundle.circuits * viaLengthKm(project, ids, bundle.via);
        }
    }
    for (int row = 0; row < std::ssize(project.components); ++row) {
        const Component& component = project.components[row];
        if (component.kind == ComponentKind::Cable)
            inventory.cableKm += kmOfLink(project, ids, row);
        else if (component.kind == ComponentKind::Duct && component.selection != DuctSelection::Forbidden)
            inventory.ductKm += kmOfLink(project, ids, row);
    }
    return inventory;
}

} // namespace trunkline::economics
