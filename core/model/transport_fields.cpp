#include "core/model/field_binding.h"

#include <algorithm>

namespace trunkline::binding {
namespace {

using InSla = PartOf<&Project::study, &Study::sla>;
using InDisaster = PartOf<&Project::study, &Study::disaster>;

/// The kinds of component. kindChoice() cannot be used, as it needs the schemas that are being built here.
std::vector<Choice> exposedKindChoices() {
    const std::vector<Field> fields = componentFields();
    return std::ranges::find(fields, "kind", &Field::key)->choices;
}

std::vector<Field> contractFields() {
    return {
        bindField<InSla>(&SlaSettings::connection,
                         {.key = "sla.connection",
                          .title = msg("Connection"),
                          .help = msg("The connection under contract. If blank, the least available one."),
                          .refersTo = ListKind::Connections}),
        bindField<InSla>(&SlaSettings::periodHours,
                         {.key = "sla.period_h",
                          .title = msg("Period"),
                          .help = msg("The time over which availability is measured: 730 hours for a month, 2190 "
                                      "for a quarter, 8760 for a year."),
                          .unit = msg("h"),
                          .maximum = 1e6,
                          .aboveMinimum = true}),
        bindField<InSla>(&SlaSettings::targets, {.key = "sla.target",
                                                 .title = msg("Promises"),
                                                 .help = msg("The availabilities to give the risk of, such as 0.999."),
                                                 .maximum = 1}),
        bindField<InSla>(&SlaSettings::acceptedRisk,
                         {.key = "sla.accepted_risk",
                          .title = msg("Accepted risk"),
                          .help = msg("The best promise is the highest one broken with no more than this chance."),
                          .maximum = 1,
                          .aboveMinimum = true}),
        bindField<InSla>(&SlaSettings::creditBelow,
                         {.key = "sla.credit_below",
                          .title = msg("Availability below"),
                          .help = msg("The availabilities under which service credits are due."),
                          .maximum = 1}),
        bindField<InSla>(&SlaSettings::creditShare,
                         {.key = "sla.credit_share",
                          .title = msg("Credit"),
                          .help = msg("The share of the fee paid back under each of those availabilities. Only the "
                                      "lowest one missed counts."),
                          .maximum = 1e6}),
        bindField<InSla>(&SlaSettings::fee, {.key = "sla.fee",
                                             .title = msg("Fee"),
                                             .help = msg("What the customer pays for one period."),
                                             .maximum = 1e15})};
}

std::vector<Field> riskMethodFields() {
    const std::vector<Choice> methods{{"auto", msg("Automatic")},      {"exact", msg("Exact")},
                                      {"two-state", msg("Two-state")}, {"short-interval", msg("Short interval")},
                                      {"poisson", msg("Poisson")},     {"simulation", msg("Simulation")}};
    return {bindField<InSla>(&SlaSettings::method,
                             {.key = "sla.method",
                              .title = msg("Method"),
                              .help = msg("Automatic is exact where that is quick and tight, and otherwise simulates."),
                              .choices = methods}),
            bindField<InSla>(&SlaSettings::overlay, {.key = "sla.overlay",
                                                     .title = msg("Other methods"),
                                                     .help = msg("Further methods to show beside the chosen one."),
                                                     .choices = {methods.begin() + 1, methods.end()}}),
            bindField<InSla>(&SlaSettings::repairHours,
                             {.key = "sla.repair_h",
                              .title = msg("Repair times"),
                              .help = msg("Mean repair times to compare. If blank, half and twice the present ones."),
                              .unit = msg("h"),
                              .maximum = 1e6,
                              .aboveMinimum = true}),
            bindField<InSla>(&SlaSettings::repairKinds,
                             {.key = "sla.repair_kinds",
                              .title = msg("Repairs of"),
                              .help = msg("The kinds of component that those repair times apply to. If blank, all."),
                              .choices = exposedKindChoices()}),
            bindField<InSla>(&SlaSettings::repairLaw, {.key = "sla.repair_law",
                                                       .title = msg("Repair law"),
                                                       .help = msg("How simulated repair times vary about their mean."),
                                                       .choices = {{"exponential", msg("Exponential")},
                                                                   {"constant", msg("Constant")},
                                                                   {"lognormal", msg("Lognormal")}}}),
            bindField<InSla>(&SlaSettings::repairVariation,
                             {.key = "sla.repair_variation",
                              .title = msg("Repair variation"),
                              .help = msg("The standard deviation of lognormal repair times, over their mean."),
                              .maximum = 10}),
            bindField<InSla>(&SlaSettings::periods,
                             {.key = "sla.periods",
                              .title = msg("Simulated periods"),
                              .help = msg("How many periods to simulate. If blank, as many as take about a second."),
                              .minimum = 100,
                              .maximum = 5e7})};
}

std::vector<Field> disasterFields() {
    return {
        bindField<InDisaster>(
            &DisasterSettings::law,
            {.key = "disaster.law",
             .title = msg("Failures"),
             .help = msg("A component fails with the strength times its share of the longest length, with the strength "
                         "itself, or with its everyday unavailability."),
             .choices = {{"length", msg("By length")}, {"uniform", msg("All alike")}, {"everyday", msg("Everyday")}}}),
        bindField<InDisaster>(&DisasterSettings::strength,
                              {.key = "disaster.rho",
                               .title = msg("Strength"),
                               .help = msg("The chance that the most exposed component fails: 0.1 for a hurricane."),
                               .maximum = 1}),
        bindField<InDisaster>(&DisasterSettings::kinds,
                              {.key = "disaster.kinds",
                               .title = msg("Strikes"),
                               .help = msg("The kinds of component that can fail. If blank, ducts (cables or carriers "
                                           "where there are none), or all kinds for everyday failures."),
                               .choices = exposedKindChoices()}),
        bindField<InDisaster>(&DisasterSettings::region,
                              {.key = "disaster.region",
                               .title = msg("Region"),
                               .help = msg("The corners of the area struck, as x and y in turn. If blank, everywhere."),
                               .minimum = -1e12,
                               .maximum = 1e12}),
        bindField<InDisaster>(
            &DisasterSettings::measure,
            {.key = "disaster.measure",
             .title = msg("Measure"),
             .help = msg("Survivability is the share of this that is still in service."),
             .choices = {{"channels", msg("Channels")}, {"revenue", msg("Revenue")}, {"sites", msg("Sites")}}}),
        bindField<InDisaster>(&DisasterSettings::hub,
                              {.key = "disaster.hub",
                               .title = msg("Hub"),
                               .help = msg("The site that others must stay joined to. If blank, the best connected."),
                               .refersTo = ListKind::Components,
                               .refersToKind = ComponentKind::Site})};
}

std::vector<Field> outageSizeFields() {
    return {bindField<InDisaster>(&DisasterSettings::durationHours,
                                  {.key = "disaster.duration_h",
                                   .title = msg("Duration"),
                                   .help = msg("How long an outage lasts. If blank, the component's repair time."),
                                   .unit = msg("h"),
                                   .maximum = 1e9}),
            bindField<InDisaster>(&DisasterSettings::erlangsPerChannel,
                                  {.key = "disaster.erlangs_per_channel",
                                   .title = msg("Traffic a channel"),
                                   .help = msg("The traffic lost with each channel. If blank, the flows' own loss, or "
                                               "one erlang a channel where there are no flows."),
                                   .unit = msg("E"),
                                   .maximum = 1e9}),
            bindField<InDisaster>(&DisasterSettings::shareLimits,
                                  {.key = "disaster.share_limits",
                                   .title = msg("Share limits"),
                                   .help = msg("The shares lost from which an outage can be major, and catastrophic."),
                                   .maximum = 1}),
            bindField<InDisaster>(&DisasterSettings::durationLimitsHours,
                                  {.key = "disaster.duration_limits_h",
                                   .title = msg("Duration limits"),
                                   .help = msg("The durations from which an outage can be major, and catastrophic."),
                                   .unit = msg("h")}),
            bindField<InDisaster>(&DisasterSettings::weightLimitsErlangs,
                                  {.key = "disaster.weight_limits",
                                   .title = msg("Weight limits"),
                                   .help = msg("The traffic lost from which an outage can be major, and catastrophic."),
                                   .unit = msg("E")})};
}

} // namespace

std::vector<Field> transportFields() {
    std::vector<Field> fields;
    for (const std::vector<Field>& group : {contractFields(), riskMethodFields(), disasterFields(), outageSizeFields()})
        fields.insert(fields.end(), group.begin(), group.end());
    fields.push_back(bindField<PartOf<&Project::study>>(
        &Study::proximityMetres,
        {.key = "proximity.within_m",
         .title = msg("Within"),
         .help = msg("Ducts this close to each other count as running together, so that one cut may take both."),
         .unit = msg("m"),
         .maximum = 1e5,
         .aboveMinimum = true,
         .sinceVersion = 2,
         .changesResults = false}));
    return fields;
}

} // namespace trunkline::binding
