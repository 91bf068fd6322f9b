#include "core/model/field_binding.h"

namespace trunkline::binding {
namespace {

/// At 1, callers whom a failure cuts off would try for ever.
constexpr double mostRetryShare = 0.999;

Field retryShareField(Message help) {
    return {.key = "retry_share", .title = msg("Retry share"), .help = std::move(help), .maximum = mostRetryShare};
}

Field retryWaitField(Message help) {
    return {.key = "retry_s",
            .title = msg("Wait before a retry"),
            .help = std::move(help),
            .unit = msg("s"),
            .maximum = 86'400,
            .aboveMinimum = true};
}

std::vector<Field> exchangeVoiceFields() {
    using In = RowOf<&Project::components>;
    return {bindField<In>(&Component::maxCalls,
                          {.key = "max_calls",
                           .title = msg("Session limit"),
                           .help = msg("The most calls at once that start, end or pass here, as set by a licence. If "
                                       "blank, it is unlimited."),
                           .unit = msg("calls"),
                           .maximum = 1e7,
                           .kinds = {ComponentKind::Exchange}}),
            bindField<In>(&Component::prefixes,
                          {.key = "prefixes",
                           .title = msg("Prefixes"),
                           .help = msg("How its telephone numbers or trunk names begin in call records. The longest "
                                       "match wins."),
                           .kinds = {ComponentKind::Exchange},
                           .changesResults = false})};
}

std::vector<Field> flowVoiceFields() {
    using In = RowOf<&Project::flows>;
    return {
        bindField<In>(&Flow::shares,
                      {.key = "shares",
                       .title = msg("Load sharing"),
                       .help = msg("A weight for each route, such as 70 and 30: the share of calls that try it first, "
                                   "and then the others in order. If blank, all calls try the first route first."),
                       .maximum = 1e12}),
        bindField<In>(&Flow::alsoTo, {.key = "also_to",
                                      .title = msg("Also to"),
                                      .help = msg("More exchanges at which its routes may end, as when any of several "
                                                  "carriers can take a call."),
                                      .refersTo = ListKind::Components,
                                      .refersToKind = ComponentKind::Exchange}),
        bindField<In>(&Flow::retryShare, retryShareField(msg("The share of blocked attempts that are made again: 0.6 "
                                                             "is 60%. If blank, the study's."))),
        bindField<In>(&Flow::retrySeconds,
                      retryWaitField(msg("The mean time until a blocked caller tries again. If blank, the study's."))),
        bindField<In>(&Flow::holdingSeconds,
                      {.key = "holding_s",
                       .title = msg("Holding time"),
                       .help = msg("The mean length of a call. If blank, its service's, or else 180 s."),
                       .unit = msg("s"),
                       .maximum = 1e9,
                       .aboveMinimum = true})};
}

std::vector<Field> studyVoiceFields() {
    using In = PartOf<&Project::study>;
    return {bindField<In>(&Study::retryShare,
                          retryShareField(msg("The share of blocked attempts that are made again, in flows that give "
                                              "none of their own: 0.6 is 60%."))),
            bindField<In>(&Study::retrySeconds, retryWaitField(msg("The mean time until a blocked caller tries again, "
                                                                   "in flows that give none of their own.")))};
}

} // namespace

std::vector<Field> voiceFields(ListKind list) {
    std::vector<Field> fields;
    if (list == ListKind::Components)
        fields = exchangeVoiceFields();
    else if (list == ListKind::Flows)
        fields = flowVoiceFields();
    else if (list == ListKind::Study)
        fields = studyVoiceFields();
    for (Field& field : fields) {
        field.advanced = true;
        field.sinceVersion = 2;
    }
    return fields;
}

} // namespace trunkline::binding
