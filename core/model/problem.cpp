#include "core/model/problem.h"

#include "core/model/fields.h"

#include <algorithm>

namespace trunkline {

bool hasErrors(const Problems& problems) {
    return std::ranges::any_of(problems, [](const Problem& problem) { return problem.severity == Severity::Error; });
}

Message describe(const Problem& problem) {
    Message subject = problem.place;
    const auto append = [&subject](const Message& part) {
        subject = subject.empty() ? part : msg("%1, %2", subject, part);
    };
    if (!problem.scenario.empty())
        append(msg("Scenario “%1”", problem.scenario));
    const Message& noun = schemaOf(problem.element.list).noun;
    if (!problem.element.id.empty())
        append(msg("%1 “%2”", noun, problem.element.id));
    else if (problem.element.list != ListKind::Project)
        append(noun);
    if (!problem.field.empty())
        append(verbatim(problem.field));
    return subject.empty() ? problem.message : msg("%1: %2", subject, problem.message);
}

InputError::InputError(Problems problems)
    : std::runtime_error(problems.empty() ? std::string() : describe(problems.front()).render()),
      problems_(std::move(problems)) {}

InputError::InputError(std::string code, Message message, ElementRef element, std::string field)
    : InputError(
          Problems{{Severity::Error, std::move(code), std::move(message), std::move(element), std::move(field)}}) {}

Problems problemsOf(const std::exception& error) {
    if (const auto* input = dynamic_cast<const InputError*>(&error))
        return input->problems();
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr)
        return {{Severity::Error, "out-of-memory", msg("There is not enough memory.")}};
    return {{Severity::Error, "internal", msg("Trunkline met an internal error: %1", error.what())}};
}

} // namespace trunkline
