#include "core/model/accepted_warnings.h"

#include <algorithm>
#include <iterator>
#include <set>

namespace trunkline {
namespace {

/// The order of the causes does not count.
AcceptedWarning withSortedCauses(AcceptedWarning warning) {
    std::ranges::sort(warning.causes);
    return warning;
}

AcceptedWarning acceptanceOf(const Problem& problem) {
    return withSortedCauses({problem.code, problem.element, problem.causes});
}

std::set<AcceptedWarning> acceptancesIn(const Project& project) {
    std::set<AcceptedWarning> accepted;
    std::ranges::transform(project.acceptedWarnings, std::inserter(accepted, accepted.end()), withSortedCauses);
    return accepted;
}

} // namespace

bool canBeAccepted(const Problem& problem) {
    return problem.severity == Severity::Warning && problem.place.empty() && problem.code != "misspelt-key" &&
           problem.element.list < ListKind::Scenarios && !problem.element.id.empty();
}

void acceptWarnings(Project& project, const Problems& warnings) {
    std::set<AcceptedWarning> accepted = acceptancesIn(project);
    for (const Problem& warning : warnings)
        if (canBeAccepted(warning) && accepted.insert(acceptanceOf(warning)).second)
            project.acceptedWarnings.push_back(acceptanceOf(warning));
}

void takeBackAcceptance(Project& project, const Problems& warnings) {
    std::set<AcceptedWarning> taken;
    std::ranges::transform(warnings, std::inserter(taken, taken.end()), acceptanceOf);
    std::erase_if(project.acceptedWarnings,
                  [&](const AcceptedWarning& each) { return taken.contains(withSortedCauses(each)); });
}

Problems takeAccepted(const Project& project, Problems& problems) {
    const std::set<AcceptedWarning> accepted = acceptancesIn(project);
    if (accepted.empty())
        return {};
    const auto rest = std::ranges::stable_partition(
        problems, [&](const Problem& each) { return !canBeAccepted(each) || !accepted.contains(acceptanceOf(each)); });
    Problems taken(std::make_move_iterator(rest.begin()), std::make_move_iterator(rest.end()));
    problems.erase(rest.begin(), rest.end());
    return taken;
}

Problems idleAcceptances(const Project& project, const Problems& accepted) {
    std::set<AcceptedWarning> idle = acceptancesIn(project);
    for (const Problem& warning : accepted)
        idle.erase(acceptanceOf(warning));
    Problems warnings;
    for (const auto& [code, element, causes] : idle)
        warnings.push_back({.severity = Severity::Warning,
                            .code = code,
                            .message = msg("The warning “%1” does not occur at present.", code),
                            .element = element,
                            .causes = causes});
    return warnings;
}

} // namespace trunkline
