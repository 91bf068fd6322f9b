#include "app/cli/command.h"
#include "core/io/project_file.h"
#include "core/model/fields.h"

#include <algorithm>

namespace trunkline::cli {
namespace {

struct ElementCount {
    std::string key;
    Message title;
    std::size_t count;
};

std::vector<ElementCount> countElements(const Project& project) {
    std::vector<ElementCount> counts;
    for (const ComponentKind kind : componentKinds())
        counts.push_back({kindChoice(kind).key, kindChoice(kind).title,
                          static_cast<std::size_t>(std::ranges::count(project.components, kind, &Component::kind))});
    for (const ListKind list : {ListKind::Trunks, ListKind::Flows, ListKind::Connections, ListKind::Services,
                                ListKind::MultipartyCalls, ListKind::Subscribers, ListKind::Scenarios})
        counts.push_back({schemaOf(list).key, schemaOf(list).noun, schemaOf(list).size(project)});
    return counts;
}

report::Findings checkFindings(const std::vector<ElementCount>& counts, const Problems& problems) {
    report::Table table{
        "counts",
        msg("Elements"),
        {{"kind", msg("Kind")}, {.key = "count", .title = msg("Count"), .format = NumberFormat::Integer}}};
    for (const ElementCount& entry : counts)
        if (entry.count > 0)
            table.rows.push_back({{entry.title, static_cast<double>(entry.count)}});
    const auto count = [&](Severity severity) { return std::ranges::count(problems, severity, &Problem::severity); };
    const Message verdict = problems.empty()
                                ? msg("No problems found.")
                                : msg("Errors: %1. Warnings: %2.", count(Severity::Error), count(Severity::Warning));
    return {{{"check", {}, {table, report::Paragraph{verdict}}}}};
}

void runCheck(const Invocation& call) {
    const io::ProjectFile read = io::readProject(call.file());
    const bool failed = hasErrors(read.problems);
    const std::vector<ElementCount> counts = countElements(failed ? read.project : call.inScenario(read.project));
    if (!failed)
        call.warn(read.problems);
    call.print(
        [&](io::JsonWriter& json) {
            json.object("counts", [&] {
                for (const ElementCount& entry : counts)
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
