#pragma once

#include "core/model/element_ref.h"
#include "core/model/message.h"

#include <stdexcept>
#include <string>
#include <vector>

namespace trunkline {

enum class Severity { Error, Warning, Note };

/// Something wrong with the input, or worth knowing about a result.
struct Problem {
    Severity severity = Severity::Error;
    std::string code; ///< Stable and in kebab case, such as "unknown-id".
    Message message;  ///< The cause, without the element or the field, which describe() adds.
    ElementRef element;
    std::string field;    ///< The file key at fault, if any.
    Message place;        ///< Where in a file: a line, or a sheet and cell.
    std::string scenario; ///< Set when only that scenario has the problem.
    /// The components behind it, such as a shared duct, or the id that names nothing. Many problems may share them.
    std::vector<std::string> causes;
};

using Problems = std::vector<Problem>;

bool hasErrors(const Problems& problems);

/// The place, element, field and cause as one line.
Message describe(const Problem& problem);

/// Thrown when input makes it impossible to go on. The window and the command line show its problems.
class InputError : public std::runtime_error {
public:
    explicit InputError(Problems problems);
    InputError(std::string code, Message message, ElementRef element = {}, std::string field = {});
    const Problems& problems() const { return problems_; }

private:
    Problems problems_;
};

/// The problems of an InputError, or any other exception as one problem.
Problems problemsOf(const std::exception& error);

} // namespace trunkline
