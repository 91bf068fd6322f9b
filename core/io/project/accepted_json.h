#pragma once

#include "core/io/project/json_parsing.h"
#include "core/model/project.h"

/// An accepted warning as the file and the workbook hold it: {"code": …, "list": …, "id": …, "causes": […]}.
namespace trunkline::io {

inline constexpr const char* acceptedWarningsKey = "accepted_warnings";

std::string acceptedWarningText(const AcceptedWarning& warning);

/// Empty unless it is such an entry, and holds nothing else.
std::optional<AcceptedWarning> acceptedWarningFrom(const Json& entry);

} // namespace trunkline::io
