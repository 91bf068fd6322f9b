#include "core/model/problem_groups.h"

#include "core/model/element_names.h"
#include "core/model/fields.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace trunkline {
namespace {

bool isOfDiversity(const Problem& problem) {
    return problem.code.ends_with("-not-diverse") && !problem.causes.empty();
}

Message fieldTitleOf(const Problem& problem) {
    const Field* field = schemaOf(problem.element.list).field(problem.field);
    return field != nullptr ? field->title : verbatim(problem.field);
}

Message sharedCause(const Project& project, const IdIndex& ids, const Ids& causes) {
    return msg("Paths that look diverse share %1", namesOf(project, ids, refsTo(ListKind::Components, causes), 3));
}

/// In words that hold for each problem of the group.
Message commonFault(const ProblemGroup& group) {
    static const std::map<std::string, Message> faults{
        {"bad-route", msg("Routes that do not lead from origin to destination")},
        {"bare-duct", msg("Circuits on bare ducts, past the cables in them")},
        {"no-routes", msg("Flows without a route")},
        {"no-working-path", msg("Connections without a working path")},
        {"no-backup", msg("Protected connections without a backup path")},
        {"overbooked", msg("Links that are overbooked")},
        {"paths-run-together", msg("Paths that look diverse, but run together")},
        {"repeated-route", msg("Routes that repeat an earlier one")},
        {"rests-on-nothing", msg("Cables and carriers that rest on nothing, in whole or in part")},
        {"unlaid", msg("Trunk groups that are laid on nothing")}};
    const Problem& first = group.front();
    if (const auto fault = faults.find(first.code); fault != faults.end())
        return fault->second;
    if (!first.causes.empty())
        return first.message;
    const Message where = msg("%1, %2", schemaOf(first.element.list).title, fieldTitleOf(first));
    const std::string words = first.message.render();
    const bool alike = std::ranges::all_of(group, [&](const Problem& each) { return each.message.render() == words; });
    return alike ? msg("%1: %2", where, first.message) : msg("%1: problems such as “%2”", where, first.message);
}

Message inScenario(const std::string& scenario, Message text) {
    return scenario.empty() ? std::move(text) : msg("%1: %2", msg("Scenario “%1”", scenario), text);
}

} // namespace

std::vector<ProblemGroup> groupByCause(const Problems& problems) {
    using Key = std::tuple<Severity, std::string, std::string, std::string, ListKind, std::string>;
    std::map<Key, std::size_t> numbers;
    std::map<std::string, int> counts;
    for (const Problem& problem : problems)
        for (const std::string& cause : problem.causes)
            ++counts[cause];
    const auto commonest = [&](const Ids& causes) {
        return *std::ranges::max_element(causes, {}, [&](const std::string& cause) { return counts[cause]; });
    };
    std::vector<ProblemGroup> groups;
    for (const Problem& problem : problems) {
        // One duct may undo the diversity of routes, bundles and backups alike.
        const std::string code = isOfDiversity(problem) ? "not-diverse" : problem.code;
        const Key key = problem.causes.empty()
                            ? Key(problem.severity, problem.scenario, {}, code, problem.element.list, problem.field)
                            : Key(problem.severity, problem.scenario, commonest(problem.causes), code, {}, {});
        const auto [entry, isNew] = numbers.try_emplace(key, groups.size());
        if (isNew)
            groups.emplace_back();
        groups[entry->second].push_back(problem);
    }
    std::ranges::stable_sort(groups, {}, [](const ProblemGroup& group) {
        return std::tuple(group.front().severity, !group.front().scenario.empty(), -std::ssize(group));
    });
    return groups;
}

Ids commonCauses(const ProblemGroup& group) {
    Ids causes = group.front().causes;
    for (const Problem& problem : group)
        std::erase_if(causes, [&](const std::string& cause) { return std::ranges::count(problem.causes, cause) == 0; });
    return causes;
}

Message describeGroup(const Project& project, const IdIndex& ids, const ProblemGroup& group) {
    const Problem& first = group.front();
    if (group.size() == 1)
        return describeIn(project, ids, first);
    return inScenario(first.scenario,
                      isOfDiversity(first) ? sharedCause(project, ids, commonCauses(group)) : commonFault(group));
}

Message describeIn(const Project& project, const IdIndex& ids, const Problem& problem) {
    Message subject;
    if (ids.find(problem.element) >= 0 && problem.element.list < ListKind::Scenarios)
        subject = nameOf(project, ids, problem.element, NameForm::Heading);
    else if (!problem.element.id.empty())
        subject = msg("%1 “%2”", schemaOf(problem.element.list).noun, problem.element.id);
    else
        subject = schemaOf(problem.element.list).noun;
    // A warning says what it is about. An error may be no more than "It is missing."
    if (!problem.field.empty() && problem.severity == Severity::Error)
        subject = msg("%1, %2", subject, fieldTitleOf(problem));
    return inScenario(problem.scenario, msg("%1: %2", subject, problem.message));
}

} // namespace trunkline
