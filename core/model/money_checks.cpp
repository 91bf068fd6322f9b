#include "core/model/checks.h"
#include "core/model/fields.h"
#include "core/model/prices.h"
#include "core/model/year.h"

#include <algorithm>

namespace trunkline::checks {
namespace {

void checkLoadPeriods(const Context& context) {
    const std::vector<LoadPeriod>& periods = context.project.loadPeriods;
    double hours = 0;
    Ids names;
    for (const LoadPeriod& period : periods) {
        if (!(period.hours >= 0 && period.hours <= hoursInYear))
            return; // Reported as a bad value.
        hours += period.hours;
        names.push_back("“" + period.id + "”");
    }
    if (periods.empty())
        return;
    const ElementRef last{ListKind::LoadPeriods, periods.back().id};
    const Number sum{hours, NumberFormat::Exact};
    if (hours > hoursInYear * (1 + 1e-12))
        context.add(Severity::Error, "periods-over-year", last, "hours",
                    msg("The load periods %1 add up to %2 hours, and a year has 8,760.", listOf(names, 8), sum));
    else if (hours < 0.9 * hoursInYear)
        context.add(Severity::Warning, "periods-under-year", last, "hours",
                    msg("The load periods add up to %1 of a year's 8,760 hours. No calls are lost in the rest.", sum));
}

void checkCatalogueEntry(const Context& context, const CatalogueEntry& entry) {
    const auto warn = [&](const char* code, const char* field, Message message) {
        context.add(Severity::Warning, code, {ListKind::Catalogue, entry.id}, field, std::move(message));
    };
    const Cost& cost = entry.cost;
    const auto given = [](const std::optional<double>& price) { return price.value_or(0) > 0; };
    if (entry.id == trunkCatalogueId) {
        if (given(cost.capital) || given(cost.capitalPerKm) || given(cost.yearly) || given(cost.yearlyPerKm))
            warn("unused-price", "cost.capital_per_circuit",
                 msg("Trunk groups are priced by the circuit, so its other prices are not used."));
    } else if (std::ranges::none_of(componentKinds(),
                                    [&](ComponentKind kind) { return kindChoice(kind).key == entry.id; })) {
        warn("unknown-kind", "id", msg("There is no such kind of component, so the entry is never used."));
    } else if (entry.id != kindChoice(ComponentKind::Exchange).key &&
               (given(cost.capitalPerCircuit) || given(cost.yearlyPerCircuit))) {
        warn("unused-price", "cost.capital",
             msg("Only trunk groups and exchanges have a price per circuit or session, so this one is not used."));
    }
}

} // namespace

void money(const Context& context) {
    checkLoadPeriods(context);
    for (const CatalogueEntry& entry : context.project.catalogue)
        checkCatalogueEntry(context, entry);
    for (const Component& component : context.project.components) {
        if (component.lengthKm)
            continue;
        if (const Cost cost = pricesOf(context.project, component);
            cost.capitalPerKm.value_or(0) > 0 || cost.yearlyPerKm.value_or(0) > 0)
            context.add(Severity::Warning, "price-without-length", {ListKind::Components, component.id}, "length_km",
                        msg("It is priced by the kilometre and has no length, so that price counts for nothing."));
    }
}

} // namespace trunkline::checks
