#include "core/model/field_binding.h"

namespace trunkline::binding {

std::vector<Field> studyFields() {
    using In = PartOf<&Project::study>;
    std::vector<Field> fields{
        bindField<In>(&Study::accuracy,
                      {.key = "accuracy",
                       .title = msg("Accuracy"),
                       .help = msg("How well mean blocking is to be known, as the relative half-width of its 95% "
                                   "range: 0.02 is 2% either way. Halving it takes about four times as long. “none” "
                                   "shows the model's figures uncorrected."),
                       .maximum = 1,
                       .zeroIsNone = true,
                       .sinceVersion = 2,
                       .changesResults = false}),
        bindField<In>(&Study::coverage, {.key = "coverage",
                                         .title = msg("Coverage"),
                                         .help = msg("Take failure states, likeliest first, until their probabilities "
                                                     "add up to this. 1 takes every state."),
                                         .maximum = 1}),
        bindField<In>(&Study::precision,
                      {.key = "precision",
                       .title = msg("Precision"),
                       .help = msg("In place of coverage: sample states until the uncorrected mean blocking has this "
                                   "relative half-width. To narrow the figures shown, use Accuracy."),
                       .maximum = 1,
                       .aboveMinimum = true}),
        bindField<In>(&Study::maxStates, {.key = "max_states",
                                          .title = msg("Most states"),
                                          .help = msg("Stop after this many states."),
                                          .minimum = 1}),
        bindField<In>(&Study::minStateProbability,
                      {.key = "min_state_probability",
                       .title = msg("Least probability"),
                       .help = msg("Stop at the first state that is less likely than this."),
                       .maximum = 1}),
        bindField<In>(&Study::maxSeconds, {.key = "max_seconds",
                                           .title = msg("Time limit"),
                                           .help = msg("Stop after this long."),
                                           .unit = msg("s"),
                                           .maximum = 1e9}),
        bindField<In>(&Study::allSingleFailures,
                      {.key = "all_single_failures",
                       .title = msg("All single failures"),
                       .help = msg("On reaching the coverage, also take every single failure not yet seen.")}),
        bindField<In>(&Study::tailSamples,
                      {.key = "tail_samples",
                       .title = msg("Tail samples"),
                       .help = msg("Draw this many of the states not taken, to estimate what they add.")}),
        bindField<In>(&Study::simulateCalls,
                      {.key = "simulate_calls",
                       .title = msg("Simulated calls"),
                       .help = msg("The calls for a check by simulation, and for the refined means in JSON. The "
                                   "figures shown get as many as their accuracy needs.")}),
        bindField<In>(&Study::model,
                      {.key = "model",
                       .title = msg("Model"),
                       .help = msg("The model whose figures are corrected. The Erlang fixed point takes all traffic as "
                                   "Poisson, the two-moment model allows for peaked overflow, and the pair model also "
                                   "for trunk groups that are busy together."),
                       .choices = {{"two-moment", msg("Two-moment")},
                                   {"erlang", msg("Erlang fixed point")},
                                   {"pair", msg("Pair model")}}}),
        bindField<In>(&Study::loadModel, {.key = "load_model",
                                          .title = msg("Load model"),
                                          .help = msg("A works out the load on a group as if that group never blocked; "
                                                      "B keeps its blocking in the earlier routes."),
                                          .choices = {{"a", msg("Approximation A")}, {"b", msg("Approximation B")}}}),
        bindField<In>(&Study::tolerance,
                      {.key = "tolerance",
                       .title = msg("Tolerance"),
                       .help = msg("A state is solved when its blocking probabilities change by less than this share."),
                       .maximum = 1,
                       .aboveMinimum = true}),
        bindField<In>(&Study::flowBlockingThresholds,
                      {.key = "thresholds.flow_blocking",
                       .title = msg("Flow blocking"),
                       .help = msg("Report the chance that each flow's blocking exceeds these values."),
                       .maximum = 1}),
        bindField<In>(&Study::networkBlockingThresholds,
                      {.key = "thresholds.network_blocking",
                       .title = msg("Network blocking"),
                       .help = msg("Report the chance that network blocking exceeds these values."),
                       .maximum = 1}),
        bindField<In>(
            &Study::extraRevenueLossThresholds,
            {.key = "thresholds.extra_revenue_loss",
             .title = msg("Extra revenue loss"),
             .help =
                 msg("Report the chance that failures add more than these multiples of the nominal revenue loss.")}),
        bindField<In>(&Study::extraStates,
                      {.key = "extra_states",
                       .title = msg("Extra states"),
                       .help = msg("Sets of failed components to report on, whatever their probability."),
                       .refersTo = ListKind::Components})};
    for (Field& field : fields)
        field.advanced =
            field.key != "accuracy" && field.key != "extra_states" && !field.key.starts_with("thresholds.");
    for (const std::vector<Field>& group : {outageFields(), transportFields()})
        fields.insert(fields.end(), group.begin(), group.end());
    return fields;
}

std::vector<Field> projectFields() {
    using In = PartOf<>;
    const auto underlayField = [](auto member, Field field) {
        field.advanced = true;
        field.sinceVersion = 2;
        field.changesResults = false;
        return bindField<PartOf<&Project::underlay>>(member, std::move(field));
    };
    return {
        bindField<In>(&Project::name, {.key = "name", .title = msg("Name"), .help = msg("The title of reports.")}),
        bindField<In>(&Project::description, {.key = "description",
                                              .title = msg("Description"),
                                              .help = msg("What the network is, and where its data come from.")}),
        bindField<In>(&Project::author, {.key = "author",
                                         .title = msg("Author"),
                                         .help = msg("Who signs the reports."),
                                         .sinceVersion = 2,
                                         .changesResults = false}),
        bindField<In>(&Project::recommendation,
                      {.key = "recommendation",
                       .title = msg("Recommendation"),
                       .help = msg("What you advise, in your own words. Reports open with it."),
                       .sinceVersion = 2,
                       .changesResults = false}),
        bindField<In>(
            &Project::currency,
            {.key = "currency", .title = msg("Currency"), .help = msg("The unit of tariffs, revenue and prices.")}),
        bindField<In>(&Project::coordinates, {.key = "coordinates",
                                              .title = msg("Coordinates"),
                                              .help = msg("The unit of positions on the map."),
                                              .choices = {{"km", msg("Kilometres")},
                                                          {"degrees", msg("Longitude and latitude")},
                                                          {"pixels", msg("Pixels")}}}),
        underlayField(&Underlay::file,
                      {.key = "underlay.file",
                       .title = msg("Underlay"),
                       .help = msg("A picture or GIS file to draw beneath the network. View > Underlay chooses one.")}),
        underlayField(&Underlay::corners, {.key = "underlay.corners",
                                           .title = msg("Underlay's corners"),
                                           .help = msg("The left, bottom, right and top of the picture, in the "
                                                       "project's coordinates. If blank, its world file places it."),
                                           .minimum = -1e12,
                                           .maximum = 1e12}),
        underlayField(&Underlay::opacity, {.key = "underlay.opacity",
                                           .title = msg("Underlay's opacity"),
                                           .help = msg("From 0, which hides it, to 1."),
                                           .maximum = 1})};
}

std::vector<Field> scenarioFields() {
    using In = RowOf<&Project::scenarios>;
    return {bindField<In>(&Scenario::name, {.key = "name",
                                            .title = msg("Name"),
                                            .help = msg("Any text that is unique in its list."),
                                            .required = true}),
            bindField<In>(&Scenario::trafficScale, {.key = "traffic_scale",
                                                    .title = msg("Traffic scale"),
                                                    .help = msg("Multiplies every flow and all internal traffic."),
                                                    .maximum = 1e6}),
            bindField<In>(&Scenario::description,
                          {.key = "description",
                           .title = msg("Description"),
                           .help = msg("What the scenario is, for reports. If blank, its changes are listed."),
                           .sinceVersion = 2,
                           .changesResults = false})};
}

} // namespace trunkline::binding
