#include "core/availability/failure_data_note.h"

#include "core/model/fields.h"
#include "core/model/kind_names.h"
#include "core/model/year.h"

#include <algorithm>

namespace trunkline::availability {

void addFailureDataNote(Findings& findings, const Project& project) {
    constexpr double yearlyPerFit = 1e-9 * hoursInYear;
    Message kinds;
    for (const ComponentKind kind : componentKinds()) {
        const Failure builtIn = catalogueFailure(Project(), kind).value_or(Failure());
        if (std::ranges::none_of(project.components,
                                 [&](const Component& each) { return each.kind == kind && each.failure == builtIn; }))
            continue;
        const Number repair{builtIn.mttrHours.value_or(0), NumberFormat::Exact};
        const Message rate =
            builtIn.fitPerKm
                ? msg("%1: %2 cuts a year in 1,000 km, repaired in %3 h.", pluralOf(kind),
                      Number{1000 * yearlyPerFit * *builtIn.fitPerKm, NumberFormat::Significant, 0.1}, repair)
                : msg("%1: a failure every %2 years, repaired in %3 h.", pluralOf(kind),
                      Number{1 / (yearlyPerFit * builtIn.fit.value_or(1)), NumberFormat::Integer}, repair);
        kinds = kinds.empty() ? rate : msg("%1 %2", kinds, rate);
    }
    if (!kinds.empty())
        findings.method.insert(findings.method.begin() + 1,
                               {msg("Some failure data are Trunkline's defaults, not the operator's own. %1", kinds)});
}

} // namespace trunkline::availability
