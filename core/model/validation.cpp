#include "core/model/validation.h"

#include "core/model/checks.h"
#include "core/model/scenario.h"

#include <algorithm>
#include <set>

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
            const Value value = field.get(context_.project, row);
            if (std::optional<Message> why = whyInvalid(field, value))
                report(Severity::Error, "bad-value", std::move(*why));
            if (field.refersTo || field.type == FieldType::Bundles)
                checkReferences(value);
        }
    }

private:
    void report(Severity severity, const char* code, Message message) const {
        context_.add(severity, code, {schema_.kind, schema_.id(context_.project, row_)}, field_->key.c_str(),
                     std::move(message));
    }

    void checkReference(const std::string& id) const {
        const int row = context_.ids.find(*field_->refersTo, id);
        if (row < 0)
            report(Severity::Error, "unknown-id",
                   msg("“%1” is not in the list “%2”.", id, schemaOf(*field_->refersTo).title));
        else if (field_->refersToKind && context_.project.components[row].kind != *field_->refersToKind)
            report(Severity::Error, "wrong-kind",
                   msg("“%1” is of kind “%2”, where “%3” is needed.", id,
                       kindChoice(context_.project.components[row].kind).title,
                       kindChoice(*field_->refersToKind).title));
    }

    void checkVia(const std::string& id) const {
        const bool component = context_.ids.component(id) >= 0;
        const bool connection = context_.ids.connection(id) >= 0;
        if (!component && !connection)
            report(Severity::Error, "unknown-id", msg("There is no component or connection “%1”.", id));
        else if (component && connection)
            report(Severity::Warning, "ambiguous-via",
                   msg("“%1” names both a component and a connection; the component is used.", id));
    }

    void checkReferences(const Value& value) const {
        const auto check = [this](const std::string& id) { checkReference(id); };
        if (const auto* id = std::get_if<std::string>(&value); id != nullptr && !id->empty()) {
            check(*id);
        } else if (const auto* ids = std::get_if<Ids>(&value)) {
            std::ranges::for_each(*ids, check);
        } else if (const auto* lists = std::get_if<IdLists>(&value)) {
            for (const Ids& list : *lists)
                std::ranges::for_each(list, check);
        } else if (const auto* shares = std::get_if<Shares>(&value)) {
            std::ranges::for_each(*shares, check, &Shares::value_type::first);
        } else if (const auto* bundles = std::get_if<Bundles>(&value)) {
            for (const Bundle& bundle : *bundles)
                for (const std::string& via : bundle.via)
                    checkVia(via);
        }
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
        for (std::size_t row = 0; row < schema.size(context.project); ++row) {
            const std::string& id = schema.id(context.project, row);
            if (context.ids.find(list, id) != static_cast<int>(row) && !id.empty())
                context.add(Severity::Error, "repeated-id", {list, id}, "id", msg("The name is used more than once."));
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
        for (const Patch& patch : scenario.set)
            if (!set.insert(patch.element).second)
                context.add(Severity::Error, "repeated-id", element, "set",
                            msg("“%1” is set more than once.", patch.element.id));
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
    checks::structure(context);
    checks::services(context);
    std::ranges::stable_sort(problems, {}, &Problem::severity);
    return problems;
}

Problems validateScenarios(const Project& project, const Problems& known, Validator validator) {
    Problems problems;
    if (project.scenarios.empty())
        return problems;
    const IdIndex ids(project);
    checkScenarioLists({project, ids, Dependencies(project, ids), problems});
    std::set<std::string> seen;
    for (const Problem& problem : known)
        seen.insert(describe(problem).render());
    for (const Scenario& scenario : project.scenarios) {
        for (Problem& problem : validator(patched(project, scenario))) {
            if (!seen.contains(describe(problem).render())) {
                problem.scenario = scenario.name;
                problems.push_back(std::move(problem));
            }
        }
    }
    return problems;
}

void requireValid(const Project& project) {
    Problems problems = validate(project);
    std::erase_if(problems, [](const Problem& problem) { return problem.severity != Severity::Error; });
    if (!problems.empty())
        throw InputError(std::move(problems));
}

} // namespace trunkline
