#include "core/model/validation.h"

#include "core/model/checks.h"
#include "core/model/limits.h"
#include "core/model/references.h"
#include "core/model/required_keys.h"
#include "core/model/scenario.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <set>
#include <span>

namespace trunkline {
namespace {

/// Checks each field of each element against its description.
class FieldChecker {
public:
    FieldChecker(const checks::Context& context, const ListSchema& schema) : context_(context), schema_(schema) {}

    void checkRow(std::size_t row) {
        row_ = row;
        for (const Field& field : schema_.fields) {
            field_ = &field;
            Value value = field.get(context_.project, row);
            if (std::optional<Message> why = whyInvalid(field, value))
                report(Severity::Error, "bad-value", std::move(*why));
            if (holdsReferences(field))
                forEachId(value, [this](const std::string& id) { checkReference(id); });
        }
    }

private:
    void report(Severity severity, const char* code, Message message) const {
        context_.add(severity, code, {schema_.kind, schema_.id(context_.project, row_)}, field_->key.c_str(),
                     std::move(message));
    }

    void checkReference(const std::string& id) const {
        const IdIndex& ids = context_.ids;
        if (std::optional<Problem> fault = faultInReference(context_.project, ids, *field_, id))
            report(Severity::Error, fault->code.c_str(), std::move(fault->message));
        else if (field_->type == FieldType::Bundles && ids.component(id) >= 0 && ids.connection(id) >= 0)
            report(Severity::Warning, "ambiguous-via",
                   msg("“%1” names both a component and a connection; the component is used.", id));
        else
            return;
        context_.problems.back().causes = {id};
    }

    const checks::Context& context_;
    const ListSchema& schema_;
    const Field* field_ = nullptr;
    std::size_t row_ = 0;
};

void checkElements(const checks::Context& context) {
    for (const ListKind list : elementLists()) {
        const ListSchema& schema = schemaOf(list);
        FieldChecker checker(context, schema);
        if (const std::size_t size = schema.size(context.project); size > limits::elementsInList)
            context.add(Severity::Error, "too-many", {}, schema.key.c_str(),
                        msg("It has %1 entries, and the limit is %2.", size, limits::elementsInList));
        for (std::size_t row = 0; row < schema.size(context.project); ++row) {
            const std::string& id = schema.id(context.project, row);
            if (context.ids.find(list, id) != static_cast<int>(row) && !id.empty())
                context.add(Severity::Error, "repeated-id", {list, id}, schema.fields.front().key.c_str(),
                            msg("The name is used more than once."));
            checker.checkRow(row);
        }
    }
    FieldChecker(context, schemaOf(ListKind::Study)).checkRow(0);
}

/// Repeated names, and entries of a scenario that contradict each other or name nothing.
void checkScenarioLists(const checks::Context& context) {
    FieldChecker checker(context, schemaOf(ListKind::Scenarios));
    std::set<std::string> names;
    for (std::size_t row = 0; row < context.project.scenarios.size(); ++row) {
        const Scenario& scenario = context.project.scenarios[row];
        const ElementRef element{ListKind::Scenarios, scenario.name};
        checker.checkRow(row);
        if (!names.insert(scenario.name).second)
            context.add(Severity::Error, "repeated-id", element, "name", msg("The name is used more than once."));
        std::set<ElementRef> set;
        for (const Patch& patch : scenario.set) {
            if (!set.insert(patch.element).second)
                context.add(Severity::Error, "repeated-id", element, "set",
                            msg("“%1” is set more than once.", patch.element.id));
            if (const char* key = context.ids.find(patch.element) < 0 ? missingKey(patch) : nullptr)
                context.problems.push_back(
                    {Severity::Error, "missing-key", msg("It is missing."), patch.element, key, {}, scenario.name});
        }
        for (const ElementRef& removed : scenario.remove)
            if (context.ids.find(removed) < 0)
                context.add(Severity::Error, "unknown-id", element, "remove",
                            msg("“%1” is not in the list “%2”.", removed.id, schemaOf(removed.list).title));
    }
}

} // namespace

void checks::Context::add(Severity severity, const char* code, ElementRef element, const char* field,
                          Message message) const {
    problems.push_back({severity, code, std::move(message), std::move(element), field});
}

Problems validate(const Project& project) {
    const IdIndex ids(project);
    const Dependencies dependencies(project, ids);
    Problems problems;
    const checks::Context context{project, ids, dependencies, problems};
    checkElements(context);
    checks::money(context);
    checks::structure(context);
    checks::services(context);
    checks::voice(context);
    std::ranges::stable_sort(problems, {}, &Problem::severity);
    return problems;
}

namespace {

/// `found` holds all the problems of each scenario.
Problems addedByScenarios(const Project& project, const Problems& known, std::span<Problems> found) {
    Problems problems;
    if (project.scenarios.empty())
        return problems;
    const IdIndex ids(project);
    checkScenarioLists({project, ids, Dependencies(project, ids), problems});
    std::set<std::string> seen;
    for (const Problem& problem : known)
        seen.insert(describe(problem).render());
    for (std::size_t row = 0; row < found.size(); ++row) {
        for (Problem& problem : found[row]) {
            if (!seen.contains(describe(problem).render())) {
                problem.scenario = project.scenarios[row].name;
                problems.push_back(std::move(problem));
            }
        }
    }
    return problems;
}

} // namespace

Problems validateScenarios(const Project& project, const Problems& known, const Validator& validator) {
    std::vector<Problems> found;
    found.reserve(project.scenarios.size());
    for (const Scenario& scenario : project.scenarios)
        found.push_back(validator(patched(project, scenario)));
    return addedByScenarios(project, known, found);
}

Problems validateWithScenarios(const Project& project, const Validator& validator) {
    if (project.scenarios.empty())
        return validator(project);
    // It is much of the time that opening a file takes, so the base and the scenarios go side by side.
    std::vector<Problems> found(1 + project.scenarios.size());
    tbb::parallel_for(std::size_t{0}, found.size(), [&](std::size_t index) {
        found[index] = index == 0 ? validator(project) : validator(patched(project, project.scenarios[index - 1]));
    });
    Problems& problems = found.front();
    std::ranges::move(addedByScenarios(project, problems, std::span(found).subspan(1)), std::back_inserter(problems));
    return std::move(problems);
}

Problems errorsAmong(Problems problems) {
    std::erase_if(problems, [](const Problem& problem) { return problem.severity != Severity::Error; });
    return problems;
}

void requireNoErrors(const Problems& problems) {
    if (hasErrors(problems))
        throw InputError(errorsAmong(problems));
}

void requireValid(const Project& project) {
    requireNoErrors(validate(project));
}

} // namespace trunkline
