#pragma once

#include "core/model/fields.h"
#include "core/model/id_index.h"
#include "core/model/problem.h"

namespace trunkline {

/// Every error and warning in the network and its study, errors first. An analysis needs a project without errors.
Problems validate(const Project& project);

using Validator = std::function<Problems(const Project&)>;

/// The problems that each scenario adds to `known`, which are those that the same validator found in the base.
Problems validateScenarios(const Project& project, const Problems& known, const Validator& validator = validate);

/// The problems of the base, followed by those that its scenarios add.
Problems validateWithScenarios(const Project& project, const Validator& validator = validate);

/// Why the field cannot hold this value, judged without the rest of the project. Empty if it can.
std::optional<Message> whyInvalid(const Field& field, const Value& value);

/// Leaves out the warnings and notes.
Problems errorsAmong(Problems problems);

/// Throws InputError with the errors among the problems, if there are any.
void requireNoErrors(const Problems& problems);

/// Throws InputError with the errors of validate(), if there are any.
void requireValid(const Project& project);

} // namespace trunkline
