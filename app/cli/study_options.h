#pragma once

#include "core/model/fields.h"

namespace trunkline::cli {

/// The study's fields that are options of a command: the general ones and those of `group`.
std::vector<const Field*> studyOptions(const std::string& group);

/// "thresholds.flow_blocking" is "--flow-blocking".
std::string optionName(const Field& field);

/// What help shows in place of the option's value.
std::string optionValueName(const Field& field);

/// An option's text as a value of the field. Throws UsageError if the field cannot hold it.
Value optionValue(const Field& field, const std::string& option, const std::string& text);

/// Splits at a separator, except inside double quotes, which are removed from the last level of a list.
Ids splitOption(const std::string& text, char separator = ',');

} // namespace trunkline::cli
