#include "core/io/sheets/counters.h"

#include "core/io/text/words.h"
#include "core/model/rounding.h"

namespace trunkline::io {
namespace {

Field counterField(const char* key, Message title, Message help, double maximum = 1e9) {
    return {
        .key = key, .title = std::move(title), .help = std::move(help), .maximum = maximum, .type = FieldType::Number};
}

bool isCounter(std::string_view key) {
    return isOneOf(key, {"calls", "minutes", "carried_erlangs"});
}

bool namesLongSpan(std::string_view header) {
    return hasWord(header, {"day", "daily", "week", "weekly", "month", "monthly", "year", "yearly", "annual", "dia",
                            "semana", "mes", "mensal", "ano", "anual"});
}

} // namespace

std::vector<Field> counterFields() {
    return {counterField("calls", msg("Call attempts"),
                         msg("In the busy hour. With a holding time, they give the traffic.")),
            counterField("minutes", msg("Minutes"), msg("Of the calls that were carried in the busy hour.")),
            counterField("carried_erlangs", msg("Carried traffic"),
                         msg("In the busy hour. With the blocking, it gives the traffic offered.")),
            counterField("blocking", msg("Measured blocking"),
                         msg("The share of its attempts in the network's busy hour that met congestion."), 0.999)};
}

bool hasCounters(const Ids& columns) {
    return std::ranges::any_of(columns, isCounter);
}

std::optional<double> offeredErlangs(const Counters& counters) {
    double attempted = 0;
    if (counters.carriedErlangs || counters.minutes)
        attempted = counters.carriedErlangs.value_or(counters.minutes.value_or(0) / 60) / (1 - counters.blocking);
    else if (counters.calls && counters.holdingSeconds)
        attempted = *counters.calls * *counters.holdingSeconds / 3600;
    else
        return std::nullopt;
    return toTwelveDigits(attempted * (1 - counters.retryShare * counters.blocking));
}

void reportOnCounters(const PlannedSheet& sheet) {
    std::optional<std::size_t> used;
    for (const char* key : {"carried_erlangs", "minutes", "calls"})
        used = used ? used : sheet.columnOf(key);
    if (!used)
        return;
    const std::string header = excerpt(sheet.header(*used));
    const auto report = [&](const char* code, Message message, Severity severity) {
        sheet.report(sheet.headerRow(), *used, code, std::move(message), severity);
    };
    if (sheet.columnOf("erlangs"))
        report("counters", msg("Counters were used only in rows that give no offered traffic."), Severity::Note);
    else if (namesLongSpan(header))
        report("wrong-unit",
               msg("By “%1”, this counts more than the busy hour. Give the busy hour's share of it.", header),
               Severity::Error);
    else if (!sheet.columnOf("blocking") && sheet.columns()[*used] != "calls")
        report("counters",
               msg("“%1” was taken as carried in the busy hour. With no column of blocking, it stands for the traffic "
                   "offered, which is more if calls were lost.",
                   header),
               Severity::Warning);
    else
        report("counters",
               msg("The traffic offered was worked out from “%1”, taken as counted in the busy hour.", header),
               Severity::Note);
}

} // namespace trunkline::io
