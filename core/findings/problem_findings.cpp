#include "core/findings/problem_findings.h"

#include "core/model/accepted_warnings.h"
#include "core/model/problem_groups.h"

#include <algorithm>

namespace trunkline {

Message problemCounts(const Problems& problems, std::size_t accepted) {
    const auto count = [&](Severity severity) { return std::ranges::count(problems, severity, &Problem::severity); };
    Message counts = problems.empty()
                         ? msg("No problems found.")
                         : msg("Errors: %1. Warnings: %2.", count(Severity::Error), count(Severity::Warning));
    return accepted == 0 ? counts : msg("%1 %2", counts, msg("Accepted warnings: %1.", accepted));
}

Table warningCausesTable(const Project& project, const Problems& warnings) {
    Table table{"warning_causes",
                msg("Warnings by cause"),
                {{"count", msg("Warnings"), {}, msg("How many have this cause."), NumberFormat::Integer},
                 {"cause", msg("Cause"), {}, msg("What may make the network seem safer, or worse, than it is.")}}};
    const IdIndex ids(project);
    for (const ProblemGroup& group : groupByCause(warnings))
        table.rows.push_back({{static_cast<double>(group.size()), describeGroup(project, ids, group)}});
    return table;
}

void addWarnings(Section& section, const Project& project, Problems warnings) {
    const std::size_t accepted = takeAccepted(project, warnings).size();
    if (!warnings.empty())
        section.blocks.emplace_back(warningCausesTable(project, warnings));
    if (accepted > 0)
        section.blocks.emplace_back(Paragraph{msg("Accepted warnings: %1.", accepted)});
}

} // namespace trunkline
