#include "app/cli/command.h"
#include "core/findings/element_counts.h"
#include "core/io/project_file.h"

#include <algorithm>

namespace trunkline::cli {
namespace {

Findings checkFindings(const std::vector<ListCount>& counts, const Problems& problems) {
    const auto count = [&](Severity severity) { return std::ranges::count(problems, severity, &Problem::severity); };
    const Message verdict = problems.empty()
                                ? msg("No problems found.")
                                : msg("Errors: %1. Warnings: %2.", count(Severity::Error), count(Severity::Warning));
    return {{{"check", {}, {countsTable(counts), Paragraph{verdict}}}}};
}

void runCheck(const Invocation& call) {
    const io::ProjectFile read = io::readProject(call.file());
    const bool failed = hasErrors(read.problems);
    const std::vector<ListCount> counts = elementCounts(failed ? read.project : call.inScenario(read.project));
    if (!failed)
        call.warn(read.problems);
    call.print(
        [&](JsonWriter& json) {
            json.object("counts", [&] {
                for (const ListCount& entry : counts)
                    json.member(entry.key, entry.count);
            });
            writeProblems(json, read.problems);
        },
        [&] { return checkFindings(counts, read.problems); });
    if (failed)
        throw InputError(read.problems);
}

} // namespace

Command checkCommand() {
    return {"check", msg("Validate a project and count its elements."), {"check town.trunkline"}, {}, {}, runCheck};
}

} // namespace trunkline::cli
