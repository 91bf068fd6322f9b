#include "core/io/project_file.h"

#include "core/io/files.h"
#include "core/io/project/project_reader.h"
#include "core/model/accepted_warnings.h"
#include "core/model/validation.h"
#include "core/network/diversity_checks.h"
#include "core/network/shape_lengths.h"

#include <algorithm>
#include <set>

namespace trunkline::io {
namespace {

/// Adds what validation finds, but for fields that could not be read and so hold only their defaults.
void addValidation(ProjectFile& file) {
    std::set<std::pair<ElementRef, std::string>> unread;
    for (const Problem& problem : file.problems)
        if (problem.severity == Severity::Error)
            unread.emplace(problem.element, problem.field);
    // A component whose kind could not be read passes for a site, which would fault all that names it.
    const bool kindsRead = std::ranges::none_of(unread, [](const auto& entry) { return entry.second == "kind"; });
    for (Problem& problem : validateWithScenarios(file.project, validateWithDiversity))
        if (!unread.contains({problem.element, problem.field}) && (kindsRead || problem.code != "wrong-kind"))
            file.problems.push_back(std::move(problem));
    file.accepted = takeAccepted(file.project, file.problems);
    std::ranges::stable_sort(file.problems, {}, &Problem::severity);
}

} // namespace

ProjectFile parseProject(std::string_view bytes) {
    try {
        ProjectFile file = parseWithoutValidating(bytes);
        if (file.whole)
            file.remarks = file.problems;
        measureShapedLinks(file.project);
        addValidation(file);
        return file;
    } catch (const InputError& error) {
        return {{}, error.problems()};
    }
}

ProjectFile readProject(const std::filesystem::path& path) {
    try {
        return parseProject(readFile(path));
    } catch (const InputError& error) {
        return {{}, error.problems()};
    }
}

Project loadProject(const std::filesystem::path& path) {
    ProjectFile file = readProject(path);
    if (hasErrors(file.problems))
        throw InputError(std::move(file.problems));
    return std::move(file.project);
}

} // namespace trunkline::io
