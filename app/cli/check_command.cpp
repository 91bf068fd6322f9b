#include "app/cli/command.h"
#include "core/findings/element_counts.h"
#include "core/findings/problem_findings.h"
#include "core/io/project_file.h"

namespace trunkline::cli {
namespace {

Findings checkFindings(const std::vector<ListCount>& counts, const io::ProjectFile& read) {
    Section section{"check", {}, {countsTable(counts)}};
    if (!hasErrors(read.problems) && read.problems.size() > 1)
        section.blocks.emplace_back(warningCausesTable(read.project, read.problems));
    section.blocks.emplace_back(Paragraph{problemCounts(read.problems, read.accepted.size())});
    return {{section}};
}

void runCheck(const Invocation& call) {
    const io::ProjectFile read = io::readProject(call.file());
    const bool failed = hasErrors(read.problems);
    const std::vector<ListCount> counts = elementCounts(failed ? read.project : call.inScenario(read.project));
    if (!failed)
        call.warn(read.problems);
    call.print(
        [&](JsonWriter& json) {
            writeCounts(json, counts);
            writeProblems(json, read.problems);
            writeProblems(json, read.accepted, "accepted");
        },
        [&] { return checkFindings(counts, read); });
    if (failed)
        throw InputError(read.problems);
}

} // namespace

Command checkCommand() {
    return {"check", msg("Validate a project and count its elements."), {"check town.trunkline"}, {}, {}, runCheck};
}

} // namespace trunkline::cli
