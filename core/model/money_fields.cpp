#include "core/model/field_binding.h"
#include "core/model/year.h"

#include <algorithm>

namespace trunkline::binding {
namespace {

std::vector<Field> ofVersion2(std::vector<Field> fields) {
    for (Field& field : fields)
        field.sinceVersion = 2;
    return fields;
}

/// Most elements take their kind's prices, so editors may fold their own away.
std::vector<Field> asOwnPrices(std::vector<Field> fields) {
    for (Field& field : fields) {
        field.advanced = true;
        field.help = msg("%1 %2", field.help, msg("With any price of its own, it takes none from the catalogue."));
    }
    return ofVersion2(std::move(fields));
}

template <typename In>
Field priceField(std::optional<double> Cost::*member, const char* key, const Message& title, const Message& help,
                 const std::vector<ComponentKind>& kinds = {}) {
    return bindField<In>(member, {.key = key, .title = title, .help = help, .maximum = 1e15, .kinds = kinds});
}

template <typename In>
std::vector<Field> componentPrices() {
    const std::vector<ComponentKind> links{ComponentKind::Carrier, ComponentKind::Cable, ComponentKind::Duct};
    return {priceField<In>(&Cost::capital, "cost.capital", msg("Capital"), msg("What it costs to buy and install.")),
            priceField<In>(&Cost::capitalPerKm, "cost.capital_per_km", msg("Capital per km"),
                           msg("What each kilometre costs to buy and install."), links),
            priceField<In>(&Cost::yearly, "cost.yearly", msg("Yearly cost"),
                           msg("What it costs a year to run, maintain or rent.")),
            priceField<In>(&Cost::yearlyPerKm, "cost.yearly_per_km", msg("Yearly cost per km"),
                           msg("What each kilometre costs a year to run, maintain or rent."), links)};
}

template <typename In>
std::vector<Field> circuitPrices() {
    return {priceField<In>(&Cost::capitalPerCircuit, "cost.capital_per_circuit", msg("Capital per circuit"),
                           msg("What each circuit costs to buy and install.")),
            priceField<In>(&Cost::yearlyPerCircuit, "cost.yearly_per_circuit", msg("Yearly cost per circuit"),
                           msg("What each circuit costs a year to run, maintain or rent."))};
}

std::vector<Field> ownComponentPrices() {
    using In = PartOfRow<&Project::components, &Component::cost>;
    std::vector<Field> fields = componentPrices<In>();
    fields.push_back(priceField<In>(&Cost::capitalPerCircuit, "cost.capital_per_circuit", msg("Capital per session"),
                                    msg("What each session of its limit costs to buy."), {ComponentKind::Exchange}));
    fields.push_back(priceField<In>(&Cost::yearlyPerCircuit, "cost.yearly_per_circuit", msg("Yearly cost per session"),
                                    msg("What each session of its limit costs a year."), {ComponentKind::Exchange}));
    return fields;
}

std::vector<Field> cataloguePrices() {
    using In = PartOfRow<&Project::catalogue, &CatalogueEntry::cost>;
    std::vector<Field> fields = componentPrices<In>();
    for (Field& field : circuitPrices<In>()) {
        field.kinds = {ComponentKind::Exchange};
        field.help = msg("%1 %2", field.help, msg("For exchanges, it is the price of each session of their limits."));
        fields.push_back(std::move(field));
    }
    return fields;
}

Field periodTraffic() {
    return bindField<RowOf<&Project::flows>>(
        &Flow::periodErlangs,
        {.key = "period_erlangs",
         .title = msg("Traffic by period"),
         .help = msg("Its traffic in a load period, where that is not its busy-hour traffic times the period's scale."),
         .unit = msg("E"),
         .maximum = 1e9,
         .refersTo = ListKind::LoadPeriods,
         .advanced = true});
}

std::vector<Field> economicFields() {
    using In = PartOf<&Project::study, &Study::economics>;
    const std::vector<Field> ofComponents = componentFields(); // The schemas are not yet made.
    return {
        bindField<In>(&EconomicSettings::discountRate,
                      {.key = "economics.discount_rate",
                       .title = msg("Discount rate"),
                       .help = msg("The yearly interest by which capital becomes a yearly cost: 0.08 is 8%."),
                       .maximum = 1}),
        bindField<In>(&EconomicSettings::lifeYears, {.key = "economics.life_years",
                                                     .title = msg("Life"),
                                                     .help = msg("The years over which capital is written off."),
                                                     .unit = msg("years"),
                                                     .maximum = 1000,
                                                     .aboveMinimum = true}),
        bindField<In>(&EconomicSettings::lossFactor,
                      {.key = "economics.loss_factor",
                       .title = msg("Weight of lost revenue"),
                       .help = msg("Multiplies lost revenue, for the harm to customers beyond the tariff."),
                       .maximum = 1e6}),
        bindField<In>(&EconomicSettings::growthPerYear, {.key = "economics.growth_per_year",
                                                         .title = msg("Growth a year"),
                                                         .help = msg("The yearly growth of traffic: 0.05 is 5%."),
                                                         .minimum = -1,
                                                         .maximum = 1,
                                                         .aboveMinimum = true}),
        bindField<PartOf<&Project::study>>(
            &Study::errorFactors,
            {.key = "error_factors",
             .title = msg("Error factors"),
             .help = msg("How far each kind's failure rates may be out: there is a 90% chance that they lie between "
                         "those stated divided and multiplied by this. If blank, 3."),
             .minimum = 1,
             .maximum = 1000,
             .choices = std::ranges::find(ofComponents, "kind", &Field::key)->choices,
             .advanced = true})};
}

} // namespace

std::vector<Field> moneyFields(ListKind list) {
    switch (list) {
    case ListKind::Components:
        return asOwnPrices(ownComponentPrices());
    case ListKind::Trunks:
        return asOwnPrices(circuitPrices<PartOfRow<&Project::trunks, &TrunkGroup::cost>>());
    case ListKind::Catalogue:
        return ofVersion2(cataloguePrices());
    case ListKind::Flows:
        return ofVersion2({periodTraffic()});
    case ListKind::Study:
        return ofVersion2(economicFields());
    default:
        return {};
    }
}

std::vector<Field> loadPeriodFields() {
    using In = RowOf<&Project::loadPeriods>;
    Field name = idField();
    name.key = "name";
    return ofVersion2(
        {bindField<In>(&LoadPeriod::id, std::move(name)),
         bindField<In>(&LoadPeriod::hours, {.key = "hours",
                                            .title = msg("Hours a year"),
                                            .help = msg("The hours of a year that have this level of load."),
                                            .unit = msg("h"),
                                            .required = true,
                                            .maximum = hoursInYear}),
         bindField<In>(&LoadPeriod::trafficScale, {.key = "traffic_scale",
                                                   .title = msg("Traffic scale"),
                                                   .help = msg("Multiplies every flow and all internal traffic."),
                                                   .maximum = 1e6})});
}

} // namespace trunkline::binding
